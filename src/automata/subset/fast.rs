//! The subset construction with sets as bitmaps or lists. It gives just what `plain` gives.
//!
//! Rows are made on demand, so a search can stop long before the 2^n sets are all there.

use crate::{
    Result,
    automata::{
        Dfa, Nfa,
        nfa::Closer,
        sets::{BATCH, Lists, Sets},
    },
    limits::{self, Meter},
    model::StateId,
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
    /// For each of the rows being made, where each symbol leads.
    targets: Lists,
}

enum Encoding {
    Bitmap(Bitmaps),
    List(Closer),
}

struct Bitmaps {
    /// The states with a move that reads a symbol.
    readers: Vec<u32>,
    accepting: Vec<u32>,
    /// The row being made: a bitmap for each symbol, end to end.
    row: Vec<u32>,
    /// For each state, what it adds to a row: places in that, each with its bits.
    shares: Vec<Vec<(usize, u32)>>,
}

impl Bitmaps {
    fn new(nfa: &Nfa, closer: &mut Closer) -> Self {
        let closures: Vec<_> = (0..nfa.len()).map(|state| bitmap(closer.close(nfa, [state]), nfa)).collect();
        let accepting = bitmap(nfa.accepting_states(), nfa);
        let mut shares = vec![Vec::new(); nfa.len()];
        for alike in nfa.moves().chunk_by(|a, b| (a.from(), a.symbol()) == (b.from(), b.symbol())) {
            let Some(symbol) = alike[0].symbol() else { continue };
            let word = |at: usize| alike.iter().fold(0, |bits, step| bits | closures[step.to()][at]);
            let words = (0..accepting.len()).map(|at| (symbol * accepting.len() + at, word(at)));
            shares[alike[0].from()].extend(words.filter(|&(_, bits)| bits != 0));
        }
        let readers = bitmap((0..nfa.len()).filter(|&state| !shares[state].is_empty()), nfa);
        Self { readers, row: vec![0; nfa.alphabet.len() * accepting.len()], accepting, shares }
    }

    fn add_row(&mut self, set: &[u32], symbols: usize, targets: &mut Lists) {
        let row = &mut self.row[..];
        each_bit(
            set.iter().zip(&self.readers).map(|(set, readers)| set & readers),
            #[inline(always)]
            |state| {
                for &(at, bits) in &self.shares[state] {
                    row[at] |= bits;
                }
            },
        );
        (0..symbols).for_each(|symbol| targets.push(&row[symbol * set.len()..][..set.len()]));
        row.fill(0);
    }
}

fn bitmap(states: impl IntoIterator<Item = StateId>, nfa: &Nfa) -> Vec<u32> {
    let mut words = vec![0; nfa.len().div_ceil(32)];
    states.into_iter().for_each(|state| words[state / 32] |= 1 << (state % 32));
    words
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
            (bitmap(start, nfa), Encoding::Bitmap(Bitmaps::new(nfa, &mut closer)))
        } else {
            (sorted(start), Encoding::List(closer))
        };
        let sets = Sets::new();
        let targets = Lists::new();
        let (accepting, table) = Default::default();
        let mut subsets = Self { nfa, encoding, sets, accepting, table, rows: 0, targets };
        subsets.targets.push(&start);
        subsets.number_targets();
        subsets.table.clear();
        subsets
    }

    /// The NFA's states in set `state`, in order.
    pub fn members(&self, state: StateId) -> Vec<StateId> {
        let set = self.sets.lists.get(state).iter().copied();
        let mut members = Vec::new();
        match self.encoding {
            Encoding::Bitmap(_) => each_bit(set, |member| members.push(member)),
            Encoding::List(_) => members.extend(set.map(|member| member as StateId)),
        }
        members
    }

    pub fn accepts(&self, state: StateId) -> bool {
        self.accepting[state]
    }

    /// Moves the targets into the table. A new one becomes a state.
    fn number_targets(&mut self) {
        self.sets.number(&self.targets, &mut self.table);
        self.targets.clear();
        for set in (self.accepting.len()..self.sets.lists.len()).map(|state| self.sets.lists.get(state)) {
            self.accepting.push(match &self.encoding {
                Encoding::Bitmap(bitmaps) => {
                    set.iter().zip(&bitmaps.accepting).any(|(own, accepting)| own & accepting != 0)
                }
                Encoding::List(_) => set.iter().any(|&member| self.nfa.accepting[member as usize]),
            });
        }
    }

    /// Makes the next row's targets.
    fn add_row(&mut self) -> Result<()> {
        let nfa = self.nfa;
        let set = self.sets.lists.get(self.rows);
        match &mut self.encoding {
            Encoding::Bitmap(bitmaps) => bitmaps.add_row(set, nfa.alphabet.len(), &mut self.targets),
            Encoding::List(closer) => {
                let mut seeds = vec![Vec::new(); nfa.alphabet.len()];
                for step in set.iter().flat_map(|&state| nfa.moves_from(state as StateId)) {
                    if let Some(symbol) = step.symbol() {
                        seeds[symbol].push(step.to());
                    }
                }
                for seeds in seeds {
                    self.targets.push(&sorted(closer.close(nfa, seeds)));
                    limits::WORKING_MEMORY.check(self.sets.lists.words.len() + self.targets.words.len())?;
                }
            }
        }
        self.rows += 1;
        Ok(())
    }

    /// Makes at least one more row, and none from `end` on.
    fn add_rows(&mut self, end: usize, meter: &Meter) -> Result<()> {
        // Lists may be long, and a batch of them would count against the working memory.
        let batch = if matches!(self.encoding, Encoding::Bitmap(_)) { BATCH } else { 1 };
        while self.rows < end && self.targets.len() < batch {
            self.add_row()?;
        }
        self.number_targets();
        limits::TRANSITIONS.check(self.table.len())?;
        meter.check(limits::STATES, self.accepting.len())
    }

    /// Where set `state` goes on `symbol`.
    pub fn next(&mut self, state: StateId, symbol: usize, meter: &Meter) -> Result<StateId> {
        while self.rows <= state {
            self.add_rows(state + 1, meter)?;
        }
        Ok(self.table[state * self.nfa.alphabet.len() + symbol] as StateId)
    }

    /// Makes every reachable set. The empty set, if it is reached, is the dead state.
    pub fn finish(&mut self, meter: &Meter) -> Result<Dfa> {
        while self.rows < self.accepting.len() {
            self.add_rows(self.accepting.len(), meter)?;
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
