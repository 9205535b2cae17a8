//! The subset construction: each state of the DFA is the set of states that the NFA could be in.
//!
//! Rows are made on demand, so a search can stop long before the 2^n sets are all there.

use super::{
    Dfa, Nfa, StateId,
    nfa::{Closer, Move},
    sets::Sets,
};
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
    sets: Sets,
    accepting: Vec<bool>,
    /// The rows of the first `rows` sets.
    table: Vec<u32>,
    rows: usize,
    /// The row being made: for each symbol, where it leads.
    targets: Vec<Vec<u32>>,
}

enum Encoding {
    Bitmap(Bitmaps),
    List(Closer),
}

struct Bitmaps {
    /// The states with a move that reads a symbol.
    readers: Vec<u32>,
    accepting: Vec<u32>,
    /// For each state, each symbol that it reads with the closure of where that leads.
    steps: Vec<Vec<(usize, Vec<u32>)>>,
}

fn bitmap(states: impl IntoIterator<Item = StateId>, nfa: &Nfa) -> Vec<u32> {
    let mut words = vec![0; nfa.len().div_ceil(32)];
    states.into_iter().for_each(|state| words[state / 32] |= 1 << (state % 32));
    words
}

#[inline(always)]
fn unite(set: &mut [u32], more: &[u32]) {
    for (word, more) in set.iter_mut().zip(more) {
        *word |= more;
    }
}

#[inline(always)]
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
            let closures: Vec<_> = (0..nfa.len()).map(|state| bitmap(closer.close(nfa, [state]), nfa)).collect();
            let step = |moves: &[Move]| {
                let mut onward = bitmap([], nfa);
                moves.iter().for_each(|step| unite(&mut onward, &closures[step.to()]));
                Some((moves[0].symbol()?, onward))
            };
            let steps =
                |state| nfa.moves_from(state).chunk_by(|a, b| a.symbol() == b.symbol()).filter_map(step).collect();
            let steps: Vec<Vec<_>> = (0..nfa.len()).map(steps).collect();
            let readers = bitmap((0..nfa.len()).filter(|&state| !steps[state].is_empty()), nfa);
            (
                bitmap(start, nfa),
                Encoding::Bitmap(Bitmaps { readers, accepting: bitmap(nfa.accepting_states(), nfa), steps }),
            )
        } else {
            (sorted(start), Encoding::List(closer))
        };
        let (sets, (accepting, table, targets)) = (Sets::new(), Default::default());
        let mut subsets = Self { nfa, encoding, sets, accepting, table, rows: 0, targets };
        subsets.number(&start);
        subsets
    }

    /// The NFA's states in set `state`, in order.
    pub fn members(&self, state: StateId) -> Vec<StateId> {
        let (set, mut members) = (self.sets.get(state).iter().copied(), Vec::new());
        match self.encoding {
            Encoding::Bitmap(_) => each_bit(set, |member| members.push(member)),
            Encoding::List(_) => members.extend(set.map(|member| member as StateId)),
        }
        members
    }

    pub fn accepts(&self, state: StateId) -> bool {
        self.accepting[state]
    }

    fn number(&mut self, set: &[u32]) -> u32 {
        let number = self.sets.number(set);
        if number as usize == self.accepting.len() {
            self.accepting.push(match &self.encoding {
                Encoding::Bitmap(bitmaps) => {
                    set.iter().zip(&bitmaps.accepting).any(|(own, accepting)| own & accepting != 0)
                }
                Encoding::List(_) => set.iter().any(|&member| self.nfa.accepting[member as usize]),
            });
        }
        number
    }

    fn add_row(&mut self, meter: &Meter) -> Result<()> {
        let (nfa, set) = (self.nfa, self.sets.get(self.rows));
        let mut targets = std::mem::take(&mut self.targets);
        targets.resize(nfa.alphabet.len(), Vec::new());
        targets.iter_mut().for_each(Vec::clear);
        match &mut self.encoding {
            Encoding::Bitmap(Bitmaps { readers, steps, .. }) => {
                targets.iter_mut().for_each(|target| target.resize(set.len(), 0));
                each_bit(
                    set.iter().zip(&*readers).map(|(set, readers)| set & readers),
                    #[inline(always)]
                    |state| {
                        for (symbol, onward) in &steps[state] {
                            unite(&mut targets[*symbol], onward);
                        }
                    },
                );
            }
            Encoding::List(closer) => {
                let reading_moves =
                    |state| nfa.moves_from(state).iter().map_while(|step| Some((step.symbol()?, step.to())));
                for (symbol, to) in set.iter().flat_map(|&state| reading_moves(state as StateId)) {
                    targets[symbol].push(to as u32);
                }
                let mut words = self.sets.size();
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
