//! The general machine's data, and what each operation does to it. Symbols are numbers, and the blank is 0.

use super::stack::Stack;
use crate::model::{Counting, Direction, Operation};

pub const BLANK: u32 = 0;

/// Blanks beyond the last other symbol are not kept, so that equal tapes compare equal.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Tape {
    pub position: i64,
    pub head: u32,
    pub left: Stack,
    pub right: Stack,
    /// The head stays at position 0 when it is told to move left from there.
    pub ends_on_left: bool,
}

/// Leaves `symbol` behind, and gives the one ahead.
#[inline(always)]
fn pass(symbol: u32, behind: &mut Stack, ahead: &mut Stack) -> u32 {
    if symbol != BLANK || !behind.is_empty() {
        behind.push(symbol);
    }
    ahead.pop().unwrap_or(BLANK)
}

impl Tape {
    pub fn holding(word: &[u32]) -> Self {
        let mut tape = Self::default();
        for &symbol in word.iter().rev() {
            tape.shift(Direction::Left);
            tape.head = symbol;
        }
        Self { position: 0, ..tape }
    }

    #[inline(always)]
    pub fn is_at_end(&self) -> bool {
        self.ends_on_left && self.position == 0
    }

    #[inline(always)]
    pub fn shift(&mut self, direction: Direction) {
        match direction {
            Direction::Left if self.is_at_end() => {}
            Direction::Left => {
                self.head = pass(self.head, &mut self.right, &mut self.left);
                self.position -= 1;
            }
            Direction::Right => {
                self.head = pass(self.head, &mut self.left, &mut self.right);
                self.position += 1;
            }
            Direction::Stay => {}
        }
    }

    /// With the head on `seen`, takes up to `most` steps that put `put` and land on another `seen`. Says how many.
    pub fn sweep(&mut self, seen: u32, put: u32, direction: Direction, most: usize) -> usize {
        let (behind, ahead, way) = match direction {
            Direction::Left => (&mut self.right, &mut self.left, -1),
            Direction::Right => (&mut self.left, &mut self.right, 1),
            Direction::Stay => return 0,
        };
        let run = ahead.pop_run(seen, most);
        if put != BLANK || !behind.is_empty() {
            behind.push_run(put, run);
        }
        self.position += way * run as i64;
        run
    }

    /// The first and last positions of its head and of all that is not blank.
    pub fn extent(&self) -> [i64; 2] {
        [self.position - self.left.len() as i64, self.position + self.right.len() as i64]
    }

    /// What it holds at `count` positions, `stride` apart from `first` on.
    pub fn sample(&self, first: i64, stride: usize, count: usize) -> Vec<u32> {
        let place = |index: usize| first + (index * stride) as i64;
        let before = (0..count).take_while(|&index| place(index) < self.position).count();
        let after = before + usize::from(before < count && place(before) == self.position);
        let mut symbols = vec![BLANK; count];
        let (left, rest) = symbols.split_at_mut(before);
        let (head, right) = rest.split_at_mut(after - before);
        head.fill(self.head);
        if let Some(nearest) = before.checked_sub(1) {
            self.left.sample((self.position - place(nearest) - 1) as usize, stride, left.iter_mut().rev());
        }
        self.right.sample((place(after) - self.position - 1).max(0) as usize, stride, right.iter_mut());
        symbols
    }

    /// Without its outer blanks.
    pub fn contents(&self) -> Vec<u32> {
        let mut symbols: Vec<u32> = self.left.iter().collect();
        symbols.reverse();
        symbols.extend([self.head].into_iter().chain(self.right.iter()));
        symbols.truncate(symbols.iter().rposition(|&symbol| symbol != BLANK).map_or(0, |last| last + 1));
        symbols.split_off(symbols.iter().take_while(|&&symbol| symbol == BLANK).count())
    }
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Data {
    /// How many symbols of the input have been read.
    pub read: usize,
    pub counters: Vec<u64>,
    /// What each of a Turing machine's variables stands for. The variables are the symbols from 1.
    pub variables: Vec<u32>,
    pub tapes: Vec<Tape>,
    pub stacks: Vec<Stack>,
    pub output: Stack,
}

impl Data {
    fn meaning(&self, symbol: u32) -> u32 {
        *self.variables.get((symbol as usize).wrapping_sub(1)).unwrap_or(&symbol)
    }

    pub fn allows(&self, operation: &Operation<u32>, input: &[u32]) -> bool {
        match operation {
            Operation::Read(word) => input[self.read..].starts_with(word),
            Operation::Pop(stack, word) => self.stacks[*stack].iter().take(word.len()).eq(word.iter().copied()),
            Operation::Empty(stack) => self.stacks[*stack].is_empty(),
            Operation::See { tape, symbols, except } => {
                symbols.iter().any(|&symbol| self.meaning(symbol) == self.tapes[*tape].head) != *except
            }
            Operation::Count(counter, Counting::Zero) => self.counters[*counter] == 0,
            Operation::Count(counter, Counting::Down | Counting::Positive) => self.counters[*counter] > 0,
            _ => true,
        }
    }

    /// It must allow the operation.
    pub fn perform(&mut self, operation: &Operation<u32>) {
        match *operation {
            Operation::Read(ref word) => self.read += word.len(),
            Operation::Write(ref word) => word.iter().for_each(|&symbol| self.output.push(symbol)),
            Operation::Pop(stack, ref word) => word.iter().for_each(|_| _ = self.stacks[stack].pop()),
            Operation::Push(stack, ref word) => word.iter().rev().for_each(|&symbol| self.stacks[stack].push(symbol)),
            Operation::Put(tape, symbol) => self.tapes[tape].head = self.meaning(symbol),
            Operation::Move(tape, direction) => self.tapes[tape].shift(direction),
            Operation::Name(tape, variable) => self.variables[variable as usize - 1] = self.tapes[tape].head,
            Operation::Count(counter, Counting::Up) => self.counters[counter] += 1,
            Operation::Count(counter, Counting::Down) => self.counters[counter] -= 1,
            Operation::Empty(_) | Operation::See { .. } | Operation::Count(..) => {}
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn a_sweep_is_so_many_steps(
            runs in prop::collection::vec((0..3u32, 1..80usize), 1..5),
            from in 0..90,
            put in 0..3u32,
            left: bool,
            ends_on_left: bool,
            most in 0..150usize,
        ) {
            let mut swept =
                Tape::holding(&runs.iter().flat_map(|&(symbol, length)| vec![symbol; length]).collect::<Vec<_>>());
            (0..from).for_each(|_| swept.shift(Direction::Right));
            swept.ends_on_left = ends_on_left;
            let mut stepped = swept.clone();
            let seen = swept.head;
            let direction = if left { Direction::Left } else { Direction::Right };
            for _ in 0..swept.sweep(seen, put, direction, most) {
                stepped.head = put;
                stepped.shift(direction);
                prop_assert_eq!(stepped.head, seen);
            }
            prop_assert!(swept == stepped);
        }

        #[test]
        fn a_sample_is_what_lies_at_those_positions(
            word in prop::collection::vec(0..3u32, 0..150),
            head in 0..160,
            first in -20..170i64,
            stride in 1..60usize,
        ) {
            let mut tape = Tape::holding(&word);
            (0..head).for_each(|_| tape.shift(Direction::Right));
            let at = |index| usize::try_from(first + index * stride as i64).ok().and_then(|at| word.get(at));
            let expected: Vec<u32> = (0..9).map(|index| at(index).copied().unwrap_or(BLANK)).collect();
            prop_assert_eq!(tape.sample(first, stride, 9), expected);
        }
    }
}
