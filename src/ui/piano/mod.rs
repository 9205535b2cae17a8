//! The view `#/piano`.

mod automata;
mod conclusions;
mod face;
mod glyph;
mod keyboard;
mod keymap;
mod panels;
pub mod spec;
mod state;

pub use state::{Action, Props, State};
use yew::prelude::*;

use self::{
    automata::Automata, conclusions::Conclusions, face::MOST_TERMS_DRAWN, glyph::glyph, keyboard::Keyboard, state::Face,
};
use super::{
    parts::{
        context::{aiding, editing, use_view_context},
        controls::{Icon, choice, icon_button, toggle},
        timeline::{Timeline, chips},
    },
    send,
};
use crate::limits;

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    let context = use_view_context();
    let painted = !context.is_first_paint;
    let computer_keys = use_state(|| true);
    let page = use_state(|| 0);
    let run = &state.solved.run;
    let rods = run.rods(state.step);
    let drawn = run.terms.len() <= MOST_TERMS_DRAWN;
    let on_seek = dispatch.reform(Action::Seek);
    let stroke = |step: usize| run.strokes[step - 1].keys().iter().map(|&key| glyph(key)).collect();
    html! {
        <div class={classes!("frame", "piano", state.error.is_some().then_some("stale"))}>
            <div class="stage">
                <section class="instrument result" aria-label="The piano"
                    data-terms={run.terms.len().to_string()}>
                    { editing(settings(state, dispatch, drawn.then_some(&computer_keys))) }
                    if state.marking { { editing(face::marking_bar(dispatch)) } }
                    if drawn {
                        { face::slips(state, &rods, dispatch) }
                        <Keyboard {state} {dispatch} computer_keys={*computer_keys} />
                    } else {
                        { face::list(state, &rods, &page, dispatch) }
                    }
                </section>
                <Timeline step={state.step} steps={run.len()} noun="Key" grows=true on_seek={&on_seek}>
                    { chips(state.step, run.len(), &on_seek, stroke) }
                </Timeline>
                if painted { <Automata {state} /> }
            </div>
            <div class="side">
                { panels::premises(state, dispatch) }
                { panels::this_step(state, &context.undo) }
                if painted {
                    <Conclusions key={state.opened} {state} {dispatch} />
                    { panels::slip(state, &rods) }
                }
            </div>
        </div>
    }
}

/// The instrument's settings. `computer_keys` is there only while the keyboard is.
fn settings(state: &State, dispatch: &Callback<Action>, computer_keys: Option<&UseStateHandle<bool>>) -> Html {
    let terms = state.solved.terms().len();
    let faces = [(Face::Mechanism, "Mechanism"), (Face::AsBuilt, "As built")];
    html! {
        <div class="piano-settings panel-editors">
            if computer_keys.is_some() {
                { choice("Face", &faces, state.face, &dispatch.reform(Action::ShowFace)) }
            } else {
                <button type="button" data-key="finis" onclick={send(dispatch, Action::Finis)}>{ "Finis" }</button>
            }
            <div class="stepper" role="group" aria-label="Terms">
                { icon_button(Icon::Minus, "Fewer terms", state.solved.spare_term().is_some(),
                    send(dispatch, Action::DropTerm)) }
                <span aria-live="polite">{ format!("{terms} terms") }</span>
                { icon_button(Icon::Plus, "More terms", terms < limits::PIANO_TERMS.most,
                    send(dispatch, Action::AddTerm)) }
            </div>
            { aiding(toggle("Inverse problem", state.marking, send(dispatch, Action::SetMarking(!state.marking)))) }
            if let Some(on) = computer_keys.cloned() {
                <span class="with-keyboard">
                    { toggle("Computer keys", *on, Callback::from(move |_| on.set(!*on))) }
                </span>
            }
        </div>
    }
}
