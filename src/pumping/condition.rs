//! Arithmetic on a pattern's variables, and what is asked of it.

use crate::{Error, Result, model::Symbol};

#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Number(i64),
    /// Its place among the pattern's numbers.
    Variable(usize),
    /// How many of this letter, or of any, are in a word variable or else in the whole word.
    Count(Option<Symbol>, Option<usize>),
    Factorial(Box<Term>),
    Binary(Operator, Box<[Term; 2]>),
}

/// From the loosest to the tightest.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Operator {
    Modulo,
    Plus,
    Minus,
    Times,
    Power,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Condition {
    Compare(Term, Relation, Term),
    Is(Term, Property),
    /// Two word variables, of which the second may be reversed.
    Same(usize, usize, bool),
    Not(Box<Condition>),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Property {
    Even,
    Odd,
    Prime,
    Square,
}

/// What the variables stand for, so far.
pub struct Values<'w> {
    pub numbers: Vec<Option<i64>>,
    pub words: Vec<Option<&'w [Symbol]>>,
    pub whole: &'w [Symbol],
}

/// It stands for every larger number too. Such a number can be compared with a small one, and that is all.
const HUGE: i64 = 1 << 40;

fn exact(number: i64) -> Result<i64> {
    if number.abs() < HUGE {
        Ok(number)
    } else {
        Err(Error::limit("A number in the language's condition grows too large to test."))
    }
}

impl Term {
    /// `None` while a variable has no value, and for a remainder by zero or a negative power.
    pub fn value(&self, values: &Values) -> Result<Option<i64>> {
        let value = match self {
            Self::Number(number) => Some(*number),
            Self::Variable(variable) => values.numbers[*variable],
            Self::Count(letter, word) => word.map_or(Some(values.whole), |word| values.words[word]).map(|word| {
                word.iter().filter(|&own| letter.as_ref().is_none_or(|letter| letter == own)).count() as i64
            }),
            Self::Factorial(term) => term.value(values)?.filter(|&n| n >= 0).map(|n| (1..=n.min(20)).product()),
            Self::Binary(operator, terms) => match (terms[0].value(values)?, terms[1].value(values)?) {
                (Some(a), Some(b)) => operator.apply(a, b)?,
                _ => None,
            },
        };
        Ok(value.map(|value| value.clamp(-HUGE, HUGE)))
    }
}

impl Operator {
    fn apply(self, a: i64, b: i64) -> Result<Option<i64>> {
        let keeping_huge = |result: i64| if a.abs() == HUGE { a } else { result };
        Ok(match self {
            Self::Modulo => exact(a)?.checked_rem_euclid(exact(b)?),
            Self::Plus => Some(keeping_huge(a + b)),
            Self::Minus if b.abs() == HUGE => Some(exact(a)?.min(0) - b),
            Self::Minus => Some(keeping_huge(a - b)),
            Self::Times => Some(a.saturating_mul(b)),
            Self::Power => (b >= 0).then(|| a.saturating_pow(if b > 64 { 64 + b % 2 } else { b } as u32)),
        })
    }
}

impl Condition {
    /// Every variable must have a value.
    pub fn holds(&self, values: &Values) -> Result<bool> {
        Ok(match self {
            Self::Compare(a, relation, b) => match (a.value(values)?, b.value(values)?) {
                (Some(a), Some(b)) if a == b => relation.holds(exact(a)?, b),
                (Some(a), Some(b)) => relation.holds(a, b),
                _ => false,
            },
            Self::Is(term, property) => term.value(values)?.map(exact).transpose()?.is_some_and(|n| property.holds(n)),
            Self::Same(a, b, is_reversed) => {
                let [a, b] = [a, b].map(|&word| values.words[word].unwrap_or_default());
                if *is_reversed { a.iter().eq(b.iter().rev()) } else { a == b }
            }
            Self::Not(condition) => !condition.holds(values)?,
            Self::All(parts) => !Self::some_is(parts, false, values)?,
            Self::Any(parts) => Self::some_is(parts, true, values)?,
        })
    }

    fn some_is(parts: &[Self], wanted: bool, values: &Values) -> Result<bool> {
        parts.iter().try_fold(false, |found, part| Ok(found || part.holds(values)? == wanted))
    }
}

impl Relation {
    fn holds(self, a: i64, b: i64) -> bool {
        match self {
            Self::Equal => a == b,
            Self::Unequal => a != b,
            Self::Less => a < b,
            Self::AtMost => a <= b,
            Self::Greater => a > b,
            Self::AtLeast => a >= b,
        }
    }
}

impl Property {
    fn holds(self, n: i64) -> bool {
        match self {
            Self::Even => n % 2 == 0,
            Self::Odd => n % 2 != 0,
            Self::Prime => n > 1 && (2..=n.isqrt()).all(|divisor| n % divisor != 0),
            Self::Square => n.checked_isqrt().is_some_and(|root| root * root == n),
        }
    }
}
