//! What can be asked about a grammar.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{narrator::Narrator, parsing, report::Report, searching::Other, transforming};
use crate::{
    Result,
    grammar::{Class, Direction, Grammar, Rewrite, Side, Transformation},
    limits::Meter,
    model::{Automaton, Word},
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Task {
    /// `budget` is for a grammar that is not context-free.
    Derive {
        word: Word,
        side: Side,
        tree: usize,
        budget: usize,
    },
    ByHand {
        word: Word,
        rewrites: Vec<Rewrite>,
    },
    Ambiguity {
        longest: usize,
    },
    Compare {
        other: Other,
        names: [String; 2],
        longest: usize,
    },
    Transform(Transformation),
    ToPushdown(Direction),
    ToFinite,
    Cyk(Word),
    Sets,
    Table(Class),
    Run(Class, Word),
}

impl Task {
    pub fn report(&self, grammar: &Grammar, meter: &Meter) -> Result<Report> {
        if !matches!(self, Self::Derive { .. } | Self::ByHand { .. } | Self::Compare { .. }) {
            grammar.require_context_free()?;
        }
        let narrator = Narrator::new(grammar);
        let word: Vec<&str> = match self {
            Self::Derive { word, .. } | Self::ByHand { word, .. } | Self::Cyk(word) | Self::Run(_, word) => {
                grammar.significant(word).collect()
            }
            _ => Vec::new(),
        };
        match self {
            &Self::Derive { side, tree, budget, .. } => narrator.derive(&word, side, tree, budget, meter),
            Self::ByHand { rewrites, .. } => narrator.by_hand(&word, rewrites, meter),
            &Self::Ambiguity { longest } => narrator.ambiguity(longest, meter),
            Self::Compare { other, names, longest } => narrator.compare(other, names, *longest, meter),
            &Self::Transform(transformation) => transforming::transform(grammar, transformation, meter),
            &Self::ToPushdown(direction) => Ok(narrator.to_pushdown(direction)),
            Self::ToFinite => transforming::to_finite(grammar),
            Self::Cyk(_) => parsing::cyk(grammar, &word, meter),
            Self::Sets => narrator.sets(),
            &Self::Table(class) => narrator.table(class, None, meter),
            &Self::Run(class, _) => narrator.table(class, Some(&word), meter),
        }
    }
}

impl Report {
    /// The one construction that starts from no grammar.
    pub fn of_pushdown(machine: &Rc<Automaton>, meter: &Meter) -> Result<Self> {
        transforming::from_pushdown(machine, meter)
    }
}
