//! The list of test words.

use yew::prelude::*;

use super::state::{Action, Field, State};
use crate::{
    automata::sheet::Test,
    ui::{
        parts::{
            controls::{self, Icon, button, icon_button},
            text_input::TextInput,
        },
        send,
    },
};

/// As many as the page can draw on every edit.
const MOST_TESTS: usize = 200;

pub fn card(state: &State, panel: Html, dispatch: &Callback<Action>) -> Html {
    let (tests, verdicts) = (&state.sheet().tests, &state.study.verdicts);
    let passed = tests.iter().zip(verdicts).filter(|(test, verdict)| **verdict == Some(test.accept)).count();
    let score = html! {
        if !tests.is_empty() {
            <span class={if passed == tests.len() { "yes" } else { "no" }} role="status">{ format!("{passed} of {} pass", tests.len()) }</span>
        }
    };
    let current = Test { word: state.sheet().word.clone(), accept: state.trial.accepted == Some(true) };
    let body = html! {
        <>
            <ul class="tests">{ for (0..tests.len().min(MOST_TESTS)).map(|index| row(state, index, dispatch)) }</ul>
            <div class="buttons">
                { button("Add a test", splice(state, tests.len()..tests.len(), false, dispatch).reform(move |_| vec![current.clone()])) }
                <span class="aside">
                    { if tests.len() > MOST_TESTS { "All are run; the first 200 are shown." } else { "Paste lines to add many." } }
                </span>
            </div>
        </>
    };
    controls::card("checks result", "Tests", html! { <>{ score }{ panel }</> }, body)
}

/// A callback that puts tests in place of those in `range`.
fn splice(
    state: &State,
    range: std::ops::Range<usize>,
    typing: bool,
    dispatch: &Callback<Action>,
) -> Callback<Vec<Test>> {
    let tests = state.sheet().tests.clone();
    dispatch.reform(move |new: Vec<Test>| {
        Action::SetTests([&tests[..range.start], &new, &tests[range.end..]].concat(), typing)
    })
}

fn row(state: &State, index: usize, dispatch: &Callback<Action>) -> Html {
    let (test, number) = (state.sheet().tests[index].clone(), index + 1);
    let (class, outcome) = match state.study.verdicts[index] {
        Some(accepted) if accepted == test.accept => ("yes", "passes"),
        Some(_) => ("no", "fails"),
        None => ("caution", "undecided"),
    };
    let (replace, accept) = (splice(state, index..number, false, dispatch), test.accept);
    let flipped = Test { accept: !accept, ..test.clone() };
    let on_input = splice(state, index..number, true, dispatch).reform(move |text: String| {
        text.strip_suffix('\n')
            .unwrap_or(&text)
            .split('\n')
            .map(|word| Test { word: word.to_owned(), accept })
            .collect()
    });
    html! {
        <li key={index}>
            <TextInput label={format!("Test {number}")} class="logic" one_line=true value={test.word.clone()} placeholder="ε" {on_input} />
            <button type="button" title="Change what is expected" onclick={replace.reform(move |_| vec![flipped.clone()])}>
                { if accept { "accept" } else { "reject" } }
            </button>
            <button type="button" class={classes!("link", class)} title="Run this word"
                onclick={send(dispatch, Action::Type(Field::Word, test.word))}>{ outcome }</button>
            { icon_button(Icon::Close, format!("Remove test {number}"), true, replace.reform(|_| Vec::new())) }
        </li>
    }
}
