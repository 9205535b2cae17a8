mod constructions;
mod expressions;
mod running;
pub mod transducers;

use std::collections::BTreeSet;

use proptest::{collection::vec, prelude::*};

use super::Nfa;
use crate::{
    Machine, Result,
    formats::text,
    limits::Meter,
    model::{Automaton, Edge, Label, State, Word, symbol},
    steps::{Conclusion, Construction},
};

pub fn read(text: &str) -> Automaton {
    text::read(text).unwrap()
}

pub fn compile(automaton: &Automaton) -> Nfa {
    Nfa::compile(automaton).unwrap().0
}

pub fn word(text: &str) -> Word {
    text.chars().map(symbol).collect()
}

/// Every word over `abc` of up to four symbols, shortest first and then in order.
pub fn words() -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|word| "abc".chars().map(move |c| format!("{word}{c}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(5).flatten().collect()
}

/// The oracle: a plain search of the edges as they are written.
pub fn accepts(automaton: &Automaton, text: &str) -> bool {
    let mut seen = BTreeSet::new();
    let mut stack = automaton.starts().map(|start| (start, text)).collect::<Vec<_>>();
    while let Some((state, rest)) = stack.pop() {
        if rest.is_empty() && automaton.states[state].accepting {
            return true;
        }
        if seen.insert((state, rest)) {
            let edges = automaton.edges.iter().filter(|edge| edge.from == state);
            stack.extend(edges.filter_map(|edge| Some((edge.to, rest.strip_prefix(&edge.label.read.concat())?))));
        }
    }
    false
}

/// Small automata with empty moves, edges that read words, any number of start states, and differing alphabets.
pub fn automata() -> impl Strategy<Value = Automaton> {
    let edge = (0..5usize, 0..5usize, "a|a|b|b|a|b|c|ab|");
    (vec((prop::bool::weighted(0.2), prop::bool::weighted(0.4)), 1..6), vec(edge, 0..12), prop::bool::weighted(0.9))
        .prop_map(|(flags, edges, has_start)| {
            let state = |(n, &(start, accepting))| State {
                start: start || n == 0 && has_start,
                accepting,
                ..State::named(format!("q{n}"))
            };
            let edge = |(from, to, read): (usize, usize, String)| Edge {
                from: from % flags.len(),
                to: to % flags.len(),
                label: Label::reading(word(&read)),
            };
            let edges: indexmap::IndexSet<Edge> = edges.into_iter().map(edge).collect();
            Automaton {
                states: flags.iter().enumerate().map(state).collect(),
                edges: edges.into_iter().collect(),
                ..Automaton::default()
            }
        })
}

pub fn conclude(construction: Construction, first: &Automaton, second: &Automaton) -> Result<Conclusion> {
    construction.work([("A", first), ("B", second)], &Meter::default()).map(|worked| worked.conclusion)
}

pub fn example(id: &str) -> Automaton {
    read(&Machine::example(id).unwrap().export(crate::Format::Text).unwrap())
}
