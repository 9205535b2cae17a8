//! The result under the chosen function code, and the trace around the current step.

use yew::prelude::*;

use super::{Action, State, table::numbered};
use crate::{
    prose::{count, number, shorten},
    sequential::{Items, Output, j},
    ui::{
        parts::controls::{card, prose},
        send,
    },
};

const FUNCTIONS: [&str; 6] =
    ["0: the words", "1: the words joined", "2: start and length", "3: table index", "4: both 2 and 3", "5: trace"];
/// Words or rows.
const SHOWN: usize = 300;

pub fn boxes(words: impl Iterator<Item = String>) -> Html {
    html! { <ul class="boxes">for word in words { <li>{ word }</li> }</ul> }
}

pub fn result(state: &State, dispatch: &Callback<Action>) -> Html {
    let text =
        |items: &Items, length| if let Items::Text(text) = items { shorten(text, length) } else { String::new() };
    let output = state.recording.as_ref().and_then(|recording| recording.output.as_ref());
    let (total, noun, body) = match output {
        Err(error) => (0, "", html! { <p class="fault">{ prose(error.message()) }</p> }),
        Ok(Output::Joined(all)) => (0, "", html! { <pre>{ text(all, 50_000) }</pre> }),
        Ok(Output::Words(words)) => (words.len(), "word", boxes(words.iter().take(SHOWN).map(|word| text(word, 200)))),
        Ok(Output::Rows { width, numbers }) => {
            let shown = &numbers[..numbers.len().min(SHOWN * width)];
            let digits = shown.iter().map(|number| number.to_string().len()).max().unwrap_or(0);
            let row = |row: &[i32]| {
                row.iter().map(|&number| format!("{:>digits$}", j::numbers([number]))).collect::<Vec<_>>().join(" ")
            };
            let lines = shown.chunks(if *width == 1 { SHOWN } else { *width }).map(row).collect::<Vec<_>>().join("\n");
            (numbers.len() / width, if *width == 6 { "step" } else { "word" }, html! { <pre>{ lines }</pre> })
        }
    };
    let control = html! {
        <div class="buttons">
            if !noun.is_empty() { { count(total, noun) } }
            { numbered("Function code", FUNCTIONS.map(String::from).into(), state.design.f,
                dispatch.reform(Action::Function)) }
        </div>
    };
    let body = html! {
        <div class="printed scrolls" tabindex="0" role="group" aria-label="Output">
            { body }
            if total > SHOWN { <p class="note">{ format!("The first {} are shown.", number(SHOWN)) }</p> }
        </div>
    };
    card("outcome spoiler panel-results", "Result", control, body)
}

pub fn this_step(state: &State, dispatch: &Callback<Action>) -> Html {
    const ROWS: usize = 3;
    let Ok(recording) = &state.recording else { return Html::default() };
    let first = state.step.saturating_sub(2).min(recording.steps.len().saturating_sub(ROWS));
    let row = |index: usize| {
        html! {
            <tr aria-current={(index + 1 == state.step).then_some("step")}
                onclick={send(dispatch, Action::Seek(index + 1))}>
                for number in recording.steps[index].row { <td>{ j::numbers([number]) }</td> }
            </tr>
        }
    };
    let body = html! {
        <>
            <p aria-live="polite">{ prose(&recording.explain(&state.design, state.step)) }</p>
            <table class="trace" aria-label="Trace">
                <thead>
                    <tr>for heading in ["i", "j", "r", "c", "next", "code"] { <th scope="col">{ heading }</th> }</tr>
                </thead>
                <tbody>{ for (first..recording.steps.len().min(first + ROWS)).map(row) }</tbody>
            </table>
        </>
    };
    card("step panel-step", "This step", Html::default(), body)
}
