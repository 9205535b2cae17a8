//! The subset construction of Rabin and Scott: each state of the DFA is the set of states that the NFA could be in.
//!
//! It may make 2^n sets, and has no limit: call it only where `fast` has shown that there are few.

use std::collections::BTreeSet;

use indexmap::IndexSet;

use crate::{
    automata::{dfa::Dfa, nfa::Nfa},
    model::StateId,
};

pub type Set = BTreeSet<StateId>;

/// The DFA, and the set that each of its states is. The empty set, if it is reached, is the dead state.
pub fn determinize(nfa: &Nfa) -> (Dfa, IndexSet<Set>) {
    let start = closure(nfa, nfa.starts.iter().copied().collect());
    let mut sets = IndexSet::from([start]);
    let mut table = Vec::new();
    let mut done = 0;
    while let Some(set) = sets.get_index(done).cloned() {
        for symbol in 0..nfa.alphabet.len() {
            let next = closure(nfa, targets(nfa, &set, Some(symbol)));
            // A set that is new joins the end of the list, and gets its own row in turn.
            let (state, _) = sets.insert_full(next);
            table.push(state as u32);
        }
        done += 1;
    }
    let accepting = sets.iter().map(|set| set.iter().any(|&state| nfa.accepting[state])).collect();
    (Dfa { alphabet: nfa.alphabet.clone(), start: 0, accepting, table }, sets)
}

/// Where one move on `symbol` leads from `set`. With no symbol, where one empty move does.
fn targets(nfa: &Nfa, set: &Set, symbol: Option<usize>) -> Set {
    set.iter().flat_map(|&state| nfa.moves_on(state, symbol)).map(|step| step.to()).collect()
}

/// `set`, with all that empty moves reach from it.
pub fn closure(nfa: &Nfa, mut set: Set) -> Set {
    let mut newest = set.clone();
    while !newest.is_empty() {
        newest = &targets(nfa, &newest, None) - &set;
        set.extend(&newest);
    }
    set
}
