//! Copying some states out of a machine, and pasting them into one.

use std::collections::BTreeSet;

use super::{
    automaton::{Automaton, Edge, State, StateId},
    kind::MachineKind,
};
use crate::{
    Error, Result,
    diagram::Item,
    prose::{count, quote},
};

impl Automaton {
    /// Just these states, with the edges between them and the blocks that they may run.
    pub fn fragment(&self, states: &BTreeSet<StateId>) -> Self {
        let mut fragment = Self { states: self.states.clone(), edges: self.edges.clone(), ..self.emptied() };
        fragment.remove(&(0..self.states.len()).filter(|state| !states.contains(state)).map(Item::State).collect());
        if fragment.states.iter().any(|state| !state.block.is_empty()) {
            fragment.blocks.clone_from(&self.blocks);
        }
        fragment
    }

    /// A pasted state keeps its name if that is free, and stays a start only if the machine has none.
    pub(super) fn paste(&mut self, fragment: &Self) -> Result<()> {
        if self.states.is_empty() && (self.kind == fragment.kind || self.kind == MachineKind::Finite) {
            self.kind = fragment.kind;
            self.stores = fragment.stores.clone();
        }
        self.admit(fragment)?;
        for (name, block) in &fragment.blocks {
            if self.blocks.entry(name.clone()).or_insert_with(|| block.clone()) != block {
                return Err(Error::invalid(format!("This machine has another block called {}.", quote(name))));
            }
        }
        let first = self.states.len();
        let has_start = self.starts().next().is_some();
        let taken: BTreeSet<String> = self.states.iter().map(|state| state.name.clone()).collect();
        let pasted = fragment.states.iter().map(|state| State { start: state.start && !has_start, ..state.clone() });
        self.states.extend(pasted);
        for state in first..self.states.len() {
            if taken.contains(&self.states[state].name) {
                let is_numbered = self.states[state].name.ends_with(|c: char| c.is_ascii_digit());
                self.states[state].name =
                    if is_numbered { self.unused_name() } else { self.unused_name_like(&self.states[state].name) };
            }
        }
        let moved = |edge: &Edge| Edge { from: first + edge.from, to: first + edge.to, label: edge.label.clone() };
        self.edges.extend(fragment.edges.iter().map(moved));
        Ok(())
    }

    /// Refuses a fragment whose labels would mean something else here.
    fn admit(&self, fragment: &Self) -> Result<()> {
        let [ours, theirs] = [&self.stores, &fragment.stores];
        let (copied, here) = if self.kind != fragment.kind {
            (format!("is a {}", fragment.kind.noun()), format!("is a {}", self.kind.noun()))
        } else if ours.tapes.len() != theirs.tapes.len() {
            (format!("has {}", count(theirs.tapes.len(), "tape")), format!("has {}", ours.tapes.len()))
        } else if ours.blank() != theirs.blank() {
            (format!("has the blank {}", quote(theirs.blank())), format!("has {}", quote(ours.blank())))
        } else if self.kind == MachineKind::General && ours.tapes != theirs.tapes
            || ours.stacks != theirs.stacks
            || ours.counters != theirs.counters
        {
            ("has its own stacks, tapes or counters".into(), "has others".into())
        } else {
            return Ok(());
        };
        Err(Error::invalid(format!(
            "Nothing was pasted. The machine that you copied from {copied}, and this one {here}."
        )))
    }
}
