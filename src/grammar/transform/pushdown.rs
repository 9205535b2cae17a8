//! The pushdown automaton that guesses a leftmost derivation.

use indexmap::IndexSet;

use crate::{
    grammar::rules::{Grammar, Item, ItemId},
    model::{Automaton, Edge, Label, MachineKind, State, StateId, Symbol, Word},
};

const BEGIN: StateId = 0;
const DONE: StateId = 1;
const DERIVE: StateId = 2;

impl Grammar {
    /// `None` unless the grammar is context-free.
    pub fn to_pushdown(&self) -> Option<Automaton> {
        if !self.is_context_free() {
            return None;
        }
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
        let word = |items: &[ItemId]| items.iter().map(|&item| symbols[item as usize].clone()).collect();

        let edge = |from, to, read, pop, push| Edge { from, to, label: Label::pushdown(read, pop, push) };
        let mut machine = Automaton::of_kind(MachineKind::Pushdown);
        machine.states = vec![
            State { start: true, ..State::named("begin") },
            State { accepting: true, ..State::named("done") },
            State::named("derive"),
        ];
        machine.edges.push(edge(BEGIN, DERIVE, Word::new(), Word::new(), word(&[0])));
        for [left, right] in &self.rules {
            machine.edges.push(edge(DERIVE, DERIVE, Word::new(), word(left), word(right)));
        }
        for terminal in alphabet.iter() {
            machine.edges.push(edge(DERIVE, DERIVE, vec![terminal.clone()], vec![terminal.clone()], Word::new()));
        }
        machine.edges.push(edge(DERIVE, DONE, Word::new(), bottom.clone(), Word::new()));
        machine.stores.bottom = bottom;
        machine.tidy_edges();
        Some(machine)
    }
}
