//! All that the page shows of one piece of work on a grammar.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::figure::Figure;
use crate::model::Automaton;

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Report {
    /// What is said before the first step.
    pub opening: String,
    /// One for each step. There are none if there would be too many.
    pub captions: Vec<Caption>,
    pub conclusion: String,
    /// More about the conclusion, such as each conflict.
    pub remarks: Vec<String>,
    pub figures: Vec<Figure>,
    pub outcome: Option<Outcome>,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Caption {
    pub chip: String,
    pub question: String,
    pub sentence: String,
}

/// What the user can go on with.
#[derive(Debug, Serialize, Deserialize)]
pub enum Outcome {
    /// So many can be paged through.
    Trees(usize),
    /// As text.
    Grammar(String),
    Machine(Rc<Automaton>),
    Word(String),
}

impl Report {
    pub fn saying(conclusion: impl Into<String>) -> Self {
        Self { conclusion: conclusion.into(), ..Self::default() }
    }

    /// The step at which to draw the figures. With no steps to go through, they are finished.
    pub fn moment(&self, step: usize) -> usize {
        if self.captions.is_empty() { usize::MAX } else { step.min(self.captions.len()) }
    }
}
