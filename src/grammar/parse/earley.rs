//! Earley's parser, which minds neither left recursion nor empty rules.
//!
//! When no tree is wanted it takes Leo's short cut, so that right recursion too takes linear time.

use rustc_hash::FxHashMap;

use super::membership::Membership;
use crate::{
    grammar::rules::{Grammar, ItemId},
    limits::{self, Meter},
};

/// A rule that has been matched up to its dot, from `origin` to here.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Item {
    pub rule: usize,
    pub dot: usize,
    origin: usize,
}

/// One way to make an item: from the one before it and, for a variable, a finished one.
#[derive(Clone, Copy)]
pub struct Link {
    pub item: usize,
    pub before: usize,
    pub child: Option<usize>,
}

pub struct Chart<'g> {
    grammar: &'g Grammar,
    rules_of: Vec<Vec<usize>>,
    pub items: Vec<Item>,
    /// Kept only if trees are wanted.
    pub links: Option<Vec<Link>>,
    /// The finished items of the start that span the word.
    pub roots: Vec<usize>,
    /// The last place of the word that has items, and the first of those.
    pub furthest: (usize, usize),
    /// Whether the symbols up to there make a word.
    pub may_end: bool,
    /// The items at the current place.
    here: FxHashMap<Item, usize>,
    /// By place in the word and variable, the items that wait for it there.
    waiting: FxHashMap<(usize, ItemId), Vec<usize>>,
    /// Likewise, the last item of the chain of completions that it would set off.
    tops: FxHashMap<(usize, ItemId), usize>,
    steps: usize,
}

impl<'g> Chart<'g> {
    pub fn recognize(grammar: &'g Grammar, word: &[ItemId], budget: usize, meter: &Meter) -> Membership {
        Self::new(grammar, grammar.rules_of(), false).fill(word, budget, meter)
    }

    /// It predicts only the rules in `rules_of`.
    pub fn new(grammar: &'g Grammar, rules_of: Vec<Vec<usize>>, wants_trees: bool) -> Self {
        Self {
            grammar,
            rules_of,
            items: Vec::new(),
            links: wants_trees.then(Vec::new),
            roots: Vec::new(),
            furthest: (0, 0),
            may_end: false,
            here: FxHashMap::default(),
            waiting: FxHashMap::default(),
            tops: FxHashMap::default(),
            steps: 0,
        }
    }

    pub fn fill(&mut self, word: &[ItemId], budget: usize, meter: &Meter) -> Membership {
        let grammar = self.grammar;
        let mut next = 0;
        self.predict(0, 0);
        for place in 0..=word.len() {
            if next == self.items.len() {
                break;
            }
            self.furthest = (place, next);
            self.may_end = false;
            let mut scanned = Vec::new();
            let mut vanished: FxHashMap<ItemId, Vec<usize>> = FxHashMap::default();
            while let Some(&Item { rule, dot, origin }) = self.items.get(next) {
                let held = self.items.len().max(self.links.as_ref().map_or(0, Vec::len));
                if self.steps > budget || held > 8 * limits::CELLS {
                    let can_go_on = self.steps > budget;
                    return Membership { steps: self.steps.min(budget), can_go_on, ..Membership::default() };
                }
                match grammar.body(rule).get(dot) {
                    Some(&variable) if grammar.is_variable(variable) => {
                        let others = self.waiting.entry((place, variable)).or_default();
                        others.push(next);
                        if others.len() == 1 {
                            self.predict(variable, place);
                        }
                        vanished
                            .get(&variable)
                            .into_iter()
                            .flatten()
                            .for_each(|&child| self.advance(next, Some(child)));
                    }
                    Some(terminal) => scanned.extend((word.get(place) == Some(terminal)).then_some(next)),
                    None => {
                        let variable = grammar.head(rule);
                        if origin == place {
                            vanished.entry(variable).or_default().push(next);
                        }
                        if (variable, origin) == (0, 0) {
                            self.may_end = true;
                            self.roots.extend((place == word.len()).then_some(next));
                        }
                        self.complete(next, (origin, variable), place);
                    }
                }
                next += 1;
            }
            meter.passed(place, word.len(), "symbols");
            self.here.clear();
            scanned.into_iter().for_each(|index| self.advance(index, None));
        }
        Membership { accepted: Some(!self.roots.is_empty()), steps: self.steps, ..Membership::default() }
    }

    fn add(&mut self, item: Item) -> usize {
        self.steps += 1;
        *self.here.entry(item).or_insert_with(|| {
            self.items.push(item);
            self.items.len() - 1
        })
    }

    fn predict(&mut self, variable: ItemId, origin: usize) {
        for place in 0..self.rules_of[variable as usize].len() {
            self.add(Item { rule: self.rules_of[variable as usize][place], dot: 0, origin });
        }
    }

    fn advance(&mut self, before: usize, child: Option<usize>) {
        let item = self.add(Item { dot: self.items[before].dot + 1, ..self.items[before] });
        if let Some(links) = &mut self.links {
            links.push(Link { item, before, child });
        }
    }

    fn complete(&mut self, child: usize, key: (usize, ItemId), place: usize) {
        if let Some(top) = (self.links.is_none() && key.0 < place).then(|| self.top(key)).flatten() {
            return self.advance(top, None);
        }
        let parents = self.waiting.remove(&key).unwrap_or_default();
        parents.iter().for_each(|&parent| self.advance(parent, Some(child)));
        if !parents.is_empty() {
            self.waiting.insert(key, parents);
        }
    }

    /// While just one item waits for a variable, and it waits for nothing more, completing one completes the other.
    fn top(&mut self, mut key: (usize, ItemId)) -> Option<usize> {
        let mut chain = Vec::new();
        let mut top = None;
        // The start must be seen to finish. It is also the only way into a cycle.
        while key != (0, 0) {
            let Some(&[only]) = self.waiting.get(&key).map(Vec::as_slice) else { break };
            let Item { rule, dot, origin } = self.items[only];
            if dot + 1 < self.grammar.body(rule).len() {
                break;
            }
            if let Some(&known) = self.tops.get(&key) {
                top = Some(known);
                break;
            }
            top = Some(only);
            chain.push(key);
            key = (origin, self.grammar.head(rule));
        }
        self.tops.extend(top.into_iter().flat_map(|top| chain.iter().map(move |&key| (key, top))));
        top
    }
}
