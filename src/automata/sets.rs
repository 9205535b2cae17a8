//! Lists of numbers, kept end to end. There can be millions, so none has an allocation of its own.

use std::{hash::BuildHasher, hint::black_box};

use rustc_hash::FxBuildHasher;

/// So many lookups are worth making together. See `Sets::number`.
pub const BATCH: usize = 64;

pub struct Lists {
    pub words: Vec<u32>,
    /// List `n` is `words[bounds[n]..bounds[n + 1]]`.
    bounds: Vec<u32>,
}

impl Lists {
    pub fn new() -> Self {
        Self { words: Vec::new(), bounds: vec![0] }
    }

    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    #[inline(always)]
    pub fn get(&self, number: usize) -> &[u32] {
        &self.words[self.bounds[number] as usize..self.bounds[number + 1] as usize]
    }

    #[inline(always)]
    pub fn push(&mut self, list: &[u32]) {
        // In wasm a block copy is a call out, which costs more than a short list does.
        for &word in list {
            self.words.push(word);
        }
        self.bounds.push(self.words.len() as u32);
    }

    pub fn clear(&mut self) {
        self.words.clear();
        self.bounds.truncate(1);
    }
}

/// Distinct lists, numbered in the order in which they were met.
pub struct Sets {
    pub lists: Lists,
    /// A hash table with linear probing: a power of two long, and at most half full.
    slots: Vec<Slot>,
    /// Those of the current batch.
    hashes: Vec<u32>,
}

#[derive(Clone, Copy, PartialEq)]
struct Slot {
    number: u32,
    hash: u32,
}

const VACANT: Slot = Slot { number: u32::MAX, hash: 0 };

impl Sets {
    pub fn new() -> Self {
        Self { lists: Lists::new(), slots: vec![VACANT; 2], hashes: Vec::new() }
    }

    /// Where the search for `hash` begins. The top bits say, so that a growing table is filled in order.
    #[inline(always)]
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }

    /// The first slot from the home of `hash` that is vacant or `is_wanted`.
    #[inline(always)]
    fn probe(&self, hash: u32, is_wanted: impl Fn(Slot) -> bool) -> usize {
        let mut at = self.home(hash);
        while self.slots[at] != VACANT && !is_wanted(self.slots[at]) {
            at = (at + 1) & (self.slots.len() - 1);
        }
        at
    }

    pub fn make_room(&mut self, sets: usize) {
        if 2 * sets > self.slots.len() {
            let old = std::mem::replace(&mut self.slots, vec![VACANT; (2 * sets).next_power_of_two()]);
            for slot in old.into_iter().filter(|&slot| slot != VACANT) {
                let at = self.probe(slot.hash, |_| false);
                self.slots[at] = slot;
            }
        }
    }

    /// Appends to `numbers` that of each list in `batch`. A new list takes the next.
    pub fn number(&mut self, batch: &Lists, numbers: &mut Vec<u32>) {
        self.make_room(self.lists.len() + batch.len());
        self.hashes.clear();
        self.hashes.extend((0..batch.len()).map(|index| FxBuildHasher.hash_one(batch.get(index)) as u32));
        // A large table is not in the cache. These reads do not wait for each other, so the batch waits only once.
        black_box(self.hashes.iter().fold(0, |all, &hash| all ^ self.slots[self.home(hash)].hash));
        for (index, &hash) in self.hashes.iter().enumerate() {
            let list = batch.get(index);
            let at = self.probe(hash, |slot| slot.hash == hash && self.lists.get(slot.number as usize).iter().eq(list));
            if self.slots[at] == VACANT {
                self.slots[at] = Slot { number: self.lists.len() as u32, hash };
                self.lists.push(list);
            }
            numbers.push(self.slots[at].number);
        }
    }
}
