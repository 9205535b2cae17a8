//! The variables that no derivation of a word can use.

use crate::grammar::rules::{Grammar, ItemId};

impl Grammar {
    /// For each item, whether it derives some word.
    pub fn generating(&self) -> Vec<bool> {
        self.deriving_only(|item| !self.is_variable(item))
    }

    /// For each item, whether `start` reaches it by rules in which every symbol is generating.
    pub fn useful_from(&self, start: ItemId) -> Vec<bool> {
        let generating = self.generating();
        let rules_of = self.rules_of();
        let mut reached = vec![false; self.items.len()];
        let mut waiting = Vec::from_iter(generating[start as usize].then_some(start));
        while let Some(item) = waiting.pop() {
            if !std::mem::replace(&mut reached[item as usize], true) {
                let bodies = rules_of[item as usize].iter().map(|&rule| self.body(rule));
                waiting.extend(bodies.filter(|body| body.iter().all(|&item| generating[item as usize])).flatten());
            }
        }
        reached
    }

    pub fn useless(&self) -> Vec<ItemId> {
        let useful = self.useful_from(0);
        self.variables().into_iter().filter(|&variable| !useful[variable as usize]).collect()
    }
}
