//! The Yew front end: the shell, the parts that every view shares, and a folder for each view.
//!
//! A view's state is plain Rust with one `apply`, tested without a browser. Components only draw it.

mod parts;
mod piano;
mod shell;

use yew::Callback;

pub fn mount(root: web_sys::Element) {
    yew::Renderer::<shell::App>::with_root(root).render();
}

/// What an action did to the document, which decides what Undo takes back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Change {
    None,
    /// One step of undo.
    Edit,
    /// Part of the edit before it.
    Amend,
    /// Typing in the named field. A run of it is one step of undo.
    Typing(&'static str),
    /// An edit after which the work is no longer the example that it began as.
    Rewrite,
}

/// A callback that sends `action` whatever the event was.
fn send<Action: Clone + 'static, Event>(dispatch: &Callback<Action>, action: Action) -> Callback<Event> {
    dispatch.reform(move |_| action.clone())
}
