//! The card that tells the last transition, with the ways to go on from it.

use yew::prelude::*;

use super::state::{Action, State};
use crate::{
    eilenberg::stepping::{Choices, Goal, Recording},
    prose::{quote, shorten},
    ui::{
        narration::turing::{self, Moment},
        parts::controls::{button, caution, link, menu, prose, this_step},
        send,
    },
};

const MOST_OFFERED: usize = 8;
const MOST_LISTED_STATES: usize = 300;

pub fn card(state: &State, moment: Option<(&Recording, &Moment)>, dispatch: &Callback<Action>) -> Html {
    let Some((run, moment)) = moment else {
        return this_step(
            Html::default(),
            html! { <p>{ "The run begins in the start state, once there is one." }</p> },
        );
    };
    let states = &state.subject.machine.states;
    let missed = state.missed.map(|goal| match goal {
        Goal::State(state) => format!("The run did not come to {}.", quote(&states[state].name)),
        Goal::NextEdge => "The run did not leave the block.".into(),
    });
    let names = states.iter().take(MOST_LISTED_STATES).map(|state| shorten(&state.name, 24));
    let run_to = {
        let dispatch = dispatch.clone();
        move |place: usize| {
            place.checked_sub(1).into_iter().for_each(|state| dispatch.emit(Action::RunTo(Goal::State(state))))
        }
    };
    let is_in_block = run.task.program.states[moment.cell.state].depth > 0;
    let aside = html! {
        <div class="buttons">
            if is_in_block && moment.step < run.steps { { button("Step over the block", send(dispatch, Action::RunTo(Goal::NextEdge))) } }
            { menu("Run to a state", ["Run to state…".into()].into_iter().chain(names), 0, run_to.into()) }
        </div>
    };
    let body = html! { <><p>{ prose(&moment.sentence(run)) }</p>{ caution(missed) }{ other_branches(run, moment, dispatch) }</> };
    this_step(aside, body)
}

/// Where the machine has a choice for its next step, each way that it does not take.
fn other_branches(run: &Recording, Moment { step, cell, .. }: &Moment, dispatch: &Callback<Action>) -> Html {
    let task = &run.task;
    let taken = run.choices.next(task, cell, *step);
    let moves = task.open_moves(cell).filter(|&edge| Some(edge) != taken);
    let moves = moves.map(|edge| (turing::doing(task, cell, edge), run.choices.turning(*step, edge)));
    let starts = task.program.starts.iter().enumerate().filter(|&(start, _)| *step == 0 && start != run.choices.start);
    let starts = starts.map(|(start, (state, _))| {
        (format!("start in {}", task.program.states[*state].name), Choices::starting(start))
    });
    let offer = |(label, choices): (String, Choices)| {
        link(label.replace(['“', '”'], ""), send(dispatch, Action::Follow(choices)))
    };
    let offers: Vec<Html> = moves.chain(starts).take(MOST_OFFERED).map(offer).collect();
    html! {
        if !offers.is_empty() { <p class="note other-branches">{ "It has a choice here. Next it could instead:" }{ for offers }</p> }
    }
}
