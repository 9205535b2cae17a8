//! A Turing machine that has a choice may leave a right tape on one run, and a wrong one on another.

use std::sync::Arc;

use super::{
    cases::{Criterion, Trial},
    expectation::{name, written},
    subject::as_written,
};
use crate::{
    Result,
    eilenberg::{program::Program, run::first_tapes},
    exercise::mark::{Mark, Witness},
    model::{Acceptance, Automaton, MachineKind},
};

/// For all the runs on one word.
const STEPS: usize = 10_000;

/// The mark for the first short word on which some run of `answer` ends with a wrong tape.
pub fn wrong_branch(trial: &Trial, reference: &Automaton, answer: &Automaton) -> Result<Option<Mark>> {
    let compares_tape = answer.kind == MachineKind::Turing && trial.criterion != Criterion::Verdict;
    // A reference that has a choice may have several results itself.
    if !compares_tape || answer.first_choice().is_none() || reference.first_choice().is_some() {
        return Ok(None);
    }
    let mut machine = answer.clone();
    // With no accepting state, every run that halts gives a result.
    if !machine.can_accept() {
        machine.stores.acceptance = Acceptance::Halting;
    }
    let program = Arc::new(Program::new(&machine)?);
    Ok(trial.cases.iter().filter(|(_, case)| case.is_chosen).find_map(|(word, case)| {
        let wanted = case.expectation.outputs.as_ref()?;
        let tapes = as_written(first_tapes(&program, word, STEPS), &program.alphabet);
        let wrong = tapes.into_iter().find(|tape| !wanted.contains(tape))?;
        let witness = Witness::word(word, program.alphabet.join(word));
        let feedback = format!(
            "On {} one run gives {}, but each should give {}.",
            name(&witness.shown),
            name(&wrong),
            written(wanted)
        );
        Some(Mark::refuted(feedback, witness))
    }))
}
