//! The variables that derive a form which begins with themselves.

use crate::grammar::{
    components::is_on_cycle,
    rules::{Grammar, ItemId},
};

impl Grammar {
    /// For each variable, the items that begin one of its rules, or follow only nullable variables there.
    pub(in crate::grammar) fn left_corners(&self) -> Vec<Vec<usize>> {
        let nullable = self.nullable();
        let mut corners = vec![Vec::new(); self.items.len()];
        for [left, right] in &self.rules {
            let vanishing = right.iter().take_while(|&&item| nullable[item as usize]).count();
            corners[left[0] as usize].extend(right.iter().take(vanishing + 1).map(|&item| item as usize));
        }
        corners
    }

    pub fn left_recursive(&self) -> Vec<ItemId> {
        let recurs = is_on_cycle(&self.left_corners());
        self.variables().into_iter().filter(|&variable| recurs[variable as usize]).collect()
    }
}
