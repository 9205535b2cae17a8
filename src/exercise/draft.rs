//! An exercise as the page first offers it to a teacher.

use std::rc::Rc;

use indexmap::IndexSet;

use super::{computing::possible_result, examiner::Examiner, requirement::Requirement, trial::Trial};
use crate::{
    Result,
    document::{AnswerKind, Exercise, Test, Work, Workbench},
    limits,
    model::Word,
    sequential::design::Design,
};

/// The sample words are at least so many that are accepted, and so many that are not.
const OF_EACH_SORT: usize = 3;

impl Exercise {
    /// It has sample words, and asks for an answer of the reference's own sort.
    pub fn drafted(work: &Work, kind: AnswerKind) -> Result<Self> {
        let mut exercise = Self::from_work(work, kind)?;
        // If the reference cannot be marked by, the preview will say why.
        let Ok(examiner) = Examiner::new(Rc::new(exercise.clone())) else { return Ok(exercise) };
        if let (
            AnswerKind::AUTOMATON | AnswerKind::Grammar,
            Some(own @ (Requirement::Drawn | Requirement::ContextFree)),
        ) = (kind, examiner.reference.notation())
        {
            exercise.conditions.notation = own.id().into();
        }
        exercise.conditions.words = match (work, work.workbench().map(Workbench::tab)) {
            (Work::Sequential(Design { input, .. }), _) if !input.is_empty() && !input.contains('\n') => {
                vec![input.clone()]
            }
            (_, Some(tab)) => {
                examiner.trial().iter().flatten().flat_map(|trial| samples(&exercise, trial, &tab.tests)).collect()
            }
            _ => Vec::new(),
        };
        Ok(exercise)
    }
}

/// The tests that are proper input, and then short words. The others may be left from an earlier machine.
fn samples(exercise: &Exercise, trial: &Trial, tests: &[Test]) -> Vec<String> {
    let sort = |word: &Word| Some(trial.further_case(word)?.expectation.is_to_reject());
    let is_proper = |word: &Word| word.iter().all(|symbol| trial.inputs.contains(symbol)) && sort(word).is_some();
    let tested = tests.iter().map(|test| trial.read(&test.word)).filter(is_proper);
    let mut words: IndexSet<Word> = tested.take(limits::SAMPLE_WORDS.most - 2 * OF_EACH_SORT).collect();
    // Should the teacher say that it computes, what it rejects may be no proper input.
    let may_compute = exercise.conditions.tape || possible_result(exercise, trial.inputs.clone()).is_some();
    let sorts: &[bool] = if may_compute { &[false] } else { &[false, true] };
    for &is_rejected in sorts {
        let is_of_sort = |word: &&Word| sort(word) == Some(is_rejected);
        let wanted = OF_EACH_SORT.saturating_sub(words.iter().filter(is_of_sort).count());
        let more = trial.cases.keys().filter(|word| !words.contains(*word)).filter(is_of_sort);
        words.extend(Vec::from_iter(more.take(wanted).cloned()));
    }
    words.iter().map(|word| trial.write(word)).collect()
}
