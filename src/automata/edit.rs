//! The changes that the diagram and the table can make to a machine.

use super::{
    Automaton, Edge, Label, State, StateId, Symbol,
    text::{Reference, references},
};
use crate::diagram::{Ends, Point};

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddState(Option<Point>),
    RemoveState(StateId),
    Rename(StateId, String),
    Caption(StateId, String),
    ToggleStart(StateId),
    ToggleAccepting(StateId),
    /// All the labels between two states. None removes the edge.
    SetLabels(Ends, Vec<Label>),
    /// All the targets of one label from a state: a cell of the table. An unknown name makes a new state.
    SetTargets(StateId, Label, Vec<Reference>),
    Declare(Vec<Symbol>),
}

impl Edit {
    /// Whether every state that it names is one of the first `states`.
    pub fn fits(&self, states: usize) -> bool {
        match *self {
            Self::AddState(_) | Self::Declare(_) => true,
            Self::SetLabels((from, to), _) => from.max(to) < states,
            Self::RemoveState(state)
            | Self::Rename(state, _)
            | Self::Caption(state, _)
            | Self::ToggleStart(state)
            | Self::ToggleAccepting(state)
            | Self::SetTargets(state, ..) => state < states,
        }
    }
}

impl Automaton {
    /// Makes the edit. New states come last.
    pub fn apply(&mut self, edit: Edit) {
        match edit {
            Edit::AddState(position) => {
                let start = self.states.is_empty();
                self.states.push(State { start, position, ..State::named(self.unused_name()) });
            }
            Edit::RemoveState(gone) => {
                self.states.remove(gone);
                self.edges.retain(|edge| edge.from != gone && edge.to != gone);
                for end in self.edges.iter_mut().flat_map(|edge| [&mut edge.from, &mut edge.to]) {
                    *end -= usize::from(*end > gone);
                }
            }
            Edit::Rename(state, name) => self.states[state].name = name,
            Edit::Caption(state, caption) => self.states[state].caption = caption,
            Edit::ToggleStart(state) => self.states[state].start ^= true,
            Edit::ToggleAccepting(state) => self.states[state].accepting ^= true,
            Edit::SetLabels((from, to), labels) => {
                self.replace(
                    |edge| edge.ends() == (from, to),
                    labels.into_iter().map(|label| Edge { from, to, label }).collect(),
                );
            }
            Edit::SetTargets(from, label, targets) => {
                let targets: indexmap::IndexSet<StateId> =
                    targets.into_iter().map(|target| self.find_or_add(target)).collect();
                let edges = targets.into_iter().map(|to| Edge { from, to, label: label.clone() }).collect();
                self.replace(|edge| edge.from == from && edge.label == label, edges);
            }
            Edit::Declare(symbols) => self.declared = symbols,
        }
    }

    /// Puts `edges` where the first of the `old` ones stood, so that the text's lines stay in order.
    fn replace(&mut self, old: impl Fn(&Edge) -> bool, edges: Vec<Edge>) {
        let place = self.edges.iter().position(&old).unwrap_or(self.edges.len());
        self.edges.retain(|edge| !old(edge));
        self.edges.splice(place..place, edges);
    }

    fn find_or_add(&mut self, reference: Reference) -> StateId {
        references(&self.states).iter().position(|known| *known == reference).unwrap_or_else(|| {
            self.states.push(State::named(reference.name));
            self.states.len() - 1
        })
    }

    /// The next name in the style of the last one: `4` after `3`, `s2` after `s1`, and otherwise `q0`, `q1`, ….
    pub fn unused_name(&self) -> String {
        let numbered = |name: &str| {
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
            Some((stem.to_owned(), u64::from(name[stem.len()..].parse::<u32>().ok()?)))
        };
        let (stem, first) = self.states.last().and_then(|state| numbered(&state.name)).unwrap_or(("q".into(), 0));
        let mut names = (first..).map(|number| format!("{stem}{number}"));
        names.find(|name| self.states.iter().all(|state| state.name != *name)).unwrap_or_default()
    }
}
