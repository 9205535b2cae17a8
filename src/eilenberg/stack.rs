//! A stack whose copies share all but their top few symbols, and which hashes in constant time.

use std::{
    cell::Cell,
    hash::{Hash, Hasher},
    iter::successors,
    rc::Rc,
};

const CHUNK: usize = 24;

thread_local!(static CHUNKS: Cell<usize> = const { Cell::new(0) });

/// How many symbols all stacks hold between them, not counting their tops. Sharing leaves no other way to tell.
pub fn in_use() -> usize {
    CHUNKS.get() * CHUNK
}

#[derive(Clone, Default)]
pub struct Stack {
    /// At most two chunks' worth, so that pushing and popping at one place seldom moves any. Its last is the top.
    top: Vec<u32>,
    rest: Option<Rc<Chunk>>,
}

struct Chunk {
    symbols: [u32; CHUNK],
    below: Option<Rc<Chunk>>,
    /// Of this and all below it.
    len: usize,
    digest: u32,
}

/// Left to itself, a long chain would be dropped by recursion.
impl Drop for Chunk {
    fn drop(&mut self) {
        CHUNKS.set(CHUNKS.get() - 1);
        let mut below = self.below.take();
        while let Some(mut chunk) = below.and_then(Rc::into_inner) {
            below = chunk.below.take();
        }
    }
}

fn digest(below: Option<&Rc<Chunk>>, symbols: &[u32]) -> u32 {
    let mix = |digest: u32, &symbol: &u32| (digest.rotate_left(5) ^ symbol).wrapping_mul(0x9e37_79b9).wrapping_add(1);
    symbols.iter().fold(below.map_or(0, |chunk| chunk.digest), mix)
}

impl Stack {
    pub fn len(&self) -> usize {
        self.top.len() + self.rest.as_ref().map_or(0, |chunk| chunk.len)
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.top.is_empty() && self.rest.is_none()
    }

    #[inline(always)]
    pub fn push(&mut self, symbol: u32) {
        if self.top.len() == 2 * CHUNK {
            self.spill();
        }
        self.top.push(symbol);
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<u32> {
        if self.top.is_empty() {
            self.refill();
        }
        self.top.pop()
    }

    /// Takes off up to `most` of `symbol`, as far as they run on top, and says how many.
    pub fn pop_run(&mut self, symbol: u32, most: usize) -> usize {
        let mut taken = 0;
        loop {
            if self.top.is_empty() {
                self.refill();
            }
            let run = self.top.iter().rev().take(most - taken).take_while(|&&own| own == symbol).count();
            if run == 0 {
                return taken;
            }
            self.top.truncate(self.top.len() - run);
            taken += run;
        }
    }

    pub fn push_run(&mut self, symbol: u32, mut count: usize) {
        while count > 0 {
            if self.top.len() == 2 * CHUNK {
                self.spill();
            }
            let run = count.min(2 * CHUNK - self.top.len());
            self.top.resize(self.top.len() + run, symbol);
            count -= run;
        }
    }

    #[cold]
    fn spill(&mut self) {
        let Some(&symbols) = self.top.first_chunk() else { return };
        let len = self.len() - self.top.len() + CHUNK;
        let below = self.rest.take();
        self.top.drain(..CHUNK);
        CHUNKS.set(CHUNKS.get() + 1);
        self.rest = Some(Rc::new(Chunk { digest: digest(below.as_ref(), &symbols), symbols, below, len }));
    }

    #[cold]
    fn refill(&mut self) {
        if let Some(chunk) = self.rest.take() {
            self.top.extend_from_slice(&chunk.symbols);
            self.rest.clone_from(&chunk.below);
        }
    }

    fn chunks(&self) -> impl Iterator<Item = &Rc<Chunk>> {
        successors(self.rest.as_ref(), |chunk| chunk.below.as_ref())
    }

    /// From the top down.
    pub fn iter(&self) -> impl Iterator<Item = u32> {
        self.top.iter().rev().chain(self.chunks().flat_map(|chunk| chunk.symbols.iter().rev())).copied()
    }

    /// Fills `places` with the symbol at `depth` and every `stride`th below it, as far as there are any.
    pub fn sample<'p>(&self, mut depth: usize, stride: usize, mut places: impl Iterator<Item = &'p mut u32>) {
        for symbols in [&self.top[..]].into_iter().chain(self.chunks().map(|chunk| &chunk.symbols[..])) {
            while depth < symbols.len() {
                let Some(place) = places.next() else { return };
                *place = symbols[symbols.len() - 1 - depth];
                depth += stride;
            }
            depth -= symbols.len();
        }
    }

    fn digest(&self) -> u32 {
        digest(self.rest.as_ref(), &self.top)
    }
}

impl PartialEq for Stack {
    fn eq(&self, other: &Self) -> bool {
        if self.len() != other.len() || self.digest() != other.digest() {
            return false;
        }
        // Below the longer top their chunks line up, and from the first that they share there is nothing to compare.
        let loose = self.top.len().max(other.top.len());
        let [ours, theirs] = [self, other].map(|stack| stack.chunks().skip((loose - stack.top.len()) / CHUNK));
        self.iter().take(loose).eq(other.iter().take(loose))
            && ours.zip(theirs).take_while(|(a, b)| !Rc::ptr_eq(a, b)).all(|(a, b)| a.symbols == b.symbols)
    }
}

impl Eq for Stack {}

impl Hash for Stack {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.len(), self.digest()).hash(state);
    }
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*};

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn behaves_as_a_vector_whatever_its_history(moves in vec((0..70usize, 0..50usize, 0..2u32), 0..12)) {
            let mut stack = Stack::default();
            let mut plain = Vec::new();
            let mut copies = Vec::new();
            for (pushes, pops, symbol) in moves {
                (0..pushes / 2).for_each(|_| stack.push(symbol));
                stack.push_run(symbol, pushes - pushes / 2 + pops);
                prop_assert_eq!(stack.pop_run(symbol, pops), pops);
                plain.resize(plain.len() + pushes, symbol);
                for _ in 0..pops {
                    prop_assert_eq!(stack.pop(), plain.pop());
                }
                let mut afresh = Stack::default();
                plain.iter().for_each(|&symbol| afresh.push(symbol));
                copies.extend([(stack.clone(), plain.clone()), (afresh, plain.clone())]);
            }
            for (stack, plain) in &copies {
                prop_assert!(stack.iter().eq(plain.iter().rev().copied()));
                prop_assert!(copies.iter().all(|(other, other_plain)| (stack == other) == (plain == other_plain)));
            }
        }
    }
}
