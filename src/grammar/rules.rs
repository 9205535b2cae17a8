//! A grammar and its rules.

use std::fmt;

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use crate::{
    Error, Result, limits,
    model::{Alphabet, Symbol},
};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Item {
    Variable(String),
    Terminal(Symbol),
}

impl Item {
    pub fn is_variable(&self) -> bool {
        matches!(self, Self::Variable(_))
    }

    pub fn variable(&self) -> Option<&str> {
        if let Self::Variable(name) = self { Some(name) } else { None }
    }

    pub fn terminal(&self) -> Option<&Symbol> {
        if let Self::Terminal(symbol) = self { Some(symbol) } else { None }
    }
}

/// A variable stands in angle brackets, unless it is a capital with any digits, subscripts and primes.
impl fmt::Display for Item {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_plain = |name: &str| {
            let marks = name.strip_prefix(|c: char| c.is_ascii_uppercase());
            marks.is_some_and(|marks| marks.chars().all(|c| matches!(c, '0'..='9' | '₀'..='₉' | '\'')))
        };
        match self {
            Self::Variable(name) if is_plain(name) => f.write_str(name),
            Self::Variable(name) => write!(f, "<{name}>"),
            Self::Terminal(symbol) => f.write_str(symbol),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Rule {
    pub left: Vec<Item>,
    pub right: Vec<Item>,
}

/// An item's place in its grammar. The start is 0.
pub type ItemId = u32;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grammar {
    pub(super) items: IndexSet<Item>,
    /// Each rule's left side and right side. There is at least one rule.
    pub(super) rules: Vec<[Vec<ItemId>; 2]>,
}

impl Grammar {
    /// The first rule names the start. As in JFLAP, the left side of another need not have a variable.
    pub fn new(rules: Vec<Rule>) -> Result<Self> {
        limits::EDITED_TRANSITIONS.check(rules.len())?;
        limits::GRAMMAR_SIZE.check(rules.iter().map(|rule| rule.left.len() + rule.right.len()).sum())?;
        match rules.first().map(|first| &first.left[..]) {
            Some([Item::Variable(_)]) => {}
            Some(_) => {
                return Err(Error::invalid(
                    "The first rule names the start, so it needs just one variable on its left.",
                ));
            }
            None => return Err(Error::syntax("Expected a rule such as “S -> aS | b”.")),
        }
        if let Some(rule) = rules.iter().position(|rule| rule.left.is_empty()) {
            return Err(Error::syntax(format!("Rule {} has nothing on its left.", rule + 1)));
        }
        let mut items = IndexSet::new();
        let mut side = |side: Vec<Item>| side.into_iter().map(|item| items.insert_full(item).0 as ItemId).collect();
        let rules = rules.into_iter().map(|rule| [side(rule.left), side(rule.right)]).collect();
        Ok(Self { items, rules })
    }

    pub fn rules(&self) -> Vec<Rule> {
        let side = |side: &[ItemId]| side.iter().map(|&item| self.item(item).clone()).collect();
        self.rules.iter().map(|[left, right]| Rule { left: side(left), right: side(right) }).collect()
    }

    pub fn item(&self, item: ItemId) -> &Item {
        &self.items[item as usize]
    }

    pub(super) fn is_variable(&self, item: ItemId) -> bool {
        self.item(item).is_variable()
    }

    /// Its terminals.
    pub fn alphabet(&self) -> Alphabet {
        Alphabet::new(&[], self.items.iter().filter_map(Item::terminal))
    }
}
