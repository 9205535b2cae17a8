//! The Yew front end: the shell, the parts that every view shares, and a folder for each view.
//!
//! A view's state is plain Rust with one `apply`, tested without a browser. Components only draw it.

mod automata;
mod compose;
mod eilenberg;
mod exercises;
mod parts;
mod piano;
mod polish;
mod sequential;
mod shell;
mod stage;

use std::rc::Rc;

use yew::Callback;

use crate::{
    automata::Automaton,
    document::{Kind, Work},
    exercise::Play,
};

pub use self::{
    parts::job::hire_with,
    shell::{Attributes, Order, Page, PageProps, Widget, WidgetProps},
};

/// What an action did to the document, which decides what Undo takes back.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Change {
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

/// Work that one view passes to another.
#[derive(Clone, Debug, PartialEq)]
pub enum Handover {
    /// To the workbench, in its text form.
    Machine(String),
    /// To the compose view, to be written as a node of this name.
    Node(Rc<Automaton>, String),
    /// To an exercise: a file's work, as the answer.
    Answer(Rc<Work>),
    /// To an exercise: files to mark, each with its name.
    Class(Rc<[(String, web_sys::File)]>),
    /// From an exercise to the editor of its answer: show this counterexample.
    Play(Play),
    /// Likewise: show the editor for this kind of answer.
    Ask(Kind),
}

/// A value that is compared by identity, so that a component or memo learns cheaply whether it has changed.
struct Shared<T: ?Sized>(Rc<T>);

impl<T: ?Sized> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// A callback that sends `action` whatever the event was.
fn send<Action: Clone + 'static, Event>(dispatch: &Callback<Action>, action: Action) -> Callback<Event> {
    dispatch.reform(move |_| action.clone())
}
