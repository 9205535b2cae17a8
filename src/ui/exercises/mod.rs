//! The view `#/exercises`: a prompt, the usual editor under it, and the marking of a class.

mod brief;
mod class;
mod form;
mod scene;
mod state;

use std::rc::Rc;

pub use form::Form;
pub use state::{Action, State};
use yew::prelude::*;

use super::parts::setting::{Setting, use_setting};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub state: Rc<State>,
    pub dispatch: Callback<Action>,
}

#[component]
pub fn View(Props { state, dispatch }: &Props) -> Html {
    // An answer stays with its exercise.
    let setting = Setting { can_leave: false, ..use_setting() };
    let editor =
        state.reviewed.as_ref().map(|(_, stage)| stage).or(state.editor.as_ref().filter(|_| state.class.is_none()));
    html! {
        <div class="exercises">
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
