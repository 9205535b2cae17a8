//! Running a machine step by step, over any input.

use super::machine::{Cell, Machine, fault};
use crate::{Error, ErrorKind, Result, limits, prose::count};

pub const STOP: u8 = 6;
pub const BACK: u8 = 7;

/// Until it is output, its start may be outside the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    pub start: i32,
    pub end: i32,
    pub state: u32,
    pub class: u32,
}

impl Word {
    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Registers {
    pub i: i32,
    pub j: i32,
    pub r: u32,
    /// By `ev`, which may yet lengthen it.
    pub held: Option<Word>,
    /// How many more times it may step back.
    pub(super) backs: u32,
}

/// Why a run ended before its input did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Halt {
    Stop,
    /// This was to be output.
    NoWord(Word),
    Backtracking,
    /// Whoever takes the output has had enough.
    Full,
}

pub type Flow = std::result::Result<(), Halt>;

impl Registers {
    #[inline(always)]
    fn output(&self, word: Word, emit: &mut impl FnMut(Word) -> Flow) -> Flow {
        if word.start < 0 || word.start > self.i.min(word.end) { Err(Halt::NoWord(word)) } else { emit(word) }
    }

    #[inline(always)]
    fn release(&mut self, emit: &mut impl FnMut(Word) -> Flow) -> Flow {
        match self.held.take() {
            Some(held) => self.output(held, emit),
            None => Ok(()),
        }
    }

    /// The first half of a step: the lab's `ew` and `ev`.
    #[inline(always)]
    pub(super) fn act(&mut self, code: u8, class: u32, emit: &mut impl FnMut(Word) -> Flow) -> Flow {
        let word = Word { start: self.j, end: self.i, state: self.r, class };
        match (code, &mut self.held) {
            (2 | 3 | 9, None) => self.output(word, emit),
            (2 | 3 | 9, Some(_)) => self.release(emit).and_then(|()| self.output(word, emit)),
            (4 | 5 | 10, Some(held)) if held.state == word.state => {
                held.end = word.end;
                Ok(())
            }
            (4 | 5 | 10, _) => self.release(emit).map(|()| self.held = Some(word)),
            (STOP, _) => Err(Halt::Stop),
            _ => Ok(()),
        }
    }

    /// The second half.
    #[inline(always)]
    pub(super) fn advance(&mut self, Cell { next, code }: Cell) -> Flow {
        match code {
            1 | 2 | 4 => self.j = self.i,
            3 | 5 => self.j = -1,
            8..=10 => self.j = self.i + 1,
            BACK => (self.i, self.backs) = ((self.i - 2).max(-1), self.backs.checked_sub(1).ok_or(Halt::Backtracking)?),
            _ => {}
        }
        self.i += 1;
        self.r = next;
        Ok(())
    }

    /// The end of an input that has no class for it.
    fn finish(mut self, last_class: u32, emit: &mut impl FnMut(Word) -> Flow) -> Flow {
        if let Some(held) = self.held.filter(|held| held.state == self.r) {
            return self.output(Word { end: self.i, ..held }, emit);
        }
        self.release(emit)?;
        if self.j < 0 {
            Ok(())
        } else {
            self.output(Word { start: self.j, end: self.i, state: self.r, class: last_class }, emit)
        }
    }
}

/// An input, as classes.
pub struct Classes<F> {
    pub len: usize,
    pub at: F,
}

impl Machine {
    pub(super) fn begin(&self, len: usize) -> Result<Registers> {
        limits::SEQUENTIAL_INPUT.check(len)?;
        let [i, j, r, _] = self.initial;
        if i as usize > len {
            return Err(fault(ErrorKind::Index, format!("i starts at {i}, but the input has {}.", count(len, "item"))));
        }
        // Past the first of these, it has been at some position in some state twice, and will never get out.
        let backs = self.states().saturating_mul(len + 1).min(limits::backward_steps(len)) as u32;
        Ok(Registers { i, j, r: r as u32, held: None, backs })
    }

    /// Calls `observe` before each step's action. If `forgiving`, as under function code 5, a word that is not open
    /// ends the run quietly.
    pub(super) fn step_through(
        &self,
        mut at: Registers,
        input: &Classes<impl Fn(usize) -> u32>,
        forgiving: bool,
        observe: &mut impl FnMut(&Registers, u32, Cell) -> Flow,
        emit: &mut impl FnMut(Word) -> Flow,
    ) -> Flow {
        let len = input.len as i32;
        let end_class = u32::try_from(self.initial[3]).ok();
        loop {
            let ended = at.i >= len;
            let Some(class) = (if ended { end_class } else { Some((input.at)(at.i as usize)) }) else {
                return if forgiving { Ok(()) } else { at.finish(input.len.checked_sub(1).map_or(0, &input.at), emit) };
            };
            let cell = self.cells[at.r as usize * self.columns + class as usize];
            observe(&at, class, cell)?;
            match at.act(cell.code, class, emit) {
                Err(Halt::NoWord(_)) if forgiving => at.i = len,
                flow => flow?,
            }
            if ended {
                return Ok(());
            }
            at.advance(cell)?;
        }
    }
}

/// A stop is no fault.
pub fn outcome(flow: Flow) -> Result<()> {
    Err(match flow {
        Ok(()) | Err(Halt::Stop) => return Ok(()),
        Err(Halt::NoWord(Word { end, state, class, .. })) => fault(
            ErrorKind::Index,
            format!("at position {end}, state {state} and class {class} emit a word that is not open."),
        ),
        Err(Halt::Backtracking) => Error::limit("The machine keeps stepping back, and is past its budget for that."),
        Err(Halt::Full) => limits::SEQUENTIAL_OUTPUT.refusal(),
    })
}
