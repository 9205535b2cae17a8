//! Moore to Mealy, and back.

use indexmap::IndexSet;

use crate::{
    Result,
    limits::{self, Meter},
    model::{Automaton, Edge, Label, MachineKind, State, StateId, Symbol, Word, show},
};

/// Each edge writes what its target did. What the start state wrote at the start is lost: no edge leads there.
pub fn to_mealy(moore: &Automaton) -> Automaton {
    let edge =
        |edge: &Edge| Edge { label: Label::writing(edge.label.read.clone(), moore.written(edge).into()), ..*edge };
    let states = moore.states.iter().map(|state| State { output: Word::new(), ..state.clone() });
    Automaton {
        kind: MachineKind::Mealy,
        states: states.collect(),
        edges: moore.edges.iter().map(edge).collect(),
        ..moore.clone()
    }
}

/// A state for each old state and output that can enter it; a start state writes `opening`. Also each new state's old
/// one.
pub fn to_moore(mealy: &Automaton, opening: &[Symbol], meter: &Meter) -> Result<(Automaton, Vec<StateId>)> {
    let mut pairs: IndexSet<(StateId, &[Symbol])> = mealy.starts().map(|start| (start, opening)).collect();
    let starts = pairs.len();
    let outgoing = mealy.outgoing();
    let mut edges = Vec::new();
    let mut from = 0;
    while let Some(&(old, _)) = pairs.get_index(from) {
        for edge in outgoing[old].iter().map(|&edge| &mealy.edges[edge]) {
            let to = pairs.insert_full((edge.to, mealy.written(edge))).0;
            edges.push(Edge { from, to, label: Label::reading(edge.label.read.clone()) });
        }
        meter.check(limits::NAMED_TRANSITIONS, edges.len())?;
        from += 1;
    }
    let mut copies = vec![0; mealy.states.len()];
    pairs.iter().for_each(|&(old, _)| copies[old] += 1);
    let state = |(index, &(old, output)): (usize, &(StateId, &[Symbol]))| {
        let name = &mealy.states[old].name;
        State {
            start: index < starts,
            output: output.into(),
            ..State::named(if copies[old] > 1 { format!("{name}·{}", show(output)) } else { name.clone() })
        }
    };
    let states = pairs.iter().enumerate().map(state).collect();
    let moore =
        Automaton { kind: MachineKind::Moore, declared: mealy.declared.clone(), states, edges, ..Automaton::default() };
    Ok((moore, pairs.iter().map(|&(old, _)| old).collect()))
}
