//! What a game needs to know of its language.

use std::cell::{Cell, RefCell};

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::pattern::Pattern;
use crate::{
    Result,
    limits::{self, Meter},
    model::{Alphabet, Automaton, Symbol, Word},
};

type Test<'l> = Box<dyn Fn(&[Symbol]) -> Result<bool> + 'l>;

pub struct Language<'l> {
    pub alphabet: Alphabet,
    pub pattern: Option<&'l Pattern>,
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
            pattern: None,
            dfa: None,
            samples: Vec::new(),
            test,
            known: RefCell::default(),
            tested: Cell::new(0),
            meter,
        }
    }

    pub fn of_pattern(pattern: &'l Pattern, meter: &'l Meter<'l>) -> Self {
        let alphabet = Alphabet::new(&pattern.letters(), []);
        Self { pattern: Some(pattern), ..Self::new(alphabet, Box::new(|word| pattern.matches(word)), meter) }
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
