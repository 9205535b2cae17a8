//! One branch of a run: an accepting path that is found, or any that the user chooses.

use indexmap::IndexMap;

use crate::model::{Automaton, StateId, Symbol, Word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Path {
    pub start: StateId,
    /// Places in the automaton's edges.
    pub edges: Vec<usize>,
}

impl Path {
    /// An accepting path with the fewest edges, or else one that reads most. It is a breadth-first search over pairs
    /// of state and place in the word.
    pub fn best(automaton: &Automaton, word: &[Symbol]) -> Option<Self> {
        let outgoing = automaton.outgoing();
        // Each pair, with the pair and the edge that led to it.
        let mut reached: IndexMap<(StateId, usize), Option<(usize, usize)>> =
            automaton.starts().map(|start| ((start, 0), None)).collect();
        let mut index = 0;
        while let Some((&(state, read), _)) = reached.get_index(index) {
            if read == word.len() && automaton.may_end_in(state) {
                break;
            }
            for (number, edge) in outgoing[state].iter().map(|&number| (number, &automaton.edges[number])) {
                if word[read..].starts_with(&edge.label.read) {
                    reached.entry((edge.to, read + edge.label.read.len())).or_insert(Some((index, number)));
                }
            }
            index += 1;
        }
        if index == reached.len() {
            index = reached.keys().enumerate().rev().max_by_key(|(_, (_, read))| read)?.0;
        }
        let mut edges = Vec::new();
        while let Some((before, edge)) = reached[index] {
            edges.push(edge);
            index = before;
        }
        edges.reverse();
        reached.get_index(index).map(|(&(start, _), _)| Self { start, edges })
    }

    /// The state, and how many symbols have been read, after `step` edges.
    pub fn after(&self, automaton: &Automaton, step: usize) -> (StateId, usize) {
        let edges = self.edges[..step].iter().map(|&edge| &automaton.edges[edge]);
        edges.fold((self.start, 0), |(_, read), edge| (edge.to, read + edge.label.read.len()))
    }

    /// What has been written after `step` edges.
    pub fn output(&self, automaton: &Automaton, step: usize) -> Word {
        let on_the_way = self.edges[..step].iter().flat_map(|&edge| automaton.written(&automaton.edges[edge]));
        automaton.states[self.start].output.iter().chain(on_the_way).cloned().collect()
    }

    /// The edges that could be taken after `step` edges.
    pub fn choices(&self, automaton: &Automaton, word: &[Symbol], step: usize) -> Vec<usize> {
        let (state, read) = self.after(automaton, step);
        let fits = |&edge: &usize| {
            automaton.edges[edge].from == state && word[read..].starts_with(&automaton.edges[edge].label.read)
        };
        (0..automaton.edges.len()).filter(fits).collect()
    }
}
