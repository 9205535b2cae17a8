//! A Turing machine's options that a JFLAP file cannot hold, built into its states and edges.

use indexmap::IndexSet;

use crate::model::{Acceptance, Automaton, Direction, Edge, Label, State, StateId, Symbol, TapeAction, symbol};

/// JFLAP has no rejecting state, and the file cannot say that halting accepts.
pub fn spell_out_halting(machine: &mut Automaton, changes: &mut IndexSet<String>) {
    let by_halting = machine.stores.acceptance == Acceptance::Halting;
    let rejects_in_block = machine.blocks.values().flat_map(|block| &block.states).any(|state| state.rejecting);
    // Under this other rule, being stuck in a block's state that does not accept ends the whole run.
    if by_halting || rejects_in_block && machine.stores.acceptance == Acceptance::FinalState {
        machine.stores.acceptance = Acceptance::HaltingInFinalState;
        halt_in(machine, |state| state.accepting);
        let inner = machine.blocks.values_mut().flat_map(|block| &mut block.states);
        inner.for_each(|state| state.accepting = !state.rejecting);
    }
    if by_halting {
        machine.states.iter_mut().for_each(|state| state.accepting = !state.rejecting);
        changes.insert("The file cannot say that halting accepts, so each way to halt leads to a final state.".into());
    }
    for_each_part(machine, |part| halt_in(part, |state| state.rejecting));
}

fn for_each_part(machine: &mut Automaton, change: impl Fn(&mut Automaton)) {
    machine.blocks.values_mut().for_each(&change);
    change(machine);
}

fn halt_in(part: &mut Automaton, halts: fn(&State) -> bool) {
    part.edges.retain(|edge| !halts(&part.states[edge.from]));
    part.states.iter_mut().filter(|state| halts(state)).for_each(|state| state.block.clear());
}

/// Puts a mark to the left of each head, and has a head that lands on it step back. Gives the mark.
pub fn mark_left_end(machine: &mut Automaton) -> Symbol {
    let used = machine.tape_alphabet();
    let mark = ('⊢'..).map(symbol).find(|mark| !used.contains(mark)).expect("there are more characters than symbols");
    let tapes = machine.stores.tapes.len();
    for_each_part(machine, |part| (0..tapes).for_each(|tape| step_back(part, tape, tapes, &mark)));

    let on_all = |put, direction| Label::turing(&vec![TapeAction { put, direction, ..TapeAction::IDLE }; tapes]);
    let starts: Vec<StateId> = machine.starts().collect();
    machine.states.iter_mut().for_each(|state| state.start = false);
    let [first, second] = [true, false].map(|start| {
        machine.states.push(State { start, ..State::named(machine.unused_name()) });
        machine.states.len() - 1
    });
    machine.edges.push(Edge { from: first, to: second, label: on_all(None, Direction::Left) });
    let marking = on_all(Some(mark.clone()), Direction::Right);
    machine.edges.extend(starts.into_iter().map(|to| Edge { from: second, to, label: marking.clone() }));
    machine.stores.ends_on_left = false;
    mark
}

/// Each edge that moves left on `tape` first goes to a state that looks for the mark.
fn step_back(part: &mut Automaton, tape: usize, tapes: usize, mark: &Symbol) {
    let first = part.states.len();
    let mut targets = IndexSet::new();
    for edge in &mut part.edges {
        if TapeAction::of(edge.label.operations(), tape).direction == Direction::Left {
            edge.to = first + targets.insert_full(edge.to).0;
        }
    }
    for (from, to) in (first..).zip(targets) {
        part.states.push(State::named(format!("{}<", part.states[to].name)));
        for (except, direction) in [(false, Direction::Right), (true, Direction::Stay)] {
            let mut actions = vec![TapeAction::IDLE; tapes];
            actions[tape] = TapeAction { except, direction, ..TapeAction::seeing(mark) };
            part.edges.push(Edge { from, to, label: Label::turing(&actions) });
        }
    }
}
