//! Whether a grammar of any kind is in Chomsky's or Greibach's normal form.

use crate::grammar::rules::{Grammar, ItemId};

impl Grammar {
    pub fn is_chomsky(&self) -> bool {
        self.has_only_bodies(|body| match *body {
            [only] => !self.is_variable(only),
            [first, second] => self.is_variable(first) && self.is_variable(second),
            _ => false,
        })
    }

    pub fn is_greibach(&self) -> bool {
        self.has_only_bodies(|body| !self.is_variable(body[0]) && body[1..].iter().all(|&item| self.is_variable(item)))
    }

    /// Either form lets a start that no rule makes have an empty rule.
    fn has_only_bodies(&self, fits: impl Fn(&[ItemId]) -> bool) -> bool {
        self.is_context_free()
            && self.never_shrinks()
            && self.rules.iter().all(|[_, right]| right.is_empty() || fits(right))
    }
}
