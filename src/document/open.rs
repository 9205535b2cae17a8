//! Opening a file: its content tells its format, and so its view.

use std::rc::Rc;

use super::{About, Document, Evaluation, Tab, Work};
use crate::{
    Dialect, Result,
    automata::{import::import, rules, sheet::Workbench, text},
    decode::decode,
    formula::Notation,
    jflap::{self, Content, Reading},
    sequential,
    xml::is_xml,
};

pub struct Opened {
    pub document: Document,
    /// Where its author may have meant something else.
    pub doubts: Vec<String>,
    /// If so, that other reading.
    pub as_meant: Option<Document>,
}

impl From<Document> for Opened {
    fn from(document: Document) -> Self {
        Self { document, doubts: Vec::new(), as_meant: None }
    }
}

impl From<Work> for Document {
    fn from(work: Work) -> Self {
        Self { about: About::default(), work }
    }
}

impl Document {
    /// Reads a saved document, a JFLAP, DIMACS or DOT file, a transition table, or a machine or grammar in its text
    /// form.
    pub fn open(bytes: &[u8]) -> Result<Opened> {
        let text = decode(bytes)?;
        if is_xml(&text) {
            let (content, doubts) = jflap::read(&text, Reading::AsJflap)?;
            let as_meant = (!doubts.is_empty()).then(|| imported(jflap::read(&text, Reading::AsMeant)?.0));
            return Ok(Opened { document: imported(content)?, doubts, as_meant: as_meant.and_then(Result::ok) });
        }
        let document = match rules::after_heading(&text) {
            Some(start) => on_a_sheet(Content::Grammar(text[start..].trim_start().into()))?.into(),
            None if Self::is_document(&text) || text.trim().is_empty() => Self::read(&text)?,
            None if sequential::text::has_heading(&text) => Work::Sequential(sequential::text::read(&text)?).into(),
            None if Notation::is_dimacs(&text) => {
                Work::Polish(Evaluation { text, notation: Notation::Dimacs, tab: Tab::Table, ..Evaluation::default() })
                    .into()
            }
            None => match import(&text) {
                Some(machine) => imported(Content::Machine(machine?))?,
                None => on_a_sheet(Content::Machine(text))?.into(),
            },
        };
        Ok(document.into())
    }
}

pub(super) fn on_a_sheet(content: Content) -> Result<Work> {
    let mut workbench = Workbench::on_engine();
    let sheet = &mut workbench.sheets[0];
    match content {
        Content::Machine(text) => sheet.replace(&text)?,
        Content::Expression(pattern) => (sheet.expression, sheet.dialect) = (pattern, Dialect::Textbook),
        Content::Grammar(rules) => sheet.grammar = rules,
    }
    sheet.on_engine = sheet.automaton.apparatus.is_some() || !sheet.grammar.is_empty();
    Ok(if sheet.on_engine { Work::Eilenberg(workbench) } else { Work::Automata(workbench) })
}

/// Nobody typed its text, so the positions are left to the diagram.
fn imported(content: Content) -> Result<Document> {
    let mut work = on_a_sheet(content).map_err(|error| error.within("the machine that it holds"))?;
    if let Work::Automata(Workbench { sheets, .. }) | Work::Eilenberg(Workbench { sheets, .. }) = &mut work
        && !sheets[0].automaton.states.is_empty()
    {
        sheets[0].text = Rc::from(text::write(&sheets[0].automaton));
    }
    Ok(work.into())
}
