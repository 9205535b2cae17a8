//! The view `#/pumping`: the lemmas as a game against the page.

mod language;
mod moves;
mod picture;
pub mod spec;
mod state;

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use self::state::{Action, Props, State};
use super::{
    jobs::Job,
    narration::pumping::Telling,
    parts::{job::use_kept_answer, keys::focus, layout::Pane, pointer::is_touch, timeline::Timeline},
};
use crate::{machine::described::Described, pumping::game::Position};

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    let game = &state.game;
    let described = use_memo(game.language.clone(), |text| Described::read(text));
    let job = use_memo(game.clone(), |game| described.is_ok().then(|| Rc::new(Job::Pump(game.clone()))));
    let (position, meanwhile) =
        use_kept_answer::<Position, _>((*job).clone(), (game.language.clone(), game.lemma, game.side));
    let dfa = use_memo(position.as_ref().and_then(|position| position.dfa.clone()), |dfa| {
        dfa.as_ref().map(|dfa| Rc::new(dfa.graph()))
    });

    let unplayed = Position::default();
    let told = Telling { game, position: position.as_deref().unwrap_or(&unplayed) };
    let stage = use_focus_on_turn(told.turn(), state.has_moved);
    let most = told.position.stays.len().saturating_sub(1);
    let copies = state.copies.or(told.position.moves.copies).unwrap_or(1).min(most);
    let in_dfa = dfa.as_ref().as_ref().zip(told.first_loop()).map(|(graph, (marks, _))| {
        html! {
            <div class="card dfa-loop result panel-results"><Pane title="The loop in its DFA" {graph} {marks} /></div>
        }
    });
    html! {
        <div class={classes!("frame", "stepped", "pumping", described.is_err().then_some("stale"))}>
            <div class="hero">
                { picture::word(told, state, copies) }
                <Timeline step={copies} steps={most} noun="i =" question={told.question(copies + 1)}
                    on_seek={dispatch.reform(Action::Seek)} />
            </div>
            <div class="stage" ref={stage}>
                { moves::card(told, state, copies, position.is_some(), meanwhile, dispatch) }
            </div>
            <div class="side">
                { language::card(game, &described, dispatch) }
                { in_dfa.unwrap_or_default() }
            </div>
        </div>
    }
}

/// The control that made a move has gone, so the focus goes on to the next move's, or to the ending.
#[hook]
fn use_focus_on_turn(turn: Option<usize>, has_moved: bool) -> NodeRef {
    let stage = use_node_ref();
    let own = stage.clone();
    use_effect_with(turn, move |_| {
        let next =
            own.cast::<Element>().and_then(|stage| stage.query_selector(".turn :is(input, textarea), .ending").ok()?);
        focus(next.filter(|_| has_moved && !is_touch()));
    });
    stage
}
