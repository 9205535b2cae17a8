//! The card of the diagram, with the ways to begin a machine and to combine two.

use yew::prelude::*;

use super::{Action, State};
use crate::{
    diagram::Marks,
    limits,
    model::MachineKind,
    ui::{
        automata::{self, Canvas},
        parts::{
            context,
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

pub fn card(state: &State, marks: Marks, dispatch: &Callback<Action>) -> Html {
    let editors = &state.editors;
    let editing = dispatch.reform(Action::Edit);
    let machine = &editors.tab().automaton;
    let kinds = ["New…"].into_iter().chain(KINDS.map(|(name, _)| name)).map(String::from);
    let on_new = dispatch.clone();
    let on_new = Callback::from(move |place: usize| {
        KINDS[..place].last().iter().for_each(|(_, text)| on_new.emit(Action::New(text)))
    });
    let combination = editors.partner().filter(|_| editors.tab().fault.is_none()).and_then(|(_, other)| {
        let both_turing = [machine, &other.automaton].map(|machine| machine.kind) == [MachineKind::Turing; 2];
        let composing = (machine.kind.edges_write() && other.automaton.kind.edges_write())
            .then(|| (format!("Compose with {}", other.name), Action::Compose));
        composing.or_else(|| both_turing.then(|| (format!("Add {} as a block", other.name), Action::AddBlock)))
    });
    let sort = machine.kind.name();
    let head = html! {
        <>
            { automata::tabs(editors, html! { <span class="new">{ menu("New machine", kinds, 0, on_new) }</span> },
                &editing) }
            if let Some((label, action)) = combination { { context::editing(button(label, send(dispatch, action))) } }
            if machine.kind == MachineKind::Pushdown && editors.tab().fault.is_none() {
                { context::leaving(button("To grammar", send(dispatch, Action::ToGrammar))) }
            }
            <span class="aside summary">{ sort }</span>
        </>
    };
    html! {
        <section class="card machine" aria-label="Machine">
            if editors.analysis.graph.is_drawable() {
                <Canvas state={editors} {marks} dispatch={editing}>{ head }</Canvas>
            } else {
                <div class="toolbar">{ head }</div>
                <p class="waiting">
                    { format!("Past {} states or {} edges, the text stands in for the diagram.", limits::DRAWN_STATES,
                        limits::DRAWN_EDGES) }
                </p>
            }
            { automata::remarks(editors, &dispatch.reform(Action::Edit)) }
            if let Some(refusal) = &state.refusal {
                <p class="note fault" role="alert">{ prose(refusal.message()) }</p>
            }
        </section>
    }
}
