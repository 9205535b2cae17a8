//! How an answer fared, and in an assessed copy the words that it is checked on.

use yew::prelude::*;

use super::state::Action;
use crate::{
    document::{AnswerKind, ExerciseSheet, Sample},
    exercise::{Grade, Mark, Play, handout::samples::describe},
    ui::{
        parts::controls::{link, prose},
        parts::props::send,
    },
};

/// The editor shows them all.
const MOST_WARNINGS: usize = 3;

pub fn grade(grade: Grade) -> Html {
    let class = match grade {
        Grade::Correct | Grade::Passed => "yes",
        Grade::Wrong => "no",
        Grade::Undecided | Grade::Unreadable | Grade::WrongKind | Grade::Empty => "caution",
    };
    html! { <b {class}>{ grade.name() }</b> }
}

pub fn feedback(mark: &Mark, is_stale: bool, sheet: &ExerciseSheet, dispatch: &Callback<Action>) -> Html {
    let offer = mark.witness.as_ref().map(|witness| match witness.play {
        Play::Word(_) if sheet.exercise().kind == AnswerKind::Grammar => "Try it",
        Play::Word(_) | Play::WordOn(..) => "Play it",
        Play::Slip(_) => "Follow the slip",
        Play::Row(_) => "Show the row",
    });
    let is_last = sheet.shown + 1 == sheet.items.len();
    let is_provisional = mark.grade.is_right() && sheet.exercise().assessed.is_some();
    html! {
        <>
            <p>
                if is_stale { <span class="aside">{ "Before this edit: " }</span> }
                if is_provisional { <b>{ "No fault so far" }</b> } else { { grade(mark.grade) } }
                { ". " }{ prose(&mark.feedback) }{ " " }
                if !mark.grade.is_right() && mark.score > 0.0 {
                    { format!("It earns {:.0}% of the points. ", 100.0 * mark.score) }
                }
                if let Some(offer) = offer.filter(|_| !is_stale) { { link(offer, send(dispatch, Action::Play)) } }
                if mark.grade.is_right() && !is_last {
                    { link("Next exercise", send(dispatch, Action::Turn(sheet.shown + 1))) }
                }
            </p>
            for warning in mark.warnings.iter().take(MOST_WARNINGS) { <p class="note caution">{ prose(warning) }</p> }
        </>
    }
}

pub fn samples(samples: &[Sample]) -> Html {
    html! { if !samples.is_empty() { <p class="note samples">{ prose(&describe(samples)) }</p> } }
}
