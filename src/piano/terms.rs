//! Terms, and the slips that combine them.

use std::fmt;

/// A slip is a row of the terms' truth table, numbered from the left of the face. A term's bit is set where the slip
/// bears its negative.
pub use crate::boolean::{Row as Slip, Rows as Slips};
use crate::{Error, Result, boolean::Product, limits, prose::quote};

/// A term's capital, `A` to `Z`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Letter(u8);

impl Letter {
    pub fn all() -> impl Iterator<Item = Self> {
        (b'A'..=b'Z').map(Self)
    }

    pub fn affirmed(self) -> Literal {
        Literal { letter: self, negated: false }
    }
}

impl fmt::Display for Letter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        char::from(self.0).fmt(f)
    }
}

/// A term (`A`) or its negative (`a`).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal {
    pub letter: Letter,
    pub negated: bool,
}

impl Literal {
    pub fn from_char(c: char) -> Option<Self> {
        let letter = Letter(c.to_ascii_uppercase() as u8);
        c.is_ascii_alphabetic().then_some(Self { letter, negated: c.is_ascii_lowercase() })
    }

    /// The literal that `text` is, if it is one letter.
    pub fn spelt(text: &str) -> Option<Self> {
        text.chars().next().and_then(Self::from_char).filter(|_| text.len() == 1)
    }

    pub fn opposite(self) -> Self {
        Self { negated: !self.negated, ..self }
    }
}

impl fmt::Display for Literal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        char::from(if self.negated { self.letter.0.to_ascii_lowercase() } else { self.letter.0 }).fmt(f)
    }
}

/// The terms of an abecedarium, from the top of a slip down. Distinct, and within the limit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Terms(Vec<Letter>);

impl Default for Terms {
    /// The four that Jevons built.
    fn default() -> Self {
        Self::first(4)
    }
}

impl Terms {
    /// `count` terms from `A` on.
    pub fn first(count: usize) -> Self {
        Self(Letter::all().take(count).collect())
    }

    /// Reads a list such as `ABC`, in either case.
    pub fn parse(text: &str) -> Result<Self> {
        let mut letters = Vec::new();
        for c in text.chars().filter(|c| !c.is_whitespace() && *c != ',') {
            let Some(Literal { letter, .. }) = Literal::from_char(c) else {
                return Err(Error::invalid(format!("Terms are letters from A to Z, and {} is not one.", quote(c))));
            };
            if letters.contains(&letter) {
                return Err(Error::invalid(format!("The term {} stands twice in {}.", quote(letter), quote(text))));
            }
            letters.push(letter);
        }
        if letters.is_empty() {
            return Err(Error::invalid("The piano needs terms, such as “ABC”."));
        }
        limits::PIANO_TERMS.check(letters.len())?;
        Ok(Self(letters))
    }

    pub fn letters(&self) -> &[Letter] {
        &self.0
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn contains(&self, letter: Letter) -> bool {
        self.0.contains(&letter)
    }

    /// Adds a term at its alphabetical place, unless it is there.
    pub fn insert(&mut self, letter: Letter) -> Result<()> {
        if !self.contains(letter) {
            limits::PIANO_TERMS.check(self.len() + 1)?;
            let place = self.0.iter().position(|&other| other > letter).unwrap_or(self.len());
            self.0.insert(place, letter);
        }
        Ok(())
    }

    pub fn remove(&mut self, letter: Letter) {
        self.0.retain(|&other| other != letter);
    }

    /// `A a B b …`
    pub fn literals(&self) -> impl DoubleEndedIterator<Item = Literal> {
        self.0.iter().flat_map(|letter| [letter.affirmed(), letter.affirmed().opposite()])
    }

    pub fn slip_count(&self) -> usize {
        1 << self.len()
    }

    /// The bit that a term owns in a slip's number; 0 for a letter that is not a term.
    pub fn bit(&self, letter: Letter) -> usize {
        self.0.iter().rev().position(|&other| other == letter).map_or(0, |shift| 1 << shift)
    }

    pub fn bears(&self, slip: Slip, literal: Literal) -> bool {
        (slip.0 & self.bit(literal.letter) != 0) == literal.negated
    }

    /// What is written on a slip.
    pub fn on(&self, slip: Slip) -> impl Iterator<Item = Literal> {
        let shifts = (0..self.len()).rev();
        self.0.iter().zip(shifts).map(move |(&letter, shift)| Literal { letter, negated: slip.0 >> shift & 1 == 1 })
    }

    /// The slips that bear `literal`.
    pub fn product(&self, literal: Literal) -> Product {
        let mask = self.bit(literal.letter);
        Product { mask, value: if literal.negated { mask } else { 0 } }
    }

    pub fn literals_of(&self, product: Product) -> Vec<Literal> {
        product.factors(self.len()).map(|(term, negated)| Literal { letter: self.0[term], negated }).collect()
    }

    /// The letters that none of `slips` bears.
    pub fn vanished(&self, slips: &Slips) -> Vec<Literal> {
        self.literals().filter(|&literal| !slips.any_within(self.product(literal))).collect()
    }

    /// A slip's name, such as `AbCd`.
    pub fn name(&self, slip: Slip) -> String {
        self.on(slip).map(|literal| literal.to_string()).collect()
    }

    /// The slip that a name gives, with its letters in any order.
    pub fn slip(&self, name: &str) -> Result<Slip> {
        let mut seen = 0;
        let mut slip = 0;
        for literal in name.chars().filter_map(Literal::from_char) {
            seen |= self.bit(literal.letter);
            slip |= if literal.negated { self.bit(literal.letter) } else { 0 };
        }
        if name.len() != self.len() || seen != self.slip_count() - 1 {
            return Err(Error::invalid(format!("The slip {} must bear each of {} once.", quote(name), quote(self))));
        }
        Ok(Slip(slip))
    }
}

impl fmt::Display for Terms {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|letter| letter.fmt(f))
    }
}
