//! The list of views. Adding one starts here.

use crate::{
    IS_WHOLE, Result,
    decode::decode,
    document::{
        Document, Work,
        examples::{self, Examples},
        typed,
    },
    ui::{Handover, automata, compose, eilenberg, exercises, piano, polish, sequential, stage::Stage},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum View {
    Piano,
    Automata,
    Compose,
    Eilenberg,
    Sequential,
    Polish,
    Exercises,
}

impl View {
    pub const ALL: [Self; 7] =
        [Self::Piano, Self::Automata, Self::Compose, Self::Eilenberg, Self::Sequential, Self::Polish, Self::Exercises];

    pub fn of(work: &Work) -> Self {
        match work {
            Work::Piano(_) => Self::Piano,
            Work::Automata(_) => Self::Automata,
            Work::Compose(_) => Self::Compose,
            Work::Eilenberg(_) => Self::Eilenberg,
            Work::Sequential(_) => Self::Sequential,
            Work::Polish(_) => Self::Polish,
            Work::Exercises(_) => Self::Exercises,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Piano => "Piano",
            Self::Automata => "Automata",
            Self::Compose => "Compose",
            Self::Eilenberg => "Eilenberg",
            Self::Sequential => "Sequential",
            Self::Polish => "Polish",
            Self::Exercises => "Exercises",
        }
    }

    /// Its name in routes, storage keys and the widget's attribute.
    pub fn id(self) -> String {
        self.name().to_lowercase()
    }

    pub fn route(self) -> String {
        format!("#/{}", self.id())
    }

    pub fn called(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|view| view.id() == id)
    }

    pub fn at(route: &str) -> Self {
        let path = route.split('?').next().and_then(|path| path.strip_prefix("#/"));
        path.and_then(|path| Self::called(path.trim_end_matches('/'))).unwrap_or(Self::Piano)
    }

    pub fn taking(handover: &Handover) -> Self {
        match handover {
            Handover::Node(..) => Self::Compose,
            Handover::Machine(_) => Self::Automata,
            _ => Self::Exercises,
        }
    }

    pub fn blank(self) -> Stage {
        match self {
            Self::Piano => Stage::blank::<piano::State>(),
            _ if !IS_WHOLE => Stage::blank::<piano::State>(),
            Self::Automata => Stage::blank::<automata::State>(),
            Self::Compose => Stage::blank::<compose::State>(),
            Self::Eilenberg => Stage::blank::<eilenberg::State>(),
            Self::Sequential => Stage::blank::<sequential::State>(),
            Self::Polish => Stage::blank::<polish::State>(),
            Self::Exercises => Stage::blank::<exercises::State>(),
        }
    }

    /// Reads a text that was typed for this view, or else a file of any view.
    pub fn read(self, data: &[u8]) -> Result<Document> {
        let text = decode(data)?;
        if typed::is_file(&text) {
            return Document::open(data).map(|opened| opened.document);
        }
        let read = match self {
            Self::Piano => typed::premises,
            Self::Automata => typed::automaton,
            Self::Compose => typed::program,
            Self::Eilenberg => typed::engine_machine,
            Self::Sequential => typed::tokenizer,
            Self::Polish => typed::formula,
            Self::Exercises => return Document::read(&text),
        };
        read(&text).map(Document::from)
    }

    pub fn examples(self) -> Examples {
        match self {
            Self::Piano => examples::PIANO,
            _ if !IS_WHOLE => &[],
            Self::Automata => examples::AUTOMATA,
            Self::Compose => examples::COMPOSE,
            Self::Eilenberg => examples::EILENBERG,
            Self::Sequential => examples::SEQUENTIAL,
            Self::Polish => examples::POLISH,
            Self::Exercises => examples::EXERCISES,
        }
    }

    /// What to try, where the document does not say.
    pub fn hint(self) -> &'static str {
        match self {
            Self::Piano => "Play a premise on the keys, such as A, is, B, Full stop. Or type one in letters or words.",
            Self::Automata => {
                "Draw a machine, fill in its table or type it. Then run a word, or pick a transformation."
            }
            Self::Compose => "Write nodes in Boolean Lustre. Toggle their inputs, compile them, and verify them.",
            Self::Eilenberg => {
                "Draw or type a machine with tapes, stacks or counters. Then step through the search for a word."
            }
            Self::Exercises => "Answer in the editor below, and press Check.",
            Self::Polish => "Type a formula. Run it on the relay machine of 1952, or read its whole truth table.",
            Self::Sequential => "Sort characters into classes, fill in the table, and watch the input fall into words.",
        }
    }
}
