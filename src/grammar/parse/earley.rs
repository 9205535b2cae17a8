//! Earley's parser, which minds neither left recursion nor empty rules.

use rustc_hash::{FxHashMap, FxHashSet};

use super::membership::Membership;
use crate::{
    grammar::rules::{Grammar, ItemId},
    limits::{self, Meter},
};

/// Empty rules can make a tree exponentially larger than its word.
const LARGEST_TREE: usize = 5_000;

/// A rule that has been matched up to its dot, from `origin` to here.
#[derive(Clone, Copy)]
struct Item {
    rule: usize,
    dot: usize,
    origin: usize,
    /// The first way found to make it: the item before, and the finished one for a variable. Both are older, so no
    /// cycle forms.
    before: Option<(usize, Option<usize>)>,
}

#[derive(Default)]
struct Chart {
    items: Vec<Item>,
    /// Those at the current place in the word.
    here: FxHashSet<(usize, usize, usize)>,
    steps: usize,
}

impl Chart {
    fn add(&mut self, item: Item) {
        self.steps += 1;
        if self.here.insert((item.rule, item.dot, item.origin)) {
            self.items.push(item);
        }
    }

    fn advance(&mut self, index: usize, child: Option<usize>) {
        let item = self.items[index];
        self.add(Item { dot: item.dot + 1, before: Some((index, child)), ..item });
    }
}

pub fn parse(grammar: &Grammar, word: &[ItemId], budget: usize, wants_tree: bool, meter: &Meter) -> Membership {
    let mut rules_of = vec![Vec::new(); grammar.items.len()];
    grammar.rules.iter().enumerate().for_each(|(rule, [left, _])| rules_of[left[0] as usize].push(rule));
    let predict = |chart: &mut Chart, variable: ItemId, origin| {
        rules_of[variable as usize].iter().for_each(|&rule| chart.add(Item { rule, dot: 0, origin, before: None }));
    };
    // By place in the word and variable, the items that wait for it there.
    let mut waiting: FxHashMap<(usize, ItemId), Vec<usize>> = FxHashMap::default();
    let mut chart = Chart::default();
    let mut next = 0;
    let mut root = None;
    predict(&mut chart, 0, 0);
    for place in 0..=word.len() {
        let mut scanned = Vec::new();
        let mut vanished = FxHashMap::default();
        while let Some(&Item { rule, dot, origin, .. }) = chart.items.get(next) {
            if chart.steps > budget || chart.items.len() > 8 * limits::CELLS {
                return Membership {
                    steps: chart.steps.min(budget),
                    can_go_on: chart.steps > budget,
                    ..Membership::default()
                };
            }
            let [left, right] = &grammar.rules[rule];
            match right.get(dot) {
                Some(&variable) if grammar.is_variable(variable) => {
                    let others = waiting.entry((place, variable)).or_default();
                    others.push(next);
                    if others.len() == 1 {
                        predict(&mut chart, variable, place);
                    }
                    if let Some(&child) = vanished.get(&variable) {
                        chart.advance(next, Some(child));
                    }
                }
                Some(terminal) => scanned.extend((word.get(place) == Some(terminal)).then_some(next)),
                None => {
                    if origin == place {
                        vanished.entry(left[0]).or_insert(next);
                    }
                    root = root.or(((left[0], origin, place) == (0, 0, word.len())).then_some(next));
                    waiting
                        .get(&(origin, left[0]))
                        .into_iter()
                        .flatten()
                        .for_each(|&parent| chart.advance(parent, Some(next)));
                }
            }
            next += 1;
        }
        meter.passed(place, word.len(), "symbols");
        chart.here.clear();
        scanned.into_iter().for_each(|index| chart.advance(index, None));
    }
    let tree = root.filter(|_| wants_tree).and_then(|root| tree(grammar, &chart.items, root)).unwrap_or_default();
    Membership { accepted: Some(root.is_some()), steps: chart.steps, tree, ..Membership::default() }
}

fn tree(grammar: &Grammar, items: &[Item], root: usize) -> Option<Vec<(Option<ItemId>, Vec<usize>)>> {
    enum Task {
        Expand(usize),
        /// A node, with so many children.
        Make(Option<ItemId>, usize),
    }
    let mut nodes = Vec::new();
    let mut made = Vec::new();
    let mut tasks = vec![Task::Expand(root)];
    while let Some(task) = tasks.pop() {
        match task {
            _ if nodes.len() + tasks.len() > LARGEST_TREE => return None,
            Task::Make(label, children) => {
                nodes.push((label, made.split_off(made.len() - children)));
                made.push(nodes.len() - 1);
            }
            Task::Expand(mut index) => {
                let [left, right] = &grammar.rules[items[index].rule];
                tasks.push(Task::Make(Some(left[0]), right.len().max(1)));
                tasks.extend(right.is_empty().then_some(Task::Make(None, 0)));
                while let Some((before, child)) = items[index].before {
                    tasks.push(child.map_or_else(|| Task::Make(Some(right[items[before].dot]), 0), Task::Expand));
                    index = before;
                }
            }
        }
    }
    Some(nodes)
}
