//! A problem's terms with their names, and writing logic in either notation.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    english::{differ_in_number, is_plain_word},
    lex::{self, Token, keyword},
    notation::Notation,
    terms::{Letter, Literal, Terms},
};
use crate::{Error, Result, limits, prose::quote};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Vocabulary {
    pub terms: Terms,
    /// What some of the letters stand for.
    pub names: BTreeMap<Letter, String>,
    /// The letters that some key uses. A new word must not take one of them.
    pub used: BTreeSet<Letter>,
    /// The terms were fixed by the caller, and a text may not add to them.
    pub closed: bool,
}

/// A name as it is compared: case and the width of spaces do not matter.
fn fold(name: &str) -> String {
    name.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

impl Vocabulary {
    /// Makes `letter` a term.
    pub fn admit(&mut self, letter: Letter) -> Result<()> {
        if self.closed && !self.terms.contains(letter) {
            return Err(Error::invalid(format!("{} is not among the terms {}.", quote(letter), quote(&self.terms))));
        }
        self.used.insert(letter);
        self.terms.insert(letter)
    }

    pub fn letter_named(&self, word: &str) -> Option<Letter> {
        let word = fold(word);
        self.names.iter().find_map(|(&letter, name)| (fold(name) == word).then_some(letter))
    }

    /// The letter that `word` stands for. A new word takes the first free letter, or itself if it is one.
    pub fn name(&mut self, word: &str) -> Result<Letter> {
        if let Some(letter) = self.letter_named(word) {
            return self.admit(letter).map(|()| letter);
        }
        let own = Literal::spelt(word).map(|literal| literal.letter);
        let free = (own.filter(|&own| self.terms.contains(own)).into_iter())
            .chain(self.terms.letters().iter().copied())
            .chain(own.into_iter().chain(Letter::all()).filter(|_| !self.closed))
            .find(|&letter| !self.names.contains_key(&letter) && (Some(letter) == own || !self.used.contains(&letter)));
        let letter = match free {
            Some(letter) => letter,
            None if self.closed => {
                return Err(Error::invalid(format!("No term of {} is left for {}.", quote(&self.terms), quote(word))));
            }
            None => return Err(limits::PIANO_TERMS.refusal()),
        };
        self.admit(letter)?;
        self.names.insert(letter, word.split_whitespace().collect::<Vec<_>>().join(" "));
        Ok(letter)
    }

    /// Names `letter`, if a text could tell that name from the others.
    pub fn give_name(&mut self, letter: Letter, name: &str) -> Result<()> {
        if name.trim().is_empty() || name.contains(lex::QUOTES) || name.contains(['\n', '\r']) {
            return Err(Error::invalid(format!("The name of {} must be one line, with no quotes.", quote(letter))));
        }
        if let Some(other) = self.letter_named(name) {
            return Err(Error::invalid(format!("{} names both {} and {}.", quote(name), quote(other), quote(letter))));
        }
        self.names.insert(letter, name.to_owned());
        Ok(())
    }

    /// Gives a letter that has no name its own, so that it can stand in a text in words.
    pub fn christen(&mut self, letter: Letter) {
        let taken = self.letter_named(&letter.to_string()).is_some();
        self.names.entry(letter).or_insert_with(|| if taken { format!("term {letter}") } else { letter.to_string() });
    }

    /// Forgets the names that are not among `words`.
    pub fn keep_names<'w>(&mut self, words: impl Iterator<Item = &'w str>) {
        let words: BTreeSet<String> = words.map(fold).collect();
        self.names.retain(|_, name| words.contains(&fold(name)));
    }

    /// Two terms that were probably meant as one, such as “man” and “men”.
    pub fn look_alikes(&self) -> Option<[&str; 2]> {
        let mut pairs = self.names.values().flat_map(|a| self.names.values().map(move |b| [a.as_str(), b.as_str()]));
        pairs.find(|[a, b]| differ_in_number(a, b))
    }

    /// The notation in which results read best.
    pub fn voice(&self) -> Notation {
        if self.names.is_empty() { Notation::Letters } else { Notation::Words }
    }

    /// A term or its negative for reading: `not wood`, or `d` if it has no name.
    pub fn say(&self, literal: Literal) -> String {
        match self.names.get(&literal.letter) {
            Some(name) if literal.negated => format!("not {name}"),
            Some(name) => name.clone(),
            None => literal.to_string(),
        }
    }

    /// A product that reads back as itself.
    pub fn write_product(&self, literals: &[Literal], notation: Notation) -> String {
        if notation == Notation::Words {
            return literals.iter().map(|&literal| self.write_word(literal)).collect::<Vec<_>>().join(" and ");
        }
        let letters: Vec<String> = literals.iter().map(Literal::to_string).collect();
        // N, O and T in a row must not read as "not".
        letters.join(if keyword(&letters.concat()).is_some() { " " } else { "" })
    }

    pub fn write_sum(&self, products: &[Vec<Literal>], notation: Notation) -> String {
        let products: Vec<String> = products.iter().map(|product| self.write_product(product, notation)).collect();
        products.join(if notation == Notation::Words { " or " } else { " + " })
    }

    fn write_word(&self, literal: Literal) -> String {
        let name = self.names.get(&literal.letter).cloned().unwrap_or_else(|| literal.letter.to_string());
        let bare = matches!(lex::tokens(&name).as_deref(), Ok([(Token::Run(run), _)]) if is_plain_word(run));
        let not = if literal.negated { "not " } else { "" };
        if bare { format!("{not}{name}") } else { format!("{not}\"{name}\"") }
    }
}
