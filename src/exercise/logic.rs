//! Judging premises by the slips that they leave, and formulas by their truth tables.

use std::collections::BTreeMap;

use super::{
    credit::{Tally, partial_score, score_of_shares},
    mark::{Grade, Mark, Play, Witness},
};
use crate::{
    Error, Result,
    formula::{
        count::{compare, count},
        operator::Operator,
        tree::Formula,
    },
    limits::{Limit, Meter},
    piano::{
        abecedarium::Abecedarium,
        english::differ_in_number,
        key::Key,
        terms::{Letter, Literal},
        transcript::Reading,
    },
    prose::{list, quote},
};

/// Past this, an answer could take minutes. It applies only to one that brings variables of its own.
const VARIABLES: Limit = Limit { most: 28, what: "variables in an answer and its reference together" };

/// For each letter that the answer uses, the reference's. Words take letters as they come, so they are matched by name.
fn matching(reference: &Reading, answer: &Reading) -> Result<BTreeMap<Letter, Letter>> {
    let known = &reference.vocabulary;
    let own = &answer.vocabulary;
    let same = |&letter: &Letter| {
        let name = own.say(letter.affirmed());
        let as_letter =
            Literal::spelt(&name).map(|literal| literal.letter).filter(|&letter| known.terms.contains(letter));
        let inflected = || known.names.iter().find(|(_, own)| differ_in_number(own, &name)).map(|(&letter, _)| letter);
        let unknown = || {
            let terms = list(known.used.iter().map(|letter| quote(known.say(letter.affirmed()))), "and");
            Error::invalid(format!("{} is not among the terms, which are {terms}.", quote(&name)))
        };
        Ok((letter, known.letter_named(&name).or(as_letter).or_else(inflected).ok_or_else(unknown)?))
    };
    own.used.iter().map(same).collect()
}

pub fn premises(reference: &Reading, answer: &Reading, partial_credit: bool) -> Result<Mark> {
    let vocabulary = &reference.vocabulary;
    let letters = matching(reference, answer)?;
    let terms = &vocabulary.terms;
    let translated = answer.problem.keys().map(|key| match key {
        Key::Letter(side, literal) => Key::Letter(side, Literal { letter: letters[&literal.letter], ..literal }),
        key => key,
    });
    let wanted = Abecedarium::after(reference.problem.keys(), terms).survivors();
    let given = Abecedarium::after(translated, terms).survivors();
    let Some(slip) = given.minus(&wanted).iter().chain(wanted.minus(&given).iter()).next() else {
        return Ok(Mark::new(Grade::Correct, "They leave exactly the right slips."));
    };

    let named = terms.on(slip).filter(|literal| vocabulary.names.contains_key(&literal.letter));
    let meaning = named.map(|literal| vocabulary.say(literal)).collect::<Vec<_>>().join(", ");
    let shown = if meaning.is_empty() { terms.name(slip) } else { meaning };
    let feedback = match given.contains(slip) {
        true => format!("They keep the slip {}, which should be struck out.", quote(&shown)),
        false => format!("They strike out the slip {}, which should be kept.", quote(&shown)),
    };
    let denied = letters.iter().filter(|(_, theirs)| !terms.bears(slip, theirs.affirmed()));
    let own_slip = denied.map(|(&own, _)| answer.vocabulary.terms.bit(own)).sum();
    let mark = Mark::refuted(feedback, Witness { parts: vec![terms.name(slip)], shown, play: Play::Slip(own_slip) });
    let kept = Tally { all: wanted.count(), right: wanted.count() - wanted.minus(&given).count() };
    let all = wanted.capacity() - wanted.count();
    let struck = Tally { all, right: all - given.minus(&wanted).count() };
    Ok(Mark { score: if partial_credit { partial_score([kept, struck]) } else { 0.0 }, ..mark })
}

pub fn formula(reference: &Formula, answer: &Formula, partial_credit: bool) -> Result<Mark> {
    let strangers: Vec<String> =
        answer.variables.iter().filter(|name| !reference.variables.contains(name)).map(quote).collect();
    if !strangers.is_empty() {
        VARIABLES.check(reference.variables.len() + strangers.len())?;
    }
    let found = compare(reference, answer, &Meter::default())?;
    let (row, is, should_be) = match &found.only {
        [None, None] => return Ok(Mark::new(Grade::Correct, "It has the right value in every row.")),
        [Some(row), _] => (row, "false", "true"),
        [_, Some(row)] => (row, "true", "false"),
    };
    let values: BTreeMap<&String, bool> = found.variables.iter().zip(row.iter().copied()).collect();
    let parts: Vec<String> = found.variables.iter().map(|name| format!("{name}={}", u8::from(values[name]))).collect();
    let shown = parts.join(", ").replace('=', " = ");
    let when = if parts.is_empty() { String::new() } else { format!(" when {shown}") };
    let play = Play::Row(answer.variables.iter().map(|name| values[name]).collect());
    let stray = if strangers.is_empty() {
        String::new()
    } else {
        format!("The exercise has no variable {}. ", list(strangers, "or"))
    };
    let mark =
        Mark::refuted(format!("{stray}It is {is}{when}, but should be {should_be}."), Witness { parts, shown, play });
    Ok(Mark { score: if partial_credit { score_of_shares(row_shares(reference, answer)?) } else { 0.0 }, ..mark })
}

/// Of the rows in which the reference is true, and of those in which it is false, the share that `answer` has right.
fn row_shares(reference: &Formula, answer: &Formula) -> Result<[Option<f64>; 2]> {
    let rows = |operator| {
        let models = count(&reference.joined(operator, answer)?, &Meter::default())?.models;
        models.parse::<f64>().map_err(|error| Error::invalid(error.to_string()))
    };
    // The rows of all four sorts follow from these, since `p => q` and `p <= q` each leave out just one sort.
    let both = rows(Operator::And)?;
    let neither = rows(Operator::Nor)?;
    let only_answer = rows(Operator::Implies)? - both - neither;
    let only_reference = rows(Operator::ImpliedBy)? - both - neither;
    let share = |right: f64, wrong: f64| Some(right / (right + wrong)).filter(|share| share.is_finite());
    Ok([share(both, only_reference), share(neither, only_answer)])
}
