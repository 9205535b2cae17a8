//! What comes of the word.

use yew::prelude::*;

use super::state::{Action, State};
use crate::{
    eilenberg::stepping::{Ending, Recording},
    limits,
    prose::{count, number},
    ui::{
        engine::word::{self, headline, tapes_contents},
        parts::controls::{button, link, prose},
        send,
    },
};

/// A tape with more squares in use than this is not summed up.
const MOST_TOLD: i64 = 100_000;

pub fn accepted(state: &State) -> Option<bool> {
    match state.recording()?.ending {
        Some(Ending::Accepts) => Some(true),
        _ if state.has_forks => state.decision.as_ref()?.accepted,
        ending => matches!(ending?, Ending::Halts | Ending::Repeats(_)).then_some(false),
    }
}

pub fn verdict(state: &State, dispatch: &Callback<Action>) -> Html {
    let Some(run) = state.recording() else {
        return html! { <p class="note">{ "The machine needs a start state." }</p> };
    };
    if state.is_busy() {
        let reached = state.seeking.as_ref().map_or(run.steps, |seeking| seeking.step);
        return html! {
            <div class="progress">
                <progress aria-label="Progress" value={reached.to_string()} max={state.budget.to_string()} />
                <p>{ format!("At step {}", number(reached)) }</p>
                { button("Stop", send(dispatch, Action::Stop)) }
            </div>
        };
    }
    let said = if state.has_forks && run.ending != Some(Ending::Accepts) {
        of_all(state, dispatch)
    } else {
        of_one(state, run, dispatch)
    };
    html! { <><p>{ said }</p>if accepted(state) != Some(true) { { word::stranger(&run.task) } }</> }
}

fn of_one(state: &State, run: &Recording, dispatch: &Callback<Action>) -> Html {
    let after = format!(" after {}. ", count(run.steps, "step"));
    let is_short = run.last.data.tapes.iter().all(|tape| tape.extent()[1] - tape.extent()[0] < MOST_TOLD);
    let left = || prose(&format!("It leaves {}.", tapes_contents(&run.task.tapes(&run.last))));
    match run.ending {
        Some(Ending::Halts) if !state.subject.machine.can_accept() => {
            html! { <><b>{ "Halts" }</b>{ after }{ is_short.then(left) }</> }
        }
        Some(Ending::Accepts | Ending::Halts) => {
            html! { <>{ headline(accepted(state)) }{ after }{ is_short.then(left) }</> }
        }
        Some(Ending::Repeats(_)) => {
            html! { <><b class="no">{ "Never halts" }</b>{ ": it repeats a configuration." }</> }
        }
        Some(Ending::OutOfRoom) => html! { <>{ headline(None) }{ after }{ "The page has no room for more tape." }</> },
        None => html! {
            <>
                { headline(None) }{ format!(": it is still running{after}") }
                if state.budget < limits::SHOWN_TRANSITIONS { { link("Allow ten times as many", send(dispatch, Action::MoreSteps)) } }
            </>
        },
    }
}

/// The branch on show is one of several, and does not accept.
fn of_all(state: &State, dispatch: &Callback<Action>) -> Html {
    let Some(decision) = &state.decision else { return Html::default() };
    let rest = match (decision.accepted, &decision.branch) {
        _ if !state.subject.machine.can_accept() => {
            return html! { "It has choices, and no accepting state. One branch is on show." };
        }
        (Some(true), Some(choices)) => {
            html! { <>{ " by another branch. " }{ link("Follow it", send(dispatch, Action::Follow(choices.clone()))) }</> }
        }
        (Some(true), None) => html! { " by another branch, which is too long to show." },
        (Some(false), _) => html! { ": no branch accepts. One of them is on show." },
        (None, _) => html! { ": it has too many branches to try them all, and none has accepted so far." },
    };
    html! { <>{ headline(decision.accepted) }{ rest }</> }
}
