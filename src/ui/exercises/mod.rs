//! The view `#/exercises`: a prompt, the usual editor under it, and the marking of a class.

mod class;
mod feedback;
mod form;
mod hand_in;
mod hand_out;
mod points;
mod preview;
pub mod spec;
mod state;
mod task_card;

pub use form::Form;
pub use hand_out::HandOut;
pub use state::{Action, Props, State};
use web_sys::Element;
use yew::prelude::*;

use super::parts::{
    context::{ViewContext, use_view_context},
    folder::dropped,
};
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
    let editor = match &state.reviewed {
        Some((_, editor)) => editor.as_ref(),
        None => state.editor.as_ref().filter(|_| !state.is_marking),
    };
    let reviewed = state.reviewed.as_ref().map(|(subject, editor)| (*subject, editor.is_some()));
    let take = dispatch.reform(|files: Vec<_>| Action::TakeFiles(files.into()));
    let ondrop = state.is_marking.then_some(move |event: DragEvent| {
        if let Some(data) = event.data_transfer().filter(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
            dropped(&data, take.clone());
        }
    });
    html! {
        <div class="exercises" ref={root} data-typed-in={exercise.and_then(|own| typed_in(own.kind))} {ondrop}>
            <task_card::TaskCard {state} {dispatch} />
            if let Some(sheet) = state.sheet.clone().filter(|_| state.is_marking) {
                <class::ClassCard {sheet} marking={state.marking.clone()} {reviewed} {dispatch} />
            }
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
