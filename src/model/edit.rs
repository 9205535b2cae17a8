//! The changes that the diagram and the table can make to a machine.

use std::{collections::BTreeSet, rc::Rc};

use indexmap::IndexSet;

use super::{
    alphabet::{Symbol, Word},
    automaton::{Automaton, Edge, State, StateId},
    display::EmptySign,
    kind::MachineKind,
    label::Label,
    reference::{Reference, members, references},
    stores::Acceptance,
    tape_action::TapeAction,
};
use crate::{
    Result,
    diagram::{Ends, Item, Note, Point},
    limits,
    spellings::is_no_state,
};

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddState(Option<Point>),
    /// A state that every missing move leads to.
    AddDeadState,
    Remove(BTreeSet<Item>),
    /// Adds the states and edges of a fragment.
    Paste(Rc<Automaton>),
    Rename(StateId, String),
    Caption(StateId, String),
    ToggleStart(StateId),
    ToggleAccepting(StateId),
    ToggleRejecting(StateId),
    /// All the labels between two states. None removes the edge.
    SetLabels(Ends, Vec<Label>),
    /// All the edges that read one word from a state: a cell of the table. An unknown name makes a new state.
    SetTargets(StateId, Word, Vec<(Reference, Label)>),
    /// Likewise in a Turing machine, for what the heads see.
    SetMoves(StateId, Vec<TapeAction>, Vec<(Reference, Label)>),
    SetOutput(StateId, Word),
    /// In place of that note, or after the last. One with no text goes.
    SetNote(usize, Note),
    /// Drops whatever the new kind cannot have.
    SetKind(MachineKind),
    Declare(Vec<Symbol>),
    SetEmptySign(EmptySign),
    SetAcceptance(Acceptance),
    SetBottom(Word),
    SetBlank(Symbol),
    SetLeftEnd(bool),
    SetTapes(usize),
}

impl Edit {
    pub fn removing(item: Item) -> Self {
        Self::Remove([item].into())
    }

    /// Whether every state that it changes is one of the first `states`.
    pub fn fits(&self, states: usize) -> bool {
        match *self {
            Self::SetLabels((from, to), _) => from.max(to) < states,
            Self::Rename(state, _)
            | Self::Caption(state, _)
            | Self::SetOutput(state, _)
            | Self::ToggleStart(state)
            | Self::ToggleAccepting(state)
            | Self::ToggleRejecting(state)
            | Self::SetTargets(state, ..)
            | Self::SetMoves(state, ..) => state < states,
            _ => true,
        }
    }
}

impl Automaton {
    /// Makes the edit, or says why it cannot be made. New states come last.
    pub fn apply(&mut self, edit: Edit) -> Result<()> {
        match edit {
            Edit::AddState(position) => {
                let start = self.states.is_empty();
                self.states.push(State { start, position, ..State::named(self.unused_name()) });
            }
            Edit::AddDeadState => self.add_dead_state()?,
            Edit::Remove(items) => self.remove(&items),
            Edit::Paste(fragment) => self.paste(&fragment)?,
            Edit::Rename(state, name) => self.states[state].name = name,
            Edit::Caption(state, caption) => self.states[state].caption = caption,
            Edit::ToggleStart(state) => self.states[state].start ^= true,
            Edit::ToggleAccepting(state) => {
                self.states[state].accepting ^= !self.kind.is_moore_or_mealy();
                self.states[state].rejecting = false;
            }
            Edit::ToggleRejecting(state) => {
                let state = &mut self.states[state];
                state.rejecting ^= self.kind == MachineKind::Turing;
                state.accepting &= !state.rejecting;
            }
            Edit::SetLabels((from, to), labels) => {
                self.replace(
                    |edge| edge.ends() == (from, to),
                    labels.into_iter().map(|label| Edge { from, to, label }).collect(),
                );
            }
            Edit::SetTargets(from, read, targets) => {
                let edges = self.edges_to(from, targets);
                self.replace(|edge| edge.from == from && edge.label.read == read, edges);
            }
            Edit::SetMoves(from, column, targets) => {
                let edges = self.edges_to(from, targets);
                self.set_moves(from, &column, edges);
            }
            Edit::SetNote(place, note) => {
                let old = place.min(self.notes.len())..self.notes.len().min(place + 1);
                self.notes.splice(old, Some(note).filter(|note| !note.text.trim().is_empty()));
                limits::NOTES.check(self.notes.len())?;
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
            Edit::SetEmptySign(sign) => self.empty_sign = sign,
            Edit::SetAcceptance(acceptance) => self.stores.acceptance = acceptance,
            Edit::SetBottom(word) => self.stores.bottom = word,
            Edit::SetBlank(sign) => self.set_blank(&sign)?,
            Edit::SetLeftEnd(ends) => self.stores.ends_on_left = ends,
            Edit::SetTapes(tapes) => self.set_tapes(tapes),
        }
        Ok(())
    }

    fn edges_to(&mut self, from: StateId, targets: Vec<(Reference, Label)>) -> IndexSet<Edge> {
        let mut edges = IndexSet::new();
        for (reference, label) in targets {
            edges.extend(self.find_or_add(reference).into_iter().map(|to| Edge { from, to, label: label.clone() }));
        }
        edges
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
}
