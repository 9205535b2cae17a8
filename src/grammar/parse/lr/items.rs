//! The LR(0) automaton. Its states are sets of items, numbered in the order in which they are found.

use std::ops::Range;

use indexmap::IndexSet;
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
#[derive(Default)]
pub struct Core {
    /// Each with its slot. The kernel comes first.
    pub items: Vec<(Dotted, usize)>,
    /// Those of the closure, whose slots come last.
    pub variables: IndexSet<ItemId, FxBuildHasher>,
    pub slots: usize,
    /// The items whose dot is at the end.
    pub finished: Vec<(Dotted, usize)>,
    pub moves: Vec<Goto>,
    /// Those of every move, end to end.
    feeds: Vec<usize>,
}

pub struct Goto {
    pub symbol: ItemId,
    pub to: usize,
    feeds: Range<usize>,
}

impl Core {
    /// For each item of the kernel that a move leads to, the slot here that it comes from.
    pub fn feeds(&self, goto: &Goto) -> &[usize] {
        &self.feeds[goto.feeds.clone()]
    }
}

pub fn cores(grammar: &Grammar, meter: &Meter) -> Result<Vec<Core>> {
    let rules_of = grammar.rules_of();
    let mut kernels: IndexSet<Vec<Dotted>, FxBuildHasher> = [vec![Dotted { rule: None, dot: 0 }]].into_iter().collect();
    let mut cores = Vec::new();
    let mut held = 0;
    // By symbol, the items of one state with the dot moved over it. Most moves find an old state, and allocate nothing.
    let mut advanced: Vec<Vec<(Dotted, usize)>> = vec![Vec::new(); rules_of.len()];
    let mut target = Vec::new();
    while let Some(kernel) = kernels.get_index(cores.len()) {
        let items = kernel.iter().copied().zip(0..).collect();
        let mut core = Core { items, slots: kernel.len(), ..Core::default() };
        let mut symbols = Vec::new();
        let mut done = 0;
        while let Some(&(item, slot)) = core.items.get(done) {
            done += 1;
            let Some(symbol) = item.next(grammar) else {
                core.finished.push((item, slot));
                continue;
            };
            advanced[symbol as usize].push((Dotted { dot: item.dot + 1, ..item }, slot));
            if advanced[symbol as usize].len() > 1 {
                continue;
            }
            symbols.push(symbol);
            if grammar.is_variable(symbol) {
                let first = |&rule: &usize| (Dotted { rule: Some(rule), dot: 0 }, core.slots);
                core.items.extend(rules_of[symbol as usize].iter().map(first));
                core.variables.insert(symbol);
                core.slots += 1;
            }
        }
        for symbol in symbols {
            let first = core.feeds.len();
            target.clear();
            advanced[symbol as usize].sort_unstable();
            for (item, slot) in advanced[symbol as usize].drain(..) {
                target.push(item);
                core.feeds.push(slot);
            }
            let to = kernels.get_index_of(&target).unwrap_or_else(|| kernels.insert_full(target.clone()).0);
            core.moves.push(Goto { symbol, to, feeds: first..core.feeds.len() });
        }
        held += core.items.len();
        cores.push(core);
        meter.check(limits::PARSER_STATES, kernels.len())?;
        limits::PARSER_ITEMS.check(held)?;
    }
    Ok(cores)
}
