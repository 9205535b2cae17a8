//! The view `#/automata`, whose editors every view of a drawn machine shares.

mod action;
mod analysis;
mod board;
mod canvas;
mod construction;
mod editing;
mod editors;
mod export;
mod facts;
mod fragment;
mod options;
mod running;
mod showing;
pub mod spec;
mod state;
mod table;
mod table_cells;
mod tabs;
#[cfg(test)]
mod tests;
mod tests_card;
mod transforms;
mod view_state;
mod word_run;

use std::rc::Rc;

use yew::prelude::*;

pub use self::{
    action::{Action, Field, Panel},
    board::{Board, use_arrangement},
    options::setting,
    state::{Props, State},
    tabs::{block_button, machine_warnings, tabs},
};
use self::{facts::Facts, showing::Showing, state::Mode, table::Table, transforms::Transforms};
use super::{
    jobs::Job,
    narration::{Finding, Report},
    parts::{
        context::{DisplayMode, aiding, editing, use_view_context},
        controls::{button, card, choice, menu, prose, this_step},
        job::use_job,
        layout::Pane,
        scroll::use_reveal,
        splitter::side_splitter,
    },
    send,
};
use crate::{
    diagram::Marks,
    limits,
    model::{Edit, MachineKind},
    prose::count,
};

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    let status = use_job::<Report>(state.chain().map(|chain| Rc::new(Job::Construct(chain.clone()))));
    let comparison = use_memo((state.mode.clone(), state.showing), |_| running::Comparison::of(state));
    let show_facts = use_state(|| false);
    let context = use_view_context();
    let locked = context.display != DisplayMode::Editing;
    use_arrangement(state, dispatch);
    let frame = use_reveal(state.mode.clone());

    let Showing { stage, step } = match (state.chain(), &*comparison) {
        (Some(chain), _) => construction::showing(state, chain, &status, dispatch),
        (_, Some(comparison)) => comparison.showing(state, dispatch),
        _ => {
            let (marks, sentence) = state.run.describe(&state.analysis, state.step);
            let stage = html! {
                <>
                    { machine(state, marks, context.by_hand, dispatch) }
                    { running::timeline(&state.run, &state.analysis.automaton, state, dispatch) }
                </>
            };
            Showing { stage, step: html! { <><p>{ prose(&sentence) }</p>{ running::choices(state, dispatch) }</> } }
        }
    };
    let result = status.result().and_then(|report| match &report.finding {
        Finding::Machine { machine, .. } => machine.clone(),
        _ => None,
    });
    let on_panel = {
        let show_facts = show_facts.clone();
        Callback::from(move |facts| show_facts.set(facts))
    };
    let stale = (state.tab().fault.is_some() || state.analysis.fault.is_some()).then_some("stale");
    let panel = editing(choice("Panel", &[(false, "Tests"), (true, "Facts")], *show_facts, &on_panel));
    html! {
        <div class={classes!("frame", "workbench", stale, (state.mode != Mode::Running).then_some("paned"))} ref={frame}>
            <div class="stage">{ stage }{ side_splitter() }</div>
            <div class="side">
                if state.mode == Mode::Running { { running::word(state, dispatch) } }
                { this_step(Html::default(), step) }
                { aiding(html! { <Transforms {state} {result} {dispatch} /> }) }
                if state.mode == Mode::Running && (*show_facts || locked) {
                    { card("checks result panel-results", "Facts", panel, html! { <Facts {state} {dispatch} /> }) }
                } else if state.mode == Mode::Running {
                    { tests_card::card(state, panel, dispatch) }
                }
            </div>
        </div>
    }
}

fn machine(state: &Rc<State>, marks: Marks, by_hand: bool, dispatch: &Callback<Action>) -> Html {
    let analysis = &state.analysis;
    let kind = analysis.automaton.kind;
    let states = analysis.graph.nodes.len();
    let on_kind = dispatch.reform(|kind: usize| Action::Edit(Edit::SetKind(MachineKind::FINITE[kind])));
    let keep = Action::Keep { machine: analysis.automaton.clone(), beside: false };
    let head = html! {
        <>
            { tabs(state, button("New", send(dispatch, Action::AddTab)), dispatch) }
            if !analysis.is_of_expression() {
                { editing(menu("Kind", MachineKind::FINITE.map(|kind| kind.name().to_owned()), kind as usize, on_kind)) }
            } else if analysis.fault.is_none() {
                { aiding(editing(button("Edit this NFA", send(dispatch, keep)))) }
            }
            <span class="aside summary">{ (states > 0).then(|| format!("{}, {}", analysis.sort(), count(states, "state"))) }</span>
        </>
    };
    let limit = format!("Past {} states or {} edges", limits::DRAWN_STATES, limits::DRAWN_EDGES);
    let stand_in = match (analysis.is_of_expression(), analysis.graph.is_drawable()) {
        (true, _) if by_hand => {
            Some(html! { <p class="waiting">{ "In this exercise, the expression's NFA is not shown." }</p> })
        }
        (true, true) => {
            Some(html! { <Pane title="The expression's NFA" graph={&analysis.graph} marks={marks.clone()} /> })
        }
        (true, false) => Some(html! { <p class="waiting">{ limit }{ ", the expression's NFA is not drawn." }</p> }),
        (false, true) => None,
        (false, false) => Some(html! {
            <><p class="note">{ limit }{ ", the table stands in for the diagram." }</p><Table {state} marks={marks.clone()} {dispatch} /></>
        }),
    };
    let has_table = analysis.graph.is_drawable() || analysis.is_of_expression();
    let offered = [(Panel::Table, has_table), (Panel::Text, true), (Panel::Expression, !kind.is_moore_or_mealy())];
    let panels: Vec<Panel> =
        offered.into_iter().filter_map(|(panel, is_offered)| is_offered.then_some(panel)).collect();
    html! { <Board {state} {marks} {dispatch} {head} {panels} {stand_in} /> }
}
