//! The notations that an exercise can require.

use crate::{
    Dialect,
    document::{AnswerKind, Exercise},
    formula::Notation,
    piano,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Requirement {
    /// States and edges, where an expression would otherwise do.
    Drawn,
    Dialect(Dialect),
    Premises(piano::Notation),
    Formula(Notation),
    ContextFree,
}

impl Requirement {
    /// Those that an answer of this kind can be held to.
    pub fn of(kind: AnswerKind) -> &'static [Self] {
        match kind {
            AnswerKind::AUTOMATON => &[Self::Drawn],
            AnswerKind::Expression => &[Self::Dialect(Dialect::Programming), Self::Dialect(Dialect::Textbook)],
            AnswerKind::Premises => &[Self::Premises(piano::Notation::Letters), Self::Premises(piano::Notation::Words)],
            AnswerKind::Formula => &[
                Self::Formula(Notation::Infix),
                Self::Formula(Notation::Polish),
                Self::Formula(Notation::Burks),
                Self::Formula(Notation::Dimacs),
            ],
            AnswerKind::Grammar => &[Self::ContextFree],
            AnswerKind::Machine(_) | AnswerKind::Sequential => &[],
        }
    }

    /// As it is stored. These never change.
    pub fn id(self) -> &'static str {
        self.words().0
    }

    /// As it ends a sentence.
    pub fn phrase(self) -> &'static str {
        self.words().1
    }

    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Drawn => ("automaton", "an automaton, not an expression"),
            Self::Dialect(Dialect::Programming) => ("programming", "the programming dialect"),
            Self::Dialect(Dialect::Textbook) => ("textbook", "the textbook dialect"),
            Self::Premises(piano::Notation::Letters) => ("letters", "letters"),
            Self::Premises(piano::Notation::Words) => ("words", "words"),
            Self::Formula(Notation::Infix) => ("infix", "infix notation"),
            Self::Formula(Notation::Polish) => ("polish", "Polish notation"),
            Self::Formula(Notation::Burks) => ("burks", "Burks' notation"),
            Self::Formula(Notation::Dimacs) => ("dimacs", "DIMACS"),
            Self::ContextFree => ("context-free", "context-free rules"),
        }
    }
}

impl Exercise {
    pub fn requirement(&self) -> Option<Requirement> {
        Requirement::of(self.kind).iter().copied().find(|requirement| requirement.id() == self.conditions.notation)
    }
}
