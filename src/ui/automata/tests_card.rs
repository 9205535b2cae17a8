//! The test words of the machine on show.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    action::{Action, Field},
    running,
    state::State,
};
use crate::{
    document::Test,
    formats::test_lines::Reader,
    ui::parts::{
        controls::caution,
        tests_card::{Expects, TestsCard},
    },
};

pub fn card(state: &State, panel: Html, dispatch: &Callback<Action>) -> Html {
    let analysis = &state.analysis;
    let alphabet = &analysis.runner.nfa.alphabet;
    let tests = &state.tab().tests;
    let writes = analysis.automaton.kind.is_moore_or_mealy();
    let output = analysis.automaton.output_alphabet().join(&state.run.output(analysis));
    let card = TestsCard {
        tests,
        passes: &analysis.passes,
        current: Test { word: state.tab().word.clone(), accept: state.run.accepted == Some(true), output },
        expects: if writes { Expects::Output } else { Expects::Verdict },
        empty_sign: analysis.automaton.empty_sign,
        reader: Rc::new(Reader { alphabet: alphabet.clone(), has_outputs: writes }),
        note: &|place| caution(running::stranger(&alphabet.read(&tests[place].word), alphabet)),
        on_change: dispatch.reform(|(tests, typing)| Action::SetTests(tests, typing)),
        on_run: dispatch.reform(|word| Action::Type(Field::Word, word)),
    };
    card.render(panel)
}
