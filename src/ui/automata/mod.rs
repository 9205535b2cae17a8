//! The view `#/automata`.

mod action;
mod analysis;
mod canvas;
mod construction;
mod editors;
mod export;
mod facts;
mod running;
mod showing;
pub mod spec;
mod state;
mod table;
pub mod tests_card;
mod transforms;
mod view_state;
mod word_run;

use std::rc::Rc;

use yew::prelude::*;

pub use self::{
    canvas::Canvas,
    editors::machine_text,
    state::{Action, Field, Look, Props, State},
};
use self::{editors::Editors, facts::Facts, showing::Showing, state::Mode, table::Table};
use super::{
    narration::Report,
    parts::{
        context::{DisplayMode, aiding, editing, leaving, use_view_context},
        controls::{Icon, button, card, choice, icon_button, link, menu, prose, this_step},
        job::use_job,
        layout::use_layout,
        scroll::use_reveal,
        warnings::warnings,
    },
    send,
};
use crate::{
    diagram::Marks,
    document::Arrangement,
    limits,
    model::{Edit, MachineKind},
    prose::count,
    warning::Warning,
};

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    let job = if let Mode::Constructing(_, job) = &state.mode { Some(job.clone()) } else { None };
    let status = use_job::<Report>(job);
    let comparison = use_memo((state.mode.clone(), state.showing), |_| running::Comparison::of(state));
    let show_facts = use_state(|| false);
    let locked = use_view_context().display != DisplayMode::Editing;
    use_arrangement(state, dispatch);
    let frame = use_reveal(state.mode.clone());

    let Showing { stage, step } = match (&state.mode, &*comparison) {
        (Mode::Constructing(title, job), _) => construction::showing(state, title, job, &status, dispatch),
        (_, Some(comparison)) => comparison.showing(state, dispatch),
        _ => {
            let (marks, sentence) = state.run.describe(&state.analysis, state.step);
            let stage = html! {
                <>
                    { machine(state, marks, dispatch) }
                    { running::timeline(&state.run, &state.analysis.automaton, state, dispatch) }
                    if !locked || state.tab().is_just_expression() {
                        <Editors {state} {dispatch} />
                    }
                </>
            };
            Showing { stage, step: html! { <><p>{ prose(&sentence) }</p>{ running::choices(state, dispatch) }</> } }
        }
    };
    let on_panel = {
        let show_facts = show_facts.clone();
        Callback::from(move |facts| show_facts.set(facts))
    };
    let stale = state.tab().fault.is_some().then_some("stale");
    let panel = editing(choice("Panel", &[(false, "Tests"), (true, "Facts")], *show_facts, &on_panel));
    html! {
        <div class={classes!("frame", "workbench", stale, (state.mode != Mode::Running).then_some("paned"))} ref={frame}>
            <div class="stage">{ stage }</div>
            <div class="side">
                if state.mode == Mode::Running { { running::word(state, dispatch) } }
                { this_step(Html::default(), step) }
                { aiding(transforms::card(state, dispatch)) }
                if state.mode == Mode::Running && (*show_facts || locked) {
                    { card("checks result panel-results", "Facts", panel, html! { <Facts {state} {dispatch} /> }) }
                } else if state.mode == Mode::Running {
                    { tests_card::card(state, panel, dispatch) }
                }
            </div>
        </div>
    }
}

/// Sends a machine that is waiting for Graphviz there, and brings the answer back.
#[hook]
pub fn use_arrangement(state: &State, dispatch: &Callback<Action>) {
    let waiting = state.tab().arrangement == Arrangement::Pending && state.analysis.graph.is_drawable();
    let graph = waiting.then(|| state.analysis.graph.clone());
    let layout = use_layout(graph.clone());
    let dispatch = dispatch.clone();
    use_effect_with(graph.zip(layout), move |answer| {
        answer.clone().into_iter().for_each(|(graph, layout)| dispatch.emit(Action::Arrange(graph, layout)));
    });
}

/// The choice of a tab, and the controls that add and remove one.
pub fn tabs(state: &State, new: Html, dispatch: &Callback<Action>) -> Html {
    let names: Vec<(usize, &str)> = state.bench.tabs.iter().map(|tab| tab.name.as_str()).enumerate().collect();
    let name = &state.tab().name;
    let has_states = !state.analysis.graph.nodes.is_empty();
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

/// The machine's warnings, any grammar that is kept with it, and why the last edit was not made.
pub fn remarks(state: &State, dispatch: &Callback<Action>) -> Html {
    // A fix would write over a text that has a fault.
    let offered = |warning: &Warning| Warning {
        fix: warning.fix.clone().filter(|_| state.tab().fault.is_none()),
        ..warning.clone()
    };
    let lints: Vec<Warning> = state.analysis.warnings.iter().map(offered).collect();
    html! {
        <>
            { warnings(&lints, &dispatch.reform(|text| Action::Type(Field::Text, text))) }
            if !state.tab().grammar.is_empty() {
                <div class="kept-grammar">
                    <span class="aside">{ "Its grammar" }</span>
                    <pre tabindex="0">{ state.tab().grammar.trim_end() }</pre>
                    { leaving(link("Open in Grammars", send(dispatch, Action::OpenGrammar))) }
                </div>
            }
            if let Some(refusal) = state.refusal.as_ref().or(state.analysis.fault.as_ref()) {
                <p class="note fault" role="alert">{ prose(refusal.message()) }</p>
            }
        </>
    }
}

fn machine(state: &Rc<State>, marks: Marks, dispatch: &Callback<Action>) -> Html {
    let analysis = &state.analysis;
    let states = state.analysis.graph.nodes.len();
    let on_kind = dispatch.reform(|kind: usize| Action::Edit(Edit::SetKind(MachineKind::FINITE[kind])));
    let head = html! {
        <>
            { tabs(state, button("New", send(dispatch, Action::AddTab)), dispatch) }
            { editing(menu("Kind", MachineKind::FINITE.map(|kind| kind.name().to_owned()), analysis.automaton.kind as usize,
                on_kind)) }
            <span class="aside summary">
                { (states > 0).then(|| format!("{}, {}", analysis.sort(), count(states, "state"))) }
            </span>
        </>
    };
    html! {
        <section class="card machine" aria-label="Machine">
            if analysis.graph.is_drawable() {
                <Canvas {state} {marks} {dispatch}>{ head }</Canvas>
            } else {
                <div class="toolbar">{ head }</div>
                <p class="note">
                    { format!("Past {} states or {} edges, the table stands in for the diagram.", limits::DRAWN_STATES,
                        limits::DRAWN_EDGES) }
                </p>
                <Table {state} {marks} {dispatch} />
            }
            { remarks(state, dispatch) }
        </section>
    }
}
