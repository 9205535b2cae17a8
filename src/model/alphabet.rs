//! Symbols, words and alphabets.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::spellings::is_empty_word;

/// One character, or a name such as `0s`. Never empty.
pub type Symbol = Arc<str>;

pub type Word = Vec<Symbol>;

pub fn symbol(c: char) -> Symbol {
    Symbol::from(&*c.encode_utf8(&mut [0; 4]))
}

pub fn is_named(symbol: &str) -> bool {
    symbol.chars().nth(1).is_some()
}

/// A string such as `AAZ0` as a word: the longest of the `known` symbols at each place, or else one character with its
/// subscript.
pub fn cut_string<'k>(string: &str, known: impl Iterator<Item = &'k Symbol> + Clone) -> Word {
    let mut word = Word::new();
    let mut rest = string;
    while let Some(c) = rest.chars().next() {
        let longest = known.clone().filter(|symbol| rest.starts_with(&***symbol)).map(|symbol| symbol.len()).max();
        let marked = rest.len() - rest[c.len_utf8()..].trim_start_matches(|c| matches!(c, '₀'..='₉' | '\'')).len();
        let (first, after) = rest.split_at(longest.unwrap_or(0).max(marked));
        word.push(first.into());
        rest = after;
    }
    word
}

/// Distinct symbols in a fixed order. Compiled machines refer to them by their place in it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet(IndexSet<Symbol, FxBuildHasher>);

impl Alphabet {
    /// `declared` in their own order, and then the rest of `used`, sorted.
    pub fn new<'s>(declared: &[Symbol], used: impl IntoIterator<Item = &'s Symbol>) -> Self {
        let mut alphabet = Self(declared.iter().cloned().collect());
        let rest: std::collections::BTreeSet<&Symbol> = used.into_iter().collect();
        alphabet.0.extend(rest.into_iter().cloned());
        alphabet
    }

    /// The symbols of both, in this one's order if it has them all, and otherwise sorted.
    pub fn union(&self, other: &Self) -> Self {
        if other.iter().all(|symbol| self.0.contains(symbol)) {
            self.clone()
        } else {
            Self::new(&[], self.iter().chain(other.iter()))
        }
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Symbol> {
        self.0.iter()
    }

    pub fn index(&self, symbol: &str) -> Option<usize> {
        self.0.get_index_of(symbol)
    }

    pub fn word(&self, indices: impl IntoIterator<Item = usize>) -> Word {
        indices.into_iter().map(|index| self[index].clone()).collect()
    }

    /// Cuts `text` into characters or, where some symbols are named, at spaces and by longest match. A shorter match
    /// is taken if only that lets the rest be cut too.
    pub fn split(&self, text: &str) -> Word {
        let lengths: std::collections::BTreeSet<usize> = self.iter().map(|symbol| symbol.len()).collect();
        let named = self.iter().any(|symbol| is_named(symbol));
        let matches =
            |at: usize| lengths.iter().rev().filter_map(move |&length| self.0.get(text.get(at..at + length)?));
        let mut can_finish = vec![true; if named { text.len() + 1 } else { 0 }];
        for (at, c) in text.char_indices().rev().take_while(|_| named) {
            can_finish[at] = c.is_whitespace() || matches(at).any(|symbol| can_finish[at + symbol.len()]);
        }
        let mut word = Word::new();
        let mut at = 0;
        while let Some(c) = text[at..].chars().next() {
            let known = matches(at).find(|symbol| !named || !can_finish[at] || can_finish[at + symbol.len()]);
            at += known.map_or(c.len_utf8(), |symbol| symbol.len());
            word.extend(known.cloned().or_else(|| (!named || !c.is_whitespace()).then(|| symbol(c))));
        }
        word
    }

    /// Like `split`, for a field in which `ε` or `eps` is the empty word, unless these symbols spell it.
    pub fn read(&self, text: &str) -> Word {
        let word = self.split(text);
        if is_empty_word(text) && word.iter().any(|symbol| self.index(symbol).is_none()) { Word::new() } else { word }
    }

    /// A word as `split` would read it back.
    pub fn join(&self, word: &[Symbol]) -> String {
        word.join(if self.is_spaced() { " " } else { "" })
    }

    /// Whether `join` puts spaces between symbols.
    pub fn is_spaced(&self) -> bool {
        self.iter().any(|symbol| is_named(symbol)) && self.index(" ").is_none()
    }
}

impl std::ops::Index<usize> for Alphabet {
    type Output = Symbol;
    fn index(&self, index: usize) -> &Symbol {
        &self.0[index]
    }
}
