//! The kinds of machine.

use serde::{Deserialize, Serialize};

use crate::{Error, Result};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum MachineKind {
    /// It accepts or rejects.
    #[default]
    Finite,
    /// Each state writes on being entered, the start state too.
    Moore,
    /// Each edge writes.
    Mealy,
    /// Each edge writes, and only a run that accepts counts.
    Transducer,
    /// A transducer that runs depth first.
    Segmenter,
    TwoWay,
    Counter,
    Pushdown,
    Turing,
    /// Any tapes, stacks and counters. The kinds since `Transducer` are short ways to write one.
    General,
}

impl MachineKind {
    /// Those that the constructions on automata work on. The rest run on the reactive engine.
    pub const FINITE: [Self; 3] = [Self::Finite, Self::Moore, Self::Mealy];

    pub const ALL: [Self; 10] = [
        Self::Finite,
        Self::Moore,
        Self::Mealy,
        Self::Transducer,
        Self::Segmenter,
        Self::TwoWay,
        Self::Counter,
        Self::Pushdown,
        Self::Turing,
        Self::General,
    ];

    /// As a menu or a heading has it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Finite => "Automaton",
            Self::Moore => "Moore",
            Self::Mealy => "Mealy",
            Self::Transducer => "Transducer",
            Self::Segmenter => "Segmenter",
            Self::TwoWay => "Two-way automaton",
            Self::Counter => "Counter machine",
            Self::Pushdown => "Pushdown automaton",
            Self::Turing => "Turing machine",
            Self::General => "General machine",
        }
    }

    /// As it follows "a" in a sentence.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Finite => "finite automaton",
            Self::Moore => "Moore machine",
            Self::Mealy => "Mealy machine",
            Self::Transducer => "transducer",
            Self::Segmenter => "segmenter",
            Self::TwoWay => "two-way automaton",
            Self::Counter => "counter machine",
            Self::Pushdown => "pushdown automaton",
            Self::Turing => "Turing machine",
            Self::General => "general machine",
        }
    }

    pub fn needs_engine(self) -> bool {
        !Self::FINITE.contains(&self)
    }

    /// These have outputs in place of accepting states.
    pub fn is_moore_or_mealy(self) -> bool {
        matches!(self, Self::Moore | Self::Mealy)
    }

    pub fn edges_write(self) -> bool {
        matches!(self, Self::Mealy | Self::Transducer | Self::Segmenter)
    }

    /// Refuses what belongs to this finite kind in a machine whose kind is `actual`. The engine's kinds have accepting
    /// states, as a finite automaton has.
    pub fn expect(self, actual: Self) -> Result<()> {
        let has = |kind| match kind {
            Self::Moore => "a Moore machine, whose states write",
            Self::Mealy => "a Mealy machine, whose edges write after a “/”",
            _ => "a finite automaton, which has accepting states and no outputs",
        };
        if self == actual || self == Self::Finite && actual.needs_engine() {
            Ok(())
        } else {
            Err(Error::invalid(format!("This belongs to {}. But here is {}.", has(self), has(actual))))
        }
    }
}
