//! The variables that derive the empty word.

use std::collections::VecDeque;

use crate::grammar::rules::{Grammar, ItemId};

impl Grammar {
    /// For each item, whether it is nullable.
    pub fn nullable(&self) -> Vec<bool> {
        self.deriving_only(|_| false)
    }

    /// For each item, whether it derives a string of the items that are `given`. Each rule counts down the symbols
    /// that it still waits for, so this takes linear time.
    pub(super) fn deriving_only(&self, given: impl Fn(ItemId) -> bool) -> Vec<bool> {
        let mut waiting: Vec<usize> = self.rules.iter().map(|[_, right]| right.len()).collect();
        let mut uses = vec![Vec::new(); self.items.len()];
        let mut queue: VecDeque<ItemId> = (0..self.end()).filter(|&item| given(item)).collect();
        for (rule, [left, right]) in self.rules.iter().enumerate() {
            right.iter().for_each(|&item| uses[item as usize].push(rule));
            queue.extend(right.is_empty().then_some(left[0]));
        }
        let mut found = vec![false; self.items.len()];
        while let Some(item) = queue.pop_front() {
            if std::mem::replace(&mut found[item as usize], true) {
                continue;
            }
            for &rule in &uses[item as usize] {
                waiting[rule] -= 1;
                queue.extend((waiting[rule] == 0).then(|| self.head(rule)));
            }
        }
        found
    }
}
