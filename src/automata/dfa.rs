//! A complete deterministic automaton, as a flat table.

use super::{Nfa, nfa::Move};
use crate::{
    Result, limits,
    model::{Alphabet, StateId},
};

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

    /// Merges the states of each class, which must move alike. The classes that the start reaches are numbered in
    /// breadth-first order, and the second result gives each old state's new number.
    pub fn quotient(&self, classes: &[u32]) -> (Self, Vec<Option<StateId>>) {
        let mut numbers: Vec<Option<StateId>> = vec![None; self.len()];
        numbers[classes[self.start] as usize] = Some(0);
        let mut delegates = vec![self.start];
        let mut table = Vec::new();
        let mut next = 0;
        while let Some(&state) = delegates.get(next) {
            for target in (0..self.alphabet.len()).map(|symbol| self.next(state, symbol)) {
                table.push(*numbers[classes[target] as usize].get_or_insert_with(|| {
                    delegates.push(target);
                    delegates.len() - 1
                }) as u32);
            }
            next += 1;
        }
        let accepting = delegates.iter().map(|&state| self.accepting[state]).collect();
        let merged = Self { alphabet: self.alphabet.clone(), start: 0, accepting, table };
        (merged, classes.iter().map(|&class| numbers[class as usize]).collect())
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
