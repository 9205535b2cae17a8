//! Whether a word fits a pattern, by trying every way to cut it into the pattern's parts.

use super::{
    condition::{Term, Values},
    pattern::{Part, Pattern},
};
use crate::{Result, limits, model::Symbol};

struct Matcher<'p, 'w> {
    pattern: &'p Pattern,
    values: Values<'w>,
    /// Exponents such as `2n`, each with what it must come to, whose variables had no values when they were met.
    owed: Vec<(&'p Term, i64)>,
    steps: usize,
}

/// What is left to do once some parts have matched up to a place in the word.
type Rest<'r, 'p, 'w> = &'r mut dyn FnMut(&mut Matcher<'p, 'w>, usize) -> Result<bool>;

impl Pattern {
    pub fn matches(&self, word: &[Symbol]) -> Result<bool> {
        let values =
            Values { numbers: vec![None; self.numbers.len()], words: vec![None; self.words.len()], whole: word };
        let mut matcher = Matcher { pattern: self, values, owed: Vec::new(), steps: 0 };
        matcher.parts(&self.parts, 0, &mut |matcher, at| Ok(at == word.len() && matcher.can_meet_condition()?))
    }
}

impl<'p, 'w> Matcher<'p, 'w> {
    fn step(&mut self) -> Result<()> {
        self.steps += 1;
        limits::MATCHING.check(self.steps)
    }

    fn parts(&mut self, parts: &'p [Part], at: usize, rest: Rest<'_, 'p, 'w>) -> Result<bool> {
        self.step()?;
        let Some((part, later)) = parts.split_first() else { return rest(self, at) };
        let rest = &mut |matcher: &mut Self, at| matcher.parts(later, at, rest);
        match *part {
            Part::Letter(ref letter) => Ok(self.values.whole.get(at) == Some(letter) && rest(self, at + 1)?),
            Part::Word(word, is_reversed) => self.word(word, is_reversed, at, rest),
            Part::Power(ref base, ref exponent) => Ok(self.exponent_is(exponent, 0, at, rest)?
                || self.parts(base, at, &mut |matcher, end| matcher.copies(exponent, at, end, rest))?),
        }
    }

    /// The reader has seen to it that a variable's first use is not a reversed one.
    fn word(&mut self, word: usize, is_reversed: bool, at: usize, rest: Rest<'_, 'p, 'w>) -> Result<bool> {
        let ahead = &self.values.whole[at..];
        if let Some(known) = self.values.words[word] {
            let fits = |own: &[Symbol]| if is_reversed { own.iter().eq(known.iter().rev()) } else { own == known };
            return Ok(ahead.get(..known.len()).is_some_and(fits) && rest(self, at + known.len())?);
        }
        let letters = &self.pattern.words[word].letters;
        for length in 0..=ahead.iter().take_while(|own| letters.contains(own)).count() {
            self.values.words[word] = Some(&ahead[..length]);
            if rest(self, at + length)? {
                return Ok(true);
            }
        }
        self.values.words[word] = None;
        Ok(false)
    }

    /// The first copy of a power's base lies at `start..end`. It has fixed the base's variables, so the others are alike.
    fn copies(&mut self, exponent: &'p Term, start: usize, end: usize, rest: Rest<'_, 'p, 'w>) -> Result<bool> {
        let whole = self.values.whole;
        if start == end {
            return rest(self, end);
        }
        let copies = whole[start..].chunks(end - start).take_while(|copy| *copy == &whole[start..end]).count();
        (1..=copies).rev().try_fold(false, |found, times| {
            Ok(found || self.exponent_is(exponent, times as i64, start + times * (end - start), rest)?)
        })
    }

    fn exponent_is(&mut self, exponent: &'p Term, times: i64, at: usize, rest: Rest<'_, 'p, 'w>) -> Result<bool> {
        match (exponent.value(&self.values)?, exponent) {
            (Some(value), _) => Ok(value == times && rest(self, at)?),
            (None, &Term::Variable(variable)) => {
                self.values.numbers[variable] = Some(times);
                let found = rest(self, at);
                self.values.numbers[variable] = None;
                found
            }
            (None, _) => {
                self.owed.push((exponent, times));
                let found = rest(self, at);
                self.owed.pop();
                found
            }
        }
    }

    /// Searches for values of the variables that the word has not fixed.
    fn can_meet_condition(&mut self) -> Result<bool> {
        self.step()?;
        let free = self.values.numbers.iter().position(Option::is_none);
        for &(exponent, times) in &self.owed {
            if exponent.value(&self.values)?.map_or(free.is_none(), |value| value != times) {
                return Ok(false);
            }
        }
        let Some(free) = free else { return self.pattern.condition.holds(&self.values) };
        let mut found = false;
        for value in 0..=2 * self.values.whole.len() + self.pattern.largest + 2 {
            self.values.numbers[free] = Some(value as i64);
            found = self.can_meet_condition()?;
            if found {
                break;
            }
        }
        self.values.numbers[free] = None;
        Ok(found)
    }
}
