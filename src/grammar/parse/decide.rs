//! Picks the parser that suits a grammar of any kind.

use super::{earley::Chart, membership::Membership, rewriting};
use crate::{grammar::rules::Grammar, limits::Meter};

impl Grammar {
    pub fn decide(&self, word: &[impl AsRef<str>], budget: usize, meter: &Meter) -> Membership {
        let word = self.encode(word);
        match self.is_context_free() {
            _ if word.contains(&Self::STRANGER) => Membership { accepted: Some(false), ..Membership::default() },
            true => Chart::recognize(self, &word, budget, meter),
            false => rewriting::derive(self, &word, budget, meter),
        }
    }

    /// The same, with no reports of progress.
    pub fn recognize(&self, word: &[impl AsRef<str>], budget: usize) -> Membership {
        self.decide(word, budget, &Meter::default())
    }
}
