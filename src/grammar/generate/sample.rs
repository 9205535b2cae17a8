//! Picks the generator that suits the grammar.

use super::{context_free, rewriting};
use crate::{grammar::rules::Grammar, model::Word, random::Random};

impl Grammar {
    /// About `count` of its words, or fewer if it has few. They depend only on the grammar and on `random`.
    pub fn sample_words(&self, count: usize, random: &mut Random) -> Vec<Word> {
        let words = match self.is_context_free() {
            true => context_free::words(self, count, random),
            false => rewriting::words(self, count, random),
        };
        words.iter().map(|word| self.spell(word)).collect()
    }
}
