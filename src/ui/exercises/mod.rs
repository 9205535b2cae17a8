//! The view `#/exercises`: a prompt, the usual editor under it, and the marking of a class.

mod class;
mod form;
mod hand_in;
pub mod spec;
mod state;
mod task_card;

pub use form::Form;
pub use state::{Action, Props, State};
use web_sys::Element;
use yew::prelude::*;

use super::parts::context::{ViewContext, use_view_context};
use crate::document::AnswerKind;

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    let outer = use_view_context();
    let exercise = state.sheet.as_ref().map(|sheet| sheet.exercise());
    let by_hand = state.reviewed.is_none() && exercise.is_some_and(|exercise| exercise.conditions.by_hand);
    // An answer stays with its exercise.
    let context = ViewContext { can_leave: false, by_hand, autoplay: state.playing, ..outer };
    let root = use_node_ref();
    use_effect_with((state.playing, root.clone()), |(playing, root)| {
        let editor =
            root.cast::<Element>().and_then(|root| root.query_selector(".frame").ok()?).filter(|_| playing.is_some());
        // In one column, the editor is out of sight of the feedback.
        if let Some(editor) = editor.filter(|editor| editor.client_width() < 980) {
            editor.scroll_into_view();
        }
    });
    let editor =
        state.reviewed.as_ref().map(|(_, editor)| editor).or(state.editor.as_ref().filter(|_| state.class.is_none()));
    html! {
        <div class="exercises" ref={root} data-typed-in={exercise.and_then(|exercise| typed_in(exercise.kind))}>
            <task_card::TaskCard {state} {dispatch} />
            if state.class.is_some() { <class::Class {state} {dispatch} /> }
            if let Some(editor) = editor {
                <ContextProvider<ViewContext> key={state.editors} {context}>
                    { editor.render(&dispatch.reform(Action::Edit)) }
                </ContextProvider<ViewContext>>
            }
        </div>
    }
}

/// The class of the card that an answer is typed in, where that is not already the first.
fn typed_in(kind: AnswerKind) -> Option<&'static str> {
    match kind {
        AnswerKind::Expression | AnswerKind::Grammar => Some("editors"),
        AnswerKind::Sequential => Some("workings"),
        AnswerKind::Premises => Some("input"),
        _ => None,
    }
}
