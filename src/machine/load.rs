//! The ways to get a `Machine`.

use std::sync::Arc;

use super::{Engine, Machine};
use crate::{
    Dialect, Error, Result,
    amblard::Figure,
    automata::{import::import, regex, run::Runner, text, thompson::thompson},
    decode::decode,
    document::{Document, Work, examples},
    eilenberg::{grammar::Grammar, segmenter::segmenter},
    jflap::{self, Content, Reading},
    limits::{self, Meter},
    prose::{list, quote},
    xml::is_xml,
};

impl Machine {
    /// Reads the text form, a JFLAP or DOT file, a transition table, or the machine on show in a saved document.
    pub fn load(data: impl AsRef<[u8]>) -> Result<Self> {
        let text = decode(data.as_ref())?;
        if text.trim().is_empty() {
            return Err(Error::syntax("Expected a machine, but the text is empty.").at(&text, 0..0));
        }
        if Document::is_document(&text) {
            return Self::in_document(Document::read(&text)?);
        }
        if is_xml(&text) {
            let (content, mut warnings) = jflap::read(&text, Reading::AsJflap)?;
            let machine = match content {
                Content::Machine(text) => {
                    Self::load(text).map_err(|error| error.within("the machine that it holds"))?
                }
                Content::Expression(pattern) => Self::from_regex(&pattern, Dialect::Textbook)?,
                Content::Grammar(rules) => {
                    Self::load(format!("grammar\n{rules}")).map_err(|error| error.within("its grammar"))?
                }
            };
            warnings.extend_from_slice(&machine.warnings);
            return Ok(Self { warnings, ..machine });
        }
        if let Some(grammar) = Grammar::load(&text).transpose()? {
            let engine = Some(Engine::Grammar(Arc::new(grammar), text));
            return Ok(Self { runner: Runner::default(), written: None, engine, warnings: Vec::new() });
        }
        let text = import(&text).unwrap_or(Ok(text))?;
        Self::written(text::read(&text, [limits::STATES, limits::TRANSITIONS])?)
    }

    /// Huet's segmenter. Its outputs are the ways to split a text into words of `lexicon`, the longest word first.
    pub fn segmenter(lexicon: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        Self::written(segmenter(lexicon)?)
    }

    /// One of Amblard's `"SA"`, `"JE"`, `"SE"` and `"CE"`, or of the page's examples, such as `"contains-ab"`.
    pub fn example(id: &str) -> Result<Self> {
        if let Some(figure) = Figure::ALL.into_iter().find(|figure| format!("{figure:?}") == id) {
            return Self::written(figure.compute()?.automaton());
        }
        let all = || examples::AUTOMATA.iter().chain(examples::EILENBERG);
        let ids = || list(["SA", "JE", "SE", "CE"].into_iter().chain(all().map(|(id, _)| *id)).map(quote), "and");
        let unknown = || Error::invalid(format!("There is no example {}. There are {}.", quote(id), ids()));
        Self::load(all().find(|(known, _)| *known == id).ok_or_else(unknown)?.1)
    }

    /// The NFA of a regular expression, over the symbols that it names.
    pub fn from_regex(pattern: &str, dialect: Dialect) -> Result<Self> {
        let (regex, warning) = regex::parse(pattern, dialect)?;
        let nfa = thompson(&regex, regex.alphabet(&[])?, &Meter::default())?;
        let open =
            regex.is_open().then(|| "“.” and “[^…]” range over only the symbols that the expression names.".to_owned());
        Ok(Self { warnings: warning.into_iter().chain(open).collect(), ..nfa.into() })
    }

    fn in_document(document: Document) -> Result<Self> {
        match document.work {
            Work::Eilenberg(workbench) if workbench.sheet().is_just_grammar() => {
                Self::load(format!("grammar\n{}", workbench.sheet().grammar))
            }
            Work::Automata(workbench) if workbench.sheet().is_just_expression() => {
                Self::from_regex(&workbench.sheet().expression, workbench.sheet().dialect)
            }
            Work::Automata(workbench) | Work::Eilenberg(workbench) => Self::written(workbench.sheet().positioned()),
            _ => Err(Error::invalid("This document is for a view that holds no machine.")),
        }
    }
}
