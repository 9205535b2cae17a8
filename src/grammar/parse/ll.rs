//! The LL(1) table, and the predictive parser that it drives.

use std::{cmp::Reverse, collections::BinaryHeap};

use rustc_hash::FxHashMap;

use super::table::{Action, Conflict, Ending, Move, ParseTable};
use crate::{
    grammar::{
        analysis::{FirstFollow, Shortest},
        rules::{Grammar, ItemId},
        terminals::Terminals,
        tree::Tree,
    },
    limits,
};

/// A row is a variable.
pub struct LlTable<'g> {
    grammar: &'g Grammar,
    sets: &'g FirstFollow,
    rules_of: Vec<Vec<usize>>,
    /// For each rule, the columns that it is entered in.
    pub predictions: Vec<Terminals>,
}

impl<'g> LlTable<'g> {
    pub fn new(grammar: &'g Grammar, sets: &'g FirstFollow) -> Self {
        let predict = |rule: usize| {
            let (mut columns, is_nullable) = sets.of_form(grammar, grammar.body(rule));
            if is_nullable {
                columns.add(&sets.follow[grammar.head(rule) as usize]);
            }
            columns
        };
        let predictions = (0..grammar.rule_count()).map(predict).collect();
        Self { grammar, sets, rules_of: grammar.rules_of(), predictions }
    }
}

impl ParseTable for LlTable<'_> {
    fn actions(&self, row: usize, next: ItemId) -> Vec<Action> {
        let rules = self.rules_of[row].iter().copied();
        rules.filter(|&rule| self.predictions[rule].contains(next)).map(Action::Expand).collect()
    }

    fn conflicts(&self) -> Vec<Conflict> {
        let mut conflicts = Vec::new();
        for row in self.grammar.variables().into_iter().map(|variable| variable as usize) {
            let mut filled = Terminals::none(self.grammar);
            let mut twice = filled.clone();
            for &rule in &self.rules_of[row] {
                twice.add_common(&filled, &self.predictions[rule]);
                filled.add(&self.predictions[rule]);
            }
            conflicts.extend(twice.iter().map(|next| Conflict { row, next }));
        }
        conflicts
    }

    /// Dijkstra's algorithm, on a variable that is on top of the stack and whether `next` can come after it there.
    fn prefix(&self, Conflict { row, next }: Conflict) -> Option<Vec<ItemId>> {
        let Self { grammar, sets, .. } = *self;
        let shortest = Shortest::new(grammar);
        let begins = |&rule: &usize| sets.of_form(grammar, grammar.body(rule)).0.contains(next);
        let must_follow = self.rules_of[row].iter().filter(|rule| begins(rule)).count() < 2;
        let mut parents = FxHashMap::default();
        let mut queue = BinaryHeap::from([Reverse((0, (0, next == grammar.end()), None))]);
        let mut node = loop {
            let Reverse((length, node @ (variable, follows), parent)) = queue.pop()?;
            if parents.contains_key(&node) {
                continue;
            }
            parents.insert(node, parent);
            if variable as usize == row && (follows || !must_follow) {
                break node;
            }
            for &rule in &shortest.rules_of[variable as usize] {
                let body = grammar.body(rule);
                let mut before = shortest.length(body);
                let mut follows = follows;
                for (place, &item) in body.iter().enumerate().rev() {
                    before = before.saturating_sub(shortest.length(&[item]));
                    queue.push(Reverse((before.saturating_add(length), (item, follows), Some((node, rule, place)))));
                    follows = sets.first[item as usize].contains(next) || follows && sets.nullable[item as usize];
                }
            }
        };
        let mut form = Vec::new();
        while let Some((parent, rule, place)) = parents[&node] {
            form.splice(0..0, grammar.body(rule)[..place].iter().copied());
            node = parent;
        }
        shortest.word(&form, limits::TRIED_LENGTH.most)
    }

    fn run(&self, word: &[ItemId], most: usize) -> (Vec<Move>, Tree) {
        let grammar = self.grammar;
        let mut moves = Vec::new();
        let mut tree = Tree::planted();
        let mut stack: Vec<(ItemId, usize)> = vec![(0, 0)];
        let mut read = 0;
        loop {
            let next = word.get(read).copied().unwrap_or(grammar.end());
            let top = stack.last().map(|&(item, _)| item);
            let row = top.filter(|&top| grammar.is_variable(top)).map(|variable| variable as usize);
            let actions = match (row, top) {
                (Some(row), _) => self.actions(row, next),
                (_, Some(terminal)) => Vec::from_iter((terminal == next).then_some(Action::Match)),
                _ => Vec::from_iter((read == word.len()).then_some(Action::Accept)),
            };
            let made =
                Move { stack: stack.iter().map(|&(item, _)| item).collect(), states: Vec::new(), read, row, actions };
            let goes_on = made.ending() == Ending::Unfinished;
            match (&made.actions[..], stack.pop()) {
                (&[Action::Expand(rule)], Some((_, node))) => {
                    let children = tree.expand(grammar, node, rule, moves.len() + 1);
                    stack.extend(grammar.body(rule).iter().copied().zip(children).rev());
                }
                _ => read += 1,
            }
            moves.push(made);
            if !goes_on || moves.len() >= most || stack.len() > most {
                return (moves, tree);
            }
        }
    }
}
