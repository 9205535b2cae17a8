//! All that the page shows of one piece of work on a grammar.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::figure::Figure;
use crate::{model::Automaton, prose::shorten};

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

    /// What is said once so many steps are taken.
    pub fn sentence(&self, step: usize) -> &str {
        self.captions[..step].last().map_or(&self.opening, |caption| &caption.sentence)
    }

    /// The step at which to draw the figures. With no steps to go through, they are finished.
    pub fn moment(&self, step: usize) -> usize {
        if self.captions.is_empty() { usize::MAX } else { step.min(self.captions.len()) }
    }
}

pub fn caption(chip: impl Into<String>, question: impl Into<String>, sentence: impl Into<String>) -> Caption {
    Caption { chip: shorten(&chip.into(), 12), question: question.into(), sentence: sentence.into() }
}
