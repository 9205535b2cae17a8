//! How the prelude hands over to the whole.
//!
//! The site opens on a small wasm with just the piano, and fetches the whole behind it. The first time that anything
//! else is wanted, the prelude writes down the piano's work with its undo, and what was asked for. The whole starts
//! from that.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{
    desk::{Action, Desk, Tab},
    view::View,
};
use crate::document::{Document, link::Place};

/// What the user asked for that the prelude cannot do.
#[derive(Clone, Serialize, Deserialize)]
pub enum Errand {
    /// The address says what.
    Follow,
    /// A file's name and bytes.
    Read(String, Vec<u8>),
    SetExercise,
}

#[derive(Serialize, Deserialize)]
pub struct Baton {
    /// Documents, each with its origin: those that Undo and Redo would bring back, and the present one.
    past: Vec<(String, usize)>,
    future: Vec<(String, usize)>,
    present: (String, usize),
    step: usize,
    pub errand: Errand,
}

impl Errand {
    pub fn of(action: &Action) -> Option<Self> {
        match action {
            Action::Show(view) if *view != View::Piano => Some(Self::Follow),
            Action::Read(source, bytes) => Some(Self::Read(source.clone(), bytes.clone())),
            _ => None,
        }
    }
}

impl Baton {
    pub fn write(tab: &Tab, errand: Errand) -> String {
        let written = |(document, origin): &(Document, usize)| (document.write(), *origin);
        let [past, future] = tab.history.steps().map(|steps| steps.iter().map(|step| written(step)).collect());
        let baton = Self {
            past,
            future,
            present: written(&(tab.document(), tab.origin)),
            step: tab.stage.place().step,
            errand,
        };
        serde_json::to_string(&baton).unwrap_or_default()
    }

    /// Puts the piano's work on `desk`, and gives what is still to be done.
    pub fn take(text: &str, desk: &mut Desk) -> Option<Errand> {
        let Self { past, future, present, step, errand } = serde_json::from_str(text).ok()?;
        let read = |(text, origin): (String, usize)| Some(Rc::new((Document::read(&text).ok()?, origin)));
        let (document, origin) = Rc::unwrap_or_clone(read(present)?);
        let mut tab = Tab::new(View::Piano, Some(document));
        (tab.origin, tab.history) =
            (origin, [past, future].map(|steps| steps.into_iter().filter_map(read).collect()).into());
        tab.stage.go_to(Place::at(step));
        desk.tabs.insert(View::Piano, tab);
        Some(errand)
    }
}
