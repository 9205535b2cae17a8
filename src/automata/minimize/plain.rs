//! Moore's minimisation: keep the states in blocks, and split a block whenever some word is accepted from only a part
//! of it. Each block that is left becomes one state.
//!
//! It tries up to k n words on each of n states, for k symbols.

use std::collections::VecDeque;

use crate::{automata::dfa::Dfa, model::StateId};

/// One block, split in two by a word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Split {
    pub word: Vec<usize>,
    pub accepted: Vec<StateId>,
    pub rejected: Vec<StateId>,
}

pub struct Minimized {
    pub dfa: Dfa,
    /// The new number of each old state that a word reaches.
    pub merged_into: Vec<Option<StateId>>,
    /// Short words come first.
    pub splits: Vec<Split>,
}

pub fn minimize(dfa: &Dfa) -> Minimized {
    let reachable = dfa.to_nfa().is_reachable();
    let mut blocks: Vec<Vec<StateId>> = vec![(0..dfa.len()).filter(|&state| reachable[state]).collect()];
    let mut splits = Vec::new();
    let mut words = VecDeque::from([Vec::new()]);
    while let Some(word) = words.pop_front() {
        let splits_before = splits.len();
        for block in std::mem::take(&mut blocks) {
            let (accepted, rejected): (Vec<_>, Vec<_>) = block.iter().partition(|&&state| accepts(dfa, state, &word));
            if accepted.is_empty() || rejected.is_empty() {
                blocks.push(block);
            } else {
                blocks.extend([accepted.clone(), rejected.clone()]);
                splits.push(Split { word: word.clone(), accepted, rejected });
            }
        }
        // A longer word is worth trying only if it is a symbol followed by a word that has split something.
        if splits.len() > splits_before {
            words.extend((0..dfa.alphabet.len()).map(|symbol| [&[symbol], &word[..]].concat()));
        }
    }

    // States that no word reaches are in no block. They share the number after the last.
    let block_of = |state| blocks.iter().position(|block| block.contains(&state)).unwrap_or(blocks.len()) as u32;
    let (minimal, merged_into) = dfa.quotient(&(0..dfa.len()).map(block_of).collect::<Vec<_>>());
    Minimized { dfa: minimal, merged_into, splits }
}

fn accepts(dfa: &Dfa, from: StateId, word: &[usize]) -> bool {
    dfa.accepting[word.iter().fold(from, |state, &symbol| dfa.next(state, symbol))]
}
