//! Whether a machine with tapes, stacks or counters is deterministic.

use std::iter::repeat;

use super::{
    alphabet::Symbol,
    automaton::{Automaton, Edge},
    operation::{Counting, Operation},
    stores::Stores,
};
use crate::prose::quote;

/// The tests that an edge makes of the data as it finds it.
fn guards(edge: &Edge, stores: &Stores) -> Vec<Operation<Symbol>> {
    let mut changed = Vec::new();
    let operations = edge.label.operations().iter();
    let is_guard = |operation: &&Operation<Symbol>| {
        let is_fresh = !changed.contains(&operation.store());
        changed.extend(operation.is_change().then(|| operation.store()));
        is_fresh && operation.is_test()
    };
    operations.filter(is_guard).map(|guard| stores.with_usual_blank(guard)).collect()
}

/// Whether no data passes both tests.
fn excludes(first: &Operation<Symbol>, second: &Operation<Symbol>) -> bool {
    use Operation::{Count, Empty, Pop, Read, See};
    first.store() == second.store()
        && match (first, second) {
            (Read(a), Read(b)) | (Pop(_, a), Pop(_, b)) => a.iter().zip(b).any(|(a, b)| a != b),
            (Empty(_), Pop(_, word)) => !word.is_empty(),
            (See { symbols: a, except: false, .. }, See { symbols: b, except, .. }) => {
                a.iter().all(|symbol| b.contains(symbol) == *except)
            }
            (Count(_, Counting::Zero), Count(_, Counting::Positive | Counting::Down)) => true,
            _ => false,
        }
}

/// Two edges out of one state that can both be taken at once.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Clash<'m> {
    /// The machine or block that has them.
    pub part: &'m Automaton,
    pub edges: [&'m Edge; 2],
}

impl Automaton {
    /// Each pair once: those in its blocks, and then its own.
    pub fn clashes(&self) -> impl Iterator<Item = Clash<'_>> {
        let states = self.blocks.values().chain([self]).flat_map(|part| part.outgoing().into_iter().zip(repeat(part)));
        states.flat_map(move |(edges, part)| {
            let guards: Vec<_> = edges.iter().map(|&edge| guards(&part.edges[edge], &self.stores)).collect();
            let pairs = (0..edges.len()).flat_map(|later| (0..later).map(move |earlier| [earlier, later]));
            let is_clash = move |&[a, b]: &[usize; 2]| {
                !guards[a].iter().any(|x| guards[b].iter().any(|y| excludes(x, y) || excludes(y, x)))
            };
            pairs.filter(is_clash).map(move |pair| Clash { part, edges: pair.map(|own| &part.edges[edges[own]]) })
        })
    }

    pub fn describe_clash(&self, Clash { part, edges }: Clash) -> String {
        let name = |state: usize| quote(&part.states[state].name);
        let [a, b] = edges.map(|edge| {
            let label = quote(self.show_labels(&[&edge.label]));
            if edge.to == edge.from { label } else { format!("{label} to {}", name(edge.to)) }
        });
        format!("{} can take both {a} and {b}.", name(edges[0].from))
    }

    /// The first place at which a run could go two ways, as a sentence.
    pub fn first_choice(&self) -> Option<String> {
        let second_start = self.starts().nth(1).map(|state| quote(&self.states[state].name));
        let second_start = second_start.map(|name| format!("{name} is a second start state."));
        second_start.or_else(|| Some(self.describe_clash(self.clashes().next()?)))
    }
}

#[cfg(test)]
mod tests {
    use crate::formats::text;

    #[test]
    fn two_edges_clash_unless_some_test_tells_them_apart() {
        for (kind, labels, clash) in [
            ("pushdown", "a, Z / A; a, A / A", false),
            ("pushdown", "a, Z / A; b, Z / A", false),
            ("pushdown", "a, Z / A; ε, Z / ε", true),
            ("pushdown", "a, ε / A; a, A / ε", true),
            ("turing", "a / b, R; !a, L", false),
            ("turing", "a b, R; b, L", true),
            ("turing", "a, R; ~ / ~, L", true),
            ("turing\nblank: 0", "0, R; _, L", true),
            ("counter", "a, =0; a, -1", false),
            ("counter", "a, +1; a, -1", true),
        ] {
            let machine = text::read(&format!("{kind}\nstart: p\np -> p: {labels}")).unwrap();
            assert_eq!(machine.first_choice().is_some(), clash, "{labels}");
        }
    }
}
