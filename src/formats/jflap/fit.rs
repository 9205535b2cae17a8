//! Changes a machine into one that JFLAP 7.1 can hold, and runs to the same answers.

use indexmap::IndexSet;

use super::{
    tape_options::{mark_left_end, spell_out_halting},
    written_out::written_out,
};
use crate::{
    Error, Result,
    diagram::Item,
    eilenberg::acceptance,
    limits,
    model::{
        Acceptance, Automaton, BLANK, Direction, Edge, Flaws, Label, MachineKind, Operation, State, StateId,
        TapeAction, Word,
    },
    prose::quote,
};

const MOST_TAPES: usize = 5;
/// What JFLAP's stack starts as.
const BOTTOM: &str = "Z";
/// In a finite automaton's label, it begins a range.
pub const BRACKET: &str = "[";
const DECOY: &str = "for JFLAP";

/// What the user should know of is added to `changes`.
pub fn fit(machine: &Automaton, changes: &mut IndexSet<String>) -> Result<Automaton> {
    let mut machine = machine.clone();
    if matches!(machine.stores.acceptance, Acceptance::EmptyStack | Acceptance::FinalStateAndEmptyStack) {
        accept_either_way(&mut machine, changes);
    }
    start_once(&mut machine, changes)?;
    match machine.kind {
        MachineKind::Finite => isolate_brackets(&mut machine)?,
        MachineKind::Turing => return turing(machine, changes),
        MachineKind::Moore | MachineKind::Mealy => {
            let choice = Flaws::of(&machine).contradictions.into_iter().next();
            changes.extend(
                choice.map(|flaw| format!("JFLAP will not run this, since it is not deterministic: {}", flaw.sentence)),
            );
        }
        _ => {}
    }
    Ok(machine)
}

fn add_state(machine: &mut Automaton) -> StateId {
    machine.states.push(State::named(machine.unused_name()));
    machine.states.len() - 1
}

/// JFLAP has one start state, and a stack that starts as `Z`.
fn start_once(machine: &mut Automaton, changes: &mut IndexSet<String>) -> Result<()> {
    let starts: Vec<StateId> = machine.starts().collect();
    let bottom = &machine.stores.bottom;
    let label = match machine.kind {
        kind if starts.len() < 2 && (kind != MachineKind::Pushdown || *bottom == [BOTTOM.into()]) => return Ok(()),
        MachineKind::Pushdown => Label::pushdown(Word::new(), vec![BOTTOM.into()], bottom.clone()),
        MachineKind::Turing => Label::turing(&vec![TapeAction::IDLE; machine.stores.tapes.len()]),
        MachineKind::Finite => Label::default(),
        _ => return Err(Error::invalid("In JFLAP such a machine has just one start state.")),
    };
    machine.states.iter_mut().for_each(|state| state.start = false);
    let from = add_state(machine);
    machine.states[from].start = true;
    machine.edges.extend(starts.into_iter().map(|to| Edge { from, to, label: label.clone() }));
    changes.insert(format!("A new start state, {}, leads to the old.", quote(&machine.states[from].name)));
    Ok(())
}

/// The file cannot say how it accepts.
fn accept_either_way(machine: &mut Automaton, changes: &mut IndexSet<String>) {
    let end = acceptance::detect_empty_stack(machine, BOTTOM);
    changes.insert(format!(
        "A new final state, {}, checks for an empty stack. Either way of accepting now gives the same answers.",
        quote(&machine.states[end].name)
    ));
}

/// A bracket can only be written as a range, which has an edge to itself. JFLAP takes no empty move after a range, so the
/// edge also goes wherever those lead.
fn isolate_brackets(machine: &mut Automaton) -> Result<()> {
    let has_bracket = |edge: &Edge| edge.label.read.iter().any(|symbol| **symbol == *BRACKET);
    let outgoing = machine.outgoing();
    let mut edges = Vec::new();
    for edge in &machine.edges {
        if !has_bracket(edge) {
            edges.push(edge.clone());
            continue;
        }
        let mut from = edge.from;
        let (last, before) = edge.label.read.split_last().expect("it reads a bracket");
        for symbol in before {
            let to = machine.states.len();
            machine.states.push(State::named(format!("{}+{to}", machine.states[edge.from].name)));
            edges.push(Edge { from, to, label: Label::reading(vec![symbol.clone()]) });
            from = to;
        }
        let mut targets = IndexSet::from([edge.to]);
        let mut next = 0;
        while let Some(&to) = targets.get_index(next) {
            edges.push(Edge { from, to, label: Label::reading(vec![last.clone()]) });
            let onward = outgoing[to].iter().map(|&own| &machine.edges[own]);
            targets.extend(onward.filter(|own| own.label.read.is_empty()).map(|own| own.to));
            next += 1;
        }
        limits::WRITTEN_OUT.check(edges.len().saturating_sub(machine.edges.len()))?;
    }
    machine.edges = edges;
    Ok(())
}

fn turing(mut machine: Automaton, changes: &mut IndexSet<String>) -> Result<Automaton> {
    let tapes = machine.stores.tapes.len();
    if tapes > MOST_TAPES {
        return Err(Error::invalid(format!("JFLAP has at most {MOST_TAPES} tapes, and this machine has {tapes}.")));
    }
    if let Some(blank) = machine.stores.declared_blank.clone() {
        changes.insert(format!("In JFLAP the blank, {}, is “□”, in a word too.", quote(blank)));
        use_usual_blank(&mut machine);
    }
    spell_out_halting(&mut machine, changes);
    if machine.stores.ends_on_left {
        changes.insert(format!(
            "JFLAP's tape has no end, so the machine first marks one with {}.",
            quote(mark_left_end(&mut machine))
        ));
    }
    let leaves_final_state = |edge: &Edge| machine.states[edge.from].accepting;
    let runs_on = machine.stores.acceptance == Acceptance::HaltingInFinalState
        && (machine.edges.iter().any(leaves_final_state) || !machine.blocks.is_empty());
    if !runs_on && machine.edges.iter().any(leaves_final_state) {
        changes.insert("Edges out of accepting states are left out. No run takes them, and JFLAP refuses them.".into());
        machine.edges = machine.edges.iter().filter(|edge| !leaves_final_state(edge)).cloned().collect();
    }
    if runs_on || !jflap_reads_its_signs(&machine) {
        machine = written_out(&machine, changes)?;
    }
    if tapes > 1 {
        add_decoy(&mut machine);
        changes.insert(format!(
            "No run reaches the state {}. Its choice makes JFLAP 7.1 use its nondeterministic simulator, since the other \
             misruns several tapes.",
            quote(DECOY)
        ));
    }
    Ok(machine)
}

/// JFLAP 7.1's deterministic simulator takes each move once for every tape. A choice anywhere makes it use its other one.
fn add_decoy(machine: &mut Automaton) {
    let state = machine.states.len();
    machine.states.push(State::named(DECOY));
    for direction in [Direction::Left, Direction::Right] {
        let actions = vec![TapeAction::plain(BLANK.into(), BLANK.into(), direction); machine.stores.tapes.len()];
        machine.edges.push(Edge { from: state, to: state, label: Label::turing(&actions) });
    }
}

/// So that a deterministic machine comes back from its file as one.
pub fn remove_decoy(machine: &mut Automaton) {
    let Some(decoy) = machine.states.iter().position(|state| state.name == DECOY && !state.start) else { return };
    if machine.stores.tapes.len() > 1 && machine.edges.iter().all(|edge| (edge.from == decoy) == (edge.to == decoy)) {
        machine.remove(&[Item::State(decoy)].into());
        machine.notes.retain(|note| !note.text.contains(&quote(DECOY)));
    }
}

fn use_usual_blank(machine: &mut Automaton) {
    let stores = machine.stores.clone();
    machine.rewrite_actions(|_| {});
    machine.declared.retain(|symbol| !stores.is_blank(symbol));
    machine.stores.declared_blank = None;
}

/// Only JFLAP's deterministic simulator knows of blocks, `~` and `!`, and it is of use only with one tape. It takes `a } w` to
/// see any symbol.
fn jflap_reads_its_signs(machine: &Automaton) -> bool {
    let operations = || machine.parts().flat_map(|part| &part.edges).flat_map(|edge| edge.label.operations());
    let tapes = machine.stores.tapes.len();
    let is_literal = |edge: &Edge| (0..tapes).all(|tape| !TapeAction::of(edge.label.operations(), tape).except);
    let has_signs = !machine.blocks.is_empty() || !machine.edges.iter().all(is_literal);
    !operations().any(|operation| matches!(operation, Operation::Name(..)))
        && (!has_signs || tapes == 1 && machine.first_choice().is_none())
}
