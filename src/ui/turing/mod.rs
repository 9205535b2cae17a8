//! The view `#/turing`.

mod configurations;
mod space_time;
pub mod spec;
mod state;
mod step_card;
mod tapes;
mod verdict;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use self::{
    space_time::SpaceTime,
    state::{Action, Props, State},
};
use super::{
    Shared,
    automata::{self, Board, Panel},
    engine::{tests_card::Tests, word},
    narration::turing::Moment,
    parts::{
        context::{DisplayMode, use_view_context},
        controls::{button, prose},
        splitter::side_splitter,
        timeline::Timeline,
    },
    send,
};
use crate::{
    model::{Acceptance, Automaton},
    prose::count,
};

#[component]
fn View(Props { state, dispatch }: &Props) -> Html {
    let editing = dispatch.reform(Action::Edit);
    let editors = &state.editors;
    automata::use_arrangement(editors, &editing);
    use_work(state.is_busy(), dispatch.clone());
    let is_editing = use_view_context().display == DisplayMode::Editing;
    let run = state.recording();
    let deciding = word::use_decision(
        &state.subject,
        run.filter(|_| state.has_forks).map(|run| &*run.task),
        dispatch.reform(|(subject, decision)| Action::Decided(subject, decision)),
    );
    let moment = run.map(|run| (run, Moment::new(run, state.step)));
    let moment = moment.as_ref().map(|(run, moment)| (*run, moment));
    let (step, steps) = moment.map_or((0, 0), |(run, moment)| (moment.step, run.steps));
    let is_recording = state.is_recording();
    // While the run grows, its end is wherever it gets to.
    let on_seek = dispatch.reform(move |to| Action::Seek(if is_recording && to == steps { usize::MAX } else { to }));

    let question = moment.map(|(run, moment)| moment.question(&run.task)).unwrap_or_default();
    let marks = moment.map(|(run, moment)| moment.marks(&run.task)).unwrap_or_default();
    let finished = state.run.clone().ok().flatten().filter(|_| !is_recording).map(Shared);
    let own_panel = (editors.panel == Some(Panel::SpaceTime))
        .then(|| html! { <SpaceTime run={finished} {step} on_seek={&on_seek} /> });
    let head = html! {
        <>
            { automata::tabs(editors, button("New", send(&editing, automata::Action::AddTab)), &editing) }
            { automata::block_button(editors, &editing) }
            <span class="aside summary">{ summary(&editors.tab().automaton) }</span>
        </>
    };
    let verdict = match &state.run {
        Err(error) => html! { <p class="fault">{ prose(error.message()) }</p> },
        Ok(_) => html! { <>{ verdict::verdict(state, dispatch) }{ deciding }</> },
    };
    html! {
        <div class={classes!("frame", "stepped", "turing", editors.tab().fault.is_some().then_some("stale"))}>
            <div class="hero">
                <section class="card result" aria-label="Tape">{ tapes::tapes(state, moment) }</section>
                <Timeline {step} {steps} noun="Step" {question} on_seek={&on_seek} />
            </div>
            <div class="stage">
                <Board state={&editors.0} {marks} dispatch={&editing} {head} {own_panel}
                    panels={vec![Panel::SpaceTime, Panel::Table, Panel::Text]} />
                { side_splitter() }
            </div>
            <div class="side">
                { word::card(editors, &editing, word::see_the_search(editors, &editing), verdict) }
                { step_card::card(state, moment, dispatch) }
                if let Some((run, _)) = moment { { configurations::card(run, step, &on_seek) } }
                if is_editing { <Tests editors={&editors.0} accepted={verdict::accepted(state)} dispatch={&editing} /> }
            </div>
        </div>
    }
}

/// A long run is recorded between frames. Its checkpoints could not be sent from a worker: they share their tapes.
#[hook]
fn use_work(is_busy: bool, dispatch: Callback<Action>) {
    use_effect(move || {
        let timer = is_busy.then(|| Timeout::new(0, move || dispatch.emit(Action::Work)));
        move || drop(timer)
    });
}

/// It names each option that changes a verdict.
fn summary(Automaton { states, stores, .. }: &Automaton) -> String {
    let parts = [
        (!states.is_empty()).then(|| count(states.len(), "state")),
        stores.ends_on_left.then(|| "tape ends on the left".into()),
        (stores.acceptance == Acceptance::Halting).then(|| "accepts by halting".into()),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}
