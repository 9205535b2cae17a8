//! An input that brings an LR parser to a given state with a given symbol next.
//!
//! Dijkstra's algorithm goes back from that state to the first. The last reductions are made with the symbol already
//! in view, so it takes only those that the table allows then.

use std::{cmp::Reverse, collections::BinaryHeap};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    grammar::{
        analysis::Shortest,
        rules::{Grammar, ItemId},
    },
    limits,
};

/// `moves` are each state's, and `reduces` says whether a state may reduce by a rule on the symbol.
pub fn reaching(
    grammar: &Grammar,
    moves: &[Vec<(ItemId, usize)>],
    goal: usize,
    reduces: impl Fn(usize, usize) -> bool,
) -> Option<Vec<ItemId>> {
    let shortest = Shortest::new(grammar);
    let mut entries = vec![Vec::new(); moves.len()];
    for (from, moves) in moves.iter().enumerate() {
        moves.iter().for_each(|&(symbol, to)| entries[to].push((from, symbol)));
    }
    // Whether the reductions that end the shortest word of `symbol`, read from `state`, are all allowed.
    let can_end = |state: usize, symbol: ItemId| {
        let mut seen = FxHashSet::default();
        let mut waiting = vec![(state, symbol)];
        while let Some((mut state, symbol)) = waiting.pop() {
            let Some(&rule) = shortest.rules_of[symbol as usize].first() else { continue };
            let body = grammar.body(rule);
            let last = body.iter().rposition(|&item| shortest.length(&[item]) > 0).unwrap_or(0);
            for (place, &item) in body.iter().enumerate() {
                waiting.extend((place >= last && seen.insert((state, item))).then_some((state, item)));
                state = moves[state].iter().find(|&&(own, _)| own == item).map_or(state, |&(_, to)| to);
            }
            if !reduces(state, rule) {
                return false;
            }
        }
        true
    };

    // A node is a state, and whether any input lies between it and the goal.
    let mut onward = FxHashMap::default();
    let mut queue = BinaryHeap::from([Reverse((0usize, (goal, false), None))]);
    let mut node = loop {
        let Reverse((length, node @ (state, has_read), next)) = queue.pop()?;
        if onward.contains_key(&node) {
            continue;
        }
        onward.insert(node, next);
        if state == 0 {
            break node;
        }
        for &(from, symbol) in &entries[state] {
            let length = length.saturating_add(shortest.length(&[symbol]));
            if length <= limits::TRIED_LENGTH.most && (has_read || can_end(from, symbol)) {
                queue.push(Reverse((length, (from, length > 0), Some((symbol, node)))));
            }
        }
    };
    let mut stack = Vec::new();
    while let Some((symbol, next)) = onward[&node] {
        stack.push(symbol);
        node = next;
    }
    shortest.word(&stack, limits::TRIED_LENGTH.most)
}
