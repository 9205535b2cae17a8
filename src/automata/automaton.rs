//! A machine as the user draws or types it.

use indexmap::IndexMap;

use super::{Alphabet, StateId, Symbol, Word, alphabet::is_named, text};
use crate::{
    diagram::{self, Ends, Graph, Point},
    prose::quote,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Automaton {
    /// Symbols that belong to the alphabet even if no edge reads them.
    pub declared: Vec<Symbol>,
    pub states: Vec<State>,
    /// No two are the same.
    pub edges: Vec<Edge>,
    /// The text form's comments, so that editing the diagram does not lose them.
    pub comments: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct State {
    /// Two states may have the same name.
    pub name: String,
    pub caption: String,
    pub start: bool,
    pub accepting: bool,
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
}

impl Label {
    pub fn reading(read: Word) -> Self {
        Self { read }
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
        };
        let edge =
            |((from, to), labels): (Ends, Vec<&Label>)| diagram::Edge { from, to, label: text::write_labels(&labels) };
        Graph { nodes: self.states.iter().map(node).collect(), edges: self.bundles().into_iter().map(edge).collect() }
    }

    /// What is legal but probably not meant.
    pub fn warnings(&self) -> Vec<String> {
        let alphabet = self.alphabet();
        let spelt_by_others = |name: &&Symbol| {
            is_named(name)
                && !self.declared.contains(name)
                && name.chars().all(|c| alphabet.index(&c.to_string()).is_some())
        };
        let two_readings = |name: &Symbol| {
            let apart: Vec<String> = name.chars().map(String::from).collect();
            format!(
                "{} is one named symbol. To read its characters in turn, write {}.",
                quote(name),
                quote(apart.join(" "))
            )
        };
        let startless = !self.states.is_empty() && self.starts().next().is_none();
        let startless = startless.then(|| "No state is a start state, so every word is rejected.".to_owned());
        startless.into_iter().chain(alphabet.iter().filter(spelt_by_others).take(3).map(two_readings)).collect()
    }
}
