//! The operators of the infix notation: how tightly each binds, and how it is printed.

use crate::{
    formula::operator::Operator::{self, *},
    spellings::{self, has_char, leading_length},
};

type Lists = &'static [&'static [&'static str]];

/// Each with its precedence, its spellings, and its sign in print and in LaTeX.
const BINARY: [(Operator, u8, Lists, [&str; 2]); 8] = [
    (And, 5, &[&spellings::AND], ["∧", r"\land"]),
    (Nand, 5, &[&spellings::NAND], ["↑", r"\uparrow"]),
    (Xor, 4, &[&spellings::XOR], ["⊕", r"\oplus"]),
    (Or, 3, &[&spellings::OR], ["∨", r"\lor"]),
    (Nor, 3, &[&spellings::NOR], ["↓", r"\downarrow"]),
    (Implies, 2, &[&spellings::ARROWS, &spellings::ARROWS_WHERE_DUE, &spellings::IMPLIES], ["→", r"\to"]),
    (ImpliedBy, 2, &[&spellings::IMPLIED_BY], ["←", r"\leftarrow"]),
    (Iff, 1, &[&spellings::IFF], ["↔", r"\leftrightarrow"]),
];

/// No variable has one of these names. The other words are operators only where no variable can stand.
const RESERVED: [&str; 8] = ["and", "nand", "xor", "or", "nor", "implies", "iff", "xnor"];

pub fn is_reserved(word: &str) -> bool {
    RESERVED.iter().any(|reserved| reserved.eq_ignore_ascii_case(word))
}

/// The binary operator that `text` begins with, and its length.
pub fn binary(text: &str) -> Option<(Operator, usize)> {
    let length = |lists: Lists| lists.iter().filter_map(|list| leading_length(list, text)).max();
    let found = BINARY.iter().filter_map(|(operator, _, lists, _)| Some((operator, length(lists)?)));
    found.max_by_key(|&(_, length)| length).map(|(operator, length)| (operator.clone(), length))
}

/// The operator that a letter looks like.
pub fn look_alike(letter: char) -> Option<Operator> {
    let or = has_char(&spellings::MAYBE_OR, letter).then_some(Or);
    or.or(has_char(&spellings::MAYBE_AND, letter).then_some(And))
}

/// The length of the negation that `text` begins with.
pub fn negation(text: &str) -> Option<usize> {
    leading_length(&spellings::NOT, text).or_else(|| leading_length(&spellings::NOT_OVER, text))
}

/// The length of the prime, or of any other negation that follows its operand, that `text` begins with.
pub fn prime(text: &str) -> Option<usize> {
    let prime = spellings::leading(&spellings::PRIMES, text).map(str::len);
    prime.or_else(|| leading_length(&spellings::NOT_AFTER, text))
}

pub fn constant(text: &str) -> Option<(bool, usize)> {
    let values = [(false, &spellings::FALSE[..]), (true, &spellings::TRUE[..])];
    values.into_iter().find_map(|(value, spellings)| Some((value, leading_length(spellings, text)?)))
}

pub fn precedence(operator: &Operator) -> u8 {
    const OF_NEGATION: u8 = 6;
    BINARY.iter().find(|(known, ..)| known == operator).map_or(OF_NEGATION, |&(_, precedence, ..)| precedence)
}

/// Of any operator that the user has not defined.
pub fn sign(operator: &Operator, latex: bool) -> &'static str {
    let signs = BINARY.iter().find(|(known, ..)| known == operator).map_or(["¬", r"\neg"], |&(.., signs)| signs);
    signs[usize::from(latex)]
}
