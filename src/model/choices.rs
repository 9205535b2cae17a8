//! Whether a machine with tapes, stacks or counters is deterministic.

use super::{
    alphabet::Symbol,
    automaton::{Automaton, Edge},
    label::write_label,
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

impl Automaton {
    /// The first place at which a run could go two ways, as the end of a sentence.
    pub fn first_choice(&self) -> Option<String> {
        let label = |edge: &Edge| quote(write_label(&edge.label));
        self.blocks.values().chain([self]).find_map(|part| {
            if let Some(second) = part.starts().nth(1) {
                return Some(format!("{} is a second start state.", quote(&part.states[second].name)));
            }
            part.outgoing().into_iter().find_map(|edges| {
                let edges: Vec<_> = edges
                    .into_iter()
                    .map(|edge| (&part.edges[edge], guards(&part.edges[edge], &self.stores)))
                    .collect();
                let mut pairs = (0..edges.len()).flat_map(|later| (0..later).map(move |earlier| (earlier, later)));
                let (a, b) = pairs.find(|&(a, b)| {
                    !edges[a].1.iter().any(|x| edges[b].1.iter().any(|y| excludes(x, y) || excludes(y, x)))
                })?;
                let a = edges[a].0;
                let b = edges[b].0;
                Some(format!("{} can take both {} and {}.", quote(&part.states[a.from].name), label(a), label(b)))
            })
        })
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
