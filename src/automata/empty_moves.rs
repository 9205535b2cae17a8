//! Removes empty moves: each state takes over the moves, and the verdict, of its closure.

use super::{Nfa, nfa::Closer};
use crate::{
    Result,
    limits::{self, Meter},
};

/// An automaton with the same states and language, and no empty move.
pub fn remove_empty_moves(nfa: &Nfa, meter: &Meter) -> Result<Nfa> {
    let mut closer = Closer::new(nfa);
    let mut accepting = Vec::new();
    let mut moves = Vec::new();
    for state in 0..nfa.len() {
        let closure = closer.close(nfa, [state]);
        accepting.push(closure.iter().any(|&member| nfa.accepting[member]));
        let inherited =
            closure.iter().flat_map(|&member| nfa.moves_from(member)).filter(|step| step.symbol().is_some());
        moves.extend(inherited.map(|step| step.between(state, step.to())));
        meter.check(limits::TRANSITIONS, moves.len())?;
    }
    Ok(Nfa::new(nfa.alphabet.clone(), nfa.starts.clone(), accepting, moves))
}
