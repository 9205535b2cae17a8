//! The whole page's state: a document with its history for each view visited.

use std::{collections::BTreeMap, rc::Rc};

use super::{history::History, view::View};
use crate::{
    IS_WHOLE, Result,
    document::{About, Document, Opened, examples, link::Place},
    ui::{
        Change, Handover,
        stage::{Cue, Stage},
    },
};

#[derive(Clone)]
pub struct Desk {
    pub view: View,
    /// How often something other than the address has changed the view.
    pub moves: usize,
    /// Holds `view`'s, always.
    pub tabs: BTreeMap<View, Tab>,
    shelf: Shelf,
    /// Why the last file did not open, or what is in doubt about it.
    pub notice: Option<String>,
    /// The other reading of that file, which the notice offers.
    pub as_meant: Option<Rc<Document>>,
}

/// What the browser has kept.
#[derive(Clone, Copy)]
pub struct Shelf {
    /// A view's last work.
    pub last: fn(View) -> Option<Result<Document>>,
    /// A document, with any progress that has been made in it.
    pub resumed: fn(Document) -> Document,
}

impl Shelf {
    pub const EMPTY: Self = Self { last: |_| None, resumed: |document| document };
}

#[derive(Clone)]
pub struct Tab {
    pub about: About,
    pub stage: Stage,
    /// Each document with its `origin`.
    pub history: History<(Document, usize)>,
    /// The opening that the work on show descends from.
    pub origin: usize,
    /// How many documents have been opened in it, and how often its work has changed otherwise.
    pub openings: usize,
    pub revisions: usize,
}

pub enum Action {
    Show(View),
    Open(Document),
    /// A file, with what to call it if it does not open.
    Read(String, Vec<u8>),
    Import(Box<Opened>),
    /// From a link.
    Receive(Document, Place),
    Notify(Option<String>),
    /// The user has stopped typing for a moment.
    Pause,
    Undo,
    Redo,
    Stage(Cue),
    Hand(Handover),
}

impl Tab {
    pub fn new(view: View, kept: Option<Document>) -> Self {
        let mut tab = Self {
            about: About::default(),
            stage: view.blank(),
            history: History::default(),
            origin: 0,
            openings: 0,
            revisions: 0,
        };
        kept.into_iter()
            .chain(examples::read(view.examples()).map(|(_, example)| example))
            .take(1)
            .for_each(|first| tab.restore(first));
        tab
    }

    pub fn document(&self) -> Document {
        Document { about: self.about.clone(), work: self.stage.work() }
    }

    /// Lets `act` change the stage, and notes what that did to the document.
    fn change<T>(&mut self, view: View, act: impl FnOnce(&mut Stage) -> (Change, T)) -> T {
        let before = self.stage.clone();
        let (change, result) = act(&mut self.stage);
        self.revisions += usize::from(change != Change::None);
        self.history.record(change, || (Document { about: self.about.clone(), work: before.work() }, self.origin));
        let rewritten =
            matches!(change, Change::Rewrite | Change::Typing("premises" | "text" | "formula" | "program" | "grammar"));
        let is_example = || examples::read(view.examples()).any(|(_, example)| example.about == self.about);
        if rewritten && !self.about.title.is_empty() && is_example() {
            self.about = About::default();
        }
        result
    }

    /// Whether it changed the document.
    fn receive(&mut self, view: View, handover: Handover) -> bool {
        self.change(view, |stage| {
            let change = stage.receive(handover);
            (change, change != Change::None)
        })
    }

    fn restore(&mut self, document: Document) {
        self.about = document.about;
        self.stage.open(document.work);
    }
}

impl Desk {
    pub fn new(view: View, shelf: Shelf) -> Self {
        let mut desk = Self { view, moves: 0, tabs: BTreeMap::new(), shelf, notice: None, as_meant: None };
        desk.apply(Action::Show(view));
        desk
    }

    /// A desk with just this document, and nothing to undo.
    pub fn holding(document: Document, place: Option<Place>) -> Self {
        let view = View::of(&document.work);
        let mut tab = Tab::new(view, Some(document));
        if let Some(place) = place {
            tab.stage.go_to(place);
        }
        Self { view, moves: 0, tabs: [(view, tab)].into(), shelf: Shelf::EMPTY, notice: None, as_meant: None }
    }

    pub fn tab(&self) -> &Tab {
        &self.tabs[&self.view]
    }

    pub fn after(&self, action: Action) -> Rc<Self> {
        let (mut desk, is_routed) = (self.clone(), matches!(action, Action::Show(_)));
        desk.apply(action);
        desk.moves += usize::from(!is_routed && desk.view != self.view);
        Rc::new(desk)
    }

    fn apply(&mut self, action: Action) {
        match &action {
            Action::Show(view) => self.view = *view,
            Action::Open(document) => self.view = View::of(&document.work),
            Action::Hand(handover) => self.view = View::taking(handover),
            _ => {}
        }
        let view = self.view;
        let tab = self.tabs.entry(view).or_insert_with(|| {
            let unread = |error| {
                self.notice = Some(format!("Your last work here did not open, and has been left as it is. {error}"))
            };
            Tab::new(view, (self.shelf.last)(view).and_then(|kept| kept.map_err(unread).ok()))
        });
        match action {
            Action::Show(_) => {}
            Action::Pause => tab.history.end_step(),
            Action::Notify(notice) => (self.notice, self.as_meant) = (notice, None),
            Action::Read(..) if !IS_WHOLE => {}
            Action::Read(source, bytes) => self.apply(match Document::open(&bytes) {
                Ok(opened) => {
                    Action::Import(Box::new(Opened { document: (self.shelf.resumed)(opened.document), ..opened }))
                }
                Err(error) => Action::Notify(Some(format!("{source} did not open. {error}"))),
            }),
            Action::Import(opened) => {
                let Opened { document, doubts, as_meant } = *opened;
                // An exercise takes a file as its answer, if it can.
                if !tab.receive(view, Handover::Answer(Rc::new(document.work.clone()))) {
                    self.apply(Action::Open(document));
                }
                (self.notice, self.as_meant) = ((!doubts.is_empty()).then(|| doubts.join(" ")), as_meant.map(Rc::new));
            }
            Action::Receive(document, place) => {
                self.apply(Action::Open((self.shelf.resumed)(document)));
                self.tabs.entry(self.view).and_modify(|tab| tab.stage.go_to(place));
            }
            Action::Open(document) => {
                let before = (tab.document(), tab.origin);
                tab.openings += 1;
                tab.origin = tab.history.steps().concat().iter().map(|step| step.1).fold(tab.origin, usize::max) + 1;
                tab.history.record(Change::Edit, || before);
                tab.restore(document);
                (self.notice, self.as_meant) = (None, None);
            }
            Action::Undo | Action::Redo => {
                let travel = if matches!(action, Action::Undo) { History::undo } else { History::redo };
                let present = (tab.document(), tab.origin);
                if let Some((document, origin)) = travel(&mut tab.history, present).map(Rc::unwrap_or_clone) {
                    tab.restore(document);
                    // Across an opening lies another piece of work.
                    tab.openings += usize::from(std::mem::replace(&mut tab.origin, origin) != origin);
                    tab.revisions += 1;
                }
            }
            Action::Stage(cue) => {
                if let Some(handover) = tab.change(view, |stage| stage.act(cue)) {
                    self.apply(Action::Hand(handover));
                }
            }
            Action::Hand(handover) => _ = tab.receive(view, handover),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::piano;

    #[test]
    fn undo_takes_back_typing_and_the_opening_of_an_example() {
        let mut desk = Desk::new(View::Piano, Shelf::EMPTY);
        let start = desk.tab().document();
        for text in ["A", "A is B"] {
            desk.apply(Action::Stage(Rc::new(piano::Action::Type(text.into()))));
        }
        let typed = desk.tab().document();
        assert_eq!(typed.about, About::default(), "the example's title no longer applies");

        desk.apply(Action::Open(examples::read(examples::PIANO).nth(3).unwrap().1));
        for (action, expected) in
            [(Action::Undo, &typed), (Action::Undo, &start), (Action::Undo, &start), (Action::Redo, &typed)]
        {
            desk.apply(action);
            assert_eq!(&desk.tab().document(), expected);
        }
    }
}
