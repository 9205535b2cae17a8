//! The words of a grammar of any kind, one length at a time.

mod counting;

use std::collections::BTreeMap;

use self::counting::Counting;
use crate::{
    Result,
    grammar::rules::{Grammar, ItemId},
    limits::{Limit, Meter},
    model::Word,
};

pub struct Words<'g> {
    grammar: &'g Grammar,
    /// `None` unless it is context-free.
    counting: Option<Counting>,
    length: usize,
    spent: usize,
    work: Limit,
    meter: &'g Meter<'g>,
}

impl<'g> Words<'g> {
    pub fn new(grammar: &'g Grammar, work: Limit, meter: &'g Meter<'g>) -> Self {
        let counting = grammar.is_context_free().then(|| Counting::new(grammar));
        Self { grammar, counting, length: 0, spent: 0, work, meter }
    }

    /// Each word, with whether it has several parse trees.
    pub fn next_length(&mut self) -> Result<BTreeMap<Word, bool>> {
        let Self { grammar, counting, length, spent, work, meter } = self;
        let mut spend = |steps: usize| {
            *spent = spent.saturating_add(steps);
            meter.check(*work, *spent)
        };
        spend(8)?;
        let words: Vec<(Vec<ItemId>, bool)> = match counting {
            Some(counting) => counting.words(*length, &mut spend)?,
            None => grammar.rewritten_words(*length, &mut spend)?.into_iter().map(|word| (word, false)).collect(),
        };
        *length += 1;
        Ok(words.into_iter().map(|(word, is_ambiguous)| (grammar.spell(&word), is_ambiguous)).collect())
    }
}

impl Grammar {
    /// In alphabetical order.
    pub fn words(&self, length: usize, work: Limit, meter: &Meter) -> Result<Vec<Word>> {
        let mut words = Words::new(self, work, meter);
        (0..length).try_for_each(|_| words.next_length().map(drop))?;
        Ok(words.next_length()?.into_keys().collect())
    }

    /// The first `count`, or as many as are found within `work`.
    pub fn shortest_words(&self, count: usize, work: Limit, meter: &Meter) -> Vec<Word> {
        let mut words = Words::new(self, work, meter);
        std::iter::from_fn(|| words.next_length().ok()).flat_map(BTreeMap::into_keys).take(count).collect()
    }
}
