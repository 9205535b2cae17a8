//! Whether a circuit's assertions let any run go on for ever. They do just when its states have a cycle, which Kahn's
//! topological sort finds out.

use super::{
    circuit::Circuit,
    explore::{Letters, Reaction, explore},
};
use crate::{
    Result,
    limits::{self, Meter},
};

/// The most instants that a run can have, or `None` if there is no most.
pub fn longest_run(circuit: &Circuit, meter: &Meter) -> Result<Option<usize>> {
    let circuit = circuit.cone([], true);
    let letters = Letters::relevant_to(&circuit, meter)?;
    // In order of their first state, as `explore` finds them.
    let mut moves: Vec<(u32, u32)> = Vec::new();
    let mut has_loop = false;
    let states = explore(&circuit, &letters, meter, |Reaction { from, to, .. }| {
        let found = (from as u32, to as u32);
        if moves.last() != Some(&found) {
            moves.push(found);
        }
        has_loop = from == to;
        limits::WORKING_MEMORY.check(2 * moves.len()).map(|()| !has_loop)
    })?;
    if has_loop {
        return Ok(None);
    }
    let mut ways_in = vec![0; states];
    for &(_, to) in &moves {
        ways_in[to as usize] += 1;
    }
    let mut instants = vec![0; states];
    let mut ready = vec![0];
    while let Some(state) = ready.pop() {
        let own = &moves[moves.partition_point(|&(from, _)| (from as usize) < state)..];
        for to in own.iter().take_while(|&&(from, _)| from as usize == state).map(|&(_, to)| to as usize) {
            instants[to] = instants[to].max(instants[state] + 1);
            ways_in[to] -= 1;
            if ways_in[to] == 0 {
                ready.push(to);
            }
        }
    }
    let is_acyclic = ways_in.iter().all(|&left| left == 0);
    Ok(instants.into_iter().max().filter(|_| is_acyclic))
}
