//! The test words of the machine on show.

use yew::prelude::*;

use super::{
    running,
    state::{Action, Field, State},
};
use crate::{document::Test, model::MachineKind, prose::quote, ui::parts::tests_card::TestsCard};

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
    let kind = state.analysis.automaton.kind;
    let alphabet = &state.analysis.runner.nfa.alphabet;
    let note = |test: &Test| match kind {
        MachineKind::Turing if !test.output.is_empty() => Some(format!("It should leave {}.", quote(&test.output))),
        kind if kind.needs_engine() => None,
        _ => running::stranger(&alphabet.read(&test.word), alphabet),
    };
    let card = TestsCard {
        tests: &state.tab().tests,
        passes,
        current,
        writes: kind.is_moore_or_mealy(),
        note: &note,
        on_change: dispatch.reform(|(tests, typing)| Action::SetTests(tests, typing)),
        on_run: dispatch.reform(|word| Action::Type(Field::Word, word)),
    };
    card.render(panel)
}
