//! Where a grammar stands in Chomsky's hierarchy.

use crate::grammar::rules::Grammar;

impl Grammar {
    pub fn is_context_free(&self) -> bool {
        self.rules.iter().all(|[left, _]| left.len() == 1 && self.is_variable(left[0]))
    }

    /// Whether no form is ever longer than the word that it leads to. A start that no rule makes may vanish.
    pub fn never_shrinks(&self) -> bool {
        let start_recurs = self.rules.iter().any(|[_, right]| right.contains(&0));
        self.rules.iter().all(|[left, right]| left.len() <= right.len() || (*left == [0] && !start_recurs))
    }
}
