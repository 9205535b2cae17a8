//! The machines of a document, and the remarks on the one that is on show.

use yew::prelude::*;

use super::{
    action::{Action, Field, Look},
    state::State,
};
use crate::{
    document::MachineTab,
    model::MachineKind,
    ui::{
        parts::{
            context::{editing, leaving},
            controls::{Icon, button, choice, icon_button, link, prose},
            warnings::warnings,
        },
        send,
    },
    warning::Warning,
};

/// The choice of a tab, and the controls that add and remove one.
pub fn tabs(state: &State, new: Html, dispatch: &Callback<Action>) -> Html {
    let names: Vec<(usize, &str)> = state.bench.tabs.iter().map(|tab| tab.name.as_str()).enumerate().collect();
    let name = &state.tab().name;
    let has_states = !state.analysis.graph.nodes.is_empty() || state.tab().is_just_expression();
    let chooser =
        choice("Machine", &names, state.bench.shown, &dispatch.reform(|index| Action::Look(Look::Tab(index))));
    let removal = if names.len() > 1 { format!("Remove {name}") } else { format!("Clear {name}") };
    html! {
        <>
            { if names.len() > 1 { chooser } else { editing(chooser) } }
            { editing(new) }
            { editing(icon_button(Icon::Close, removal, has_states || names.len() > 1,
                send(dispatch, Action::RemoveTab))) }
        </>
    }
}

/// Where there are two Turing machines, one can become the other's building block.
pub fn block_button(state: &State, dispatch: &Callback<Action>) -> Html {
    let is_turing = |tab: &MachineTab| tab.automaton.kind == MachineKind::Turing && tab.fault.is_none();
    let other = state.partner().filter(|(_, other)| is_turing(other) && is_turing(state.tab()));
    html! {
        if let Some((_, other)) = other { { editing(button(format!("Add {} as a block", other.name), send(dispatch, Action::AddBlock))) } }
    }
}

/// What is probably not meant in the machine, with any cures.
pub fn machine_warnings(state: &State, dispatch: &Callback<Action>) -> Html {
    // A fix would write over a text that has a fault.
    let offered = |warning: &Warning| Warning {
        fix: warning.fix.clone().filter(|_| state.tab().fault.is_none()),
        ..warning.clone()
    };
    let lints: Vec<Warning> = state.analysis.warnings.iter().map(offered).collect();
    warnings(&lints, &dispatch.reform(|text| Action::Type(Field::Text, text)))
}

/// Any grammar that is kept with the machine, and what came of the last edit. On the engine, the verdict has the warnings.
pub fn remarks(state: &State, dispatch: &Callback<Action>) -> Html {
    html! {
        <>
            if state.bench.kinds == MachineKind::FINITE { { machine_warnings(state, dispatch) } }
            if let Some(effect) = &state.side_effect { <p class="note caution" role="status">{ prose(effect) }</p> }
            if !state.tab().grammar.is_empty() {
                <div class="kept-grammar">
                    <span class="aside">{ "Its grammar" }</span>
                    <pre tabindex="0">{ state.tab().grammar.trim_end() }</pre>
                    { leaving(link("Open in Grammars", send(dispatch, Action::OpenGrammar))) }
                </div>
            }
            if let Some(refusal) = state.refusal.as_ref().or(state.analysis.fault.as_ref().filter(|_| !state.analysis.is_of_expression())) {
                <p class="note fault" role="alert">{ prose(refusal.message()) }</p>
            }
        </>
    }
}
