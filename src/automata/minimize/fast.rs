//! Hopcroft's minimisation, in O(k n log n) for n states and k symbols, after a head start. It gives just what `plain`
//! gives.

use crate::{
    automata::{
        Dfa,
        sets::{BATCH, Lists, Sets},
    },
    model::StateId,
};

/// The minimal DFA, with its states numbered in breadth-first order, and the new number of each reachable old state.
pub fn minimize(dfa: &Dfa) -> (Dfa, Vec<Option<StateId>>) {
    let outputs: Vec<u32> = dfa.accepting.iter().map(|&accepting| u32::from(accepting)).collect();
    dfa.quotient(&classes(&dfa.table, &outputs))
}

/// The states, arranged so that each block is a stretch of `order`.
struct Partition {
    order: Vec<u32>,
    /// The inverse of `order`.
    place: Vec<u32>,
    block_of: Vec<u32>,
    blocks: Vec<Block>,
}

#[derive(Clone, Copy)]
struct Block {
    start: u32,
    /// Marked states come first, up to here.
    marked_end: u32,
    end: u32,
}

impl Partition {
    /// A block for each output. Outputs are numbers below the count of states, or 0 and 1.
    fn by(outputs: &[u32]) -> Self {
        let (first, by_output) = group(outputs.iter().copied(), outputs.len().max(2));
        let spans = first.windows(2).filter(|span| span[0] < span[1]);
        let blocks: Vec<Block> =
            spans.map(|span| Block { start: span[0], marked_end: span[0], end: span[1] }).collect();
        let mut place = vec![0; outputs.len()];
        let mut block_of = vec![0; outputs.len()];
        for (number, block) in blocks.iter().enumerate() {
            for at in block.start..block.end {
                let state = by_output[at as usize] as usize;
                place[state] = at;
                block_of[state] = number as u32;
            }
        }
        Self { order: by_output, place, block_of, blocks }
    }

    /// Marks an unmarked state, and notes its block in `touched` if it is the first there.
    fn mark(&mut self, state: u32, touched: &mut Vec<u32>) {
        let number = self.block_of[state as usize];
        let block = &mut self.blocks[number as usize];
        if block.marked_end == block.start {
            touched.push(number);
        }
        let from = self.place[state as usize];
        let to = block.marked_end;
        self.place[self.order[to as usize] as usize] = from;
        self.place[state as usize] = to;
        self.order.swap(from as usize, to as usize);
        block.marked_end += 1;
    }

    /// Separates a block's marked states from the rest. The smaller part becomes a new, last block.
    fn split(&mut self, number: u32) {
        let Block { start, marked_end, end } = self.blocks[number as usize];
        let (small, large) = if marked_end - start <= end - marked_end {
            (start..marked_end, marked_end..end)
        } else {
            (marked_end..end, start..marked_end)
        };
        self.blocks[number as usize] = Block { start: large.start, marked_end: large.start, end: large.end };
        if !small.is_empty() {
            small.clone().for_each(|at| self.block_of[self.order[at as usize] as usize] = self.blocks.len() as u32);
            self.blocks.push(Block { start: small.start, marked_end: small.start, end: small.end });
        }
    }
}

/// A counting sort: the places of the items with key `k` are `second[first[k]..first[k + 1]]`.
fn group(keys: impl Iterator<Item = u32> + Clone, key_count: usize) -> (Vec<u32>, Vec<u32>) {
    let mut first = vec![0u32; key_count + 2];
    keys.clone().for_each(|key| first[key as usize + 2] += 1);
    (2..first.len()).for_each(|key| first[key] += first[key - 1]);
    let mut places = vec![0; first[key_count + 1] as usize];
    for (place, key) in keys.enumerate() {
        places[first[key as usize + 1] as usize] = place as u32;
        first[key as usize + 1] += 1;
    }
    first.pop();
    (first, places)
}

/// Sorts the states by their outputs, and by a hash of those on all words of up to about log n symbols.
///
/// States that this separates do differ, and Hopcroft's algorithm separates any that it misses. It is worth doing first because
/// it reads the table in order, where Hopcroft's jumps about in memory.
fn head_start(table: &[u32], outputs: &[u32]) -> Vec<u32> {
    let width = table.len() / outputs.len();
    let mix = |hash: u64, more: u64| (hash.rotate_left(29) ^ more).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mut hashes: Vec<u64> = outputs.iter().map(|&output| mix(1, output.into())).collect();
    let mut longer = hashes.clone();
    for _ in 0..outputs.len().ilog2() {
        for symbol in 0..width {
            for (hash, row) in longer.iter_mut().zip(table.chunks_exact(width)) {
                *hash = mix(*hash, hashes[row[symbol] as usize]);
            }
        }
        hashes.copy_from_slice(&longer);
    }
    drop(longer);
    let mut sets = Sets::new();
    let mut batch = Lists::new();
    let mut kinds = Vec::with_capacity(outputs.len());
    sets.make_room(outputs.len());
    for (hashes, outputs) in hashes.chunks(BATCH).zip(outputs.chunks(BATCH)) {
        batch.clear();
        for (&hash, &output) in hashes.iter().zip(outputs) {
            batch.push(&[output, (hash >> 32) as u32, hash as u32]);
        }
        sets.number(&batch, &mut kinds);
    }
    kinds
}

/// A class for each state of a complete table, such that states in one class give the same outputs on every word.
pub fn classes(table: &[u32], outputs: &[u32]) -> Vec<u32> {
    let states = outputs.len();
    let width = table.len() / outputs.len();
    let kinds = head_start(table, outputs);
    // Kinds are numbered as they are met, so the last state has the last number only if each has its own.
    if kinds[states - 1] as usize == states - 1 {
        return kinds;
    }
    let predecessors: Vec<_> =
        (0..width).map(|symbol| group(table.iter().skip(symbol).step_by(width).copied(), states)).collect();
    let mut partition = Partition::by(&kinds);
    let mut splitter = Vec::new();
    let mut touched = Vec::new();
    // Every block but the first must serve as a splitter, and a new block is always the smaller half: so the
    // blocks themselves are the worklist.
    let mut next = 1;
    while let Some(&Block { start, end, .. }) = partition.blocks.get(next) {
        splitter.clear();
        splitter.extend_from_slice(&partition.order[start as usize..end as usize]);
        for (first, sources) in &predecessors {
            for &target in &splitter {
                for &source in &sources[first[target as usize] as usize..first[target as usize + 1] as usize] {
                    partition.mark(source, &mut touched);
                }
            }
            touched.drain(..).for_each(|block| partition.split(block));
        }
        next += 1;
    }
    partition.block_of
}
