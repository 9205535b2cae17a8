//! Opening a file: what it holds decides its view.

use std::collections::BTreeSet;

use super::{
    About, Document, Work,
    compose::Composition,
    polish::{Evaluation, Tab},
    workbench::Workbench,
};
use crate::{
    Dialect, Error, Result,
    formats::{self, Content, Expected, Parsed, Written},
    formula::{
        Notation,
        relay::{SetUp, Settings},
        tree::Formula,
    },
    limits,
    model::{Automaton, MachineKind},
};

/// How many instants a typed program begins with.
const INSTANTS: usize = 8;

pub struct Opened {
    pub document: Document,
    /// Where its author may have meant something else.
    pub warnings: Vec<String>,
    /// If so, that other reading.
    pub as_meant: Option<Document>,
}

impl From<Document> for Opened {
    fn from(document: Document) -> Self {
        Self { document, warnings: Vec::new(), as_meant: None }
    }
}

impl From<Work> for Document {
    fn from(work: Work) -> Self {
        Self { about: About::default(), work }
    }
}

impl Document {
    /// Reads a file in any format that says what it is.
    pub fn open(data: &[u8]) -> Result<Opened> {
        Self::open_expecting(data, Expected::Anything)
    }

    pub fn open_expecting(data: &[u8], expected: Expected) -> Result<Opened> {
        let Parsed { content, source, warnings, as_meant } = formats::read(data, expected, limits::EDITED)?;
        // The other reading is only an offer, so it is not made if it fails.
        let as_meant = as_meant.and_then(|content| Self::holding(content, None).ok());
        Ok(Opened { document: Self::holding(content, source.as_deref())?, warnings, as_meant })
    }

    pub(super) fn holding(content: Content, source: Option<&str>) -> Result<Self> {
        let work = match content {
            Content::Empty => return Err(Error::invalid("It is empty.")),
            Content::Saved(json) => return Self::read(&json),
            Content::Machine(automaton) => Work::of_machine(automaton, source)?,
            Content::Grammar(written) => Work::of_grammar(written.text),
            Content::Expression(written, dialect) => Work::of_expression(written.text, dialect),
            Content::Formula(written, notation) => Work::Polish(evaluation(written, notation)),
            Content::Premises(transcript) => Work::Piano(transcript),
            Content::Lustre(Written { text, .. }) => {
                Work::Compose(Composition { text, run: vec![BTreeSet::new(); INSTANTS], ..Composition::default() })
            }
            Content::Sequential(design) => Work::Sequential(design),
        };
        Ok(work.into())
    }
}

impl Work {
    /// In the view for its kind. `typed` is the text that it was read from, if any.
    pub fn of_machine(automaton: Automaton, typed: Option<&str>) -> Result<Self> {
        let needs_engine = automaton.kind.needs_engine();
        let mut bench = Workbench::admitting(if needs_engine { &MachineKind::ALL } else { &MachineKind::FINITE });
        match typed {
            Some(text) => bench.replace_as_typed(automaton, text)?,
            None => bench.replace(automaton)?,
        }
        Ok(if needs_engine { Self::Eilenberg(bench) } else { Self::Automata(bench) })
    }

    pub fn of_grammar(rules: String) -> Self {
        let mut bench = Workbench::admitting(&MachineKind::ALL);
        bench.tab_mut().grammar = rules;
        Self::Eilenberg(bench)
    }

    pub fn of_expression(expression: String, dialect: Dialect) -> Self {
        let mut bench = Workbench::default();
        bench.tab_mut().expression = expression;
        bench.tab_mut().dialect = dialect;
        Self::Automata(bench)
    }

    /// The machines, if it is of a view that has them.
    pub fn workbench(&self) -> Option<&Workbench> {
        if let Self::Automata(bench) | Self::Eilenberg(bench) = self { Some(bench) } else { None }
    }

    pub fn workbench_mut(&mut self) -> Option<&mut Workbench> {
        if let Self::Automata(bench) | Self::Eilenberg(bench) = self { Some(bench) } else { None }
    }
}

/// A formula in a Polish notation opens on the relay machine, if that can take it.
fn evaluation(Written { text, value }: Written<Formula>, notation: Notation) -> Evaluation {
    let is_polish = matches!(notation, Notation::Burks | Notation::Polish);
    let fits = is_polish && value.is_ok_and(|formula| SetUp::new(&formula, Settings::default()).is_ok());
    Evaluation { text, notation, tab: if fits { Tab::Machine } else { Tab::Table }, ..Evaluation::default() }
}
