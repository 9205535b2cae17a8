//! The view `#/pushdown`.

mod rules;
pub mod spec;
mod stacks;
mod state;

use yew::prelude::*;

use self::state::{Action, Props, State};
use super::{
    automata::{self, Board, Panel},
    engine::{tests_card::Tests, word},
    narration::pushdown::Moment,
    parts::{
        context::{DisplayMode, use_view_context},
        controls::{button, link, prose, this_step},
        splitter::side_splitter,
        timeline::Timeline,
    },
    send,
};
use crate::{eilenberg::stepping::Fate, prose::count};

#[component]
fn View(Props { state, dispatch }: &Props) -> Html {
    let editing = dispatch.reform(Action::Edit);
    let editors = &state.editors;
    automata::use_arrangement(editors, &editing);
    let is_editing = use_view_context().display == DisplayMode::Editing;
    let moment = state.moment();
    let deciding = word::use_decision(
        &state.subject,
        moment.filter(|_| state.needs_decision).map(|moment| &moment.run.task),
        dispatch.reform(|(subject, decision)| Action::Decided(subject, decision)),
    );

    let states = editors.tab().automaton.states.len();
    let head = html! {
        <>
            { automata::tabs(editors, button("New", send(&editing, automata::Action::AddTab)), &editing) }
            <span class="aside summary">{ (states > 0).then(|| count(states, "state")) }</span>
        </>
    };
    let verdict = match &state.run {
        Err(error) => html! { <p class="fault">{ prose(error.message()) }</p> },
        Ok(_) => {
            html! { <>{ moment.map(|moment| verdict(state, moment, dispatch)).unwrap_or_default() }{ deciding }</> }
        }
    };
    let empty = state.subject.machine.empty_sign;
    let sentences = moment.map(Moment::sentences).unwrap_or_default();
    let told = html! { for sentence in sentences { <p>{ prose(&empty.in_prose(&sentence)) }</p> } };
    html! {
        <div class={classes!("frame", "stepped", "pushdown", editors.tab().fault.is_some().then_some("stale"))}>
            <div class="hero">
                <section class="card result" aria-label="Input">{ moment.map(stacks::input).unwrap_or_default() }</section>
                <Timeline step={moment.map_or(0, |moment| moment.step)} steps={state.moves()} noun="Move"
                    question="Which moves can it make next?" on_seek={dispatch.reform(Action::Seek)} />
            </div>
            <div class="stage">
                <Board state={&editors.0} marks={moment.map(Moment::marks).unwrap_or_default()} dispatch={&editing} {head}
                    panels={vec![Panel::Text]} beside={moment.map(|moment| stacks::branches(moment, empty, dispatch))} />
                { side_splitter() }
            </div>
            <div class="side">
                { word::card(editors, &editing, word::see_the_search(editors, &editing), verdict) }
                { this_step(Html::default(), told) }
                <rules::Rules {state} {dispatch} />
                if is_editing { <Tests editors={&editors.0} accepted={state.accepted()} dispatch={&editing} /> }
            </div>
        </div>
    }
}

fn verdict(state: &State, Moment { run, followed, .. }: Moment, dispatch: &Callback<Action>) -> Html {
    let accepting = run.levels[run.moves()].iter().position(|branch| branch.fate == Fate::Accepts);
    let has_choice = run.levels.iter().any(|level| level.len() > 1);
    let rest = match (state.accepted(), accepting) {
        _ if run.levels[0].is_empty() => return html! { <p class="note">{ "The machine needs a start state." }</p> },
        (None, _) if state.decision.is_none() => return Html::default(),
        (_, Some(place)) => html! {
            <>
                { format!(" in {}. ", count(run.moves(), "move")) }
                if has_choice && (followed.is_none() || state.moves() < run.moves()) {
                    { link("Follow that branch", send(dispatch, Action::Follow(Some((run.moves(), place))))) }
                }
            </>
        },
        (Some(true), None) => html! { ", by a branch that is too long to show." },
        (Some(false), _) if state.needs_decision => {
            html! { ". There are too many moves to show, but parsing the word proves that no branch can accept it." }
        }
        (Some(false), _) => html! { if has_choice { { ": no branch accepts." } } },
        (None, _) => html! { ": this word and machine are past the page's limits." },
    };
    html! { <><p>{ word::headline(state.accepted()) }{ rest }</p>if state.accepted() != Some(true) { { word::stranger(&run.task) } }</> }
}
