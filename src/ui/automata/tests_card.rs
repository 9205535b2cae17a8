//! The list of test words.

use yew::prelude::*;

use super::{
    running,
    state::{Action, Field, State},
};
use crate::{
    document::Test,
    model::MachineKind,
    prose::quote,
    ui::{
        parts::{
            controls::{self, Icon, button, icon_button, prose},
            text_input::TextInput,
        },
        send,
    },
};

/// As many as the page can draw on every edit.
const MOST_TESTS: usize = 200;

pub fn card(state: &State, panel: Html, dispatch: &Callback<Action>) -> Html {
    let analysis = &state.analysis;
    let output = analysis.automaton.output_alphabet().join(&state.run.output(analysis));
    let current = Test { word: state.tab().word.clone(), accept: state.run.accepted == Some(true), output };
    with_results(state, &analysis.passes, current, panel, dispatch)
}

/// `passes` is empty while the tests run. `current` is the test that a press adds.
pub fn with_results(
    state: &State,
    passes: &[Option<bool>],
    current: Test,
    panel: Html,
    dispatch: &Callback<Action>,
) -> Html {
    let tests = &state.tab().tests;
    let passed = passes.iter().filter(|&&passes| passes == Some(true)).count();
    let score = html! {
        if !passes.is_empty() {
            <span class={if passed == tests.len() { "yes" } else { "no" }} role="status">
                { format!("{passed} of {} pass", tests.len()) }
            </span>
        }
    };
    let rows = (0..tests.len().min(MOST_TESTS)).map(|index| row(state, index, passes.get(index).copied(), dispatch));
    let body = html! {
        <>
            <ul class="tests">{ for rows }</ul>
            <div class="buttons">
                { button("Add a test",
                    splice(state, tests.len()..tests.len(), false, dispatch).reform(move |_| vec![current.clone()])) }
                if tests.len() > 1 {
                    { button("Remove all", send(dispatch, Action::SetTests(Vec::new(), false))) }
                }
                <span class="aside">
                    { if tests.len() > MOST_TESTS { "All are run; the first 200 are shown." } else { "Paste lines to add many." } }
                </span>
            </div>
        </>
    };
    controls::card("checks result panel-results", "Tests", html! { <>{ score }{ panel }</> }, body)
}

/// A callback that puts tests in place of those in `range`.
fn splice(
    state: &State,
    range: std::ops::Range<usize>,
    typing: bool,
    dispatch: &Callback<Action>,
) -> Callback<Vec<Test>> {
    let tests = state.tab().tests.clone();
    dispatch.reform(move |new: Vec<Test>| {
        Action::SetTests([&tests[..range.start], &new, &tests[range.end..]].concat(), typing)
    })
}

fn row(state: &State, index: usize, passes: Option<Option<bool>>, dispatch: &Callback<Action>) -> Html {
    let test = state.tab().tests[index].clone();
    let number = index + 1;
    let (class, result) = match passes {
        Some(Some(true)) => ("yes", "passes"),
        Some(Some(false)) => ("no", "fails"),
        Some(None) => ("caution", "undecided"),
        None => ("caution", "…"),
    };
    let alphabet = &state.analysis.runner.nfa.alphabet;
    let note = match state.analysis.automaton.kind {
        MachineKind::Turing if !test.output.is_empty() => Some(format!("It should leave {}.", quote(&test.output))),
        kind if kind.needs_engine() => None,
        _ => running::stranger(&alphabet.read(&test.word), alphabet),
    };
    let replace = splice(state, index..number, false, dispatch);
    let typing = splice(state, index..number, true, dispatch);
    let flipped = Test { accept: !test.accept, ..test.clone() };
    let same_word = test.clone();
    let same_output = test.clone();
    let on_output = typing.reform(move |output| vec![Test { output, ..same_word.clone() }]);
    let on_input = typing.reform(move |text: String| {
        text.strip_suffix('\n')
            .unwrap_or(&text)
            .split('\n')
            .map(|word| Test { word: word.to_owned(), ..same_output.clone() })
            .collect()
    });
    html! {
        <li key={index}>
            <TextInput label={format!("Test {number}")} class="logic" one_line=true value={test.word.clone()}
                placeholder="ε" {on_input} />
            if state.analysis.automaton.kind.is_moore_or_mealy() {
                <TextInput label={format!("Output of test {number}")} class="logic expected" one_line=true
                    value={test.output.clone()}
                    placeholder="ε" on_input={on_output} />
            } else {
                <button type="button" title="Change what is expected"
                    onclick={replace.reform(move |_| vec![flipped.clone()])}>
                    { if test.accept { "accept" } else { "reject" } }
                </button>
            }
            <button type="button" class={classes!("link", class)} title="Run this word"
                onclick={send(dispatch, Action::Type(Field::Word, test.word))}>{ result }</button>
            { icon_button(Icon::Close, format!("Remove test {number}"), true, replace.reform(|_| Vec::new())) }
            if let Some(note) = note { <p class="note caution">{ prose(&note) }</p> }
        </li>
    }
}
