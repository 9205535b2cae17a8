//! One change to a context-free grammar's rules, with its reason.

use crate::grammar::rules::{Grammar, ItemId};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Production {
    pub head: ItemId,
    pub body: Vec<ItemId>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reason {
    /// These variables derive no word.
    NotGenerating(Vec<ItemId>),
    Unreachable(Vec<ItemId>),
    /// These variables have no rules.
    NoRules(Vec<ItemId>),
    /// The start needs a rule, even one that leads to no word.
    EmptyLanguage,
    /// These variables are nullable. No rule changes.
    Nullable(Vec<ItemId>),
    NewStart,
    /// This rule is copied, with its nullable variables left out in every way.
    LeaveOut(Production),
    DropEmpty,
    /// Unit rules lead from the variable to these others.
    Units(ItemId, Vec<ItemId>),
    /// A variable takes this terminal's place.
    NameTerminal(ItemId),
    /// This rule is cut into pairs.
    Split(Production),
    /// In the first variable's rules, the second is replaced by its bodies where it comes first.
    Substitute(ItemId, ItemId),
    DirectRecursion(ItemId),
    /// Every variable is rebuilt from the symbols that can begin it.
    LeftCorners,
    /// Several of the variable's rules begin so.
    Factor(ItemId, Vec<ItemId>),
    /// The variable is replaced by its bodies.
    Inline(ItemId),
    /// The variables get letters for names.
    Rename,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub reason: Reason,
    pub removed: Vec<Production>,
    pub added: Vec<Production>,
}

/// A transformation that has been carried out.
pub struct Rewriting {
    /// The rules before it. Its items are all that the edits name, the new variables too.
    pub source: Grammar,
    pub edits: Vec<Edit>,
    pub result: Grammar,
}

impl Grammar {
    pub fn productions(&self) -> impl Iterator<Item = Production> {
        (0..self.rule_count()).map(|rule| Production { head: self.head(rule), body: self.body(rule).into() })
    }
}
