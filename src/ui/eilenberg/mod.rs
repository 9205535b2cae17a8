//! The view `#/eilenberg`.

mod data;
mod machine;
mod search;
pub mod spec;
mod state;
mod tests_card;
mod tree;
mod verdict;

pub use state::{Action, Props, State};
use yew::prelude::*;

use self::{
    search::Moment,
    state::{Panel, typing},
};
use super::{
    automata::{self, Field},
    parts::{
        context::{self, DisplayMode, use_view_context},
        controls::{card, choice, prose},
        text_input::TextInput,
    },
    send,
};
use crate::diagram::Marks;

/// The card in which the word is typed, with its verdict under it.
fn word(state: &State, dispatch: &Callback<Action>, verdict: Html) -> Html {
    let body = html! {
        <>
            <TextInput label="Word" class="logic word" one_line=true is_run=true
                value={state.editors.tab().word.clone()}
                placeholder="the empty word" on_input={typing(Field::Word, dispatch)} />
            <div class="verdict result spoiler" role="status">{ verdict }</div>
        </>
    };
    card("input panel-input", "Word", Html::default(), body)
}

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    let editing = dispatch.reform(Action::Edit);
    automata::use_arrangement(&state.editors, &editing);
    let moment = state.search.as_ref().map(|search| Moment::new(&search.trace, state));

    let tabs = [(Panel::Tree, "Search tree"), (Panel::Text, "Text"), (Panel::Lexicon, "Lexicon")];
    let locked = use_view_context().display != DisplayMode::Editing;
    let panel = match (if locked { Panel::Tree } else { state.panel }, &moment) {
        (Panel::Tree, Ok(moment)) => tree::search_tree(moment, dispatch),
        (Panel::Tree, Err(_)) => Html::default(),
        (Panel::Text, _) => automata::machine_text(&state.editors, &editing),
        (Panel::Lexicon, _) => lexicon(state, dispatch),
    };
    let (upper, side) = match &moment {
        Err(error) => {
            let fault = html! { <p class="fault">{ prose(error.message()) }</p> };
            (machine::card(state, Marks::default(), dispatch), word(state, dispatch, fault))
        }
        Ok(moment) => (
            html! { <>{ machine::card(state, moment.marks(), dispatch) }{ moment.timeline(dispatch) }</> },
            html! {
                <>
                    { word(state, dispatch, html! { <verdict::Verdict {state} {dispatch} /> }) }
                    { data::card(moment) }
                    if !locked && !state.editors.tab().tests.is_empty() { <tests_card::Tests {state} {dispatch} /> }
                    { moment.cards(state, dispatch) }
                </>
            },
        ),
    };
    let is_stale = state.editors.tab().fault.is_some();
    html! {
        <div class={classes!("frame", "eilenberg", is_stale.then_some("stale"))}>
            <div class="stage">
                { upper }
                <section class="card editors panel-editors" aria-label="Editors">
                    { context::editing(choice("Editor", &tabs, state.panel, &dispatch.reform(Action::Show))) }
                    { panel }
                </section>
            </div>
            <div class="side">{ side }</div>
        </div>
    }
}

fn lexicon(state: &State, dispatch: &Callback<Action>) -> Html {
    let words = &state.editors.tab().lexicon;
    html! {
        <div class="split">
            <TextInput label="Lexicon" class="code" value={words.clone()}
                placeholder="able am amiable get her i to together"
                on_input={typing(Field::Lexicon, dispatch)} />
            <div class="beside">
                <div class="buttons">
                    <button type="button" class="primary" disabled={words.trim().is_empty()}
                        onclick={send(dispatch, Action::BuildSegmenter)}>
                        { "Build segmenter" }
                    </button>
                </div>
                <p class="note">
                    { "Words, with spaces or commas between. Build the segmenter again after any change to them." }
                </p>
            </div>
        </div>
    }
}
