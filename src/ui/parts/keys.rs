//! Keyboard shortcuts.

use gloo::{
    events::{EventListener, EventListenerOptions},
    utils::window,
};
use wasm_bindgen::JsCast;
use web_sys::{Element, EventTarget, HtmlElement};
use yew::prelude::*;

use super::context::use_view_context;

/// What has the focus, and so which keys are already taken.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Focus {
    /// Nothing that takes text: shortcuts apply.
    Page,
    /// A field that edits the document, whose undo is the document's.
    Editor,
    /// A control with keys and undo of its own.
    Form,
}

pub fn is_plain(event: &KeyboardEvent) -> bool {
    !(event.ctrl_key() || event.meta_key() || event.alt_key())
}

/// Which way a presenter's clicker asks to go: `true` is forward. Its page keys work even from a field.
pub fn clicker(event: &KeyboardEvent, focus: Focus) -> Option<bool> {
    match event.key().as_str() {
        _ if !is_plain(event) || is_within(event, "dialog") => None,
        key @ ("PageDown" | "PageUp") => Some(key == "PageDown"),
        _ if focus != Focus::Page => None,
        " " if !is_within(event, "button, a") => Some(!event.shift_key()),
        "ArrowRight" | "ArrowDown" => Some(true),
        "ArrowLeft" | "ArrowUp" => Some(false),
        _ => None,
    }
}

pub fn is_within(event: &Event, selector: &str) -> bool {
    event.target_dyn_into::<Element>().and_then(|at| at.closest(selector).ok()?).is_some()
}

/// Hears every keyboard event of one type that no control has handled: in a widget, only while it has the focus.
#[hook]
pub fn use_keys<F: Fn(&KeyboardEvent, Focus) + 'static>(event_type: &'static str, handler: F) {
    let latest = use_mut_ref(|| None);
    *latest.borrow_mut() = Some(std::rc::Rc::new(handler));
    let widget_root = use_view_context().widget_root;
    use_effect_with(widget_root, move |widget_root| {
        let scope: EventTarget = widget_root.clone().map_or_else(|| window().into(), Into::into);
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&scope, event_type, options, move |event| {
            let Some(event) = event.dyn_ref::<KeyboardEvent>().filter(|event| !event.default_prevented()) else {
                return;
            };
            let focus = match () {
                () if is_within(event, "[data-editor]") => Focus::Editor,
                () if is_within(event, "input, textarea, select, dialog") => Focus::Form,
                () => Focus::Page,
            };
            let handler = latest.borrow().clone();
            if let Some(handler) = handler {
                handler(event, focus);
            }
        });
        move || drop(listener)
    });
}

/// Moves the focus along a row of sibling buttons with the arrow keys, so that the row is one stop for Tab.
pub fn rove(event: KeyboardEvent) {
    let Some(from) = event.target_dyn_into::<Element>() else { return };
    let to = match event.key().as_str() {
        "ArrowLeft" => from.previous_element_sibling(),
        "ArrowRight" => from.next_element_sibling(),
        _ => return,
    };
    event.prevent_default();
    focus(to);
}

pub fn focus(element: Option<Element>) {
    if let Some(element) = element {
        // SVG elements have `focus` too. One that cannot take the focus just does not get it.
        let _ = element.unchecked_into::<HtmlElement>().focus();
    }
}
