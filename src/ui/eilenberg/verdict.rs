//! The verdict on the word. A worker finds it, by the fair strategy and however long the recording is.

use std::rc::Rc;

use yew::prelude::*;

use super::{Action, Props, State};
use crate::{
    prose::{count, list, quote},
    ui::{
        Shared,
        engine::{
            deciding::Decision,
            word::{self, Subject, tape_contents},
        },
        parts::{
            controls::{link, prose},
            job::use_answer,
        },
        send,
    },
};

fn headline(state: &State, Decision { search, accepted, .. }: &Decision, dispatch: &Callback<Action>) -> Html {
    let steps = count(search.steps, "step");
    html! {
        <p>
            { word::headline(*accepted) }
            if search.accepted != *accepted {
                { format!(", as its grammar shows. The search alone had no answer after {steps}.") }
            } else {
                { format!(" after {steps}. ") }
                if search.can_go_on && state.can_take_more_steps() {
                    { link("Allow ten times as many", send(dispatch, Action::MoreSteps)) }
                } else if accepted.is_none() {
                    { if search.can_go_on { "That is the most allowed." } else { "The search has used all the memory allowed." } }
                }
            }
        </p>
    }
}

#[component]
pub fn Verdict(Props { state, dispatch }: &Props) -> Html {
    let job = use_memo((Subject::of(state.editors.tab()), state.budget), |_| state.job().map(Rc::new));
    let answer = use_answer::<Decision>((*job).clone());
    let task = state.search.as_ref().ok().map(|search| &search.trace.task);
    let writes = task.is_some_and(|task| task.program.writes);
    let outputs = use_memo((answer.clone().ok().map(Shared), writes), |(decision, writes)| {
        let outputs = Some(&decision.as_ref()?.0.search.outputs).filter(|outputs| !outputs.is_empty())?;
        let written = |output: &String| quote(if output.is_empty() { "ε" } else { output });
        Some(match writes {
            true => format!("It writes {}.", list(outputs.iter().map(written), "or")),
            false => {
                format!("It leaves {}.", outputs.iter().map(|own| tape_contents(own)).collect::<Vec<_>>().join("; "))
            }
        })
    });
    match answer {
        Ok(decision) => html! {
            <>
                { headline(state, &decision, dispatch) }
                if let Some(outputs) = &*outputs {
                    <p class="outputs scrolls" tabindex="0">
                        { prose(outputs) }if decision.search.is_partial { { " There may be others." } }
                    </p>
                }
                if let Some(task) = task.filter(|_| decision.accepted != Some(true)) { { word::stranger(task) } }
            </>
        },
        Err(meanwhile) => meanwhile,
    }
}
