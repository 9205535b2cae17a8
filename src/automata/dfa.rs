//! A complete deterministic automaton, as a flat table.

use super::{Alphabet, Nfa, StateId, nfa::Move};
use crate::{Result, limits};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    pub alphabet: Alphabet,
    pub start: StateId,
    /// One for each state.
    pub accepting: Vec<bool>,
    /// A row for each state, with a target for each symbol.
    pub table: Vec<u32>,
}

impl Dfa {
    /// A deterministic `nfa`, with its states' numbers kept. Missing moves go to a new last state, which is dead.
    pub fn completing(nfa: &Nfa) -> Result<Self> {
        let width = nfa.alphabet.len();
        let states = nfa.len() + usize::from(nfa.moves().len() < nfa.len().saturating_mul(width));
        limits::TRANSITIONS.check(states.saturating_mul(width))?;
        let mut table = vec![nfa.len() as u32; states * width];
        for step in nfa.moves() {
            table[step.from() * width + step.symbol().unwrap_or(0)] = step.to() as u32;
        }
        let mut accepting = nfa.accepting.clone();
        accepting.resize(states, false);
        Ok(Self { alphabet: nfa.alphabet.clone(), start: nfa.starts[0], accepting, table })
    }

    pub fn len(&self) -> usize {
        self.accepting.len()
    }

    pub fn next(&self, state: StateId, symbol: usize) -> StateId {
        self.table[state * self.alphabet.len() + symbol] as StateId
    }

    pub fn complement(mut self) -> Self {
        self.accepting.iter_mut().for_each(|accepting| *accepting ^= true);
        self
    }

    pub fn to_nfa(&self) -> Nfa {
        let mut moves = Vec::with_capacity(self.table.len());
        for state in 0..self.len() {
            for symbol in 0..self.alphabet.len() {
                moves.push(Move::new(state, Some(symbol), self.next(state, symbol)));
            }
        }
        Nfa::new(self.alphabet.clone(), vec![self.start], self.accepting.clone(), moves)
    }
}
