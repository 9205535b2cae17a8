//! The word with its verdict, and the tests. One job decides them all.

use std::rc::Rc;

use yew::prelude::*;

use super::state::{Action, MOST_BUDGET, State};
use crate::{
    document::Test,
    formats::test_lines::Reader,
    prose::quote,
    ui::{
        jobs::Job,
        parts::{
            controls::{card, caution, link},
            job::use_answer,
            tests_card::{Expects, TestsCard},
            text_input::TextInput,
        },
        send,
    },
};

/// The card of the word, and that of the tests.
#[hook]
pub fn use_cards(state: &State, panel: Html, dispatch: &Callback<Action>) -> (Html, Html) {
    let tab = state.tab();
    let job = use_memo(
        (state.grammar.clone(), tab.word.clone(), tab.tests.clone(), state.budget),
        |(grammar, word, tests, budget)| {
            let words = [word].into_iter().chain(tests.iter().map(|test| &test.word)).cloned().collect();
            Some(Rc::new(Job::Decide { grammar: grammar.clone()?, words, budget: *budget }))
        },
    );
    let answer = use_answer::<Vec<(Option<bool>, bool)>>((*job).clone());
    let verdicts = answer.as_deref().map_or(&[][..], Vec::as_slice);
    let verdict = match verdicts.first() {
        Some((Some(true), _)) => html! { <b class="yes">{ "Derived" }</b> },
        Some((Some(false), _)) => html! { <b class="no">{ "Not derived" }</b> },
        Some(&(None, can_go_on)) => html! {
            <>
                <b class="caution">{ "Undecided" }</b>
                if can_go_on && state.budget < MOST_BUDGET {
                    { link("Search ten times as long", send(dispatch, Action::MoreSteps)) }
                }
            </>
        },
        None => Html::default(),
    };

    let alphabet = state.grammar.as_ref().map(|grammar| grammar.alphabet());
    let stranger = |word: &str| {
        let alphabet = alphabet.as_ref()?;
        let symbol =
            alphabet.read(word).into_iter().find(|symbol| **symbol != *" " && alphabet.index(symbol).is_none())?;
        Some(format!("{} is not a terminal of the grammar.", quote(symbol)))
    };
    let body = html! {
        <>
            <TextInput label="Word" class="logic word" one_line=true is_run=true value={tab.word.clone()}
                placeholder="the empty word" on_input={dispatch.reform(Action::TypeWord)} />
            { caution(stranger(&tab.word)) }
            <div class="meanwhile">{ answer.clone().err() }</div>
        </>
    };
    let aside = html! { <span class="verdict result spoiler" role="status">{ verdict }</span> };

    let results = tab.tests.iter().zip(verdicts.iter().skip(1));
    let passes: Vec<Option<bool>> =
        results.map(|(test, (accepted, _))| accepted.map(|own| own == test.accept)).collect();
    let tests = TestsCard {
        tests: &tab.tests,
        passes: &passes,
        current: Test { accept: !matches!(verdicts.first(), Some((Some(false), _))), ..Test::accepting(&tab.word) },
        expects: Expects::Verdict,
        reader: Rc::new(Reader { alphabet: alphabet.clone().unwrap_or_default(), has_outputs: false }),
        empty_sign: tab.automaton.empty_sign,
        note: &|place| caution(stranger(&tab.tests[place].word)),
        on_change: dispatch.reform(|(tests, typing)| Action::SetTests(tests, typing)),
        on_run: dispatch.reform(Action::TypeWord),
    };
    (card("input panel-input", "Word", aside, body), tests.render(panel))
}
