//! Where a grammar stands in Chomsky's hierarchy.

use super::linear::Linearity;
use crate::{Error, Result, grammar::rules::Grammar, prose::quote};

/// The narrowest type that its rules fit. Its language may have a simpler grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Regular(Linearity),
    ContextFree,
    ContextSensitive,
    Unrestricted,
}

impl Grammar {
    pub fn kind(&self) -> Kind {
        match self.linearity() {
            Ok(linearity) => Kind::Regular(linearity),
            _ if self.is_context_free() => Kind::ContextFree,
            _ if self.never_shrinks() => Kind::ContextSensitive,
            _ => Kind::Unrestricted,
        }
    }

    /// The error names the first left side that is not one variable.
    pub fn require_context_free(&self) -> Result<()> {
        let mut lefts = self.rules.iter().map(|[left, _]| left);
        let Some(left) = lefts.find(|left| left.len() > 1 || !self.is_variable(left[0])) else { return Ok(()) };
        let left = quote(left.iter().map(|&item| self.item(item).to_string()).collect::<Vec<_>>().join(" "));
        Err(Error::invalid(format!("That is for context-free grammars, and the left side {left} is not one variable.")))
    }

    pub fn is_context_free(&self) -> bool {
        self.rules.iter().all(|[left, _]| left.len() == 1 && self.is_variable(left[0]))
    }

    /// Whether no form is ever longer than the word that it leads to. A start that no rule makes may vanish.
    pub fn never_shrinks(&self) -> bool {
        let start_recurs = self.rules.iter().any(|[_, right]| right.contains(&0));
        self.rules.iter().all(|[left, right]| left.len() <= right.len() || (*left == [0] && !start_recurs))
    }
}
