//! The teacher's sample words, which with the conditions are all that an assessed copy can check.

use indexmap::IndexSet;

use crate::{
    Error, Result, Verdict,
    document::{AnswerKind, Exercise, Sample, Work},
    exercise::{
        Grade, Mark,
        attempt::{Attempt, Form},
        conditions,
        languages::name,
        mark::Witness,
    },
    formats::text,
    limits,
    model::Alphabet,
    prose::{count, list},
    sequential::{Items, Output},
};

/// What `attempt` does with `word`, with all that it writes. `None` if it does not finish, or runs on no words.
fn observe(attempt: &Attempt, exercise: &Exercise, word: &str) -> Result<Option<(bool, Vec<String>, Witness)>> {
    Ok(match attempt {
        Attempt::Machine { machine, .. } => {
            let alphabet =
                Alphabet::new(&text::read_symbols(&exercise.conditions.alphabet)?, machine.alphabet().iter());
            let symbols = alphabet.read(word);
            let mut run = machine.run_symbols(&symbols, Some(limits::RUN_STEPS));
            if exercise.conditions.tape {
                run.outputs.truncate(1);
            }
            run.outputs.sort();
            let witness = Witness::word(&symbols, machine.alphabet().join(&symbols));
            (run.verdict != Verdict::Undecided).then_some((run.verdict == Verdict::Accept, run.outputs, witness))
        }
        Attempt::Sequential { machine, .. } => {
            let joins = matches!(&exercise.reference, Work::Sequential(design) if design.f == 1);
            let text = |items| if let Items::Text(text) = items { Some(text) } else { None };
            let words = match machine.run(joins.into(), &Items::Text(word.into())) {
                Ok(Output::Words(words)) => Some(words.into_iter().filter_map(text).collect()),
                Ok(Output::Joined(all)) => Some(Vec::from_iter(text(all))),
                _ => None,
            };
            let witness = Witness::word(&Alphabet::default().split(word), word.into());
            Some((words.is_some(), words.unwrap_or_default(), witness))
        }
        Attempt::Premises(_) | Attempt::Formula { .. } => None,
    })
}

pub fn takes_words(exercise: &Exercise) -> bool {
    !matches!(exercise.kind, AnswerKind::Premises | AnswerKind::Formula)
}

/// What the reference does with each of the teacher's words.
pub fn of(exercise: &Exercise) -> Result<Vec<Sample>> {
    let words: IndexSet<&String> = exercise.conditions.words.iter().filter(|_| takes_words(exercise)).collect();
    limits::SAMPLE_WORDS.check(words.len())?;
    let reference = Attempt::of(&exercise.reference, exercise)?;
    let (writes, only_halts) = match &reference {
        Attempt::Machine { form: Form::Drawn(automaton), .. } => (
            exercise.conditions.tape || automaton.kind.is_moore_or_mealy() || automaton.kind.edges_write(),
            exercise.conditions.tape && automaton.states.iter().all(|state| !state.accepting),
        ),
        other => (matches!(other, Attempt::Sequential { .. }), false),
    };
    let sample = |word: &String| {
        let endless = || Error::invalid(format!("The reference answer does not finish on {}.", name(word)));
        let (accepts, outputs, _) = observe(&reference, exercise, word)?.ok_or_else(endless)?;
        let outputs = (writes && (accepts || only_halts)).then_some(outputs);
        Ok(Sample { word: word.clone(), accept: (!only_halts).then_some(accepts), outputs })
    };
    words.into_iter().map(sample).collect()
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

fn written(outputs: &[String]) -> String {
    if outputs.is_empty() {
        "nothing".into()
    } else {
        Vec::from_iter(outputs.iter().map(|output| name(output))).join(" ")
    }
}

/// The first sample that `attempt` gets wrong.
fn failure(attempt: &Attempt, exercise: &Exercise, samples: &[Sample]) -> Result<Option<Mark>> {
    // Whether a machine's symbols have spaces between them depends on the rest of its alphabet.
    let gap = if exercise.kind == AnswerKind::Sequential { "" } else { " " };
    let packed = |outputs: &[String]| Vec::from_iter(outputs.iter().map(|output| output.replace(gap, "")));
    for Sample { word, accept, outputs: wanted } in samples {
        let shown = name(word);
        let Some((accepts, outputs, witness)) = observe(attempt, exercise, word)? else {
            let feedback = format!("It ran out of its budget of steps on {shown}, and may never finish.");
            return Ok(Some(Mark::new(Grade::Undecided, feedback)));
        };
        let feedback = match (accept, wanted) {
            (Some(false), _) if accepts => format!("It accepts {shown}, but should reject it."),
            (Some(true), None) if !accepts => format!("It rejects {shown}, but should accept it."),
            (Some(true), Some(wanted)) if !accepts => {
                format!("It does not get through {shown}, but should give {}.", written(wanted))
            }
            (_, Some(wanted)) if packed(wanted) != packed(&outputs) => {
                format!("On {shown} it gives {}, but should give {}.", written(&outputs), written(wanted))
            }
            _ => continue,
        };
        return Ok(Some(Mark::refuted(feedback, witness)));
    }
    Ok(None)
}

/// Checks an answer in an assessed copy. To pass here is not yet to be right.
pub fn check(exercise: &Exercise, work: &Work) -> Mark {
    let samples = exercise.assessed.as_ref().map_or(&[][..], |assessed| &assessed.samples);
    let checked = Attempt::of(work, exercise).and_then(|attempt| {
        let mark = match (failure(&attempt, exercise, samples)?, conditions::breach(exercise, &attempt)) {
            (Some(mark), Some(breach)) => Mark { feedback: format!("{} {breach}", mark.feedback), ..mark },
            (Some(mark), None) => mark,
            (None, Some(breach)) => Mark::new(Grade::Wrong, format!("It breaks a condition. {breach}")),
            (None, None) => {
                let words = match samples.len() {
                    0 => String::new(),
                    all => format!(", and is right on {}", count(all, "sample word")),
                };
                Mark::new(Grade::Passed, format!("It meets the conditions{words}. Your teacher will test it fully."))
            }
        };
        Ok(Mark { warnings: attempt.warnings(), ..mark })
    });
    checked.unwrap_or_else(|error| Mark::unreadable(&error))
}
