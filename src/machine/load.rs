//! The ways to get a `Machine`.

use std::sync::Arc;

use super::{Engine, Machine};
use crate::{
    Dialect, Error, Result,
    amblard::Figure,
    automata::{regex::Regex, run::Runner, thompson::thompson},
    document::{Document, Work, examples},
    eilenberg::segmenter::segmenter,
    formats::{self, Content, Expected, Parsed, Written, expression},
    grammar::Grammar,
    limits::{self, Meter},
    prose::{list, quote},
    warning::messages,
};

impl Machine {
    /// Reads the text form, a JFLAP or DOT file, a transition table, or the machine on show in a saved document.
    pub fn load(data: impl AsRef<[u8]>) -> Result<Self> {
        let Parsed { content, source, mut warnings, .. } =
            formats::read(data.as_ref(), Expected::Anything, limits::LOADED)?;
        let other = |what| Err(Error::invalid(format!("Expected a machine, but this is {what}.")));
        let mut machine = match content {
            Content::Empty => Err(Error::syntax("Expected a machine, but the text is empty.").at("", 0..0)),
            Content::Saved(json) => Self::in_document(&Document::read(&json)?),
            Content::Machine(automaton) => Self::written(automaton),
            Content::Expression(written, _) => Self::of_regex(&written.value?, Vec::new()),
            Content::Grammar(Written { text, value }) => Ok(Self::of_grammar(value?, source.as_ref().unwrap_or(&text))),
            Content::Formula(..) => other("a formula"),
            Content::Premises(_) => other("a problem for the piano"),
            Content::Lustre(_) => other("a Lustre program"),
            Content::Sequential(_) => other("a sequential machine, which “sequential” runs"),
        }?;
        warnings.append(&mut machine.warnings);
        Ok(Self { warnings, ..machine })
    }

    /// Huet's segmenter. Its outputs are the ways to split a text into words of `lexicon`, the longest word first.
    pub fn segmenter(lexicon: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        Self::written(segmenter(lexicon)?)
    }

    /// One of Amblard's `"SA"`, `"JE"`, `"SE"` and `"CE"`, or of the page's examples, such as `"contains-ab"`.
    pub fn example(id: &str) -> Result<Self> {
        if let Some(figure) = Figure::ALL.into_iter().find(|figure| figure.id() == id) {
            return Self::written(figure.compute()?.automaton());
        }
        let all = || examples::MACHINES.into_iter().flatten();
        let ids = || list(Figure::ALL.map(Figure::id).into_iter().chain(all().map(|(id, _)| *id)).map(quote), "and");
        let unknown = || Error::invalid(format!("There is no example {}. There are {}.", quote(id), ids()));
        Self::load(all().find(|(known, _)| *known == id).ok_or_else(unknown)?.1)
    }

    /// The NFA of a regular expression, over the symbols that it names.
    pub fn from_regex(pattern: &str, dialect: Dialect) -> Result<Self> {
        let (regex, warnings) = expression::parse(pattern, dialect)?;
        Self::of_regex(&regex, messages(warnings))
    }

    fn of_regex(regex: &Regex, warnings: Vec<String>) -> Result<Self> {
        let nfa = thompson(regex, regex.alphabet(&[])?, &Meter::default())?;
        let open =
            regex.is_open().then(|| "“.” and “[^…]” range over only the symbols that the expression names.".to_owned());
        Ok(Self {
            warnings: warnings.into_iter().chain(open).collect(),
            open_expression: regex.is_open().then(|| Arc::new(regex.clone())),
            ..nfa.into()
        })
    }

    fn in_document(document: &Document) -> Result<Self> {
        let bench = document.work.workbench();
        let tab = bench.ok_or_else(|| Error::invalid("This document is for a view that holds no machine."))?.tab();
        // With both and no machine, each view shows its own.
        let prefers_expression = matches!(document.work, Work::Automata(_)) || !tab.is_just_grammar();
        if tab.is_just_expression() && prefers_expression {
            Self::from_regex(&tab.expression, tab.dialect)
        } else if tab.is_just_grammar() {
            Ok(Self::of_grammar(formats::grammar::read(&tab.grammar)?, &tab.grammar))
        } else {
            Self::written(tab.positioned())
        }
    }

    /// `typed` is the text that it was read from, which `export` gives back.
    pub(crate) fn of_grammar(grammar: Grammar, typed: &str) -> Self {
        let text = formats::grammar::with_heading(typed);
        let engine = Some(Engine::Grammar { alphabet: grammar.alphabet(), grammar: Arc::new(grammar), text });
        let warnings = messages(formats::grammar::warnings(typed));
        Self { runner: Runner::default(), written: None, open_expression: None, engine, warnings }
    }

    /// The same as work for an editor.
    pub(crate) fn to_work(&self) -> Result<Work> {
        if let Some(regex) = &self.open_expression {
            return Ok(Work::of_expression(regex.to_string(), regex.dialect));
        }
        match self.engine.as_ref().filter(|_| self.written.is_none()) {
            Some(Engine::Grammar { text, .. }) => Ok(Work::of_grammar(formats::grammar::without_heading(text).into())),
            _ => Work::of_machine(self.automaton(), None),
        }
    }
}
