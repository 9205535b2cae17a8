//! Whether a Turing machine's point is what it leaves on its tape. It is a guess, which the teacher can overrule.

use std::collections::BTreeSet;

use super::trial::{Effort, Subject, Trial};
use crate::{
    document::{Conditions, Exercise},
    model::{Automaton, MachineKind, Symbol},
};

/// A machine that tells words apart leaves no more than so many different tapes, such as "yes" and "no".
const FEW_TAPES: usize = 3;

pub fn computes(exercise: &Exercise, inputs: Vec<Symbol>) -> bool {
    if turing_machine(exercise).is_some_and(|machine| !machine.can_accept()) {
        return true;
    }
    let Some(trial) = tape_trial(exercise, inputs) else { return false };
    let results = results(&trial);
    if 10 * results.len() >= 9 * trial.cases.len() {
        return trial.accepts_any && results.iter().any(|(word, tape)| word != tape);
    }
    // It turns many words away. If that is all it does, it leaves a part of its word, or its own marks.
    let rewritten: Vec<_> = results.iter().filter(|(word, tape)| !word.contains(tape)).collect();
    2 * rewritten.len() > results.len()
        && rewritten.iter().any(|(word, tape)| word.len() != tape.len())
        && could_be_results(&trial, &results)
}

/// A word and what is left of it, if that could be a result. A machine that subtracts by erasing is just like one that
/// compares by erasing, so only the teacher can tell.
pub fn possible_result(exercise: &Exercise, inputs: Vec<Symbol>) -> Option<(String, String)> {
    let trial = tape_trial(exercise, inputs)?;
    let results = results(&trial);
    let (word, tape) = results.iter().find(|(word, tape)| word != tape && !tape.is_empty())?;
    could_be_results(&trial, &results).then(|| (word.clone(), (*tape).into()))
}

fn turing_machine(exercise: &Exercise) -> Option<&Automaton> {
    Some(&*exercise.reference.workbench()?.tab().automaton).filter(|machine| machine.kind == MachineKind::Turing)
}

/// If the reference cannot be tried, the examiner will say why.
fn tape_trial(exercise: &Exercise, inputs: Vec<Symbol>) -> Option<Trial> {
    let conditions = Conditions { tape: true, skip_rejected: false, ..exercise.conditions.clone() };
    Trial::new(Subject::on_engine(turing_machine(exercise)?).ok()?, inputs, &conditions, Effort::ANSWER).ok()
}

/// Each word that is not turned away, with the tape that is left.
fn results(trial: &Trial) -> Vec<(String, &str)> {
    let cases = trial.cases.iter();
    cases
        .filter_map(|(word, case)| Some((word.concat(), case.expectation.outputs.as_ref()?.first()?.as_str())))
        .collect()
}

/// The tapes are many, and hold no marks.
fn could_be_results(trial: &Trial, results: &[(String, &str)]) -> bool {
    let alphabet = trial.alphabet();
    let tapes: BTreeSet<&str> = results.iter().map(|&(_, tape)| tape).collect();
    tapes.len() > FEW_TAPES
        && tapes.iter().flat_map(|tape| alphabet.split(tape)).all(|symbol| trial.inputs.contains(&symbol))
}
