//! How the prelude hands over to the whole.
//!
//! The site opens on a small wasm with just the piano, and fetches the whole behind it. The first time that anything
//! else is wanted, the prelude writes down the piano's work with its undo, and what was asked for. The whole starts
//! from that.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{
    app_state::{Action, AppState, OpenView},
    prelude, views,
};
use crate::{
    document::{Document, link::Place},
    json::to_json,
};

/// What the user asked for that the prelude cannot do.
#[derive(Clone, Serialize, Deserialize)]
pub enum Deferred {
    /// The address says what.
    Follow,
    /// A file's name and bytes.
    Read(String, Vec<u8>),
    SetExercise,
}

/// What the whole starts from.
#[derive(Serialize, Deserialize)]
pub struct Takeover {
    /// Documents, each with its origin: those that Undo and Redo would bring back, and the present one.
    past: Vec<(String, usize)>,
    future: Vec<(String, usize)>,
    present: (String, usize),
    step: usize,
    pub deferred: Deferred,
}

impl Deferred {
    pub fn of(action: &Action) -> Option<Self> {
        match action {
            Action::Show(view) if *view != views::front() => Some(Self::Follow),
            // It may be for a view that only the whole can read.
            Action::RefuseLink(_) => Some(Self::Follow),
            Action::Read(source, bytes) => Some(Self::Read(source.clone(), bytes.clone())),
            _ => None,
        }
    }
}

impl Takeover {
    pub fn write(open: &OpenView, deferred: Deferred) -> String {
        let written = |(document, origin): &(Document, usize)| (prelude::write(document), *origin);
        let [past, future] = open.history.steps().map(|steps| steps.iter().map(|step| written(step)).collect());
        let takeover = Self {
            past,
            future,
            present: written(&(open.document(), open.origin)),
            step: open.state.place().step,
            deferred,
        };
        to_json(&takeover)
    }

    /// Puts the piano's work on `app`, and gives what is still to be done.
    pub fn take(text: &str, app: &mut AppState) -> Option<Deferred> {
        let Self { past, future, present, step, deferred } = serde_json::from_str(text).ok()?;
        let read = |(text, origin): (String, usize)| Some(Rc::new((prelude::read(&text).ok()?, origin)));
        let (document, origin) = Rc::unwrap_or_clone(read(present)?);
        let mut open = OpenView::new(views::front(), Some(document));
        open.origin = origin;
        open.history = [past, future].map(|steps| steps.into_iter().filter_map(read).collect()).into();
        open.state.go_to(Place::at(step));
        app.open_views.insert(views::front(), open);
        Some(deferred)
    }
}
