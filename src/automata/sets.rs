//! Distinct lists of numbers, kept end to end. There can be millions, so none has an allocation of its own.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

pub struct Sets {
    words: Vec<u32>,
    /// Set `n` is `words[bounds[n]..bounds[n + 1]]`.
    bounds: Vec<u32>,
    /// Each set's number, with its hash so that the table can grow without reading the sets.
    numbers: HashTable<(u32, u32)>,
}

/// The table takes some bits from each end of a hash.
fn widened(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Sets {
    pub fn new() -> Self {
        Self { words: Vec::new(), bounds: vec![0], numbers: HashTable::new() }
    }

    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// The length of them all together.
    pub fn size(&self) -> usize {
        self.words.len()
    }

    #[inline]
    pub fn get(&self, number: usize) -> &[u32] {
        &self.words[self.bounds[number] as usize..self.bounds[number + 1] as usize]
    }

    /// The set's number. A new one takes the next.
    pub fn number(&mut self, set: &[u32]) -> u32 {
        let hash = FxBuildHasher.hash_one(set) as u32;
        let is_same = |&(number, own): &(u32, u32)| own == hash && self.get(number as usize).iter().eq(set);
        if let Some(&(number, _)) = self.numbers.find(widened(hash), is_same) {
            return number;
        }
        let number = self.len() as u32;
        self.numbers.insert_unique(widened(hash), (number, hash), |&(_, own)| widened(own));
        self.words.extend_from_slice(set);
        self.bounds.push(self.words.len() as u32);
        number
    }
}
