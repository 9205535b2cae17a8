//! What the marker says of an answer.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::{
    Error,
    model::{Automaton, Symbol, show},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Grade {
    /// Proved equivalent to the reference.
    Correct,
    /// Like the reference on every word that was tried.
    Passed,
    Wrong,
    /// A budget or a limit was reached first.
    Undecided,
    Unreadable,
    /// Such as a grammar, where a machine is asked for.
    WrongKind,
    /// Nothing has been made yet.
    Empty,
}

impl Grade {
    pub fn is_right(self) -> bool {
        matches!(self, Self::Correct | Self::Passed)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Correct => "Correct",
            Self::Passed => "Passed",
            Self::Wrong => "Wrong",
            Self::Undecided => "Undecided",
            Self::Unreadable => "Unreadable",
            Self::WrongKind => "Another kind of answer",
            Self::Empty => "No answer",
        }
    }
}

/// Where an answer goes wrong.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Witness {
    /// A word's symbols, a slip, or a row's `p=1`, `q=0`.
    pub parts: Vec<String>,
    pub shown: String,
    pub play: Play,
}

impl Witness {
    pub(super) fn symbols(&self) -> Vec<Symbol> {
        self.parts.iter().map(|part| part.as_str().into()).collect()
    }

    /// `typed` is the word as the answer's editor would read it.
    pub(super) fn word(word: &[Symbol], typed: String) -> Self {
        Self { parts: word.iter().map(Symbol::to_string).collect(), shown: show(word), play: Play::Word(typed) }
    }
}

/// A witness in the terms of the answer's own editor.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Play {
    Word(String),
    /// On the NFA of the answer's expression.
    WordOn(String, Rc<Automaton>),
    Slip(usize),
    Row(Vec<bool>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub grade: Grade,
    /// From 0 to 1, and 1 only if it is right.
    pub score: f64,
    pub feedback: String,
    pub witness: Option<Witness>,
    pub warnings: Vec<String>,
}

/// A mark as programs are given it.
#[derive(Serialize)]
pub struct Summary<'m> {
    correct: bool,
    score: f64,
    feedback: &'m str,
    #[serde(skip_serializing_if = "Option::is_none")]
    witness: Option<&'m [String]>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    warnings: &'m [String],
}

impl Mark {
    pub(super) fn new(grade: Grade, feedback: impl Into<String>) -> Self {
        Self {
            grade,
            score: f64::from(grade.is_right()),
            feedback: feedback.into(),
            witness: None,
            warnings: Vec::new(),
        }
    }

    pub(super) fn refuted(feedback: String, witness: Witness) -> Self {
        Self { witness: Some(witness), ..Self::new(Grade::Wrong, feedback) }
    }

    pub fn unreadable(error: &Error) -> Self {
        Self::new(Grade::Unreadable, error.to_string())
    }

    pub fn summary(&self) -> Summary<'_> {
        let witness = self.witness.as_ref().map(|witness| &witness.parts[..]);
        Summary {
            correct: self.grade.is_right(),
            score: self.score,
            feedback: &self.feedback,
            witness,
            warnings: &self.warnings,
        }
    }
}
