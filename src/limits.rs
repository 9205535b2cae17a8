//! Every limit on input and work. `docs/limits.md` lists the same.

use crate::{Error, Result, prose::number};

/// The most that there may be of something.
#[derive(Clone, Copy)]
pub struct Limit {
    pub most: usize,
    what: &'static str,
}

pub const INPUT_BYTES: Limit = Limit { most: 16 << 20, what: "bytes in a file or text" };
pub const PIANO_TERMS: Limit = Limit { most: 20, what: "terms on the piano" };
/// The page replays the keys on every edit. The library, which plays them once, has no such limit.
pub const PIANO_KEYS: Limit = Limit { most: 5_000, what: "keys on the page's piano" };

impl Limit {
    /// Refuses a `count` past the limit, naming the limit.
    pub fn check(self, count: usize) -> Result<()> {
        if count <= self.most { Ok(()) } else { Err(self.refusal()) }
    }

    #[cold]
    pub fn refusal(self) -> Error {
        Error::limit(format!("That is past the limit of {} {}.", number(self.most), self.what))
    }
}
