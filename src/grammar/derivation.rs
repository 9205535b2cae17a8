//! A derivation is a list of rewrites, in a grammar of any kind.

use serde::{Deserialize, Serialize};

use super::rules::{Grammar, Item, ItemId, Rule};
use crate::Result;

/// A rule, applied where its left side begins in a form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rewrite {
    pub at: usize,
    pub rule: usize,
}

/// Which variable of a form is rewritten first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Side {
    Leftmost,
    Rightmost,
}

impl Grammar {
    /// The rules whose left side begins at this place of `form`.
    pub fn rewrites_at(&self, form: &[ItemId], at: usize) -> impl Iterator<Item = Rewrite> {
        let rest = form.get(at..).unwrap_or_default();
        let fitting = (0..self.rules.len()).filter(move |&rule| rest.starts_with(self.left(rule)));
        fitting.map(move |rule| Rewrite { at, rule })
    }

    pub fn rewritten(&self, form: &[ItemId], Rewrite { at, rule }: Rewrite) -> Vec<ItemId> {
        [&form[..at], self.body(rule), &form[at + self.left(rule).len()..]].concat()
    }

    /// The start, and the form after each rewrite.
    pub fn forms(&self, derivation: &[Rewrite]) -> Vec<Vec<ItemId>> {
        let mut forms = vec![vec![0]];
        for (step, &rewrite) in derivation.iter().enumerate() {
            forms.push(self.rewritten(&forms[step], rewrite));
        }
        forms
    }

    /// A grammar for the words that `form` derives.
    pub fn starting_from(&self, form: &[ItemId]) -> Result<Self> {
        // No text can name this variable.
        let left = vec![Item::Variable(String::new())];
        let start = Rule { left, right: form.iter().map(|&item| self.item(item).clone()).collect() };
        Self::new([start].into_iter().chain(self.rules()).collect())
    }
}
