//! The pushdown automaton that guesses a leftmost derivation, and the one that guesses a rightmost one backwards.

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use crate::{
    grammar::rules::{Grammar, Item, ItemId},
    model::{Automaton, Edge, Label, MachineKind, State, StateId, Symbol, Word},
};

const BEGIN: StateId = 0;
const DONE: StateId = 1;
const DERIVE: StateId = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    TopDown,
    BottomUp,
}

/// What an edge is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    Begin,
    Rule(usize),
    Terminal(ItemId),
    Finish,
}

impl Grammar {
    /// Top-down. `None` unless the grammar is context-free.
    pub fn to_pushdown(&self) -> Option<Automaton> {
        let mut machine = self.is_context_free().then(|| self.pushdown(Direction::TopDown).0)?;
        machine.tidy_edges();
        Some(machine)
    }

    /// With the purpose of each edge.
    pub fn pushdown(&self, direction: Direction) -> (Automaton, Vec<Purpose>) {
        // Variables and terminals share the stack, so a variable that is spelt as a terminal is takes a prime.
        let alphabet = self.alphabet();
        let mut taken: IndexSet<Symbol> = alphabet.iter().cloned().collect();
        let mut fresh = |mut name: String| {
            while !taken.insert(name.as_str().into()) {
                name.push('′');
            }
            Symbol::from(name)
        };
        let symbol = |item: &Item| item.terminal().cloned().unwrap_or_else(|| fresh(item.to_string()));
        let symbols: Vec<Symbol> = self.items.iter().map(symbol).collect();
        let bottom = vec![fresh("Z".into())];
        let word = |items: &[ItemId]| -> Word { items.iter().map(|&item| symbols[item as usize].clone()).collect() };

        let is_top_down = direction == Direction::TopDown;
        let edge = |purpose| {
            let none = Word::new;
            let (from, to, read, pop, push) = match purpose {
                Purpose::Begin => (BEGIN, DERIVE, none(), none(), if is_top_down { word(&[0]) } else { none() }),
                Purpose::Rule(rule) if is_top_down => {
                    (DERIVE, DERIVE, none(), word(self.left(rule)), word(self.body(rule)))
                }
                Purpose::Rule(rule) => {
                    (DERIVE, DERIVE, none(), word(self.body(rule)).into_iter().rev().collect(), word(self.left(rule)))
                }
                Purpose::Terminal(own) if is_top_down => (DERIVE, DERIVE, word(&[own]), word(&[own]), none()),
                Purpose::Terminal(own) => (DERIVE, DERIVE, word(&[own]), none(), word(&[own])),
                Purpose::Finish if is_top_down => (DERIVE, DONE, none(), bottom.clone(), none()),
                Purpose::Finish => (DERIVE, DONE, none(), [word(&[0]), bottom.clone()].concat(), none()),
            };
            Edge { from, to, label: Label::pushdown(read, pop, push) }
        };
        let mut terminals: Vec<ItemId> = self.terminals().collect();
        terminals.sort_by_key(|&terminal| self.item(terminal).name());
        let rules = (0..self.rules.len()).map(Purpose::Rule);
        let loops = rules.chain(terminals.into_iter().map(Purpose::Terminal));
        let purposes: Vec<Purpose> = [Purpose::Begin].into_iter().chain(loops).chain([Purpose::Finish]).collect();

        let mut machine = Automaton::of_kind(MachineKind::Pushdown);
        machine.states = vec![
            State { start: true, ..State::named("begin") },
            State { accepting: true, ..State::named("done") },
            State::named(if is_top_down { "derive" } else { "parse" }),
        ];
        machine.edges = purposes.iter().copied().map(edge).collect();
        machine.stores.bottom = bottom;
        (machine, purposes)
    }
}
