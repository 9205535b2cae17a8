//! A grammar and its rules.

use std::fmt;

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use crate::{
    Error, Result, limits,
    model::{Alphabet, Symbol, Word},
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

    pub fn name(&self) -> &str {
        match self {
            Self::Variable(name) => name,
            Self::Terminal(symbol) => symbol,
        }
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
    /// In an encoded word, any symbol that is no terminal.
    pub const STRANGER: ItemId = ItemId::MAX;

    /// The first rule names the start. As in JFLAP, the left side of another need not have a variable.
    pub fn new(rules: Vec<Rule>) -> Result<Self> {
        limits::GRAMMAR_RULES.check(rules.len())?;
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

    pub fn is_variable(&self, item: ItemId) -> bool {
        self.item(item).is_variable()
    }

    /// The same with the start's rules first, and none twice: a rule that is typed twice makes no second tree.
    pub fn distinct(&self) -> Self {
        let mut rules: IndexSet<&[Vec<ItemId>; 2]> = self.rules.iter().collect();
        rules.sort_by(|a, b| (a[0] != [0]).cmp(&(b[0] != [0])));
        Self { items: self.items.clone(), rules: rules.into_iter().cloned().collect() }
    }

    pub fn rule_count(&self) -> usize {
        self.rules.len()
    }

    /// How many symbols its rules have.
    pub fn size(&self) -> usize {
        self.rules.iter().flatten().map(Vec::len).sum()
    }

    pub fn left(&self, rule: usize) -> &[ItemId] {
        &self.rules[rule][0]
    }

    /// The variable of a context-free rule.
    pub fn head(&self, rule: usize) -> ItemId {
        self.rules[rule][0][0]
    }

    pub fn body(&self, rule: usize) -> &[ItemId] {
        &self.rules[rule][1]
    }

    /// For each item, the rules that it is the head of.
    pub fn rules_of(&self) -> Vec<Vec<usize>> {
        let mut rules_of = vec![Vec::new(); self.items.len()];
        (0..self.rules.len()).for_each(|rule| rules_of[self.head(rule) as usize].push(rule));
        rules_of
    }

    /// The end of the input, which is numbered after every item.
    pub fn end(&self) -> ItemId {
        self.items.len() as ItemId
    }

    /// In the order of their first rules, and then any that have none.
    pub fn variables(&self) -> Vec<ItemId> {
        let all = (0..self.rules.len()).map(|rule| self.head(rule)).chain(0..self.end());
        all.filter(|&item| self.is_variable(item)).collect::<IndexSet<_>>().into_iter().collect()
    }

    pub fn terminals(&self) -> impl Iterator<Item = ItemId> {
        (0..self.end()).filter(|&item| !self.is_variable(item))
    }

    fn terminal(&self, symbol: &str) -> Option<ItemId> {
        self.items.get_index_of(&Item::Terminal(symbol.into())).map(|place| place as ItemId)
    }

    /// A different name for each item, and then one for the end of the input.
    pub fn names(&self) -> Vec<String> {
        let name = |item: &Item| match item {
            Item::Variable(name) if self.terminal(name).is_some() => format!("<{name}>"),
            _ => item.name().to_owned(),
        };
        let mut names: Vec<String> = self.items.iter().map(name).collect();
        let mut end = String::from(if names.iter().any(|name| name == "$") { "⊣" } else { "$" });
        while names.contains(&end) {
            end.push('⊣');
        }
        names.push(end);
        names
    }

    /// Spaces mean nothing in a rule, so unless one is quoted there they mean nothing in a word.
    pub fn significant<'w>(&self, word: &'w [impl AsRef<str>]) -> impl Iterator<Item = &'w str> {
        let has_space = self.terminal(" ").is_some();
        word.iter().map(AsRef::as_ref).filter(move |&symbol| symbol != " " || has_space)
    }

    pub fn encode(&self, word: &[impl AsRef<str>]) -> Vec<ItemId> {
        self.significant(word).map(|symbol| self.terminal(symbol).unwrap_or(Self::STRANGER)).collect()
    }

    /// The terminals of a form.
    pub fn spell(&self, form: &[ItemId]) -> Word {
        form.iter().filter_map(|&item| self.item(item).terminal().cloned()).collect()
    }

    /// Its terminals.
    pub fn alphabet(&self) -> Alphabet {
        Alphabet::new(&[], self.items.iter().filter_map(Item::terminal))
    }
}
