//! The changes that the diagram and the table can make to a machine.

use indexmap::IndexSet;

use super::{
    alphabet::{Symbol, Word},
    automaton::{Automaton, Edge, State, StateId},
    kind::MachineKind,
    label::Label,
    reference::{Reference, members, references},
};
use crate::{
    diagram::{Ends, Point},
    spellings::is_no_state,
};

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
    /// All the edges that read one word from a state: a cell of the table. An unknown name makes a new state.
    SetTargets(StateId, Word, Vec<(Reference, Label)>),
    SetOutput(StateId, Word),
    /// Drops whatever the new kind cannot have.
    SetKind(MachineKind),
    Declare(Vec<Symbol>),
}

impl Edit {
    /// Whether every state that it names is one of the first `states`.
    pub fn fits(&self, states: usize) -> bool {
        match *self {
            Self::AddState(_) | Self::Declare(_) | Self::SetKind(_) => true,
            Self::SetLabels((from, to), _) => from.max(to) < states,
            Self::RemoveState(state)
            | Self::Rename(state, _)
            | Self::Caption(state, _)
            | Self::SetOutput(state, _)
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
            Edit::ToggleAccepting(state) => self.states[state].accepting ^= !self.kind.is_moore_or_mealy(),
            Edit::SetLabels((from, to), labels) => {
                self.replace(
                    |edge| edge.ends() == (from, to),
                    labels.into_iter().map(|label| Edge { from, to, label }).collect(),
                );
            }
            Edit::SetTargets(from, read, targets) => {
                let mut edges = IndexSet::new();
                for (reference, label) in targets {
                    edges.extend(self.find_or_add(reference).into_iter().map(|to| Edge {
                        from,
                        to,
                        label: label.clone(),
                    }));
                }
                self.replace(|edge| edge.from == from && edge.label.read == read, edges);
            }
            Edit::SetOutput(state, output) => {
                self.states[state].output = if self.kind == MachineKind::Moore { output } else { Word::new() }
            }
            Edit::SetKind(kind) => {
                self.kind = kind;
                for state in &mut self.states {
                    state.accepting &= kind == MachineKind::Finite;
                    state.output.retain(|_| kind == MachineKind::Moore);
                }
                let edges =
                    self.edges.iter().cloned().map(|edge| Edge { label: edge.label.of_kind(kind), ..edge }).collect();
                self.replace(|_| true, edges);
            }
            Edit::Declare(symbols) => self.declared = symbols,
        }
    }

    /// Puts `edges` where the first of the `old` ones stood, so that the text's lines stay in order.
    fn replace(&mut self, old: impl Fn(&Edge) -> bool, edges: IndexSet<Edge>) {
        let place = self.edges.iter().position(&old).unwrap_or(self.edges.len());
        self.edges.retain(|edge| !old(edge));
        self.edges.splice(place..place, edges);
    }

    /// The states that a cell means by `reference`. Unless a state has that very name, `{1,2}` is two and `∅` or `-` is
    /// none.
    fn find_or_add(&mut self, reference: Reference) -> Vec<StateId> {
        let known = references(&self.states);
        let find = |name: &str| known.iter().position(|known| known.name == name);
        let listed = members(&reference.name).and_then(|members| members.map(find).collect());
        let none = || is_no_state(&reference.name).then(Vec::new);
        let found =
            known.iter().position(|known| *known == reference).map(|state| vec![state]).or(listed).or_else(none);
        found.unwrap_or_else(|| {
            self.states.push(State::named(reference.name));
            vec![self.states.len() - 1]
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
        names.find(|name| self.states.iter().all(|state| state.name != *name)).unwrap_or(stem.clone())
    }
}
