//! The subset construction: each state of the DFA is the set of states that the NFA could be in.
//!
//! Rows are made on demand, so a search can stop long before the 2^n sets are all there.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{Dfa, Nfa, StateId, nfa::Closer};
use crate::{
    Result,
    limits::{self, Meter},
};

/// Up to this many states, a set is a bitmap and a move is a few ORs. Past it, a set is a sorted list.
const BITMAP_STATES: usize = 512;

pub struct Subsets<'n> {
    nfa: &'n Nfa,
    encoding: Encoding,
    /// In order of discovery. The start is the first.
    sets: IndexSet<Box<[u32]>, FxBuildHasher>,
    stored_words: usize,
    accepting: Vec<bool>,
    /// The rows of the first `rows` sets.
    table: Vec<u32>,
    rows: usize,
    /// The row being made: for each symbol, where it leads.
    targets: Vec<Vec<u32>>,
}

enum Encoding {
    /// `closures[s]` is the closure of state `s`, and `readers` has the states with a move that reads a symbol.
    Bitmap {
        closures: Vec<Vec<u32>>,
        readers: Vec<u32>,
    },
    List(Closer),
}

fn bitmap(states: impl IntoIterator<Item = StateId>, nfa: &Nfa) -> Vec<u32> {
    let mut words = vec![0; nfa.len().div_ceil(32)];
    states.into_iter().for_each(|state| words[state / 32] |= 1 << (state % 32));
    words
}

fn each_bit(words: impl Iterator<Item = u32>, mut visit: impl FnMut(StateId)) {
    for (index, mut word) in words.enumerate() {
        while word != 0 {
            visit(index * 32 + word.trailing_zeros() as usize);
            word &= word - 1;
        }
    }
}

fn sorted(states: Vec<StateId>) -> Vec<u32> {
    let mut list: Vec<u32> = states.into_iter().map(|state| state as u32).collect();
    list.sort_unstable();
    list
}

impl<'n> Subsets<'n> {
    pub fn new(nfa: &'n Nfa) -> Self {
        let mut closer = Closer::new(nfa);
        let start = closer.close(nfa, nfa.starts.iter().copied());
        let (start, encoding) = if nfa.len() <= BITMAP_STATES {
            let closures = (0..nfa.len()).map(|state| bitmap(closer.close(nfa, [state]), nfa)).collect();
            let readers =
                bitmap(nfa.moves().iter().filter(|step| step.symbol().is_some()).map(|step| step.from()), nfa);
            (bitmap(start, nfa), Encoding::Bitmap { closures, readers })
        } else {
            (sorted(start), Encoding::List(closer))
        };
        let (sets, accepting, table, targets) = Default::default();
        let mut subsets = Self { nfa, encoding, sets, stored_words: 0, accepting, table, rows: 0, targets };
        subsets.number(&start);
        subsets
    }

    fn each_member(&self, set: &[u32], mut visit: impl FnMut(StateId)) {
        match self.encoding {
            Encoding::Bitmap { .. } => each_bit(set.iter().copied(), visit),
            Encoding::List(_) => set.iter().for_each(|&state| visit(state as StateId)),
        }
    }

    /// The NFA's states in set `state`, in order.
    pub fn members(&self, state: StateId) -> Vec<StateId> {
        let mut members = Vec::new();
        self.each_member(&self.sets[state], |member| members.push(member));
        members
    }

    pub fn accepts(&self, state: StateId) -> bool {
        self.accepting[state]
    }

    fn number(&mut self, set: &[u32]) -> u32 {
        let known = self.sets.get_index_of(set);
        known.unwrap_or_else(|| {
            let mut accepting = false;
            self.each_member(set, |member| accepting |= self.nfa.accepting[member]);
            self.accepting.push(accepting);
            self.stored_words += set.len();
            self.sets.insert_full(set.into()).0
        }) as u32
    }

    fn add_row(&mut self, meter: &Meter) -> Result<()> {
        let (nfa, set) = (self.nfa, &self.sets[self.rows]);
        let mut targets = std::mem::take(&mut self.targets);
        targets.resize(nfa.alphabet.len(), Vec::new());
        targets.iter_mut().for_each(Vec::clear);
        let reading_moves = |state| nfa.moves_from(state).iter().map_while(|step| Some((step.symbol()?, step.to())));
        match &mut self.encoding {
            Encoding::Bitmap { closures, readers } => {
                targets.iter_mut().for_each(|target| target.resize(set.len(), 0));
                each_bit(set.iter().zip(&*readers).map(|(set, readers)| set & readers), |state| {
                    for (symbol, to) in reading_moves(state) {
                        targets[symbol].iter_mut().zip(&closures[to]).for_each(|(word, more)| *word |= more);
                    }
                });
            }
            Encoding::List(closer) => {
                for (symbol, to) in set.iter().flat_map(|&state| reading_moves(state as StateId)) {
                    targets[symbol].push(to as u32);
                }
                let mut words = self.stored_words;
                for target in &mut targets {
                    *target = sorted(closer.close(nfa, target.iter().map(|&state| state as StateId)));
                    words += target.len();
                    limits::WORKING_MEMORY.check(words)?;
                }
            }
        }
        for target in &targets {
            let number = self.number(target);
            self.table.push(number);
        }
        (self.targets, self.rows) = (targets, self.rows + 1);
        limits::TRANSITIONS.check(self.table.len())?;
        meter.check(limits::STATES, self.sets.len())
    }

    /// Where set `state` goes on `symbol`.
    pub fn next(&mut self, state: StateId, symbol: usize, meter: &Meter) -> Result<StateId> {
        while self.rows <= state {
            self.add_row(meter)?;
        }
        Ok(self.table[state * self.nfa.alphabet.len() + symbol] as StateId)
    }

    /// Makes every reachable set. The empty set, if it is reached, is the dead state.
    pub fn finish(&mut self, meter: &Meter) -> Result<Dfa> {
        while self.rows < self.sets.len() {
            self.add_row(meter)?;
        }
        Ok(Dfa {
            alphabet: self.nfa.alphabet.clone(),
            start: 0,
            accepting: self.accepting.clone(),
            table: self.table.clone(),
        })
    }
}

pub fn determinize(nfa: &Nfa, meter: &Meter) -> Result<Dfa> {
    Subsets::new(nfa).finish(meter)
}
