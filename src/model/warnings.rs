//! What is legal in a machine, but probably not meant.

use super::{
    alphabet::{Alphabet, Symbol, is_named},
    automaton::{Automaton, StateId},
    display::{write_symbol, write_word},
    operation::Operation,
    reference::members,
};
use crate::prose::quote;

impl Automaton {
    pub fn warnings(&self) -> Vec<String> {
        self.no_way_through()
            .into_iter()
            .chain(self.suspect_symbols())
            .chain(self.never_pushed())
            .chain(self.state_that_is_a_set())
            .collect()
    }

    fn reachable(&self) -> Vec<bool> {
        let outgoing = self.outgoing();
        let mut reachable = vec![false; self.states.len()];
        let mut pending: Vec<StateId> = self.starts().collect();
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut reachable[state], true) {
                pending.extend(outgoing[state].iter().map(|&edge| self.edges[edge].to));
            }
        }
        reachable
    }

    fn no_way_through(&self) -> Option<String> {
        if self.starts().next().is_none() {
            return self.states.first().map(|_| "No state is a start state, so every word is rejected.".into());
        }
        let reachable = self.reachable();
        let has_edges = !self.edges.is_empty();
        let accepting = || (0..self.states.len()).filter(|&state| self.states[state].accepting);
        let first = accepting().next().filter(|_| has_edges && !accepting().any(|state| reachable[state]))?;
        Some(format!("No word reaches {} or any other accepting state.", quote(&self.states[first].name)))
    }

    /// Named symbols that look like a sequence, a choice or a range. Declaring one says that it is meant.
    fn suspect_symbols(&self) -> Vec<String> {
        let stored = self.edges.iter().flat_map(|edge| edge.label.operations()).flat_map(Operation::symbols);
        let alphabet = self.alphabet().union(&Alphabet::new(&[], stored));
        let declared: std::collections::BTreeSet<&Symbol> = self.declared.iter().collect();
        let advice = |name: &Symbol| {
            let inner = name.trim_matches(|c: char| !c.is_alphanumeric());
            if name.chars().all(|c| alphabet.index(&c.to_string()).is_some()) {
                Some(format!(
                    "For its characters in turn, write {}.",
                    quote(name.chars().map(String::from).collect::<Vec<_>>().join(" "))
                ))
            } else if inner.contains(['|', '+', '.'])
                || inner.contains('-') && inner.starts_with(char::is_numeric)
                || name.starts_with('[')
            {
                Some("Write a choice as “a, b”, and a range of characters as “a-z”.".to_owned())
            } else {
                None
            }
        };
        let named = alphabet.iter().filter(|symbol| is_named(symbol) && !declared.contains(symbol));
        named
            .filter_map(|name| Some(format!("{} is one named symbol. {}", quote(name), advice(name)?)))
            .take(3)
            .collect()
    }

    fn never_pushed(&self) -> Option<String> {
        let operations = || self.edges.iter().flat_map(|edge| edge.label.operations());
        let bottom = &self.stores.bottom;
        // A label such as `a, Z0 / A Z0` only puts back what it has popped.
        let introduced = self.edges.iter().flat_map(|edge| &edge.label.instruction).flat_map(|instruction| {
            let is_popped = |symbol: &&Symbol| {
                instruction.operations.iter().any(|own| matches!(own, Operation::Pop(_, word) if word.contains(symbol)))
            };
            instruction
                .operations
                .iter()
                .filter(|own| matches!(own, Operation::Push(..)))
                .flat_map(Operation::symbols)
                .filter(move |symbol| !is_popped(symbol))
        });
        let pushed: std::collections::BTreeSet<&Symbol> = introduced.chain(bottom).collect();
        let mut popped =
            operations().filter(|operation| matches!(operation, Operation::Pop(..))).flat_map(Operation::symbols);
        let missing = write_symbol(popped.find(|symbol| !pushed.contains(symbol))?);
        let advice = quote(format!("bottom: {missing}"));
        Some(format!(
            "{} is never on the stack, which starts as {}. To start with it, add a line {advice}.",
            quote(&missing),
            quote(write_word(bottom))
        ))
    }

    fn state_that_is_a_set(&self) -> Option<String> {
        let names: std::collections::BTreeSet<&str> = self.states.iter().map(|state| state.name.as_str()).collect();
        let is_set =
            |name: &&&str| members(name).is_some_and(|mut members| members.all(|member| names.contains(member)));
        names
            .iter()
            .find(is_set)
            .map(|name| format!("{} is one state. To list several, leave out the braces.", quote(name)))
    }
}
