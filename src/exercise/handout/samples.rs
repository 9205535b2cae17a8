//! The teacher's sample words, which with the conditions are all that an assessed copy can check.

use indexmap::IndexSet;

use crate::{
    Result,
    document::{AnswerKind, Exercise, Sample, Work},
    exercise::{
        Examiner, Grade, Mark,
        attempt::Attempt,
        conditions,
        trial::{Expectation, Subject, judge_on, name, written},
    },
    formats::text,
    limits,
    prose::{count, list},
};

pub fn takes_words(exercise: &Exercise) -> bool {
    !matches!(exercise.kind, AnswerKind::Premises | AnswerKind::Formula)
}

/// What the reference does with each of the teacher's words.
pub fn of(examiner: &Examiner) -> Result<Vec<Sample>> {
    let words: IndexSet<&String> = examiner.exercise.conditions.words.iter().collect();
    limits::SAMPLE_WORDS.check(words.len())?;
    let Some(trial) = (!words.is_empty()).then(|| examiner.trial()).transpose()?.flatten() else {
        return Ok(Vec::new());
    };
    let sample = |word: &String| {
        let Expectation { accept, outputs } = trial.cases.get(&trial.read(word))?.expectation.clone();
        Some(Sample { word: word.clone(), accept, outputs })
    };
    Ok(words.into_iter().filter_map(sample).collect())
}

/// The samples in sentences.
pub fn describe(samples: &[Sample]) -> String {
    let judged = |verb: &str, accept: bool| {
        let words = samples.iter().filter(|sample| sample.accept == Some(accept) && sample.outputs.is_none());
        let words = list(words.map(|sample| name(&sample.word)), "and");
        (!words.is_empty()).then(|| format!("It should {verb} {words}."))
    };
    let gives = |sample: &Sample| Some(format!("{} on {}", written(sample.outputs.as_ref()?), name(&sample.word)));
    let outputs = list(samples.iter().filter_map(gives), "and");
    let outputs = (!outputs.is_empty()).then(|| format!("It should give {outputs}."));
    Vec::from_iter([outputs, judged("accept", true), judged("reject", false)].into_iter().flatten()).join(" ")
}

/// Checks an answer in an assessed copy. To pass here is not yet to be right.
pub fn check(exercise: &Exercise, work: &Work) -> Mark {
    match Attempt::of(work, exercise) {
        Ok(attempt) => {
            let mark = try_samples(exercise, &attempt).unwrap_or_else(|error| Mark::unreadable(&error));
            let mark = conditions::enforce(exercise, &attempt, mark);
            let outlook = format!("{} It meets the conditions. Your teacher will test it fully.", mark.feedback);
            if mark.grade.is_right() { Mark { feedback: outlook.trim().into(), ..mark } } else { mark }
        }
        Err(refusal) => refusal.mark(),
    }
}

fn try_samples(exercise: &Exercise, attempt: &Attempt) -> Result<Mark> {
    let samples = exercise.assessed.as_ref().map_or(&[][..], |assessed| &assessed.samples);
    let Some(answer) = Subject::of(attempt, exercise)?.filter(|_| !samples.is_empty()) else {
        return Ok(Mark::new(Grade::Passed, ""));
    };
    let inputs = text::read_symbols(&exercise.conditions.alphabet)?;
    let cases = samples.iter().map(|Sample { word, accept, outputs }| {
        (answer.read(word, &inputs), Expectation { accept: *accept, outputs: outputs.clone() })
    });
    Ok(judge_on(cases, &answer, |passed| format!("It is right on {}.", count(passed, "sample word"))))
}
