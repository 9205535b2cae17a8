//! What the clipboard holds.

use std::collections::BTreeSet;

use crate::{
    diagram::{Bend, Ends},
    document::MachineTab,
    model::{Automaton, StateId},
};

/// Some states, copied with the shapes of the edges between them.
#[derive(Clone, Debug, PartialEq)]
pub struct Fragment {
    pub machine: Automaton,
    pub bends: Vec<(Ends, Bend)>,
}

impl Fragment {
    pub fn of(tab: &MachineTab, states: &BTreeSet<StateId>) -> Self {
        let place = |state| states.iter().position(|&own| own == state);
        let bends = tab.layout.bends.iter().filter_map(|(&(from, to), &bend)| Some(((place(from)?, place(to)?), bend)));
        Self { machine: tab.positioned().fragment(states), bends: bends.collect() }
    }
}
