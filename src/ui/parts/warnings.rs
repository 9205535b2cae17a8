//! Warnings about a text, each with the button that mends it.

use yew::prelude::*;

use super::{
    context::editing,
    controls::{button, prose},
};
use crate::warning::{Fix, Warning};

/// `on_fix` is given the whole mended text, as if the user had typed it.
pub fn warnings(warnings: &[Warning], on_fix: &Callback<String>) -> Html {
    let offer = |Fix { label, text }: Fix| editing(button(label, on_fix.reform(move |_| text.clone())));
    html! {
        <div class="warnings" role="status">
            for warning in warnings {
                <p class="note caution">{ prose(&warning.message) }{ " " }{ warning.fix.clone().map(offer) }</p>
            }
        </div>
    }
}
