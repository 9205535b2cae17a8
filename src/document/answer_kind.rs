//! What an exercise asks for, which decides how it is judged.

use serde::{Deserialize, Serialize};

use crate::model::MachineKind;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum AnswerKind {
    Machine(MachineKind),
    Expression,
    Grammar,
    Premises,
    Formula,
    Sequential,
}

impl AnswerKind {
    pub const AUTOMATON: Self = Self::Machine(MachineKind::Finite);

    /// Whether equivalence with the reference is decided, or only tried on some words.
    pub fn is_decided(self) -> bool {
        match self {
            Self::Machine(kind) => !kind.needs_engine(),
            Self::Grammar | Self::Sequential => false,
            Self::Expression | Self::Premises | Self::Formula => true,
        }
    }

    pub fn has_states(self) -> bool {
        matches!(self, Self::Machine(_) | Self::Sequential)
    }
}

/// As it is stored. The reference says which kind of machine is meant.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum SavedKind {
    Automaton,
    /// A Moore or Mealy machine.
    Transducer,
    /// One that runs on the engine.
    Machine,
    Expression,
    Grammar,
    Premises,
    Formula,
    Sequential,
}

impl From<AnswerKind> for SavedKind {
    fn from(kind: AnswerKind) -> Self {
        match kind {
            AnswerKind::Machine(kind) if kind.needs_engine() => Self::Machine,
            AnswerKind::Machine(kind) if kind.is_moore_or_mealy() => Self::Transducer,
            AnswerKind::Machine(_) => Self::Automaton,
            AnswerKind::Expression => Self::Expression,
            AnswerKind::Grammar => Self::Grammar,
            AnswerKind::Premises => Self::Premises,
            AnswerKind::Formula => Self::Formula,
            AnswerKind::Sequential => Self::Sequential,
        }
    }
}

impl SavedKind {
    /// `drawn` is the kind of the reference's machine. If that does not fit, the marker will say so.
    pub fn restore(self, drawn: Option<MachineKind>) -> AnswerKind {
        let fitting = drawn.map(AnswerKind::Machine).filter(|&kind| Self::from(kind) == self);
        match self {
            Self::Automaton => AnswerKind::AUTOMATON,
            Self::Transducer => fitting.unwrap_or(AnswerKind::Machine(MachineKind::Mealy)),
            Self::Machine => fitting.unwrap_or(AnswerKind::Machine(MachineKind::General)),
            Self::Expression => AnswerKind::Expression,
            Self::Grammar => AnswerKind::Grammar,
            Self::Premises => AnswerKind::Premises,
            Self::Formula => AnswerKind::Formula,
            Self::Sequential => AnswerKind::Sequential,
        }
    }
}
