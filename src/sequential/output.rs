//! The six function codes: what is made of a run's words, or of its steps.

use super::{
    machine::{Cell, Machine, fault},
    run::{Classes, Flow, Halt, Registers, Word, outcome},
};
use crate::{ErrorKind, Result, limits, prose::quote};

/// An input, or a part of one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Items {
    /// Read by Unicode character.
    Text(String),
    /// Read by byte. A group holds the bytes that are its characters' numbers.
    Bytes(Vec<u8>),
    /// For a machine with no mapping.
    Classes(Vec<i64>),
}

/// What a function code gives.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Output {
    /// Code 0. Of bytes it gives rows, as code 2 does.
    Words(Vec<Items>),
    /// Code 1.
    Joined(Items),
    /// For each word, its start and length (code 2), its cell (3) or all three (4). Or, for each step, i, j, r, c and
    /// its cell (5).
    Rows {
        /// How many numbers make a row.
        width: usize,
        /// Row after row.
        numbers: Vec<i32>,
    },
}

/// An input that has been checked against the machine.
pub(super) enum Source<'i> {
    Bytes(&'i [u8], &'i [u32; 256]),
    Classes(Vec<u32>),
}

#[inline(always)]
pub(super) fn append<T: Copy>(output: &mut Vec<T>, more: &[T]) -> Flow {
    if output.len() + more.len() > limits::SEQUENTIAL_OUTPUT.most / size_of::<T>() {
        return Err(Halt::Full);
    }
    output.extend_from_slice(more);
    Ok(())
}

/// The same for a few numbers, which are quicker pushed than copied.
#[inline(always)]
fn push<const N: usize>(numbers: &mut Vec<[i32; N]>, row: [i32; N]) -> Flow {
    if numbers.len() >= limits::SEQUENTIAL_OUTPUT.most / size_of::<[i32; N]>() {
        return Err(Halt::Full);
    }
    numbers.push(row);
    Ok(())
}

pub(super) fn trace_row(at: &Registers, class: u32, cell: Cell) -> [i32; 6] {
    [at.i, at.j, at.r as i32, class as i32, cell.next as i32, cell.code.into()]
}

impl Machine {
    pub(super) fn source<'i>(&'i self, input: &'i Items) -> Result<Source<'i>> {
        let classes: Result<Vec<u32>> = match (input, &self.classifier) {
            (Items::Bytes(bytes), Some(classifier)) => return Ok(Source::Bytes(bytes, &classifier.bytes)),
            (Items::Text(text), Some(classifier)) if text.is_ascii() => {
                return Ok(Source::Bytes(text.as_bytes(), &classifier.bytes));
            }
            (Items::Text(text), Some(classifier)) => text
                .chars()
                .map(|c| {
                    classifier.class(c).ok_or_else(|| {
                        fault(ErrorKind::Domain, format!("a mapping of 256 has no class for {}.", quote(c)))
                    })
                })
                .collect(),
            (Items::Classes(classes), None) => {
                let beyond = |place, class| {
                    fault(
                        ErrorKind::Index,
                        format!("item {place} is {class}, but the classes are 0 to {}.", self.columns - 1),
                    )
                };
                let check = |(place, &class): (usize, &i64)| {
                    u32::try_from(class)
                        .ok()
                        .filter(|&own| (own as usize) < self.columns)
                        .ok_or_else(|| beyond(place, class))
                };
                classes.iter().enumerate().map(check).collect()
            }
            (Items::Classes(_), Some(_)) => {
                Err(fault(ErrorKind::Domain, "numbers are classes already, and take no mapping."))
            }
            (_, None) => Err(fault(ErrorKind::Domain, "text needs a mapping to classes.")),
        };
        classes.map(Source::Classes)
    }

    pub(super) fn each_step(
        &self,
        source: &Source,
        forgiving: bool,
        mut observe: &mut dyn FnMut(&Registers, u32, Cell) -> Flow,
        mut emit: &mut dyn FnMut(Word) -> Flow,
    ) -> Result<Flow> {
        let (len, at): (_, &dyn Fn(usize) -> u32) = match source {
            Source::Bytes(bytes, classes) => (bytes.len(), &|i| classes[usize::from(bytes[i])]),
            Source::Classes(classes) => (classes.len(), &|i| classes[i]),
        };
        Ok(self.step_through(self.begin(len)?, &Classes { len, at }, forgiving, &mut observe, &mut emit))
    }

    pub(super) fn each_word(&self, source: &Source, mut emit: impl FnMut(Word) -> Flow) -> Result<()> {
        outcome(match source {
            Source::Bytes(bytes, classes) => self.skim(self.begin(bytes.len())?, bytes, classes, emit),
            Source::Classes(_) => self.each_step(source, false, &mut |_, _, _| Ok(()), &mut emit)?,
        })
    }

    /// A word's cell, counted along the rows.
    pub(super) fn place(&self, word: Word) -> i32 {
        (word.class + self.columns as u32 * word.state) as i32
    }

    fn rows<const N: usize>(&self, source: &Source, row: impl Fn(Word) -> [i32; N]) -> Result<Output> {
        let mut rows = Vec::new();
        self.each_word(
            source,
            #[inline(always)]
            |word| push(&mut rows, row(word)),
        )?;
        Ok(Output::Rows { width: N, numbers: rows.into_flattened() })
    }

    /// Function codes 0 and 1.
    fn words<T: Copy>(
        &self,
        source: &Source,
        items: &[T],
        joined: bool,
        make: impl Fn(Vec<T>) -> Items,
    ) -> Result<Output> {
        if joined {
            let mut all = Vec::with_capacity(items.len());
            self.each_word(
                source,
                #[inline(always)]
                |word| append(&mut all, &items[word.range()]),
            )?;
            return Ok(Output::Joined(make(all)));
        }
        let mut words = Vec::new();
        let mut size = 0;
        let keep: &mut dyn FnMut(Word) -> Flow = &mut |word| {
            size += size_of::<Items>() + size_of_val(&items[word.range()]);
            words.push(make(items[word.range()].into()));
            if size > limits::SEQUENTIAL_OUTPUT.most { Err(Halt::Full) } else { Ok(()) }
        };
        self.each_word(source, keep)?;
        Ok(Output::Words(words))
    }

    /// Runs the machine with function code `f`, from 0 to 5. A fault gives no partial result.
    pub fn run(&self, f: i64, input: &Items) -> Result<Output> {
        let source = &self.source(input)?;
        match (f, input) {
            (0, Items::Bytes(_)) | (2, _) => self.rows(
                source,
                #[inline(always)]
                |word| [word.start, word.end - word.start],
            ),
            (1, Items::Bytes(bytes)) => self.words(source, bytes, true, Items::Bytes),
            (0 | 1, Items::Text(text)) if text.is_ascii() => self.words(source, text.as_bytes(), f == 1, |ascii| {
                Items::Text(String::from_utf8(ascii).expect("any part of ASCII text is UTF-8"))
            }),
            (0 | 1, Items::Text(text)) => self.words(source, &text.chars().collect::<Vec<_>>(), f == 1, |chars| {
                Items::Text(chars.into_iter().collect())
            }),
            (0 | 1, Items::Classes(classes)) => self.words(source, classes, f == 1, Items::Classes),
            (3, _) => self.rows(source, |word| [self.place(word)]),
            (4, _) => self.rows(source, |word| [word.start, word.end - word.start, self.place(word)]),
            (5, _) => {
                let mut rows = Vec::new();
                outcome(self.each_step(
                    source,
                    true,
                    &mut |at, class, cell| push(&mut rows, trace_row(at, class, cell)),
                    &mut |_| Ok(()),
                )?)?;
                Ok(Output::Rows { width: 6, numbers: rows.into_flattened() })
            }
            _ => Err(fault(ErrorKind::Index, format!("the function code is {f}, but must be from 0 to 5."))),
        }
    }
}
