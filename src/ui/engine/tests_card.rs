//! A machine's tests, run on the engine.

use std::rc::Rc;

use yew::prelude::*;

use super::{deciding::TestResult, word::tape_contents};
use crate::{
    document::Test,
    eilenberg::program::Program,
    formats::test_lines::Reader,
    model::MachineKind,
    ui::{
        Shared,
        automata::{self, Action, Field},
        jobs::Job,
        parts::{
            context::editing,
            controls::{link, prose},
            job::use_answer,
            tests_card::{Expects, TestsCard},
        },
    },
};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub editors: Rc<automata::State>,
    /// The verdict on the word, if it is known.
    pub accepted: Option<bool>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn Tests(Props { editors, accepted, dispatch }: &Props) -> Html {
    let tab = editors.tab();
    let machine = &tab.automaton;
    let job = use_memo((Shared(machine.clone()), Shared(tab.tests.clone())), |(Shared(machine), Shared(tests))| {
        (!tests.is_empty()).then(|| Rc::new(Job::Test { machine: machine.clone(), tests: tests.clone() }))
    });
    let reader = use_memo(Shared(machine.clone()), |Shared(machine)| Reader {
        alphabet: Program::new(machine).map_or_else(|_| machine.alphabet(), |program| program.alphabet),
        has_outputs: machine.kind == MachineKind::Turing || machine.kind.is_moore_or_mealy(),
    });
    let (results, meanwhile) = match use_answer::<Vec<TestResult>>((*job).clone()) {
        Ok(results) => (results, Html::default()),
        Err(meanwhile) => (Rc::default(), html! { <div class="verdict">{ meanwhile }</div> }),
    };
    let note = |place: usize| match results.get(place) {
        Some(result) if machine.kind == MachineKind::Turing => ending(editors, place, result, dispatch),
        _ => Html::default(),
    };
    let card = TestsCard {
        tests: &tab.tests,
        passes: &results.iter().map(|result| result.passes).collect::<Vec<_>>(),
        current: Test { accept: accepted.unwrap_or(true), ..Test::accepting(&tab.word) },
        expects: match machine.kind {
            MachineKind::Turing => Expects::Tape { can_accept: machine.can_accept() },
            kind if kind.is_moore_or_mealy() => Expects::Output,
            _ => Expects::Verdict,
        },
        empty_sign: machine.empty_sign,
        reader,
        note: &note,
        on_change: dispatch.reform(|(tests, typing)| Action::SetTests(tests, typing)),
        on_run: dispatch.reform(|word| Action::Type(Field::Word, word)),
    };
    card.render(meanwhile)
}

/// What a Turing machine does, unless its test passes and so has said it all.
fn ending(
    editors: &automata::State,
    place: usize,
    TestResult { passes, run }: &TestResult,
    dispatch: &Callback<Action>,
) -> Html {
    let tab = editors.tab();
    let test = &tab.tests[place];
    let is_told =
        *passes == Some(true) && (!test.output.is_empty() || !test.accept && tab.automaton.can_accept()) && !run.loops;
    let (Some(accepted), Some(left), false) = (run.accepted, run.outputs.first(), is_told) else {
        return Html::default();
    };
    let verdict = if accepted {
        "accepts"
    } else if tab.automaton.can_accept() {
        "rejects"
    } else {
        "halts"
    };
    let sentence = match run.loops {
        true => "It never halts.".into(),
        false => format!("It {verdict}, and leaves {}. ", tape_contents(left)),
    };
    let expect = || {
        let output = if left.is_empty() { "ε".into() } else { left.clone() };
        let tests = tab.tests.clone();
        let expected = Test { accept: accepted, output, ..test.clone() };
        dispatch.reform(move |_| {
            Action::SetTests([&tests[..place], std::slice::from_ref(&expected), &tests[place + 1..]].concat(), false)
        })
    };
    let is_offered = test.output.is_empty() && *passes == Some(true) && !run.loops && left.len() < 200;
    html! { <p class="note">{ prose(&sentence) }if is_offered { { editing(link("Expect that", expect())) } }</p> }
}
