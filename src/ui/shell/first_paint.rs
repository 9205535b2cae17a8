//! On a slow device the first render is long, so what can wait is left until the page has been painted.

use std::cell::Cell;

use gloo::{timers::callback::Timeout, utils::window};
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use super::prelude::IS_WHOLE;

thread_local! {
    /// The whole takes over from a page that is already on show.
    static PAINTED: Cell<bool> = const { Cell::new(IS_WHOLE) };
}

/// False until the prelude has been painted once.
#[hook]
pub fn use_painted() -> bool {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let painted = move || {
            PAINTED.set(true);
            redraw.force_update();
        };
        if !PAINTED.get() {
            // An animation frame comes just before a painting, and a timer set in it just after.
            let wait = Closure::once_into_js(move || _ = Timeout::new(0, painted).forget());
            _ = window().request_animation_frame(wait.unchecked_ref());
        }
    });
    PAINTED.get()
}
