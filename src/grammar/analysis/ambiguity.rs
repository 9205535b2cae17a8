//! A shortest word with two parse trees. No search can show that there is none of any length.

use super::{search::Search, words::Words};
use crate::{
    Result,
    grammar::rules::Grammar,
    limits::{Limit, Meter},
    model::Word,
};

impl Grammar {
    pub fn ambiguity(&self, longest: usize, work: Limit, meter: &Meter) -> Result<Search<Word>> {
        self.require_context_free()?;
        let mut words = Words::new(self, work, meter);
        Search::by_length(longest, || {
            Ok(words.next_length()?.into_iter().find_map(|(word, is_ambiguous)| is_ambiguous.then_some(word)))
        })
    }
}
