//! The LR(0) automaton. Its states are sets of items, numbered in the order in which they are found.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::{
    Result,
    grammar::rules::{Grammar, ItemId},
    limits::{self, Meter},
};

/// An item: a rule with a dot in it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Dotted {
    /// `None` for the added rule S' → S.
    pub rule: Option<usize>,
    pub dot: usize,
}

impl Dotted {
    pub fn body(self, grammar: &Grammar) -> &[ItemId] {
        self.rule.map_or(&[0], |rule| grammar.body(rule))
    }

    pub fn next(self, grammar: &Grammar) -> Option<ItemId> {
        self.body(grammar).get(self.dot).copied()
    }
}

/// A set of items. Each item of its kernel has a slot for lookaheads, and then each variable of its closure has one,
/// which all that variable's items share.
pub struct Core {
    /// Each with its slot. The kernel comes first.
    pub items: Vec<(Dotted, usize)>,
    /// Those of the closure, whose slots come last.
    pub variables: IndexSet<ItemId, FxBuildHasher>,
    pub slots: usize,
    pub moves: Vec<Goto>,
}

pub struct Goto {
    pub symbol: ItemId,
    pub to: usize,
    /// For each item of the kernel there, the slot here that it comes from.
    pub feeds: Vec<usize>,
}

pub fn cores(grammar: &Grammar, meter: &Meter) -> Result<Vec<Core>> {
    let rules_of = grammar.rules_of();
    let mut kernels: IndexSet<Vec<Dotted>, FxBuildHasher> = [vec![Dotted { rule: None, dot: 0 }]].into_iter().collect();
    let mut cores = Vec::new();
    let mut held = 0;
    while let Some(kernel) = kernels.get_index(cores.len()) {
        let mut items: Vec<(Dotted, usize)> = kernel.iter().copied().zip(0..).collect();
        let mut slots = items.len();
        let mut variables = IndexSet::default();
        let mut advanced: IndexMap<ItemId, Vec<(Dotted, usize)>, FxBuildHasher> = IndexMap::default();
        let mut done = 0;
        while let Some(&(item, slot)) = items.get(done) {
            done += 1;
            let Some(symbol) = item.next(grammar) else { continue };
            advanced.entry(symbol).or_default().push((Dotted { dot: item.dot + 1, ..item }, slot));
            if grammar.is_variable(symbol) && variables.insert(symbol) {
                items
                    .extend(rules_of[symbol as usize].iter().map(|&rule| (Dotted { rule: Some(rule), dot: 0 }, slots)));
                slots += 1;
            }
        }
        let goto = |(symbol, mut moved): (ItemId, Vec<(Dotted, usize)>)| {
            moved.sort_unstable();
            let (kernel, feeds) = moved.into_iter().unzip();
            Goto { symbol, to: kernels.insert_full(kernel).0, feeds }
        };
        let moves = advanced.into_iter().map(goto).collect();
        held += items.len();
        cores.push(Core { items, variables, slots, moves });
        meter.check(limits::PARSER_STATES, kernels.len())?;
        limits::PARSER_ITEMS.check(held)?;
    }
    Ok(cores)
}
