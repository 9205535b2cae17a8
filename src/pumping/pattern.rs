//! A language as a textbook defines it: the shape of its words, and a condition, as in `a^n b^m : n < m`.

use super::condition::{Condition, Term, Values};
use crate::model::{Symbol, Word};

#[derive(Clone, Debug, PartialEq)]
pub struct Pattern {
    pub parts: Vec<Part>,
    pub condition: Condition,
    /// The names of the variables that stand for 0, 1, 2 and so on. A star's has none.
    pub numbers: Vec<String>,
    pub words: Vec<WordVariable>,
    /// The largest number that is written in it.
    pub largest: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    Letter(Symbol),
    /// Its place among the word variables, and whether it is reversed.
    Word(usize, bool),
    Power(Vec<Part>, Term),
}

#[derive(Clone, Debug, PartialEq)]
pub struct WordVariable {
    pub name: String,
    pub letters: Vec<Symbol>,
}

impl Pattern {
    /// In the order in which they are written.
    pub fn letters(&self) -> Vec<Symbol> {
        let mut letters = Vec::new();
        let mut pending: Vec<&Part> = self.parts.iter().rev().collect();
        while let Some(part) = pending.pop() {
            match part {
                Part::Letter(letter) => letters.push(letter.clone()),
                Part::Word(word, _) => letters.extend_from_slice(&self.words[*word].letters),
                Part::Power(base, _) => pending.extend(base.iter().rev()),
            }
        }
        letters
    }

    /// Its word for these values, whether or not they meet the condition. `None` if that has over `longest` symbols.
    pub fn spell(&self, values: &Values, longest: usize) -> Option<Word> {
        spell(&self.parts, values, longest)
    }
}

fn spell(parts: &[Part], values: &Values, longest: usize) -> Option<Word> {
    let mut word = Word::new();
    for part in parts {
        match part {
            Part::Letter(letter) => word.push(letter.clone()),
            Part::Word(own, false) => word.extend_from_slice(values.words[*own]?),
            Part::Word(own, true) => word.extend(values.words[*own]?.iter().rev().cloned()),
            Part::Power(base, exponent) => {
                let base = spell(base, values, longest)?;
                let times = usize::try_from(exponent.value(values).ok()??).ok()?;
                word.extend(
                    base.iter().cycle().take(times.checked_mul(base.len()).filter(|&n| n <= longest)?).cloned(),
                );
            }
        }
        if word.len() > longest {
            return None;
        }
    }
    Some(word)
}
