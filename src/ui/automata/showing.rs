//! What the run, a construction and a comparison each put in the view's frame.

use yew::prelude::*;

use super::action::{Action, Look};
use crate::ui::{parts::controls::button, send};

/// What a mode puts in the frame.
pub struct Showing {
    pub stage: Html,
    /// The body of "This step".
    pub step: Html,
}

/// The head of the stage while something other than the machine is on it. `trail` leads up to its title.
pub fn banner(trail: Html, title: &str, actions: Html, dispatch: &Callback<Action>) -> Html {
    html! {
        <div class="toolbar banner">
            { trail }
            <h2>{ title }</h2>
            { actions }
            { button("Back to the machine", send(dispatch, Action::Look(Look::Back))) }
        </div>
    }
}

pub fn on_seek(dispatch: &Callback<Action>) -> Callback<usize> {
    dispatch.reform(|step| Action::Look(Look::Seek(step)))
}
