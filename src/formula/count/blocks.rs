//! Bit-sliced evaluation: each gate is applied to a block of 16,384 rows at once, 128 to an instruction.

use self::lane::Lane;
use super::gates::{GateList, Signal};

/// A block has a row for every assignment to this many variables. At 2 KB each, the blocks in use fit the fastest
/// cache.
pub const VARIABLES: u32 = 14;
const LANES: usize = (1 << VARIABLES) / 128;

#[cfg(target_feature = "simd128")]
mod lane {
    use std::arch::wasm32::{u64x2, u64x2_extract_lane, v128};
    pub use std::arch::wasm32::{v128_and as and, v128_xor as xor};

    pub type Lane = v128;

    pub fn of([low, high]: [u64; 2]) -> Lane {
        u64x2(low, high)
    }

    pub fn words(lane: Lane) -> [u64; 2] {
        [u64x2_extract_lane::<0>(lane), u64x2_extract_lane::<1>(lane)]
    }
}

#[cfg(not(target_feature = "simd128"))]
mod lane {
    pub type Lane = [u64; 2];

    pub fn and(a: Lane, b: Lane) -> Lane {
        [a[0] & b[0], a[1] & b[1]]
    }

    pub fn xor(a: Lane, b: Lane) -> Lane {
        [a[0] ^ b[0], a[1] ^ b[1]]
    }

    pub fn of(words: [u64; 2]) -> Lane {
        words
    }

    pub fn words(lane: Lane) -> [u64; 2] {
        lane
    }
}

/// Empty while it is being written, and for a variable that is not in the block.
type Block = Vec<Lane>;

fn mask(signal: Signal) -> Lane {
    lane::of([0u64.wrapping_sub(u64::from(signal & 1)); 2])
}

/// `out = gate(a, b)`. It is unrolled by hand, because the site is compiled for size.
#[inline(always)]
fn apply(out: &mut [Lane], a: &[Lane], b: &[Lane], gate: impl Fn(Lane, Lane) -> Lane) {
    for ((out, a), b) in out.as_chunks_mut::<8>().0.iter_mut().zip(a.as_chunks::<8>().0).zip(b.as_chunks::<8>().0) {
        (out[0], out[1], out[2], out[3]) = (gate(a[0], b[0]), gate(a[1], b[1]), gate(a[2], b[2]), gate(a[3], b[3]));
        (out[4], out[5], out[6], out[7]) = (gate(a[4], b[4]), gate(a[5], b[5]), gate(a[6], b[6]), gate(a[7], b[7]));
    }
}

pub struct Evaluator {
    /// False, each variable, any that are kept, and then as many as the gates have needed at once.
    blocks: Vec<Block>,
    free: Vec<u32>,
    /// Each node's block, and its last reader.
    homes: Vec<u32>,
    last_readers: Vec<u32>,
}

/// The value of a signal in every row of the block.
pub struct Column<'e>(&'e [Lane], Signal);

impl Column<'_> {
    pub fn count(&self) -> u64 {
        let ones: u32 =
            self.0.iter().map(|&lane| lane::words(lane)).map(|[low, high]| low.count_ones() + high.count_ones()).sum();
        u64::from(if self.1 & 1 == 1 { (1 << VARIABLES) - ones } else { ones })
    }

    pub fn words(&self) -> Vec<u64> {
        self.0.iter().flat_map(|&lane| lane::words(lane::xor(lane, mask(self.1)))).collect()
    }
}

impl Evaluator {
    /// `bits` gives each variable the bit that it has in a row's number. Those from `VARIABLES` up must be folded away.
    pub fn new(bits: &[u32]) -> Self {
        let word = |bit: u32, index: usize| match bit.checked_sub(6) {
            Some(high) => 0u64.wrapping_sub((index >> high & 1) as u64),
            None => !(u64::MAX / ((1 << (1 << bit)) + 1)),
        };
        let stripes = |&bit: &u32| {
            (0..LANES)
                .filter(|_| bit < VARIABLES)
                .map(|lane| lane::of([word(bit, 2 * lane), word(bit, 2 * lane + 1)]))
                .collect()
        };
        let blocks: Vec<Block> = [vec![mask(0); LANES]].into_iter().chain(bits.iter().map(stripes)).collect();
        Self { homes: (0..blocks.len() as u32).collect(), blocks, free: Vec::new(), last_readers: Vec::new() }
    }

    /// Makes these signals, which are not negated, the next nodes after the variables.
    pub fn keep(&mut self, list: &GateList, signals: &[Signal]) {
        let kept: Vec<Block> = signals.iter().map(|&signal| self.evaluate(list, signal).0.into()).collect();
        self.blocks.truncate(list.first as usize);
        self.blocks.extend(kept);
        self.homes = (0..self.blocks.len() as u32).collect();
    }

    pub fn evaluate(&mut self, list: &GateList, output: Signal) -> Column<'_> {
        list.last_readers(output, &mut self.last_readers);
        self.homes.resize(self.last_readers.len(), 0);
        self.free.clear();
        self.free.extend((list.first..self.blocks.len() as u32).rev());
        for (node, gate) in (list.first..).zip(&list.gates).filter(|&(node, _)| self.last_readers[node as usize] != 0) {
            let home = self.free.pop().unwrap_or_else(|| {
                self.blocks.push(vec![mask(0); LANES]);
                self.blocks.len() as u32 - 1
            });
            let mut out = std::mem::take(&mut self.blocks[home as usize]);
            let [a, b] = gate.inputs;
            let left = &self.blocks[self.homes[a as usize >> 1] as usize];
            let right = &self.blocks[self.homes[b as usize >> 1] as usize];
            let flip_a = mask(a);
            let flip_b = mask(b);
            let flip_both = mask(a ^ b);
            if gate.is_xor {
                apply(&mut out, left, right, |a, b| lane::xor(lane::xor(a, b), flip_both));
            } else {
                apply(&mut out, left, right, |a, b| lane::and(lane::xor(a, flip_a), lane::xor(b, flip_b)));
            }
            self.blocks[home as usize] = out;
            self.homes[node as usize] = home;
            for input in [a >> 1, b >> 1] {
                if input >= list.first && self.last_readers[input as usize] == node {
                    self.free.push(self.homes[input as usize]);
                }
            }
        }
        Column(&self.blocks[self.homes[output as usize >> 1] as usize], output)
    }
}
