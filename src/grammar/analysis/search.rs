//! What comes of looking through a language, from its shortest words up.

use serde::{Deserialize, Serialize};

use crate::Result;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Search<T> {
    Found(T),
    /// There is none up to this length. It is less than was asked for if a limit stopped the search.
    NoneUpTo(usize),
}

impl<T> Search<T> {
    /// Calls `next` for each length in turn. Its refusal is an error only if no length was finished.
    pub(super) fn by_length(longest: usize, mut next: impl FnMut() -> Result<Option<T>>) -> Result<Self> {
        for length in 0..=longest {
            match next() {
                Ok(Some(found)) => return Ok(Self::Found(found)),
                Ok(None) => {}
                Err(refusal) => return length.checked_sub(1).map(Self::NoneUpTo).ok_or(refusal),
            }
        }
        Ok(Self::NoneUpTo(longest))
    }
}
