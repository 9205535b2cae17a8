//! What the three tabs have in common.

use yew::prelude::*;

use crate::ui::parts::controls::{self, prose};

/// What a tab puts in the frame.
#[derive(Default)]
pub struct Parts {
    /// Beside the tabs.
    pub tools: Html,
    pub body: Html,
    pub timeline: Html,
    /// Its own cards, under the formula.
    pub side: Html,
}

impl Parts {
    pub fn saying(message: &str) -> Self {
        Self { body: html! { <p class="waiting">{ prose(message) }</p> }, ..Self::default() }
    }
}

pub fn this_step(sentence: &str, more: Html) -> Html {
    controls::this_step(Html::default(), html! { <><p>{ prose(sentence) }</p>{ more }</> })
}
