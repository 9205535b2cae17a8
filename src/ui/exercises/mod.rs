//! The view `#/exercises`: a prompt, the usual editor under it, and the marking of a class.

mod brief;
mod class;
mod form;
mod hand_in;
mod scene;
mod state;

use std::rc::Rc;

pub use form::Form;
pub use state::{Action, State};
use web_sys::Element;
use yew::prelude::*;

use super::parts::setting::{Setting, use_setting};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    let (outer, exercise) = (use_setting(), state.sheet.as_ref().map(|sheet| sheet.exercise()));
    let by_hand = state.reviewed.is_none() && exercise.is_some_and(|exercise| exercise.conditions.by_hand);
    // An answer stays with its exercise.
    let setting = Setting { can_leave: false, by_hand, autoplay: state.playing, ..outer };
    let root = use_node_ref();
    use_effect_with((state.playing, root.clone()), |(playing, root)| {
        let editor =
            root.cast::<Element>().and_then(|root| root.query_selector(".frame").ok()?).filter(|_| playing.is_some());
        // In one column, the editor is out of sight of the feedback.
        editor.filter(|editor| editor.client_width() < 980).inspect(|editor| editor.scroll_into_view());
    });
    let editor =
        state.reviewed.as_ref().map(|(_, stage)| stage).or(state.editor.as_ref().filter(|_| state.class.is_none()));
    html! {
        <div class="exercises" ref={root} data-kind={exercise.map(|exercise| format!("{:?}", exercise.kind))}>
            <brief::Brief {state} {dispatch} />
            if state.class.is_some() { <class::Class {state} {dispatch} /> }
            if let Some(editor) = editor {
                <ContextProvider<Setting> key={state.editors} context={setting}>
                    { editor.render(&dispatch.reform(Action::Edit)) }
                </ContextProvider<Setting>>
            }
        </div>
    }
}
