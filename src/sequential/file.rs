//! A run over a whole file, by byte: what to say of it, and its result as a file.

use serde::{Deserialize, Serialize};

use super::{
    Items, Machine,
    output::{Source, append, trace_row},
    recording::visible,
    run::{Flow, Word, outcome},
};
use crate::{Result, prose::shorten};

const FIRST: usize = 12;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    pub bytes: usize,
    pub words: usize,
    pub first: Vec<String>,
    /// For finding the words. Whoever has a clock sets it.
    pub milliseconds: f64,
    /// Why there is no result to download.
    pub refusal: Option<String>,
}

fn line(output: &mut Vec<u8>, numbers: &[i32]) -> Flow {
    let mut text = [0; 72];
    let mut start = 72;
    for (place, &number) in numbers.iter().rev().enumerate() {
        let mut put = |byte| {
            start -= 1;
            text[start] = byte;
        };
        put(if place == 0 { b'\n' } else { b',' });
        std::iter::successors(Some(number.unsigned_abs()), |rest| Some(rest / 10).filter(|&rest| rest > 0))
            .for_each(|rest| put(b'0' + (rest % 10) as u8));
        if number < 0 {
            put(b'-');
        }
    }
    append(output, &text[start..])
}

impl Machine {
    fn of_file<'f>(&'f self, file: &'f Items) -> Result<(Source<'f>, &'f [u8])> {
        let source = self.source(file)?;
        let bytes = if let Source::Bytes(bytes, _) = source { bytes } else { &[] };
        Ok((source, bytes))
    }

    /// It keeps nothing but the first few words.
    pub(crate) fn summary(&self, file: &Items) -> Result<Summary> {
        let (source, bytes) = self.of_file(file)?;
        let mut words = 0;
        let mut first = Vec::new();
        self.each_word(
            &source,
            #[inline(always)]
            |word| {
                words += 1;
                if words <= FIRST {
                    first.push(word);
                }
                Ok(())
            },
        )?;
        let text = |word: Word| {
            String::from_utf8_lossy(&bytes[word.range()][..word.range().len().min(200)])
                .chars()
                .map(visible)
                .collect::<String>()
        };
        Ok(Summary {
            bytes: bytes.len(),
            words,
            first: first.into_iter().map(|word| shorten(&text(word), 40)).collect(),
            ..Summary::default()
        })
    }

    /// Function code 0 gives a word to a line, with line ends and backslashes escaped. 1 gives bytes, and the rest give
    /// CSV.
    pub(crate) fn render(&self, f: i64, file: &Items) -> Result<Vec<u8>> {
        let (source, bytes) = self.of_file(file)?;
        let mut output = Vec::new();
        if f == 5 {
            outcome(self.each_step(
                &source,
                true,
                &mut |at, class, cell| line(&mut output, &trace_row(at, class, cell)),
                &mut |_| Ok(()),
            )?)?;
            return Ok(output);
        }
        let write: &mut dyn FnMut(Word) -> Flow = &mut |word| {
            let numbers = [word.start, word.end - word.start, self.place(word)];
            match f {
                0 => {
                    for piece in bytes[word.range()].split_inclusive(|byte| matches!(byte, b'\n' | b'\r' | b'\\')) {
                        let (plain, escape): (_, &[u8]) = match piece {
                            [plain @ .., b'\n'] => (plain, br"\n"),
                            [plain @ .., b'\r'] => (plain, br"\r"),
                            [plain @ .., b'\\'] => (plain, br"\\"),
                            plain => (plain, b""),
                        };
                        append(&mut output, plain).and_then(|()| append(&mut output, escape))?;
                    }
                    append(&mut output, b"\n")
                }
                1 => append(&mut output, &bytes[word.range()]),
                2 => line(&mut output, &numbers[..2]),
                3 => line(&mut output, &numbers[2..]),
                _ => line(&mut output, &numbers),
            }
        };
        self.each_word(&source, write)?;
        Ok(output)
    }
}
