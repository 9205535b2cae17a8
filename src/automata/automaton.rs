//! A machine as the user draws or types it.

use std::sync::Arc;

use indexmap::IndexMap;

use super::{
    Alphabet, StateId, Symbol, Word,
    apparatus::{Acts, Apparatus, Preset},
    text,
};
use crate::{
    Error, Result,
    diagram::{self, Ends, Graph, Point},
    limits,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Automaton {
    pub kind: Kind,
    /// There just in a machine for the reactive engine, whose `kind` is then `Acceptor`.
    pub apparatus: Option<Apparatus>,
    /// By name, the machines that a Turing machine's states may run. They share its apparatus and these blocks.
    pub blocks: IndexMap<String, Self>,
    /// Symbols that belong to the alphabet even if no edge reads them.
    pub declared: Vec<Symbol>,
    pub states: Vec<State>,
    /// No two are the same.
    pub edges: Vec<Edge>,
    /// The text form's comments, so that editing the diagram does not lose them.
    pub comments: Vec<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    /// It accepts or rejects.
    #[default]
    Acceptor,
    /// Each state writes on being entered, the start state too.
    Moore,
    /// Each edge writes.
    Mealy,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::Acceptor, Self::Moore, Self::Mealy];

    pub fn name(self) -> &'static str {
        match self {
            Self::Acceptor => "Automaton",
            Self::Moore => "Moore",
            Self::Mealy => "Mealy",
        }
    }

    pub fn writes(self) -> bool {
        self != Self::Acceptor
    }

    /// Refuses what belongs to this kind in a machine whose kind is `actual`.
    pub fn expect(self, actual: Self) -> Result<()> {
        let has = |kind| match kind {
            Self::Acceptor => "a finite automaton, which has accepting states and no outputs",
            Self::Moore => "a Moore machine, whose states write",
            Self::Mealy => "a Mealy machine, whose edges write after a “/”",
        };
        if self == actual {
            Ok(())
        } else {
            Err(Error::invalid(format!("This belongs to {}. But here is {}.", has(self), has(actual))))
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    /// Two states may have the same name.
    pub name: String,
    pub caption: String,
    pub start: bool,
    /// Only in an acceptor.
    pub accepting: bool,
    /// Only in a Moore machine.
    pub output: Word,
    /// The name of the machine that it runs on being entered, if it is a building block.
    pub block: String,
    pub position: Option<Point>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Edge {
    pub from: StateId,
    pub to: StateId,
    pub label: Label,
}

/// What taking an edge does.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Label {
    /// Empty for an empty move.
    pub read: Word,
    /// There just in a machine whose edges write.
    pub write: Option<Word>,
    /// There just in a machine with tapes, stacks or counters. It says all that the edge does.
    pub acts: Option<Arc<Acts>>,
}

impl Label {
    pub fn reading(read: Word) -> Self {
        Self { read, ..Self::default() }
    }

    pub fn writing(read: Word, write: Word) -> Self {
        Self { read, write: Some(write), acts: None }
    }

    /// The label as a machine of `kind` has it: with an output, if only an empty one, just if that is a Mealy machine.
    pub fn of_kind(self, kind: Kind) -> Self {
        Self { write: (kind == Kind::Mealy).then(|| self.write.unwrap_or_default()), ..self }
    }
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
    pub fn alphabet(&self) -> Alphabet {
        Alphabet::new(&self.declared, self.edges.iter().flat_map(|edge| &edge.label.read))
    }

    pub fn edges_write(&self) -> bool {
        self.kind == Kind::Mealy || matches!(self.preset(), Some(Preset::Transducer | Preset::Segmenter))
    }

    pub fn preset(&self) -> Option<Preset> {
        self.apparatus.as_ref().map(|apparatus| apparatus.preset)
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
        self.kind.writes() || self.states[state].accepting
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

    pub fn graph(&self) -> Graph {
        let node = |state: &State| diagram::Node {
            name: state.name.clone(),
            caption: state.caption.clone(),
            start: state.start,
            accepting: state.accepting,
            output: if self.kind == Kind::Moore { text::write_word(&state.output) } else { state.block.clone() },
        };
        let edge =
            |((from, to), labels): (Ends, Vec<&Label>)| diagram::Edge { from, to, label: text::write_labels(&labels) };
        Graph { nodes: self.states.iter().map(node).collect(), edges: self.bundles().into_iter().map(edge).collect() }
    }

    /// `None` if it is too large to draw.
    pub fn picture(&self) -> Option<Graph> {
        (self.states.len() <= limits::DRAWN_STATES && self.is_editable())
            .then(|| self.graph())
            .filter(Graph::is_drawable)
    }

    pub fn is_editable(&self) -> bool {
        limits::is_editable(self.states.len(), self.edges.len())
    }
}
