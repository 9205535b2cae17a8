//! Visits every state that a circuit can reach, breadth first, trying 64 combinations of inputs at a time.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{
    circuit::{Circuit, Logic},
    simulate::Value,
};
use crate::{
    Result,
    limits::{self, Meter},
};

/// The combinations of inputs that the assertions do not rule out in every state.
pub struct Letters {
    /// For each 64 letters, a word for each input.
    blocks: Vec<Vec<u64>>,
    pub len: usize,
}

impl Letters {
    /// Varies only the `free` inputs, and keeps the others false. A prefix that already breaks an assertion is dropped
    /// whole, so forty inputs of which one is true cost little.
    pub fn new(circuit: &Circuit, free: &[usize], meter: &Meter) -> Result<Self> {
        let guard = circuit.cone([], false);
        let width = circuit.inputs().len();
        let mut values = vec![Value::Either; guard.wires()];
        let mut inputs = vec![Value::Known(false); width];
        let mut letters = Self { blocks: Vec::new(), len: 0 };
        let mut tried = 0;
        // How many free inputs are set, and the value of the last of them.
        let mut stack = vec![(0, false)];
        while let Some((depth, value)) = stack.pop() {
            if let Some(last) = usize::checked_sub(depth, 1) {
                inputs[free[last]] = Value::Known(value);
            }
            free[depth..].iter().for_each(|&input| inputs[input] = Value::Either);
            tried += 1;
            meter.check(limits::INPUT_COMBINATIONS, letters.len.max(tried / 4))?;
            match guard.react(&mut values, &inputs, Value::Either) {
                Value::Known(false) => {}
                _ if depth < free.len() => stack.extend([(depth + 1, true), (depth + 1, false)]),
                _ => letters.push(&inputs)?,
            }
        }
        Ok(letters)
    }

    /// Varies the inputs that `circuit` evaluates.
    pub fn relevant_to(circuit: &Circuit, meter: &Meter) -> Result<Self> {
        let mut free: Vec<_> =
            circuit.evaluates().iter().copied().filter(|&wire| wire < circuit.inputs().len()).collect();
        free.sort_unstable();
        Self::new(circuit, &free, meter)
    }

    fn push(&mut self, inputs: &[Value]) -> Result<()> {
        limits::INPUT_COMBINATIONS.check(self.len + 1)?;
        self.blocks.resize(self.len / 64 + 1, vec![0; inputs.len()]);
        let words = self.blocks[self.len / 64].iter_mut();
        words.zip(inputs).for_each(|(word, &input)| *word |= u64::from(input == Value::Known(true)) << (self.len % 64));
        self.len += 1;
        Ok(())
    }

    pub fn get(&self, letter: usize) -> Vec<bool> {
        self.blocks[letter / 64].iter().map(|word| word >> (letter % 64) & 1 == 1).collect()
    }
}

/// What some letters do in one state.
pub struct Reaction<'r> {
    pub from: usize,
    /// The letters, out of the 64 from `first_letter`, that the assertions allow and that lead to `to`.
    pub lanes: u64,
    pub first_letter: usize,
    pub to: usize,
    /// Each wire's value for each of the 64.
    pub values: &'r [u64],
}

/// Shows `visit` every reaction until it says to stop, and returns how many states were found. State 0 is the first
/// instant.
pub fn explore(
    circuit: &Circuit,
    letters: &Letters,
    meter: &Meter,
    mut visit: impl FnMut(Reaction) -> Result<bool>,
) -> Result<usize> {
    let words = circuit.registers.len() / 32 + 1;
    // The start has no registers worth storing, and its empty key is like no other.
    let mut states: IndexSet<Box<[u32]>, FxBuildHasher> = IndexSet::from_iter([Box::default()]);
    let mut values = vec![0u64; circuit.wires()];
    let mut key = vec![0u32; words];
    let mut from = 0;
    while let Some(state) = states.get_index(from) {
        let held = |register: usize| state.get(register / 32).is_some_and(|word| word >> (register % 32) & 1 == 1);
        circuit.load(&mut values, (0..circuit.registers.len()).map(|register| u64::constant(held(register))));
        for (block, inputs) in letters.blocks.iter().enumerate() {
            let mut open = circuit.react(&mut values, inputs, u64::constant(from == 0))
                & !0 >> (64 * (block + 1)).saturating_sub(letters.len);
            while open != 0 {
                let lane = open.trailing_zeros();
                let mut lanes = open;
                key.fill(0);
                for (register, &(_, stored)) in circuit.registers.iter().enumerate() {
                    let bit = values[stored] >> lane & 1;
                    key[register / 32] |= (bit as u32) << (register % 32);
                    lanes &= !(values[stored] ^ u64::constant(bit == 1));
                }
                let to = states.get_index_of(&key[..]).unwrap_or_else(|| states.insert_full(key[..].into()).0);
                if !visit(Reaction { from, lanes, first_letter: 64 * block, to, values: &values })? {
                    return Ok(states.len());
                }
                open &= !lanes;
            }
            limits::WORKING_MEMORY.check(states.len().saturating_mul(words))?;
            meter.check(limits::STATES, states.len())?;
        }
        from += 1;
    }
    Ok(states.len())
}
