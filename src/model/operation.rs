//! What an edge can do to the input, the output, a tape, a stack or a counter.

use serde::{Deserialize, Serialize};

/// A partial function on the data, with symbols of type `S`. A number is a place among the stores of one sort.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Operation<S> {
    Read(Vec<S>),
    Write(Vec<S>),
    /// Stack words have their top first.
    Pop(usize, Vec<S>),
    Push(usize, Vec<S>),
    Empty(usize),
    /// One of the symbols is under the head or, with `except`, none is.
    See {
        tape: usize,
        symbols: Vec<S>,
        except: bool,
    },
    Put(usize, S),
    Move(usize, Direction),
    /// From here on, this symbol stands for the one under the head.
    Name(usize, S),
    Count(usize, Counting),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Direction {
    Left,
    Right,
    Stay,
}

impl Direction {
    pub const ALL: [Self; 3] = [Self::Left, Self::Right, Self::Stay];

    pub fn letter(self) -> &'static str {
        ["L", "R", "S"][self as usize]
    }

    /// The direction that `letter` stands for, in either case.
    pub fn lettered(letter: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|direction| direction.letter().eq_ignore_ascii_case(letter))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Counting {
    Up,
    /// Not below zero.
    Down,
    Zero,
    Positive,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Store {
    Input,
    Output,
    Tape(usize),
    Stack(usize),
    Counter(usize),
}

impl<S> Operation<S> {
    pub fn verb(&self) -> &'static str {
        match self {
            Self::Read(_) => "read",
            Self::Write(_) => "write",
            Self::Pop(..) => "pop",
            Self::Push(..) => "push",
            Self::Empty(_) => "empty",
            Self::See { .. } => "see",
            Self::Put(..) => "put",
            Self::Name(..) => "name",
            Self::Move(_, direction) => ["left", "right", "stay"][*direction as usize],
            Self::Count(_, counting) => ["inc", "dec", "zero", "positive"][*counting as usize],
        }
    }

    pub fn store(&self) -> Store {
        match *self {
            Self::Read(_) => Store::Input,
            Self::Write(_) => Store::Output,
            Self::Pop(stack, _) | Self::Push(stack, _) | Self::Empty(stack) => Store::Stack(stack),
            Self::See { tape, .. } | Self::Put(tape, _) | Self::Move(tape, _) | Self::Name(tape, _) => {
                Store::Tape(tape)
            }
            Self::Count(counter, _) => Store::Counter(counter),
        }
    }

    pub fn symbols(&self) -> &[S] {
        match self {
            Self::Read(symbols)
            | Self::Write(symbols)
            | Self::Pop(_, symbols)
            | Self::Push(_, symbols)
            | Self::See { symbols, .. } => symbols,
            Self::Put(_, symbol) | Self::Name(_, symbol) => std::slice::from_ref(symbol),
            Self::Empty(_) | Self::Move(..) | Self::Count(..) => &[],
        }
    }

    /// Whether it can fail.
    pub fn is_test(&self) -> bool {
        !self.is_change() || matches!(self, Self::Read(_) | Self::Pop(..) | Self::Count(_, Counting::Down))
    }

    pub fn is_change(&self) -> bool {
        !matches!(self, Self::Empty(_) | Self::See { .. } | Self::Count(_, Counting::Zero | Counting::Positive))
    }

    pub fn map<T>(&self, mut convert: impl FnMut(&S) -> T) -> Operation<T> {
        match *self {
            Self::Read(ref word) => Operation::Read(word.iter().map(convert).collect()),
            Self::Write(ref word) => Operation::Write(word.iter().map(convert).collect()),
            Self::Pop(stack, ref word) => Operation::Pop(stack, word.iter().map(convert).collect()),
            Self::Push(stack, ref word) => Operation::Push(stack, word.iter().map(convert).collect()),
            Self::See { tape, ref symbols, except } => {
                Operation::See { tape, symbols: symbols.iter().map(convert).collect(), except }
            }
            Self::Put(tape, ref symbol) => Operation::Put(tape, convert(symbol)),
            Self::Name(tape, ref symbol) => Operation::Name(tape, convert(symbol)),
            Self::Empty(stack) => Operation::Empty(stack),
            Self::Move(tape, direction) => Operation::Move(tape, direction),
            Self::Count(counter, counting) => Operation::Count(counter, counting),
        }
    }
}
