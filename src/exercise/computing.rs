//! Whether a Turing machine's point is what it leaves on its tape. It is a guess, which the teacher can overrule.

use std::collections::BTreeSet;

use super::trial::{Effort, Subject, Trial};
use crate::{
    document::{Conditions, Exercise},
    model::{MachineKind, Symbol},
};

/// A machine that tells words apart leaves no more than so many different tapes, such as "yes" and "no".
const FEW_TAPES: usize = 3;

pub fn computes(exercise: &Exercise, inputs: Vec<Symbol>) -> bool {
    let drawn = exercise.reference.workbench().map(|bench| &bench.tab().automaton);
    let Some(machine) = drawn.filter(|machine| machine.kind == MachineKind::Turing) else { return false };
    if machine.states.iter().all(|state| !state.accepting) {
        return true;
    }
    let conditions = Conditions { tape: true, ..exercise.conditions.clone() };
    let trial = Subject::on_engine(machine).and_then(|own| Trial::new(own, inputs, &conditions, Effort::ANSWER));
    // If the reference cannot be tried, the examiner will say why.
    let Ok(trial) = trial else { return false };
    let results: Vec<(String, &String)> = trial
        .cases
        .iter()
        .filter_map(|(word, case)| Some((word.concat(), case.expectation.outputs.as_ref()?.first()?)))
        .collect();
    if 10 * results.len() >= 9 * trial.cases.len() {
        return trial.accepts_any && results.iter().any(|(word, tape)| word != *tape);
    }
    // It turns many words away. If that is all it does, it leaves a part of its word, or its own marks.
    let rewritten: Vec<_> = results.iter().filter(|(word, tape)| !word.contains(*tape)).collect();
    let is_of_inputs = |tape: &str| trial.alphabet().split(tape).iter().all(|symbol| trial.inputs.contains(symbol));
    2 * rewritten.len() > results.len()
        && rewritten.iter().any(|(word, tape)| word.len() != tape.len())
        && results.iter().all(|(_, tape)| is_of_inputs(tape))
        && results.iter().map(|(_, tape)| tape).collect::<BTreeSet<_>>().len() > FEW_TAPES
}
