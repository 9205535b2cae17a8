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
    app_state::{Action, AppState},
    prelude,
    storage::{self, Entry, Failure},
};
use crate::{document::Document, ui::view::View};

const DELAY_MS: u32 = 300;

#[derive(Default)]
struct Piece {
    /// The view's counts when it was last seen.
    seen: Option<(usize, usize)>,
    entry: Option<Entry>,
    unsaved: Option<Document>,
}

#[derive(Default)]
struct Autosaver {
    pieces: BTreeMap<View, Piece>,
    /// The last attempt failed, and the user has been told.
    failing: bool,
}

impl Autosaver {
    fn flush(&mut self) -> Option<Failure> {
        let mut failure = None;
        for (&view, piece) in &mut self.pieces {
            let Some(document) = piece.unsaved.take() else { continue };
            let json = prelude::write(&document);
            storage::keep_for_this_tab(view, &json);
            let is_example = || prelude::examples(view).any(|(_, example)| example == document);
            if piece.entry.as_ref().map_or_else(|| !is_example(), |entry| entry.json != json) {
                let kept = storage::keep(view, piece.entry.as_ref(), json).map(|entry| piece.entry = Some(entry));
                let told = std::mem::replace(&mut self.failing, kept.is_err());
                failure = failure.or(kept.err().filter(|_| !told));
            }
        }
        failure
    }

    fn look_at(&mut self, app: &AppState) -> Option<Failure> {
        let mut failure = None;
        for (&view, open) in &app.open_views {
            let seen = self.pieces.entry(view).or_default().seen;
            let now = (open.openings, open.revisions);
            if seen == Some(now) {
                continue;
            }
            let document = open.document();
            let is_new = seen.is_none_or(|(openings, _)| openings != open.openings);
            failure = failure.or(if is_new { self.flush() } else { None });
            let piece = self.pieces.entry(view).or_default();
            if is_new {
                piece.entry = storage::find(view, &prelude::write(&document), open.openings == 0);
            }
            // What a view opened on needs no keeping.
            piece.seen = Some(now);
            piece.unsaved = (now != (0, 0)).then_some(document);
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
    if let Some(cause) = cause {
        dispatch.emit(Action::Notify(Some(format!("{cause} Save still makes a file."))));
    }
}

#[hook]
pub fn use_autosave(app: &Rc<AppState>, dispatch: &Callback<Action>) {
    let autosaver: Rc<RefCell<Autosaver>> = use_mut_ref(Autosaver::default);
    let flush = use_callback(dispatch.clone(), {
        let autosaver = autosaver.clone();
        move |(), dispatch| {
            let failure = autosaver.borrow_mut().flush();
            tell(failure, dispatch);
        }
    });
    use_effect_with(flush.clone(), |flush| {
        let hiding = flush.clone();
        let leaving = flush.clone();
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
    let counts: Vec<_> = app.open_views.values().map(|open| (open.openings, open.revisions)).collect();
    let app = app.clone();
    let dispatch = dispatch.clone();
    use_effect_with(counts, move |_| {
        let failure = autosaver.borrow_mut().look_at(&app);
        tell(failure, &dispatch);
        let timer = Timeout::new(DELAY_MS, move || flush.emit(()));
        move || drop(timer)
    });
}
