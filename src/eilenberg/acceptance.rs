//! From a pushdown automaton that accepts one way to one that accepts the same words the other way.
//!
//! Both constructions put a new mark under the stack, which the old edges can neither see nor pop.

use std::collections::BTreeSet;

use crate::model::{Acceptance, Automaton, Edge, Label, Operation, State, StateId, Symbol, Word, symbol};

/// The same language by final state.
pub fn by_final_state(machine: &Automaton) -> Automaton {
    let mut result = machine.clone();
    if machine.stores.acceptance != Acceptance::FinalState {
        detect_empty_stack(&mut result, "$");
        start_with_mark(&mut result);
    }
    result
}

/// The same language by empty stack.
pub fn by_empty_stack(machine: &Automaton) -> Automaton {
    let mut result = machine.clone();
    if machine.stores.acceptance == Acceptance::EmptyStack {
        return result;
    }
    let mark = add_mark(&mut result, "$");
    let must_be_empty = machine.stores.acceptance == Acceptance::FinalStateAndEmptyStack;
    let left_over = if must_be_empty { BTreeSet::from([mark]) } else { stack_symbols(&result) };
    let draining = add_state(&mut result, "drain");
    let sources = (0..draining).filter(|&state| machine.states[state].accepting);
    for from in sources.chain((!must_be_empty).then_some(draining)) {
        result.edges.extend(left_over.iter().map(|top| Edge { from, to: draining, label: popping(top) }));
    }
    result.states.iter_mut().for_each(|state| state.accepting = false);
    result.stores.acceptance = Acceptance::EmptyStack;
    start_with_mark(&mut result);
    result
}

/// Puts a mark under the stack, and makes popping it the only way to a final state. Gives that state.
pub fn detect_empty_stack(machine: &mut Automaton, usual_mark: &str) -> StateId {
    let label = popping(&add_mark(machine, usual_mark));
    let from_any = machine.stores.acceptance == Acceptance::EmptyStack;
    let to = add_state(machine, "accept");
    for (from, state) in machine.states.iter_mut().enumerate() {
        if std::mem::replace(&mut state.accepting, from == to) || from_any && from != to {
            machine.edges.push(Edge { from, to, label: label.clone() });
        }
    }
    machine.stores.acceptance = Acceptance::FinalState;
    to
}

fn stack_symbols(machine: &Automaton) -> BTreeSet<Symbol> {
    let operations = machine.edges.iter().flat_map(|edge| edge.label.operations());
    let stacked = operations.filter(|operation| !matches!(operation, Operation::Read(_))).flat_map(Operation::symbols);
    stacked.chain(&machine.stores.bottom).cloned().collect()
}

fn add_mark(machine: &mut Automaton, usual: &str) -> Symbol {
    let used = stack_symbols(machine);
    let mut marks = [usual.into()].into_iter().chain(['$', '#'].into_iter().chain('⊥'..).map(symbol));
    let mark = marks.find(|mark| !used.contains(mark)).expect("there are more characters than symbols");
    machine.stores.bottom.push(mark.clone());
    mark
}

fn add_state(machine: &mut Automaton, name: &str) -> StateId {
    machine.states.push(State::named(machine.unused_name_like(name)));
    machine.states.len() - 1
}

fn popping(top: &Symbol) -> Label {
    Label::pushdown(Word::new(), vec![top.clone()], Word::new())
}

/// A textbook's stack starts with one symbol. So it starts with the mark, and a new start state pushes the rest.
fn start_with_mark(machine: &mut Automaton) {
    let whole = machine.stores.bottom.clone();
    if let [_, .., mark] = &whole[..] {
        machine.stores.bottom = vec![mark.clone()];
        let label = Label::pushdown(Word::new(), vec![mark.clone()], whole.clone());
        let from = add_state(machine, "begin");
        for (to, state) in machine.states.iter_mut().enumerate() {
            if std::mem::replace(&mut state.start, to == from) {
                machine.edges.push(Edge { from, to, label: label.clone() });
            }
        }
    }
}
