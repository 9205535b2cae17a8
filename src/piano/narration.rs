//! Says what a stroke did, and what the grammar makes of it.

use std::collections::BTreeSet;

use super::{
    automata::{Position::*, Syntax},
    conclusions::settled,
    key::{Key, Side, Stroke, keys_of},
    run::{Phrase, Run},
    vocabulary::Vocabulary,
};
use crate::prose::{count, list, number, quote};

/// One sentence on what the rods did at `step`.
pub fn explain(run: &Run, step: usize, vocabulary: &Vocabulary) -> String {
    let Some(previous) = step.checked_sub(1) else {
        return format!("No key has been pressed, so all {} are in view.", count(run.terms.slip_count(), "slip"));
    };
    let stroke = &run.strokes[previous];
    let before = run.rods(previous);
    let after = run.rods(step);
    let moved = |from, to| before.slips(from).count() - before.slips(from).minus(after.slips(to)).count();
    let slips = |from, to| match moved(from, to) {
        0 => "no slip".to_owned(),
        n => count(n, "slip"),
    };
    let lacking = || {
        let literals = stroke.keys().iter().filter_map(|key| key.literal());
        list(literals.map(|literal| quote(vocabulary.say(literal.opposite()))), "or")
    };
    let name = name(stroke);
    let in_view = number(after.slips(P1).count());
    match stroke.lead() {
        Key::Letter(Side::Subject, _) => {
            format!("{name} sets aside {} bearing {}, leaving {in_view} in view.", slips(P1, P2), lacking())
        }
        Key::Letter(Side::Predicate, _) if moved(P1, P3) == 0 => {
            format!("{name} moves nothing: no slip in view bears {}.", lacking())
        }
        Key::Letter(Side::Predicate, _) => {
            format!("{name} raises {} bearing {}, for Full stop to strike out.", slips(P1, P3), lacking())
        }
        Key::Or(Side::Subject) => {
            format!(
                "{name} holds {} fitting the subject so far, and brings back {} to try again.",
                slips(P1, P3),
                slips(P2, P1)
            )
        }
        Key::Or(Side::Predicate) => {
            format!("{name} sets aside {} as safe, and gives {} in doubt another chance.", slips(P1, P2), slips(P3, P1))
        }
        Key::Copula if moved(P3, P1) == 0 => {
            format!("{name} ends the subject, with {in_view} in view for the predicate to test.")
        }
        Key::Copula => {
            format!("{name} brings back {} held by “or”, so the predicate will test {in_view}.", slips(P3, P1))
        }
        Key::FullStop if run.grammar(previous).ends_question(Key::FullStop) => {
            format!("{name} ends the question and brings back {}.", slips(P2, P1))
        }
        Key::FullStop => {
            format!("{name} strikes out {} and brings back {}, leaving {in_view}.", slips(P3, P4), slips(P2, P1))
        }
    }
}

/// What the slips in view say, if the keys at `step` are a question that is not going on to be a premise.
pub fn answer(run: &Run, step: usize, vocabulary: &Vocabulary) -> Option<String> {
    let (played, to_come) = run.strokes.split_at(step);
    let ends = to_come.first().is_none_or(|next| next.lead() == Key::FullStop);
    if run.grammar(step).phrase != Phrase::Question || !ends {
        return None;
    }
    let question = played.rsplit(|stroke| stroke.lead() == Key::FullStop).next()?;
    let asked: BTreeSet<_> = keys_of(question).filter_map(Key::literal).collect();
    let subject = list(asked.iter().map(|&literal| quote(vocabulary.say(literal))), "and");
    let rods = run.rods(step);
    let terms = &run.terms;
    if rods.slips(P1).is_empty() {
        return Some(format!("So nothing is {subject}."));
    }
    let shared =
        terms.literals_of(settled(rods.slips(P1), terms)).into_iter().filter(|literal| !asked.contains(literal));
    match list(shared.map(|literal| quote(vocabulary.say(literal))), "and") {
        shared if !shared.is_empty() => Some(format!("So whatever is {subject} is {shared}.")),
        // It may yet be the beginning of a premise.
        _ if to_come.is_empty() => None,
        _ => Some("They agree on no other term.".into()),
    }
}

fn name(stroke: &Stroke) -> String {
    let letters: String = stroke.keys().iter().map(|key| key.glyph()).collect();
    match stroke.lead() {
        Key::Letter(side, _) if stroke.keys().len() > 1 => format!("The {} chord {}", side.name(), quote(letters)),
        Key::Letter(side, _) => format!("The {} key {}", side.name(), quote(letters)),
        Key::Or(side) => format!("The {}'s “or”", side.name()),
        Key::Copula => "The key “is”".into(),
        Key::FullStop => "Full stop".into(),
    }
}

/// SA's comment on a step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    /// The keys that could come next.
    Next(String),
    /// The same, where Full stop would do harm.
    Caution(String),
    /// The grammar is broken.
    Fault(String),
}

pub fn remark(run: &Run, step: usize) -> Remark {
    if let Some(broke) = run.break_step().filter(|&broke| broke <= step) {
        return Remark::Fault(fault(run, broke, step));
    }
    let grammar = run.grammar(step);
    let next = expected(grammar.state);
    match (grammar.phrase, run.rods(step).slips(P3).count()) {
        (Phrase::Question, _) => Remark::Next(format!(
            "Next: {next}. Or read the slips in view as the answer, and end the question with Full stop."
        )),
        (Phrase::Alternatives, held @ 1..) => Remark::Caution(format!(
            "Next: {next}. A question cannot hold “or”: Full stop now would strike out {}.",
            count(held, "slip")
        )),
        _ => Remark::Next(format!("Next: {next}.")),
    }
}

fn fault(run: &Run, broke: usize, step: usize) -> String {
    let stroke = &run.strokes[broke - 1];
    let before = run.grammar(broke - 1);
    let next = expected(before.state);
    if broke < step {
        format!("Key {broke} broke the grammar, which expected {next}. The rods have gone on moving.")
    } else if stroke.lead() == Key::FullStop && before.phrase == Phrase::Alternatives {
        format!("A question cannot hold “or”: Full stop strikes out the slips that “or” was holding. Expected {next}.")
    } else {
        format!("{} breaks the grammar, which expected {next}. The rods moved anyway.", name(stroke))
    }
}

fn expected(state: Syntax) -> &'static str {
    match state {
        Syntax::J | Syntax::N => "a subject letter",
        Syntax::K => "a subject letter, the subject's “or”, or “is”",
        Syntax::L => "a predicate letter",
        Syntax::M => "a predicate letter, the predicate's “or”, or Full stop",
        Syntax::Dead => "Finis",
    }
}
