//! A shortest word that just one of two grammars, of any kind, derives.

use super::{search::Search, words::Words};
use crate::{
    Result,
    grammar::rules::Grammar,
    limits::{self, Meter},
    model::Word,
};

impl Grammar {
    /// With whether it is this one that derives it.
    pub fn difference(&self, other: &Self, longest: usize, meter: &Meter) -> Result<Search<(Word, bool)>> {
        let [mut ours, mut theirs] = [self, other].map(|grammar| Words::new(grammar, limits::LISTING_WORK, meter));
        Search::by_length(longest, || {
            let own = ours.next_length()?;
            let others = theirs.next_length()?;
            let only_own = own.keys().find(|&word| !others.contains_key(word)).map(|word| (word.clone(), true));
            let only_others = others.keys().find(|&word| !own.contains_key(word)).map(|word| (word.clone(), false));
            Ok(only_own.into_iter().chain(only_others).min())
        })
    }
}
