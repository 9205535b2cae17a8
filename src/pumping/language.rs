//! What a game needs to know of its language.

use std::cell::{Cell, RefCell};

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{pattern::Pattern, split::Split};
use crate::{
    Result,
    limits::{self, Meter},
    model::{Alphabet, Automaton, Symbol, Word},
};

type Test<'l> = Box<dyn Fn(&[Symbol]) -> Result<bool> + 'l>;

pub struct Language<'l> {
    pub alphabet: Alphabet,
    /// If it is in set notation, those whose union it is.
    pub patterns: &'l [Pattern],
    /// Its minimal DFA, if it was given in a way that shows it to be regular.
    pub dfa: Option<Automaton>,
    /// Some of its shortest words, where those are known without a search.
    pub samples: Vec<Word>,
    test: Test<'l>,
    /// Many splits of a word pump to the same words.
    known: RefCell<IndexMap<Word, bool, FxBuildHasher>>,
    tested: Cell<usize>,
    meter: &'l Meter<'l>,
}

/// Longer words seldom come twice.
const LONGEST_KEPT: usize = 60;

impl<'l> Language<'l> {
    pub fn new(alphabet: Alphabet, test: Test<'l>, meter: &'l Meter<'l>) -> Self {
        Self {
            alphabet,
            patterns: &[],
            dfa: None,
            samples: Vec::new(),
            test,
            known: RefCell::default(),
            tested: Cell::new(0),
            meter,
        }
    }

    pub fn of_patterns(patterns: &'l [Pattern], meter: &'l Meter<'l>) -> Self {
        let alphabet = Alphabet::new(&patterns.iter().flat_map(Pattern::letters).collect::<Vec<_>>(), []);
        let test = |word: &[Symbol]| patterns.iter().try_fold(false, |found, own| Ok(found || own.matches(word)?));
        Self { patterns, ..Self::new(alphabet, Box::new(test), meter) }
    }

    /// The largest number in its definition. Up to about there, it may behave otherwise than it does later.
    pub fn largest(&self) -> usize {
        self.patterns
            .iter()
            .map(|own| own.largest)
            .chain(self.dfa.iter().map(|dfa| dfa.states.len()))
            .max()
            .unwrap_or(0)
    }

    /// The largest i that is tried. Some languages hold out until i passes the word's length.
    pub fn reach(&self, word: &[Symbol], split: &Split) -> usize {
        let room = limits::PUMPED_LENGTH.saturating_sub(word.len()) / split.pumped_length().max(1);
        (2 * word.len() + self.largest()).min(room).max(12)
    }

    pub fn contains(&self, word: &[Symbol]) -> Result<bool> {
        if let Some(&known) = self.known.borrow().get(word) {
            return Ok(known);
        }
        self.tested.set(self.tested.get() + 1);
        self.meter.check(limits::PUMPING_TESTS, self.tested.get())?;
        let found = (self.test)(word)?;
        if word.len() <= LONGEST_KEPT {
            self.known.borrow_mut().insert(word.to_vec(), found);
        }
        Ok(found)
    }
}
