//! The conditions on an answer's form, as against what it does.

use super::{
    attempt::{Attempt, Form},
    mark::{Grade, Mark},
    requirement::Requirement,
};
use crate::{
    Dialect, Error, Result,
    document::{AnswerKind, Conditions, Exercise},
    formats::text,
    model::Flaws,
    prose::{count, list, quote},
};

/// Refuses conditions that would be passed over in silence.
pub fn check(exercise @ Exercise { kind, conditions, .. }: &Exercise) -> Result<()> {
    text::read_symbols(&conditions.alphabet).map_err(|error| error.within("the alphabet"))?;
    let Conditions { deterministic, max_states, max_rank, notation, .. } = conditions;
    let misfits = [
        ("determinism", *deterministic && !kind.has_states()),
        ("a number of states", max_states.is_some() && !kind.has_states()),
        ("a rank", max_rank.is_some() && *kind != AnswerKind::Formula),
        ("that notation", !notation.is_empty() && exercise.requirement().is_none()),
    ];
    match misfits.into_iter().find(|(_, misfit)| *misfit) {
        Some((what, _)) => Err(Error::invalid(format!("An exercise of this kind cannot require {what}."))),
        None => Ok(()),
    }
}

/// Refuses conditions that the reference shows to be out of reach.
pub fn feasible(exercise: &Exercise, reference: &Attempt) -> Result<()> {
    let Conditions { deterministic, max_states, alphabet, .. } = &exercise.conditions;
    if let Some(symbols) = strangers(alphabet, reference) {
        return Err(Error::invalid(format!("The reference answer reads {symbols}, outside the alphabet.")));
    }
    if let (Attempt::Machine { machine, .. }, Some(most), true, AnswerKind::AUTOMATON) =
        (reference, max_states, deterministic, exercise.kind)
    {
        let least = machine.least_states()?;
        if least > *most {
            return Err(Error::invalid(format!(
                "Nobody could pass: the least DFA for this has {}.",
                count(least, "state")
            )));
        }
    }
    Ok(())
}

/// `mark`, with any conditions that `attempt` breaks, and with its warnings. A breach earns nothing.
pub fn enforce(exercise: &Exercise, attempt: &Attempt, mark: Mark) -> Mark {
    let mark = match breach(exercise, attempt) {
        None => mark,
        Some(breach) if mark.feedback.is_empty() => Mark::new(Grade::Wrong, format!("It breaks a condition. {breach}")),
        Some(breach) if mark.grade.is_right() => {
            Mark::new(Grade::Wrong, format!("{} But it breaks a condition. {breach}", mark.feedback))
        }
        Some(breach) => {
            Mark { grade: Grade::Wrong, score: 0.0, feedback: format!("{} {breach}", mark.feedback), ..mark }
        }
    };
    Mark { warnings: attempt.warnings(), ..mark }
}

/// The conditions that `attempt` breaks, in sentences.
fn breach(exercise: &Exercise, attempt: &Attempt) -> Option<String> {
    let Conditions { deterministic, max_states, max_rank, alphabet, .. } = &exercise.conditions;
    let drawn = attempt.drawn();
    let states = match attempt {
        Attempt::Sequential { design, .. } => design.states.len(),
        _ => drawn.map_or(0, |automaton| automaton.parts().map(|part| part.states.len()).sum()),
    };
    // Only an automaton has states to count.
    let needs_states = exercise.kind == AnswerKind::AUTOMATON && (*deterministic || max_states.is_some());
    let required = if needs_states { Some(Requirement::Drawn) } else { exercise.requirement() };
    let miswritten = required.filter(|_| required != attempt.notation());

    let choice = drawn.filter(|_| *deterministic).and_then(|automaton| match automaton.kind.needs_engine() {
        true => automaton.first_choice(),
        false => Flaws::of(automaton).contradictions.into_iter().next().map(|flaw| flaw.sentence),
    });
    let rank = if let Attempt::Formula { formula, .. } = attempt { formula.rank() } else { 0 };
    let advice = match attempt {
        Attempt::Machine { form: Form::Expression(Dialect::Programming, _), .. } => {
            " In the programming dialect a space or “ε” is a symbol, and “+” repeats."
        }
        _ => "",
    };
    let sentences = [
        miswritten.map(|requirement| format!("The exercise asks for {}.", requirement.phrase())),
        choice.map(|choice| format!("It must be deterministic, and {choice}")),
        max_states
            .filter(|&most| states > most)
            .map(|most| format!("It has {}, and may have {most}.", count(states, "state"))),
        max_rank.filter(|&most| rank > most).map(|most| format!("Its rank is {rank}, and may be {most}.")),
        strangers(alphabet, attempt).map(|symbols| format!("It reads {symbols}, outside the alphabet.{advice}")),
    ];
    sentences.into_iter().flatten().reduce(|all, next| format!("{all} {next}"))
}

fn strangers(alphabet: &str, attempt: &Attempt) -> Option<String> {
    let Attempt::Machine { machine, form, .. } = attempt else { return None };
    let given = text::read_symbols(alphabet).ok().filter(|given| !given.is_empty())?;
    // What a machine writes on its tapes is its own affair.
    let read = match form {
        Form::Drawn(automaton) if automaton.stores.word_on_tape => return None,
        Form::Drawn(automaton) if automaton.kind.needs_engine() => automaton.alphabet(),
        _ => machine.alphabet().clone(),
    };
    let strangers = read.iter().filter(|symbol| !given.contains(symbol));
    Some(list(strangers.map(|symbol| if &**symbol == " " { "a space".into() } else { quote(symbol) }), "and"))
        .filter(|list| !list.is_empty())
}
