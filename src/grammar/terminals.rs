//! Sets of terminals, and the least solution of inclusions between such sets.

use super::rules::{Grammar, ItemId};
use crate::{Result, limits};

/// A bit for each item of a grammar, and one for the end of the input.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Terminals(Vec<u64>);

impl Terminals {
    pub fn none(grammar: &Grammar) -> Self {
        Self(vec![0; grammar.items.len() / 64 + 1])
    }

    pub fn of(grammar: &Grammar, members: impl IntoIterator<Item = ItemId>) -> Self {
        let mut set = Self::none(grammar);
        members.into_iter().for_each(|member| set.insert(member));
        set
    }

    /// Refuses to hold `count` such sets if they would take too much memory.
    pub fn check_room(grammar: &Grammar, count: usize) -> Result<()> {
        limits::WORKING_MEMORY.check(count.saturating_mul(2 * (grammar.items.len() / 64 + 4)))
    }

    pub fn insert(&mut self, item: ItemId) {
        self.0[item as usize / 64] |= 1 << (item % 64);
    }

    pub fn contains(&self, item: ItemId) -> bool {
        self.0.get(item as usize / 64).is_some_and(|bits| bits >> (item % 64) & 1 == 1)
    }

    pub fn add(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(own, other)| *own |= other);
    }

    /// Adds what is in both of the others.
    pub fn add_common(&mut self, a: &Self, b: &Self) {
        self.0.iter_mut().zip(a.0.iter().zip(&b.0)).for_each(|(own, (a, b))| *own |= a & b);
    }

    pub fn iter(&self) -> impl Iterator<Item = ItemId> {
        self.0.iter().zip(0..).flat_map(|(&bits, word)| {
            let rests = std::iter::successors(Some(bits), |rest| Some(rest & rest.wrapping_sub(1)));
            rests.take_while(|&rest| rest != 0).map(move |rest| 64 * word + rest.trailing_zeros())
        })
    }
}

/// Grows each set until it holds those that its edges lead to. `order` is the components of `edges`, so one pass does
/// it. This is DeRemer and Pennello's "digraph".
pub fn close(sets: &mut [Terminals], edges: &[Vec<usize>], order: &[Vec<usize>]) {
    for component in order.iter().filter(|component| !edges[component[0]].is_empty()) {
        let mut all = sets[component[0]].clone();
        for &member in component {
            edges[member].iter().for_each(|&other| all.add(&sets[other]));
        }
        component.iter().for_each(|&member| sets[member].0.copy_from_slice(&all.0));
    }
}
