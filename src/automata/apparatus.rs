//! The tapes, stacks and counters of a machine that runs on the reactive engine, and the operations on them.

use super::{Symbol, Word, text::write_word};

pub const BLANK: &str = "□";
/// They stand on either side of a two-way automaton's word.
pub const END_MARKS: [&str; 2] = ["⊢", "⊣"];

/// A kind of machine. Each is the general one with certain stores, and a short way to write its labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    Transducer,
    /// A transducer that runs depth first.
    Segmenter,
    TwoWay,
    Counter,
    Pushdown,
    Turing,
    General,
}

impl Preset {
    pub const ALL: [Self; 7] =
        [Self::Transducer, Self::Segmenter, Self::TwoWay, Self::Counter, Self::Pushdown, Self::Turing, Self::General];

    /// The first line of its text form.
    pub fn keyword(self) -> &'static str {
        ["transducer", "segmenter", "two-way", "counter", "pushdown", "turing", "general"][self as usize]
    }

    pub fn name(self) -> &'static str {
        [
            "Transducer",
            "Segmenter",
            "Two-way automaton",
            "Counter machine",
            "Pushdown automaton",
            "Turing machine",
            "General machine",
        ][self as usize]
    }

    /// How its labels are written.
    pub fn advice(self) -> &'static str {
        match self {
            Self::Transducer | Self::Segmenter => "“a / x y” reads a, and writes x and then y. “eps” is nothing.",
            Self::TwoWay => "“a, R” sees a and moves right, or L for left. “<” and “>” are the ends.",
            Self::Counter => "“a, +1” reads a and counts up. Also “-1”, “=0” and “>0”; “eps” is nothing.",
            Self::Pushdown => "“a, Z / A Z” reads a, pops Z, and pushes Z and then A. “eps” is nothing.",
            Self::Turing => "“a / b, R” sees a, puts b and moves right. “_” is the blank, and “|” parts tapes.",
            Self::General => "Operations, with commas between: “read a, push s X, right t, inc c”.",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Apparatus {
    pub preset: Preset,
    pub tapes: Vec<String>,
    pub stacks: Vec<String>,
    pub counters: Vec<String>,
    /// What each stack holds at first, from the top.
    pub bottom: Word,
    /// The word is put on the first tape, and the machine halts on entering an accepting state.
    pub word_on_tape: bool,
    pub by_empty_stack: bool,
}

impl Apparatus {
    pub fn of(preset: Preset) -> Self {
        let one = |has: bool, name: &str| Vec::from_iter(has.then(|| name.to_owned()));
        let (word_on_tape, pushes) = (matches!(preset, Preset::TwoWay | Preset::Turing), preset == Preset::Pushdown);
        Self {
            preset,
            tapes: one(word_on_tape, "tape"),
            stacks: one(pushes, "stack"),
            counters: one(preset == Preset::Counter, "count"),
            bottom: Vec::from_iter(pushes.then(|| "Z".into())),
            word_on_tape,
            by_empty_stack: false,
        }
    }

    /// As a label of the general machine.
    pub fn describe(&self, operations: &[Operation<Symbol>]) -> String {
        let describe = |operation: &Operation<Symbol>| {
            let store = match operation.store() {
                Store::Input | Store::Output => None,
                Store::Tape(tape) => Some(self.tapes[tape].clone()),
                Store::Stack(stack) => Some(self.stacks[stack].clone()),
                Store::Counter(counter) => Some(self.counters[counter].clone()),
            };
            let except = if matches!(operation, Operation::See { except: true, .. }) { "!" } else { "" };
            let symbols = Some(operation.symbols())
                .filter(|symbols| !symbols.is_empty())
                .map(|symbols| except.to_owned() + &write_word(symbols));
            [operation.verb().to_owned()].into_iter().chain(store).chain(symbols).collect::<Vec<_>>().join(" ")
        };
        if operations.is_empty() { "ε".into() } else { operations.iter().map(describe).collect::<Vec<_>>().join(", ") }
    }
}

/// An edge's operations, and the label that says them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Acts {
    pub text: String,
    pub operations: Vec<Operation<Symbol>>,
}

/// A partial function on the data, with symbols of type `S`. A number is a place among the stores of one sort.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Direction {
    Left,
    Right,
    Stay,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
