//! The card of the diagram, with the ways to begin a machine and to combine two.

use yew::prelude::*;

use super::{Action, State};
use crate::{
    diagram::Marks,
    document::MachineTab,
    ui::{
        automata::{self, Board, Panel},
        parts::{
            context::{self, DisplayMode},
            controls::{button, menu, prose},
        },
        send,
    },
};

const KINDS: [(&str, &str); 9] = [
    ("Finite automaton", "start: q0\n"),
    ("Transducer", "transducer\nstart: q0\n"),
    ("Two-way automaton", "two-way\nstart: q0\n"),
    ("Counter machine", "counter\ncounters: count\nstart: q0\n"),
    ("Pushdown automaton", "pushdown\nbottom: Z\nacceptance: final state\nstart: q0\n"),
    ("Pushdown, by empty stack", "pushdown\nbottom: Z\nacceptance: empty stack\nstart: q0\n"),
    ("Turing machine", "turing\nstart: q0\n"),
    ("Turing machine, two tapes", "turing\ntapes: 2\nstart: q0\n"),
    ("General machine", "general\ntapes: t\nstacks: s\ncounters: c\nstart: q0\n"),
];

pub fn card(
    state: &State,
    marks: Marks,
    own_panel: Option<Html>,
    display: DisplayMode,
    dispatch: &Callback<Action>,
) -> Html {
    let editors = &state.editors;
    let editing = dispatch.reform(Action::Edit);
    let machine = &editors.tab().automaton;
    let kinds = ["New…"].into_iter().chain(KINDS.map(|(name, _)| name)).map(String::from);
    let on_new = dispatch.clone();
    let on_new = Callback::from(move |place: usize| {
        KINDS[..place].last().iter().for_each(|(_, text)| on_new.emit(Action::New(text)))
    });
    let composes = |(_, other): &(usize, &MachineTab)| machine.kind.edges_write() && other.automaton.kind.edges_write();
    let second = editors.partner().filter(|_| editors.tab().fault.is_none()).filter(composes);
    let sort = machine.kind.name();
    let head = html! {
        <>
            { automata::tabs(editors, html! { <span class="new">{ menu("New machine", kinds, 0, on_new) }</span> },
                &editing) }
            if let Some((_, other)) = second {
                { context::editing(button(format!("Compose with {}", other.name), send(dispatch, Action::Compose))) }
            }
            { automata::block_button(editors, &editing) }
            <span class="aside summary">{ sort }</span>
        </>
    };
    let mut panels = vec![Panel::SearchTree, Panel::Text, Panel::Lexicon];
    panels.retain(|_| display != DisplayMode::Presenting);
    html! {
        <>
            <Board state={&editors.0} {marks} dispatch={editing} {head} {panels} {own_panel} />
            if let Some(refusal) = &state.refusal { <p class="note fault" role="alert">{ prose(refusal.message()) }</p> }
        </>
    }
}
