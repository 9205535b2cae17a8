//! A place among the tokens, with the variables that have been met.

use indexmap::{IndexMap, IndexSet};

use super::tokens::{Token, tokens};
use crate::{Error, Result, limits, model::Symbol, prose::quote};

pub struct Reader<'t> {
    text: &'t str,
    pub tokens: Vec<Token>,
    pub at: usize,
    pub numbers: Vec<String>,
    /// Every name that stands for a word, whether or not it has been met.
    pub word_names: IndexSet<String>,
    /// Those in the shape, each with its letters if they have been given.
    pub words: IndexMap<String, Option<Vec<Symbol>>>,
    /// Word variables that are first met reversed. Each is kept as its own reversal.
    pub turned: IndexSet<usize>,
    pub counted: IndexSet<Symbol>,
    pub largest: usize,
}

impl<'t> Reader<'t> {
    pub fn new(text: &'t str) -> Result<Self> {
        limits::PATTERN_LENGTH.check(text.chars().count())?;
        Ok(Self {
            text,
            tokens: tokens(text),
            at: 0,
            numbers: Vec::new(),
            word_names: IndexSet::new(),
            words: IndexMap::new(),
            turned: IndexSet::new(),
            counted: IndexSet::new(),
            largest: 0,
        })
    }

    /// The sign so many places ahead. Past the end it is empty.
    pub fn peek(&self, ahead: usize) -> &str {
        self.tokens.get(self.at + ahead).map_or("", |token| &token.sign)
    }

    /// Whether the next token follows the last with no space between.
    pub fn is_joined(&self) -> bool {
        let pair = self.at.checked_sub(1).and_then(|last| self.tokens.get(last..=self.at));
        pair.is_some_and(|pair| pair[0].span.end >= pair[1].span.start)
    }

    pub fn next(&mut self) -> String {
        self.at += 1;
        self.tokens[self.at - 1].sign.clone()
    }

    /// Takes these signs, if all of them come next.
    pub fn take(&mut self, signs: &[&str]) -> bool {
        let found = signs.iter().enumerate().all(|(ahead, sign)| self.peek(ahead) == *sign);
        self.at += if found { signs.len() } else { 0 };
        found
    }

    pub fn need(&mut self, sign: &str) -> Result<()> {
        if self.take(&[sign]) { Ok(()) } else { Err(self.expected(&quote(sign))) }
    }

    pub fn fault(&self, message: impl Into<String>) -> Error {
        let end = self.text.trim_end().len();
        Error::syntax(message).at(self.text, self.tokens.get(self.at).map_or(end..end, |token| token.span.clone()))
    }

    pub fn expected(&self, what: &str) -> Error {
        let found = self.tokens.get(self.at).map_or("the end".into(), |token| quote(&self.text[token.span.clone()]));
        self.fault(format!("Expected {what}, but found {found}."))
    }

    /// It is read as a comma, but a bare name may follow it.
    pub fn is_for_some(&self, at: usize) -> bool {
        self.tokens.get(at).is_some_and(|token| self.text[token.span.clone()] == *"for some")
    }

    pub fn is_letter(&self, ahead: usize) -> bool {
        let mut chars = self.peek(ahead).chars();
        chars.next().is_some_and(|c| c.is_alphanumeric() && !"εΣℕ".contains(c) || "#$@[]".contains(c))
            && chars.next().is_none()
    }

    pub fn is_digit(&self, ahead: usize) -> bool {
        self.peek(ahead).starts_with(|c: char| c.is_ascii_digit())
    }

    pub fn is_word(&self, ahead: usize) -> bool {
        self.word_names.contains(self.peek(ahead))
    }

    pub fn is_number_name(&self, ahead: usize) -> bool {
        self.is_letter(ahead) && self.peek(ahead).starts_with(char::is_alphabetic) && !self.is_word(ahead)
    }
}
