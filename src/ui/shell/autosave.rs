//! Keeps each view's work as it changes. Whatever is opened begins a new piece of work, so the one before stays in the
//! list.

use std::{cell::RefCell, collections::BTreeMap, rc::Rc};

use gloo::{
    events::EventListener,
    timers::callback::Timeout,
    utils::{document, window},
};
use yew::prelude::*;

use super::{
    desk::{Action, Desk},
    storage::{self, Entry, Failure},
    view::View,
};
use crate::document::{Document, examples};

const DELAY_MS: u32 = 300;

#[derive(Default)]
struct Piece {
    /// The tab's counts when it was last seen.
    seen: Option<(usize, usize)>,
    entry: Option<Entry>,
    unsaved: Option<Document>,
}

#[derive(Default)]
struct Keeper {
    pieces: BTreeMap<View, Piece>,
    /// The last attempt failed, and the user has been told.
    failing: bool,
}

impl Keeper {
    fn flush(&mut self) -> Option<Failure> {
        let mut failure = None;
        for (&view, piece) in &mut self.pieces {
            let Some(document) = piece.unsaved.take() else { continue };
            let json = document.write();
            storage::keep_for_this_tab(view, &json);
            let is_example = || examples::read(view.examples()).any(|(_, example)| example == document);
            if piece.entry.as_ref().map_or_else(|| !is_example(), |entry| entry.json != json) {
                let kept = storage::keep(view, piece.entry.as_ref(), json).map(|entry| piece.entry = Some(entry));
                let told = std::mem::replace(&mut self.failing, kept.is_err());
                failure = failure.or(kept.err().filter(|_| !told));
            }
        }
        failure
    }

    fn look_at(&mut self, desk: &Desk) -> Option<Failure> {
        let mut failure = None;
        for (&view, tab) in &desk.tabs {
            let (seen, now) = (self.pieces.entry(view).or_default().seen, (tab.openings, tab.revisions));
            if seen == Some(now) {
                continue;
            }
            let (document, is_new) = (tab.document(), seen.is_none_or(|(openings, _)| openings != tab.openings));
            failure = failure.or(if is_new { self.flush() } else { None });
            let piece = self.pieces.entry(view).or_default();
            if is_new {
                piece.entry = storage::find(view, &document.write(), tab.openings == 0);
            }
            // What a view opened on needs no keeping.
            (piece.seen, piece.unsaved) = (Some(now), (now != (0, 0)).then_some(document));
        }
        failure
    }
}

fn tell(failure: Option<Failure>, dispatch: &Callback<Action>) {
    let cause = failure.map(|failure| match failure {
        Failure::Blocked => "This browser does not let the page keep your work.",
        Failure::Full => {
            "This browser's storage is full, so your work is not being kept. Remove some recent work, under Examples."
        }
    });
    cause.inspect(|cause| dispatch.emit(Action::Notify(Some(format!("{cause} Save still makes a file.")))));
}

#[hook]
pub fn use_autosave(desk: &Rc<Desk>, dispatch: &Callback<Action>) {
    let keeper: Rc<RefCell<Keeper>> = use_mut_ref(Keeper::default);
    let flush = use_callback(dispatch.clone(), {
        let keeper = keeper.clone();
        move |(), dispatch| {
            let failure = keeper.borrow_mut().flush();
            tell(failure, dispatch);
        }
    });
    use_effect_with(flush.clone(), |flush| {
        let (hiding, leaving) = (flush.clone(), flush.clone());
        let listeners = [
            EventListener::new(&document(), "visibilitychange", move |_| hiding.emit(())),
            EventListener::new(&window(), "pagehide", move |_| leaving.emit(())),
        ];
        let flush = flush.clone();
        move || {
            drop(listeners);
            flush.emit(());
        }
    });
    let counts: Vec<_> = desk.tabs.values().map(|tab| (tab.openings, tab.revisions)).collect();
    let (desk, dispatch) = (desk.clone(), dispatch.clone());
    use_effect_with(counts, move |_| {
        let failure = keeper.borrow_mut().look_at(&desk);
        tell(failure, &dispatch);
        let timer = Timeout::new(DELAY_MS, move || flush.emit(()));
        move || drop(timer)
    });
}
