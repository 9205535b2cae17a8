//! Copying states, and pasting them into any machine. They travel as the text form, so they can go to another window too.

use std::{cell::RefCell, rc::Rc};

use gloo::{
    events::{EventListener, EventListenerOptions, EventListenerPhase},
    utils::window,
};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ClipboardEvent, EventTarget};
use yew::prelude::*;

use super::handle::CanvasHandle;
use crate::{
    formats::text,
    ui::{
        automata::{action::Action, fragment::Fragment},
        parts::{context::use_view_context, keys::is_within},
    },
};

/// It tells copied states from a whole machine, which a paste opens.
const FIRST_LINE: &str = "// States copied from Logical Piano";

struct Copied {
    fragment: Rc<Fragment>,
    text: String,
    /// The browser has put it on the system's clipboard, where something else may since have taken its place.
    is_shared: bool,
}

thread_local!(static COPIED: RefCell<Option<Copied>> = const { RefCell::new(None) });

pub fn copied() -> Option<Rc<Fragment>> {
    COPIED.with_borrow(|copied| Some(copied.as_ref()?.fragment.clone()))
}

/// Says whether there was any state to copy.
pub fn copy(canvas: &CanvasHandle) -> bool {
    let states = canvas.contents().selected_states();
    if states.is_empty() {
        return false;
    }
    let fragment = Fragment::of(canvas.state.tab(), &states);
    let text = format!("{FIRST_LINE}\n{}", text::write(&fragment.machine));
    COPIED.set(Some(Copied { fragment: Rc::new(fragment), text: text.clone(), is_shared: false }));
    canvas.redraw.force_update();
    spawn_local(async move {
        let clipboard = window().navigator().clipboard();
        if !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&text)).await.is_ok() {
            COPIED.with_borrow_mut(|copied| copied.iter_mut().for_each(|copied| copied.is_shared = true));
        }
    });
    true
}

fn pasted(event: &Event) -> Option<Rc<Fragment>> {
    let data = event.dyn_ref::<ClipboardEvent>().filter(|_| !is_within(event, "input, textarea"))?.clipboard_data()?;
    let text = data.get_data("text/plain").ok().filter(|text| text.starts_with(FIRST_LINE));
    // The text has no bends, so our own copy is the better one.
    let is_ours = |own: &Copied| text.as_ref().map_or(!own.is_shared, |text| text.lines().eq(own.text.lines()));
    let own = copied().filter(|_| COPIED.with_borrow(|copied| copied.as_ref().is_some_and(is_ours)));
    own.or_else(|| Some(Rc::new(Fragment { machine: text::read(&text?).ok()?, bends: Vec::new() })))
}

/// Takes a paste of states before the page can, wherever the focus is.
#[hook]
pub fn use_paste(is_wanted: bool, dispatch: Callback<Action>) {
    let widget_root = use_view_context().widget_root;
    use_effect(move || {
        let scope: EventTarget = widget_root.map_or_else(|| window().into(), Into::into);
        let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
        let take = move |event: &Event| {
            if let Some(fragment) = pasted(event) {
                event.prevent_default();
                dispatch.emit(Action::Paste(fragment));
            }
        };
        let listener = is_wanted.then(|| EventListener::new_with_options(&scope, "paste", options, take));
        move || drop(listener)
    });
}
