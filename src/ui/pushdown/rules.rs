//! How the machine starts and accepts, and whether it is deterministic.

use yew::prelude::*;

use super::state::{Action, Props};
use crate::{
    diagram::Item,
    formats::text::read_word,
    model::{Acceptance, Automaton, Edit, write_word},
    prose::quote,
    ui::{
        Shared,
        automata::{self, setting},
        parts::{
            cell::Cell,
            context::{DisplayMode, aiding, editing, leaving, use_view_context},
            controls::{button, card, choice, link, prose},
        },
        send,
    },
};

const LISTED_CLASHES: usize = 30;

const ACCEPTANCES: [(Acceptance, &str); 3] = [
    (Acceptance::FinalState, "Final state"),
    (Acceptance::EmptyStack, "Empty stack"),
    (Acceptance::FinalStateAndEmptyStack, "Both"),
];

#[component]
pub fn Rules(Props { state, dispatch }: &Props) -> Html {
    let machine = &state.subject.machine;
    let is_editing = use_view_context().display == DisplayMode::Editing;
    let edit = dispatch.reform(|edit| Action::Edit(automata::Action::Edit(edit)));
    let clashes = use_memo(Shared(machine.clone()), |Shared(machine)| clashes(machine));

    let acceptance = machine.stores.acceptance;
    let accepts = match is_editing {
        true => choice("How it accepts", &ACCEPTANCES, acceptance, &edit.reform(Edit::SetAcceptance)),
        false => ACCEPTANCES.iter().filter(|(own, _)| *own == acceptance).map(|(_, name)| html! { *name }).collect(),
    };
    let bottom = Some(&machine.stores.bottom).filter(|bottom| !bottom.is_empty()).map(|bottom| write_word(bottom));
    let set_bottom = edit.clone();
    let commit = move |text: String| read_word(&text).map(|word| set_bottom.emit(Edit::SetBottom(word)));
    let starts = html! {
        <span class="buttons">
            <Cell label="The stack starts with" value={bottom.clone().unwrap_or_default()} placeholder="nothing" {commit} />
            if bottom.is_some() { { editing(link("Start empty", send(&edit, Edit::SetBottom(Vec::new())))) } }
        </span>
    };
    let other = if acceptance == Acceptance::FinalState { "empty stack" } else { "final state" };
    let tools = html! {
        <div class="buttons">
            { editing(button(format!("Convert to {other}"), send(dispatch, Action::Convert))) }
            { leaving(button("To grammar", send(dispatch, Action::Edit(automata::Action::ToGrammar)))) }
        </div>
    };
    let clash = |(sentence, items): &(String, Vec<Item>)| {
        let show = link("Show", send(dispatch, Action::Edit(automata::Action::selecting(items.iter().copied()))));
        html! { <li><span>{ prose(sentence) }</span><span>{ editing(show) }</span></li> }
    };
    let body = html! {
        <>
            { setting("Accepts by", accepts) }
            { setting("Stack starts with", starts) }
            if !machine.edges.is_empty() && state.editors.tab().fault.is_none() { { aiding(tools) } }
            <ul class="rows facts clashes">
                { for clashes.iter().take(LISTED_CLASHES).map(clash) }
                if clashes.len() > LISTED_CLASHES { <li><span>{ "There are more." }</span><span /></li> }
            </ul>
        </>
    };
    let sort = html! { <b>{ if clashes.is_empty() { "Deterministic" } else { "Not deterministic" } }</b> };
    card(
        "stack-rules result panel-tools",
        "This machine",
        if machine.edges.is_empty() { Html::default() } else { sort },
        body,
    )
}

/// Each choice that a run could have, with what to point at. One more is found than is listed.
fn clashes(machine: &Automaton) -> Vec<(String, Vec<Item>)> {
    let start = |state: usize| {
        (format!("{} is a second start state.", quote(&machine.states[state].name)), vec![Item::State(state)])
    };
    let pairs = machine
        .clashes()
        .map(|clash| (machine.describe_clash(clash), clash.edges.map(|edge| Item::Edge(edge.ends())).into()));
    machine.starts().skip(1).map(start).chain(pairs).take(LISTED_CLASHES + 1).collect()
}
