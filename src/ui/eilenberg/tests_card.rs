//! The tests that came with a machine, run on the engine.

use std::rc::Rc;

use yew::prelude::*;

use super::{Action, Props};
use crate::{
    document::Test,
    ui::{Shared, automata, jobs::Job, parts::job::use_answer},
};

#[component]
pub fn Tests(Props { state, dispatch }: &Props) -> Html {
    let tab = state.editors.tab();
    let job = use_memo((Shared(tab.automaton.clone()), Shared(tab.tests.clone())), |(machine, tests)| {
        Rc::new(Job::Test { machine: machine.0.clone(), tests: tests.0.clone() })
    });
    let (passes, meanwhile) = match use_answer::<Vec<Option<bool>>>(Some((*job).clone())) {
        Ok(passes) => (passes, Html::default()),
        Err(meanwhile) => (Rc::default(), meanwhile),
    };
    let next = Test::accepting(&tab.word);
    automata::tests_card::with_results(&state.editors, &passes, next, meanwhile, &dispatch.reform(Action::Edit))
}
