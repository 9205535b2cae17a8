//! Opening a file: what it holds decides its view.

use std::collections::BTreeSet;

use indexmap::IndexSet;

use super::{
    About, Document, Work,
    compose::Composition,
    polish::{Evaluation, Tab},
    workbench::Workbench,
};
use crate::{
    Dialect, Error, Result,
    decode::decode,
    formats::{self, Content, Expected, Parsed, Samples, Written, jflap::InputList},
    formula::{
        Notation,
        relay::{SetUp, Settings},
        tree::Formula,
    },
    limits,
    model::{Automaton, MachineKind},
    prose::shorten,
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
        let Parsed { content, source, mut warnings, as_meant, samples, others } =
            formats::read(data, expected, limits::EDITED)?;
        // The other reading is only an offer, so it is not made if it fails.
        let as_meant = as_meant.and_then(|content| Self::holding(content, None).ok());
        let mut document = Self::holding(content, source.as_deref())?;
        let mut remarks = document.take_samples(samples);
        for other in others {
            warnings.extend(other.warnings);
            remarks.extend(document.add_machine(other.content, other.samples)?);
        }
        let warnings = warnings.into_iter().chain(remarks).collect::<IndexSet<_>>().into_iter().collect();
        Ok(Opened { document, warnings, as_meant })
    }

    /// Opens a file in place of this document, unless it is a list of inputs for the machine on show.
    pub fn open_over(&self, data: &[u8]) -> Result<Opened> {
        let opened = Self::open(data);
        let machine = self.work.workbench().map(|bench| &bench.tab().automaton);
        let (Some(machine), Ok(text)) = (machine.filter(|machine| !machine.edges.is_empty()), decode(data)) else {
            return opened;
        };
        match InputList::of(&text, machine) {
            Some(list) if opened.is_err() || list.has_every_verdict() => {
                let mut document = self.clone();
                let warnings = document.take_samples(list.read()?);
                Ok(Opened { document, warnings, as_meant: None })
            }
            _ => opened,
        }
    }

    /// Gives the machine on show whatever a file has for it, and returns the file's remarks.
    pub(super) fn take_samples(&mut self, Samples { title, word, tests, remarks }: Samples) -> Vec<String> {
        if self.about.title.is_empty() {
            self.about.title = shorten(&title, 100);
        }
        if !word.is_empty() {
            self.work.set_word(&word);
        }
        if let Some(bench) = self.work.workbench_mut().filter(|_| !tests.is_empty()) {
            bench.tab_mut().tests = tests.into();
        }
        remarks
    }

    /// In a tab of its own, behind the one on show.
    fn add_machine(&mut self, content: Content, samples: Samples) -> Result<Vec<String>> {
        let (Content::Machine(machine), Some(bench)) = (content, self.work.workbench()) else { return Ok(Vec::new()) };
        let needs_engine = machine.kind.needs_engine() || matches!(self.work, Work::Eilenberg(_));
        let kinds: &[_] = if needs_engine { &MachineKind::ALL } else { &MachineKind::FINITE };
        let mut bench = Workbench { kinds, ..bench.clone() };
        bench.add_tab();
        bench.replace(machine)?;
        bench.tab_mut().word = samples.word;
        bench.tab_mut().tests = samples.tests.into();
        bench.shown = 0;
        self.work = if needs_engine { Work::Eilenberg(bench) } else { Work::Automata(bench) };
        Ok(samples.remarks)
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

    /// Whether the tab on show has a grammar and nothing else. Such work opens in the grammar view.
    pub fn shows_grammar(&self) -> bool {
        self.workbench().is_some_and(|bench| bench.tab().has_no_machine() && !bench.tab().grammar.is_empty())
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
