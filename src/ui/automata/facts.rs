//! What is true of the machine: whether it is deterministic and complete, and its shortest words.

use std::rc::Rc;

use yew::prelude::*;

use super::{
    action::{Action, Field},
    state::Props,
};
use crate::{
    automata::decide::shortest_accepted,
    diagram::Item,
    model::{Flaw, Word, show},
    prose::{number, shorten},
    ui::{
        Shared,
        jobs::Job,
        parts::{
            controls::{link, prose},
            job::{Status, use_job},
        },
        send,
    },
};

const LISTED_FLAWS: usize = 30;

#[component]
pub fn Facts(Props { state, dispatch }: &Props) -> Html {
    let analysis = &state.analysis;
    let writes = state.analysis.automaton.kind.is_moore_or_mealy();
    let known = use_memo(Shared(analysis.automaton.clone()), |Shared(automaton)| {
        (shortest_accepted(&analysis.runner.nfa), Rc::new(Job::ShortestRejected { machine: automaton.clone() }))
    });
    let rejected = use_job::<Option<Word>>(Some(known.1.clone()));

    let word = |word: &Option<Word>| match word {
        Some(word) => link(
            analysis.automaton.empty_sign.in_prose(&shorten(&show(word), 40)),
            send(dispatch, Action::Type(Field::Word, analysis.runner.nfa.alphabet.join(word))),
        ),
        None => html! { "none" },
    };
    let rejected = match &*rejected {
        Status::Working(_) => html! { "searching…" },
        Status::Done(Ok(found)) => word(found),
        Status::Done(Err(error)) => html! { error.message() },
    };
    let flaw = |flaw: &Flaw| {
        let show = link("Show", send(dispatch, Action::selecting([Item::State(flaw.state)])));
        html! { <li><span>{ prose(&flaw.sentence) }</span>{ show }</li> }
    };
    let property = |name: &'static str, flaws: &[Flaw]| {
        html! {
            <>
                <li>
                    <b>{ name }</b>
                    <b class={if flaws.is_empty() { "yes" } else { "no" }}>
                        { if flaws.is_empty() { "yes" } else { "no" } }
                    </b>
                </li>
                { for flaws.iter().take(LISTED_FLAWS).map(flaw) }
                if flaws.len() > LISTED_FLAWS {
                    <li><span>{ format!("And {} more.", number(flaws.len() - LISTED_FLAWS)) }</span><span /></li>
                }
            </>
        }
    };
    html! {
        <ul class="rows facts">
            if !writes { <li><b>{ "Shortest accepted word" }</b><span>{ word(&known.0) }</span></li> }
            <li>
                <b>{ if writes { "Shortest word that gets stuck" } else { "Shortest rejected word" } }</b>
                <span>{ rejected }</span>
            </li>
            { property("Deterministic", &analysis.flaws.contradictions) }
            { property("Complete", &analysis.flaws.omissions) }
        </ul>
    }
}
