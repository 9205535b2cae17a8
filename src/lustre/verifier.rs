//! Verifies a node: a breadth-first search of its states for an instant at which a goal is false.

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use super::{
    circuit::Circuit,
    explore::{Letters, Reaction, explore},
    program::Program,
    properties::circuit_with_properties,
    run_length::longest_run,
};
use crate::{Result, limits::Meter, prose::count, warning::messages};

/// What must be true at every instant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Goals {
    /// The properties and contracts that the program states, or else the outputs.
    Stated,
    Outputs,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    /// The inputs at each instant of a shortest run that ends with a goal false.
    pub counterexample: Option<Vec<Vec<bool>>>,
    /// The goals that are false at its end or, if there is none, all the goals.
    pub goals: Vec<String>,
    /// How many were visited.
    pub states: usize,
    /// Why the verdict may say less than it seems to.
    pub warnings: Vec<String>,
}

pub fn verify(program: &Program, node: &str, goals: Goals, meter: &Meter) -> Result<Report> {
    let (circuit, warnings) = match goals {
        Goals::Stated => circuit_with_properties(program, node)?,
        Goals::Outputs => (Circuit::new(program, node)?, Vec::new()),
    };
    let mut report = search(&circuit, meter)?;
    report.warnings.extend(messages(warnings));
    report.warnings.extend(match longest_run(&circuit, meter) {
        Ok(None) => None,
        Ok(Some(0)) => Some("The assertions allow no input at all, so nothing was checked.".into()),
        Ok(Some(instants)) => Some(format!(
            "The assertions end every run after at most {}, so nothing later was checked.",
            count(instants, "instant")
        )),
        Err(error) => Some(format!("It is not known whether the assertions let any run go on for ever. {error}")),
    });
    Ok(report)
}

pub fn search(circuit: &Circuit, meter: &Meter) -> Result<Report> {
    let circuit = circuit.cone(circuit.goal_wires(), true);
    let letters = Letters::relevant_to(&circuit, meter)?;
    // For each state after the first, the state and letter that first led to it.
    let mut parents = Vec::new();
    let mut failure = None;
    let mut goals: IndexSet<&String> = circuit.goals.iter().map(|(name, _)| name).collect();
    let states = explore(&circuit, &letters, meter, |Reaction { from, lanes, first_letter, to, values }| {
        if to > parents.len() {
            parents.push((from, first_letter + lanes.trailing_zeros() as usize));
        }
        let failing = lanes & !circuit.goal_wires().fold(!0, |all, goal| all & values[goal]);
        if failing != 0 {
            let lane = failing.trailing_zeros() as usize;
            failure = Some((from, first_letter + lane));
            goals =
                circuit.goals.iter().filter(|(_, goal)| values[*goal] >> lane & 1 == 0).map(|(name, _)| name).collect();
        }
        Ok(failure.is_none())
    })?;
    let backwards: Vec<_> =
        std::iter::successors(failure, |&(state, _)| state.checked_sub(1).map(|state| parents[state])).collect();
    let run = backwards.into_iter().rev().map(|(_, letter)| letters.get(letter));
    let goals = goals.into_iter().cloned().collect();
    Ok(Report { counterexample: failure.map(|_| run.collect()), goals, states, warnings: Vec::new() })
}
