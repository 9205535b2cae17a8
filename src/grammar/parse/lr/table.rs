//! An LR table, and the shift-reduce parser that it drives. It adds S' → S, and accepts only at the end of the input.

use std::rc::Rc;

use super::{
    items::{Core, Dotted, cores},
    lookaheads::{self, State},
    prefix,
};
use crate::{
    Result,
    grammar::{
        analysis::FirstFollow,
        parse::table::{Action, Class, Conflict, Ending, Move, ParseTable},
        rules::{Grammar, ItemId},
        terminals::Terminals,
        tree::Tree,
    },
    limits::Meter,
};

/// A row is a state.
pub struct LrTable<'g> {
    grammar: &'g Grammar,
    sets: &'g FirstFollow,
    class: Class,
    cores: Rc<[Core]>,
    states: Vec<State>,
    /// On these it accepts, and on those LR(0) reduces.
    end: Terminals,
    everything: Terminals,
}

impl<'g> LrTable<'g> {
    /// `class` is any but LL(1).
    pub fn new(grammar: &'g Grammar, sets: &'g FirstFollow, class: Class, meter: &Meter) -> Result<Self> {
        let cores = cores(grammar, meter)?.into();
        let end = Terminals::of(grammar, [grammar.end()]);
        let everything = Terminals::of(grammar, grammar.terminals().chain([grammar.end()]));
        Self { grammar, sets, class, cores, states: Vec::new(), end, everything }.for_class(class, meter)
    }

    /// Another table of the same grammar, which need not find the sets of items again.
    pub fn for_class(&self, class: Class, meter: &Meter) -> Result<Self> {
        let states = match class {
            Class::Lalr1 => lookaheads::lalr(self.grammar, self.sets, &self.cores)?,
            Class::Lr1 => lookaheads::canonical(self.grammar, self.sets, &self.cores, meter)?,
            _ => lookaheads::none(&self.cores),
        };
        let [end, everything] = [&self.end, &self.everything].map(Terminals::clone);
        Ok(Self { class, states, cores: self.cores.clone(), end, everything, ..*self })
    }

    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// The kernel comes first. Each has its lookaheads, in LALR(1) and LR(1).
    pub fn items(&self, state: usize) -> impl Iterator<Item = (Dotted, Option<&Terminals>)> {
        let State { core, lookaheads, .. } = &self.states[state];
        self.cores[*core].items.iter().map(|&(item, slot)| (item, lookaheads.get(slot)))
    }

    pub fn moves(&self, state: usize) -> impl Iterator<Item = (ItemId, usize)> {
        self.states[state].moves(&self.cores)
    }

    pub fn goto(&self, state: usize, symbol: ItemId) -> Option<usize> {
        self.moves(state).find_map(|(own, to)| (own == symbol).then_some(to))
    }

    /// What each finished item does, and on which symbols.
    pub fn reductions(&self, state: usize) -> impl Iterator<Item = (Action, &Terminals)> {
        let State { core, lookaheads, .. } = &self.states[state];
        self.cores[*core].finished.iter().map(|&(item, slot)| match (item.rule, lookaheads.get(slot)) {
            (None, _) => (Action::Accept, &self.end),
            (Some(rule), Some(lookaheads)) => (Action::Reduce(rule), lookaheads),
            (Some(rule), None) if self.class == Class::Lr0 => (Action::Reduce(rule), &self.everything),
            (Some(rule), None) => (Action::Reduce(rule), &self.sets.follow[self.grammar.head(rule) as usize]),
        })
    }
}

impl ParseTable for LrTable<'_> {
    fn actions(&self, row: usize, next: ItemId) -> Vec<Action> {
        let reductions = self.reductions(row).filter_map(|(action, on)| on.contains(next).then_some(action));
        self.goto(row, next).map(Action::Shift).into_iter().chain(reductions).collect()
    }

    fn conflicts(&self) -> Vec<Conflict> {
        let mut conflicts = Vec::new();
        for row in (0..self.states.len()).filter(|&row| self.reductions(row).next().is_some()) {
            let mut filled = Terminals::of(self.grammar, self.moves(row).map(|(symbol, _)| symbol));
            let mut twice = Terminals::none(self.grammar);
            for (_, on) in self.reductions(row) {
                twice.add_common(&filled, on);
                filled.add(on);
            }
            conflicts.extend(twice.iter().map(|next| Conflict { row, next }));
        }
        conflicts
    }

    fn prefix(&self, Conflict { row, next }: Conflict) -> Option<Vec<ItemId>> {
        let moves: Vec<Vec<_>> = (0..self.states.len()).map(|state| self.moves(state).collect()).collect();
        prefix::reaching(self.grammar, &moves, row, |state, rule| {
            self.actions(state, next).contains(&Action::Reduce(rule))
        })
    }

    fn run(&self, word: &[ItemId], most: usize) -> (Vec<Move>, Tree) {
        let grammar = self.grammar;
        let mut moves = Vec::new();
        let mut tree = Tree::default();
        let mut stack = Vec::new();
        let mut states = vec![0];
        let mut read = 0;
        loop {
            let next = word.get(read).copied().unwrap_or(grammar.end());
            let row = states[stack.len()];
            let actions = self.actions(row, next);
            let made = Move { stack: stack.clone(), states: states.clone(), read, row: Some(row), actions };
            match made.actions[..] {
                [Action::Shift(to)] => {
                    tree.shift(next, moves.len() + 1);
                    stack.push(next);
                    states.push(to);
                    read += 1;
                }
                [Action::Reduce(rule)] => {
                    tree.reduce(grammar, rule, moves.len() + 1);
                    let kept = stack.len() - grammar.body(rule).len();
                    stack.splice(kept.., [grammar.head(rule)]);
                    states.splice(kept + 1.., self.goto(states[kept], grammar.head(rule)));
                }
                _ => {}
            }
            let goes_on = made.ending() == Ending::Unfinished;
            moves.push(made);
            if !goes_on || moves.len() >= most {
                return (moves, tree);
            }
        }
    }
}
