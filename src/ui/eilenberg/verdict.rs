//! The verdict on the word. A worker finds it, by the fair strategy and however long the recording is.

use std::{collections::BTreeMap, rc::Rc};

use yew::prelude::*;

use super::{Action, Props, State};
use crate::{
    eilenberg::run::SearchResult,
    model::write_symbol,
    prose::{count, list, number, quote},
    ui::{
        Shared,
        parts::{
            controls::{link, prose},
            job::use_answer,
        },
        send,
    },
};

fn headline(state: &State, accepted: Option<bool>, steps: usize, can_go_on: bool, dispatch: &Callback<Action>) -> Html {
    let (class, verdict) = match accepted {
        Some(true) => ("yes", "Accepted"),
        Some(false) => ("no", "Rejected"),
        None => ("caution", "Undecided"),
    };
    html! {
        <p>
            <b {class}>{ verdict }</b>{ format!(" after {}. ", count(steps, "step")) }
            if can_go_on && state.can_take_more_steps() {
                { link("Allow ten times as many", send(dispatch, Action::MoreSteps)) }
            } else if accepted.is_none() {
                { if can_go_on { "That is the most allowed." } else { "The search has used all the memory allowed." } }
            }
        </p>
    }
}

/// A long tape is told by what it holds.
fn tape(contents: &str) -> String {
    if contents.chars().count() <= 60 {
        return if contents.is_empty() { "nothing".into() } else { quote(contents) };
    }
    let mut tally = BTreeMap::<String, usize>::new();
    match contents.contains(' ') {
        true => contents.split(' ').for_each(|symbol| *tally.entry(symbol.into()).or_default() += 1),
        false => contents.chars().for_each(|symbol| *tally.entry(symbol.into()).or_default() += 1),
    }
    list(tally.into_iter().map(|(symbol, times)| format!("{} of {}", number(times), quote(symbol))), "and")
}

#[component]
pub fn Verdict(Props { state, dispatch }: &Props) -> Html {
    let tab = state.editors.tab();
    let job = use_memo((Shared(tab.automaton.clone()), tab.word.clone(), state.budget), |_| state.job().map(Rc::new));
    let answer = use_answer::<SearchResult>((*job).clone());
    let writes = state.search.as_ref().is_ok_and(|search| search.trace.task.program.writes);
    let outputs = use_memo((answer.clone().ok().map(Shared), writes), |(result, writes)| {
        let outputs = &result.as_ref().filter(|Shared(result)| !result.outputs.is_empty())?.0.outputs;
        Some(match writes {
            true => format!(
                "It writes {}.",
                list(outputs.iter().map(|output| quote(if output.is_empty() { "ε" } else { output })), "or")
            ),
            false => {
                format!("It leaves {}.", outputs.iter().map(|contents| tape(contents)).collect::<Vec<_>>().join("; "))
            }
        })
    });
    let stranger = state.search.as_ref().ok().and_then(|search| search.trace.task.stranger());
    let stranger = stranger.map(|symbol| format!("No edge names {}.", quote(write_symbol(symbol))));
    match answer {
        Ok(result) => html! {
            <>
                { headline(state, result.accepted, result.steps, result.can_go_on, dispatch) }
                if let Some(outputs) = &*outputs {
                    <p class="outputs scrolls" tabindex="0">
                        { prose(outputs) }if result.is_partial { { " There may be others." } }
                    </p>
                }
                if let Some(note) = stranger.filter(|_| result.accepted != Some(true)) {
                    <p class="note caution">{ prose(&note) }</p>
                }
            </>
        },
        Err(meanwhile) => meanwhile,
    }
}
