//! Every example machine and grammar, with one edge or rule changed.

use std::{cell::LazyCell, rc::Rc};

use super::*;
use crate::{
    document::{AnswerKind, Conditions, Exercise, examples},
    exercise::{Examiner, Grade, preview::mutants},
};

const MUTANTS: usize = 12;

/// These are refused as references. One runs for too long, and no search shows that the other rejects a word.
const ENDLESS: [&str; 2] = ["busy-beaver", "powers"];

/// Each example's name, with an exercise for each machine or grammar in it that is judged by words.
fn exercises() -> Vec<(&'static str, Exercise)> {
    let mut all = Vec::new();
    let folders = [examples::EILENBERG, examples::PUSHDOWN, examples::TURING, examples::AUTOMATA, examples::GRAMMAR];
    for (name, example) in folders.into_iter().flat_map(examples::read) {
        let mut work = example.work;
        for shown in 0..work.workbench().unwrap().tabs.len() {
            work.workbench_mut().unwrap().shown = shown;
            let kinds = AnswerKind::offered(&work).into_iter().filter(|kind| !kind.is_decided());
            all.extend(kinds.map(|kind| (name, Exercise::from_work(&work, kind).unwrap())));
        }
    }
    all
}

/// It lists ten times as many short words, and draws several times as many long ones by another seed.
fn larger_trial(examiner: &Examiner) -> Trial {
    let inputs = examiner.exercise.inputs().unwrap();
    let length = (1..=12).rfind(|&length| words::count_up_to(inputs.len(), length) <= 1_500);
    let conditions = Conditions { length, words: Vec::new(), ..examiner.exercise.conditions.clone() };
    let reference = Subject::of(&examiner.reference, &examiner.exercise).unwrap().unwrap();
    Trial::new(reference, inputs, &conditions, Effort::SECOND_LOOK).unwrap()
}

#[test]
fn a_mutant_is_marked_wrong_if_a_far_larger_search_tells_it_apart() {
    let mut caught = 0;
    for (name, exercise) in exercises() {
        let examiner = match Examiner::new(Rc::new(exercise)) {
            Ok(examiner) => examiner,
            Err(error) if ENDLESS.contains(&name) && error.message().contains("does not finish") => continue,
            Err(error) => panic!("{name}: {error}"),
        };
        assert_eq!(examiner.mark(&examiner.exercise.reference).grade, Grade::Passed, "{name}");
        let trial = examiner.trial().unwrap().unwrap();
        let larger = LazyCell::new(|| larger_trial(&examiner));
        for (change, mutant) in mutants(&examiner.reference, MUTANTS).unwrap().flatten() {
            if judge(trial, &mutant, Search::Counterexamples, Effort::ANSWER).grade.is_right() {
                let mark = judge(&larger, &mutant, Search::FirstFailure, Effort::SECOND_LOOK);
                assert_ne!(mark.grade, Grade::Wrong, "{name}: {change}. {}", mark.feedback);
            } else {
                caught += 1;
            }
        }
    }
    assert!(caught > 120, "{caught}");
}
