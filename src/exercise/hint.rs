//! For a DFA that one edit would put right, a hint that names the state.

use indexmap::IndexSet;

use super::mutants::EdgeChange;
use crate::{
    Machine, Result,
    automata::{Nfa, path::Path},
    model::{Automaton, Edge, Flaws, Label, StateId, Symbol},
    prose::quote,
};

/// Each edit is tried by a comparison, and there are about n² of them.
const MOST_STATES: usize = 40;

/// `witness` is a word that `answer` gets wrong, so the edit must lie on its path.
pub fn hint(reference: &Machine, answer: &Automaton, witness: &[Symbol]) -> Result<Option<String>> {
    let is_small_dfa = answer.states.len() <= MOST_STATES && Flaws::of(answer).contradictions.is_empty();
    let Some(path) = is_small_dfa.then(|| Path::best(answer, witness)).flatten() else { return Ok(None) };
    let states = 0..answer.states.len();
    let (last, read) = path.after(answer, path.edges.len());

    let mut changes: Vec<(StateId, EdgeChange)> = match witness.get(read) {
        None => vec![(last, EdgeChange::ToggleAccepting(last))],
        Some(symbol) => {
            let added =
                |to| (last, EdgeChange::Add(Edge { from: last, to, label: Label::reading(vec![symbol.clone()]) }));
            states.clone().map(added).collect()
        }
    };
    for edge in path.edges.iter().rev().copied().collect::<IndexSet<_>>() {
        let old = &answer.edges[edge];
        let others = states.clone().map(|to| Some(Edge { to, ..old.clone() })).chain([None]);
        changes.extend(others.map(|by| (old.from, EdgeChange::Replace { part: 0, edge, by })));
    }
    changes.extend(states.map(|start| (path.start, EdgeChange::MoveStart(start))));

    let minimal = reference.minimize()?;
    for (state, change) in changes {
        let changed = Machine::from(Nfa::compile(&change.apply(answer))?.0);
        if minimal.difference_from(&changed)?.is_none() {
            return Ok(Some(format!(
                "Hint: one change at the state {} would put it right.",
                quote(&answer.states[state].name)
            )));
        }
    }
    Ok(None)
}
