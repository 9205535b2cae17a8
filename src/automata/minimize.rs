//! Minimisation: merging the states of a DFA that no word tells apart.
//!
//! `classes` is Hopcroft's algorithm, in O(k n log n) for n states and k symbols, after a head start. `splits` is the
//! slow way by hand, which finds the word behind each split; it serves the page, and the tests as an oracle.

use super::{
    Dfa, StateId,
    sets::{BATCH, Lists, Sets},
};

/// The minimal DFA, with its states numbered in breadth-first order, and the new number of each reachable old state.
pub fn minimize(dfa: &Dfa) -> (Dfa, Vec<Option<StateId>>) {
    let outputs: Vec<u32> = dfa.accepting.iter().map(|&accepting| u32::from(accepting)).collect();
    let classes = classes(&dfa.table, &outputs);
    let mut numbers: Vec<Option<StateId>> = vec![None; dfa.len()];
    numbers[classes[dfa.start] as usize] = Some(0);
    let (mut delegates, mut table) = (vec![dfa.start], Vec::new());
    let mut next = 0;
    while let Some(&state) = delegates.get(next) {
        for target in (0..dfa.alphabet.len()).map(|symbol| dfa.next(state, symbol)) {
            table.push(*numbers[classes[target] as usize].get_or_insert_with(|| {
                delegates.push(target);
                delegates.len() - 1
            }) as u32);
        }
        next += 1;
    }
    let accepting = delegates.iter().map(|&state| dfa.accepting[state]).collect();
    let minimal = Dfa { alphabet: dfa.alphabet.clone(), start: 0, accepting, table };
    (minimal, classes.iter().map(|&class| numbers[class as usize]).collect())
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
        let (mut place, mut block_of) = (vec![0; outputs.len()], vec![0; outputs.len()]);
        for (number, block) in blocks.iter().enumerate() {
            for at in block.start..block.end {
                let state = by_output[at as usize] as usize;
                (place[state], block_of[state]) = (at, number as u32);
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
        let (from, to) = (self.place[state as usize], block.marked_end);
        self.place[self.order[to as usize] as usize] = from;
        self.place[state as usize] = to;
        self.order.swap(from as usize, to as usize);
        block.marked_end += 1;
    }

    /// Parts a block's marked states from the rest. The smaller part becomes a new, last block.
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
/// States that this parts do differ, and Hopcroft's algorithm parts any that it misses. It is worth doing first because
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
    let (mut sets, mut batch, mut kinds) = (Sets::new(), Lists::new(), Vec::with_capacity(outputs.len()));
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
    let (states, width) = (outputs.len(), table.len() / outputs.len());
    let kinds = head_start(table, outputs);
    // Kinds are numbered as they are met, so the last state has the last number only if each has its own.
    if kinds[states - 1] as usize == states - 1 {
        return kinds;
    }
    let predecessors: Vec<_> =
        (0..width).map(|symbol| group(table.iter().skip(symbol).step_by(width).copied(), states)).collect();
    let mut partition = Partition::by(&kinds);
    let (mut splitter, mut touched) = (Vec::new(), Vec::new());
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

/// One block parted in two by a word.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Split {
    pub word: Vec<usize>,
    pub accepted: Vec<StateId>,
    pub rejected: Vec<StateId>,
}

/// Splits `states`, which no move leaves, until no word parts any block. Short words come first.
pub fn splits(dfa: &Dfa, states: Vec<StateId>) -> Vec<Split> {
    let (mut blocks, mut splits) = (vec![states], Vec::new());
    // A word is worth trying only if it is a symbol followed by a word that has split something.
    let mut words = std::collections::VecDeque::from([Vec::new()]);
    while let Some(word) = words.pop_front() {
        let accepts =
            |&state: &StateId| dfa.accepting[word.iter().fold(state, |state, &symbol| dfa.next(state, symbol))];
        let earlier = splits.len();
        for block in std::mem::take(&mut blocks) {
            let (accepted, rejected): (Vec<_>, Vec<_>) = block.iter().copied().partition(accepts);
            if accepted.is_empty() || rejected.is_empty() {
                blocks.push(block);
            } else {
                blocks.extend([accepted.clone(), rejected.clone()]);
                splits.push(Split { word: word.clone(), accepted, rejected });
            }
        }
        if splits.len() > earlier {
            words.extend((0..dfa.alphabet.len()).map(|symbol| [&[symbol], &word[..]].concat()));
        }
    }
    splits
}
