//! Each variable's shortest word, and the shortest way to reach it from the start, in a context-free grammar.
//!
//! The first is Knuth's generalisation of Dijkstra's algorithm, and the second is Dijkstra's.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::grammar::rules::{Grammar, ItemId};

pub struct Shortest<'g> {
    grammar: &'g Grammar,
    /// For each item, its shortest word's length, and for a variable the rule that begins its derivation.
    words: Vec<Option<(usize, Option<usize>)>>,
    /// For each variable but the start, the rule and the place in it from which the start reaches it soonest.
    parents: Vec<Option<(usize, usize)>>,
    /// For each variable that some word needs, how many symbols stand around it at the least.
    around: Vec<Option<usize>>,
    /// For each variable, those of its rules that lead to a word.
    pub rules_of: Vec<Vec<usize>>,
}

impl<'g> Shortest<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let items = grammar.items.len();
        let mut shortest = Self {
            grammar,
            words: vec![None; items],
            parents: vec![None; items],
            around: vec![None; items],
            rules_of: vec![Vec::new(); items],
        };
        shortest.find_words();
        shortest.find_contexts();
        shortest
    }

    fn find_words(&mut self) {
        let grammar = self.grammar;
        let mut waiting: Vec<usize> = grammar.rules.iter().map(|[_, right]| right.len()).collect();
        let mut uses = vec![Vec::new(); self.words.len()];
        let mut queue = BinaryHeap::new();
        for (rule, [left, right]) in grammar.rules.iter().enumerate() {
            right.iter().for_each(|&item| uses[item as usize].push(rule));
            queue.extend(right.is_empty().then_some(Reverse((0, left[0], Some(rule)))));
        }
        let terminals = (0..self.words.len() as ItemId).filter(|&item| !grammar.is_variable(item));
        queue.extend(terminals.map(|terminal| Reverse((1, terminal, None))));

        while let Some(Reverse((length, item, rule))) = queue.pop() {
            self.rules_of[item as usize].extend(rule);
            if self.words[item as usize].is_some() {
                continue;
            }
            self.words[item as usize] = Some((length, rule));
            for &rule in &uses[item as usize] {
                waiting[rule] -= 1;
                if waiting[rule] == 0 {
                    let [left, right] = &grammar.rules[rule];
                    queue.push(Reverse((self.length(right), left[0], Some(rule))));
                }
            }
        }
    }

    fn find_contexts(&mut self) {
        let mut queue = BinaryHeap::from([Reverse((0usize, 0, None))]);
        while let Some(Reverse((around, item, parent))) = queue.pop() {
            if self.around[item as usize].is_some() {
                continue;
            }
            self.around[item as usize] = Some(around);
            self.parents[item as usize] = parent;
            for &rule in &self.rules_of[item as usize] {
                let right = &self.grammar.rules[rule][1];
                let whole = around.saturating_add(self.length(right));
                for (place, &child) in right.iter().enumerate() {
                    queue.push(Reverse((whole - self.length(&[child]), child, Some((rule, place)))));
                }
            }
        }
    }

    /// Of the shortest word that `form` derives; `usize::MAX` if it derives none.
    pub fn length(&self, form: &[ItemId]) -> usize {
        let own = |&item: &ItemId| self.words[item as usize].map_or(usize::MAX, |(length, _)| length);
        form.iter().map(own).fold(0, usize::saturating_add)
    }

    /// The shortest word that `form` derives, if it has at most `longest` symbols.
    pub fn word(&self, form: &[ItemId], longest: usize) -> Option<Vec<ItemId>> {
        let mut word = (self.length(form) <= longest).then(Vec::new)?;
        let mut pending: Vec<ItemId> = form.iter().rev().copied().collect();
        while let Some(item) = pending.pop() {
            match self.words[item as usize]? {
                // The tree of the empty word may be vast.
                (0, _) => {}
                (_, Some(rule)) => pending.extend(self.grammar.rules[rule][1].iter().rev()),
                (_, None) => word.push(item),
            }
        }
        Some(word)
    }

    /// Whether some word of at most `longest` symbols is derived by way of `variable`.
    pub fn is_used(&self, variable: ItemId, longest: usize) -> bool {
        self.around[variable as usize].is_some_and(|around| around.saturating_add(self.length(&[variable])) <= longest)
    }

    /// How many symbols stand around `item` at the least. `None` if no word uses it.
    pub fn around(&self, item: ItemId) -> Option<usize> {
        self.around[item as usize]
    }

    /// The least form that the start derives around `variable`, with `inner` in its place.
    pub fn surround(&self, mut variable: ItemId, mut inner: Vec<ItemId>) -> Vec<ItemId> {
        while let Some((rule, place)) = self.parents[variable as usize] {
            let [left, right] = &self.grammar.rules[rule];
            inner.splice(0..0, right[..place].iter().copied());
            inner.extend(&right[place + 1..]);
            variable = left[0];
        }
        inner
    }
}
