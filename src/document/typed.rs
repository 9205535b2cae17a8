//! Work from a plain text that is known to be for one view, as a widget's is.

use super::{Composition, Document, Evaluation, Tab, Work, open::on_a_sheet};
use crate::{
    Dialect, Result,
    automata::{regex, text, thompson::thompson},
    formula::{
        Notation,
        relay::{SetUp, Settings},
    },
    jflap::Content,
    limits::{self, Meter},
    lustre::program::Program,
    piano::score::Score,
    sequential,
    xml::is_xml,
};

/// How many instants a typed program begins with.
const INSTANTS: usize = 8;

/// Whether it is a saved document or a JFLAP file. A formula or a grammar may begin with “<”, but has no closing tag.
pub fn is_file(text: &str) -> bool {
    Document::is_document(text) || (is_xml(text) && (text.contains("</") || text.contains("<?xml")))
}

pub fn premises(text: &str) -> Result<Work> {
    let score = Score::default().typed(text.into());
    score.read().map(|_| Work::Piano(score))
}

pub fn program(text: &str) -> Result<Work> {
    let run = vec![Default::default(); INSTANTS];
    Program::read(text).map(|_| Work::Compose(Composition { text: text.into(), run, ..Composition::default() }))
}

/// A formula in a Polish notation opens on the relay machine, if that can take it.
pub fn formula(text: &str) -> Result<Work> {
    let notation = Notation::detect(text);
    let fits = SetUp::new(&notation.read(text)?.0, Settings::default()).is_ok();
    let tab = if fits && matches!(notation, Notation::Burks | Notation::Polish) { Tab::Machine } else { Tab::Table };
    Ok(Work::Polish(Evaluation { text: text.into(), notation, tab, ..Evaluation::default() }))
}

pub fn tokenizer(text: &str) -> Result<Work> {
    sequential::text::read(text).map(Work::Sequential)
}

/// `expression: …` stands for that expression and its NFA. Anything else is read as a file is.
pub fn automaton(text: &str) -> Result<Work> {
    let Some(pattern) = text.strip_prefix("expression:").map(str::trim) else {
        return Document::open(text.as_bytes()).map(|opened| opened.document.work);
    };
    let nfa = nfa_text(pattern, Dialect::Programming).map_err(|error| error.within("the expression"))?;
    let mut work = on_a_sheet(Content::Machine(nfa))?;
    if let Work::Automata(bench) = &mut work {
        bench.sheets[0].expression = pattern.into();
    }
    Ok(work)
}

/// The same, but a finite automaton too goes on the engine.
pub fn engine_machine(text: &str) -> Result<Work> {
    Ok(match automaton(text)? {
        Work::Automata(mut bench) => {
            bench.sheets.iter_mut().for_each(|sheet| sheet.on_engine = true);
            Work::Eilenberg(bench)
        }
        work => work,
    })
}

/// The text form of an expression's NFA.
pub fn nfa_text(pattern: &str, dialect: Dialect) -> Result<String> {
    let (regex, _) = regex::parse(pattern, dialect)?;
    let nfa = thompson(&regex, regex.alphabet(&[])?, &Meter::default())?;
    limits::EDITED_STATES.check(nfa.len())?;
    Ok(text::write(&nfa.to_automaton(|state| state.to_string())))
}
