//! A machine as the user draws or types it.

use std::collections::BTreeSet;

use indexmap::{IndexMap, IndexSet};
use serde::{Deserialize, Serialize};

use super::{
    alphabet::{Alphabet, Symbol, Word},
    display::{EmptySign, write_word},
    kind::MachineKind,
    label::{Label, write_labels},
    stores::{Acceptance, Stores},
    tape_action::{TapeAction, write_actions},
};
use crate::{
    diagram::{self, Column, Ends, Graph, Item, Note, Point},
    limits,
};

/// A state's place in its machine. Constructions keep these stable where they can, because students follow them.
pub type StateId = usize;

/// The caption of a rejecting state that has no other.
pub const REJECTS: &str = "rejects";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Automaton {
    pub kind: MachineKind,
    pub stores: Stores,
    /// By name, the machines that a Turing machine's states may run. They share its stores and these blocks.
    pub blocks: IndexMap<String, Self>,
    /// Symbols that belong to the alphabet even if no edge reads them.
    pub declared: Vec<Symbol>,
    pub states: Vec<State>,
    /// No two are the same.
    pub edges: Vec<Edge>,
    /// The text form's comments, so that editing the diagram does not lose them.
    pub comments: Vec<String>,
    /// They are drawn with it.
    pub notes: Vec<Note>,
    pub empty_sign: EmptySign,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct State {
    /// Two states may have the same name.
    pub name: String,
    pub caption: String,
    pub start: bool,
    /// Only in an acceptor.
    pub accepting: bool,
    /// Only in a Turing machine, which halts on entering it. It does not also accept.
    pub rejecting: bool,
    /// Only in a Moore machine.
    pub output: Word,
    /// The name of the machine that it runs on being entered, if it is a building block.
    pub block: String,
    pub position: Option<Point>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Edge {
    pub from: StateId,
    pub to: StateId,
    pub label: Label,
}

impl State {
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), ..Self::default() }
    }
}

impl Edge {
    pub fn ends(&self) -> Ends {
        (self.from, self.to)
    }
}

impl Automaton {
    /// One with no states, and the usual stores of its kind.
    pub fn of_kind(kind: MachineKind) -> Self {
        Self { kind, stores: Stores::of(kind), ..Self::default() }
    }

    /// One with no states, whose labels are written as this one's are.
    pub fn emptied(&self) -> Self {
        Self { stores: self.stores.clone(), empty_sign: self.empty_sign, ..Self::of_kind(self.kind) }
    }

    /// Itself, and then its building blocks.
    pub fn parts(&self) -> impl Iterator<Item = &Self> {
        [self].into_iter().chain(self.blocks.values())
    }

    /// Drops repeated edges, and brings together those between the same two states, as the text form lists them.
    pub fn tidy_edges(&mut self) {
        let bundles = self.bundles().into_iter();
        let edges = bundles.flat_map(|((from, to), labels)| {
            labels.into_iter().map(move |label| Edge { from, to, label: label.clone() })
        });
        self.edges = edges.collect::<IndexSet<_>>().into_iter().collect();
        self.blocks.values_mut().for_each(Self::tidy_edges);
    }

    /// Files that programs make may give all their states one position. Those are better laid out afresh.
    pub fn unplace_if_piled(&mut self) {
        let positions = self.states.iter().filter_map(|state| state.position);
        if positions.map(|at| (at.x as i64, at.y as i64)).collect::<IndexSet<_>>().len() < self.states.len() {
            self.states.iter_mut().for_each(|state| state.position = None);
        }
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

    /// `name`, with as many primes as keep it from being any state's.
    pub fn unused_name_like(&self, name: &str) -> String {
        let mut name = name.to_owned();
        while self.states.iter().any(|state| state.name == name) {
            name.push('\'');
        }
        name
    }

    /// A state's edges go with it.
    pub fn remove(&mut self, items: &BTreeSet<Item>) {
        let kept: Vec<StateId> = (0..self.states.len()).filter(|&state| !items.contains(&Item::State(state))).collect();
        let renumbered = |edge: &Edge| {
            let [from, to] = [edge.from, edge.to].map(|end| kept.binary_search(&end).ok());
            Some(Edge { from: from?, to: to?, label: edge.label.clone() })
        };
        self.edges =
            self.edges.iter().filter(|edge| !items.contains(&Item::Edge(edge.ends()))).filter_map(renumbered).collect();
        self.states = kept.iter().map(|&state| self.states[state].clone()).collect();
        let mut places = 0..;
        self.notes.retain(|_| places.next().is_some_and(|place| !items.contains(&Item::Note(place))));
    }

    pub fn alphabet(&self) -> Alphabet {
        Alphabet::new(&self.declared, self.edges.iter().flat_map(|edge| &edge.label.read))
    }

    /// The symbols that it can write.
    pub fn output_alphabet(&self) -> Alphabet {
        let on_edges = self.edges.iter().flat_map(|edge| edge.label.write.iter().flatten());
        Alphabet::new(&[], on_edges.chain(self.states.iter().flat_map(|state| &state.output)))
    }

    /// What taking `edge` writes.
    pub fn written<'a>(&'a self, edge: &'a Edge) -> &'a [Symbol] {
        edge.label.write.as_ref().unwrap_or(&self.states[edge.to].output)
    }

    /// Whether a run may end in `state`. A machine that writes succeeds wherever its input is used up.
    pub fn may_end_in(&self, state: StateId) -> bool {
        self.kind.is_moore_or_mealy() || self.states[state].accepting
    }

    pub fn has_accepting_state(&self) -> bool {
        self.states.iter().any(|state| state.accepting)
    }

    /// A Turing machine that cannot has only its tape for an answer.
    pub fn can_accept(&self) -> bool {
        self.has_accepting_state() || matches!(self.stores.acceptance, Acceptance::Halting | Acceptance::EmptyStack)
    }

    pub fn starts(&self) -> impl Iterator<Item = StateId> {
        (0..self.states.len()).filter(|&state| self.states[state].start)
    }

    /// The edges out of each state, by their places in `edges`.
    pub fn outgoing(&self) -> Vec<Vec<usize>> {
        let mut outgoing = vec![Vec::new(); self.states.len()];
        self.edges.iter().enumerate().for_each(|(index, edge)| outgoing[edge.from].push(index));
        outgoing
    }

    /// The labels between each pair of states, in order of first appearance.
    pub fn bundles(&self) -> IndexMap<Ends, Vec<&Label>> {
        let mut bundles: IndexMap<Ends, Vec<&Label>> = IndexMap::new();
        self.edges.iter().for_each(|edge| bundles.entry(edge.ends()).or_default().push(&edge.label));
        bundles
    }

    /// The labels of one edge as a diagram shows them. A stack's or a tape's have one form, however they were typed.
    pub fn show_labels(&self, labels: &[&Label]) -> String {
        let each =
            |show: &dyn Fn(&Label) -> String| labels.iter().map(|label| show(label)).collect::<Vec<_>>().join("; ");
        self.empty_sign.in_labels(&match self.kind {
            MachineKind::Turing => each(&|label| {
                write_actions(&TapeAction::all(label.operations(), self.stores.tapes.len()), &self.stores)
            }),
            MachineKind::Pushdown => each(&|label| {
                let [pop, push] = label.stack_words();
                write_labels(&[&Label::pushdown(label.read.clone(), pop, push)])
            }),
            _ => write_labels(labels),
        })
    }

    pub fn graph(&self) -> Graph {
        let node = |state: &State| diagram::Node {
            name: state.name.clone(),
            caption: if state.rejecting && state.caption.is_empty() { REJECTS.into() } else { state.caption.clone() },
            start: state.start,
            accepting: state.accepting,
            output: if self.kind == MachineKind::Moore { write_word(&state.output) } else { state.block.clone() },
        };
        let only_reads = matches!(self.kind, MachineKind::Finite | MachineKind::Moore);
        let column =
            |label: &&Label| Column { is_empty_move: label.read.is_empty(), heading: self.show_labels(&[label]) };
        let edge = |((from, to), labels): (Ends, Vec<&Label>)| diagram::Edge {
            columns: labels.iter().filter(|_| only_reads).map(column).collect(),
            ..diagram::Edge::new(from, to, self.show_labels(&labels))
        };
        let graph = Graph::new(self.states.iter().map(node).collect(), self.bundles().into_iter().map(edge).collect());
        Graph { notes: self.notes.clone(), ..graph }
    }

    /// `None` if it is too large to draw.
    pub fn picture(&self) -> Option<Graph> {
        self.is_drawable().then(|| self.graph())
    }

    pub fn is_drawable(&self) -> bool {
        self.states.len() <= limits::DRAWN_STATES && self.is_editable() && self.bundles().len() <= limits::DRAWN_EDGES
    }

    pub fn is_editable(&self) -> bool {
        limits::is_editable(self.states.len(), self.edges.len())
    }
}
