//! The whole page's state: a document with its history for each view visited.

use std::{collections::BTreeMap, rc::Rc};

use super::{
    history::History,
    prelude::{self, IS_WHOLE},
    views,
};
use crate::{
    Error, Result,
    decode::is_code_page,
    document::{About, Document, Opened, Work, link::Place},
    ui::view::{AnyAction, AnyState, Change, Handover, Role, View},
};

#[derive(Clone)]
pub struct AppState {
    pub view: View,
    /// How often something other than the address has changed the view.
    pub moves: usize,
    /// Holds `view`'s, always.
    pub open_views: BTreeMap<View, OpenView>,
    store: Store,
    /// Why the last file did not open, or what is in doubt about it.
    pub notice: Option<String>,
    pub offers: Offers,
}

/// What comes with the notice.
#[derive(Clone, Default)]
pub struct Offers {
    /// The file did open.
    pub is_warning: bool,
    /// Its other reading.
    pub as_meant: Option<Rc<Document>>,
    /// The file itself, if it is not Unicode, to be read in another encoding.
    pub encoded: Option<Encoded>,
}

pub type Reader = fn(&[u8]) -> Result<Opened>;

#[derive(Clone)]
pub struct Encoded {
    /// What to call it.
    pub source: String,
    pub bytes: Rc<[u8]>,
    /// Which one it is read in, by its place in the menu.
    pub encoding: usize,
    /// How a widget reads it. The page opens it as any file.
    pub read_typed: Option<Reader>,
}

impl Encoded {
    pub fn of(source: &str, bytes: &[u8]) -> Option<Self> {
        is_code_page(bytes).then(|| Self { source: source.into(), bytes: bytes.into(), encoding: 0, read_typed: None })
    }
}

/// What the browser has kept.
#[derive(Clone, Copy)]
pub struct Store {
    /// A view's last work.
    pub last: fn(View) -> Option<Result<Document>>,
    /// A document, with any progress that has been made in it.
    pub resumed: fn(Document) -> Document,
}

impl Store {
    pub const EMPTY: Self = Self { last: |_| None, resumed: |document| document };
}

/// A view that has been visited, with its work.
#[derive(Clone)]
pub struct OpenView {
    pub about: About,
    pub state: AnyState,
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
    /// The same file again, with its text in another encoding and that encoding's name.
    Recode(Encoded, String, &'static str),
    /// From a link.
    Receive(Document, Place),
    /// A link that could not be read.
    RefuseLink(Error),
    Notify(Option<String>),
    /// The user has stopped typing for a moment.
    Pause,
    Undo,
    Redo,
    /// An action of the view on show.
    View(AnyAction),
    HandOver(Handover),
}

impl OpenView {
    pub fn new(view: View, kept: Option<Document>) -> Self {
        let mut open = Self {
            about: About::default(),
            state: (view.blank)(views::ALL),
            history: History::default(),
            origin: 0,
            openings: 0,
            revisions: 0,
        };
        if let Some(first) = kept.or_else(|| Some(prelude::examples(view).next()?.1)) {
            open.restore(first);
        }
        open
    }

    pub fn document(&self) -> Document {
        Document { about: self.about.clone(), work: self.state.work() }
    }

    /// Lets `act` change the state, and notes what that did to the document.
    fn change<T>(&mut self, view: View, act: impl FnOnce(&mut AnyState) -> (Change, T)) -> T {
        let before = self.state.clone();
        let (change, result) = act(&mut self.state);
        self.revisions += usize::from(change != Change::None);
        self.history.record(change, || (Document { about: self.about.clone(), work: before.work() }, self.origin));
        let rewritten = matches!(change, Change::Rewrite | Change::Typing(Role::Definition, _));
        let is_example = || prelude::examples(view).any(|(_, example)| example.about == self.about);
        if rewritten && !self.about.title.is_empty() && is_example() {
            self.about = About::default();
        }
        if IS_WHOLE && rewritten && has_stale_tests(view, &before.work(), &self.state.work()) {
            self.state.receive(Handover::DropTests);
        }
        result
    }

    /// Whether it changed the document.
    fn receive(&mut self, view: View, handover: Handover) -> bool {
        self.change(view, |state| {
            let change = state.receive(handover);
            (change, change != Change::None)
        })
    }

    fn restore(&mut self, document: Document) {
        self.about = document.about;
        self.state.open(document.work);
    }
}

/// Whether the machine on show has just been replaced, and still has the tests that came with an example.
fn has_stale_tests(view: View, before: &Work, after: &Work) -> bool {
    let (Some(before), Some(after)) = (before.workbench(), after.workbench()) else { return false };
    let tab = after.tab();
    let has_them = |(_, example): (_, Document)| {
        example.work.workbench().is_some_and(|bench| bench.tabs.iter().any(|own| own.tests == tab.tests))
    };
    !tab.tests.is_empty()
        && before.tabs.iter().any(|earlier| earlier.name == tab.name && tab.has_replaced(earlier))
        && prelude::examples(view).any(has_them)
}

impl AppState {
    pub fn new(view: View, store: Store) -> Self {
        let mut app =
            Self { view, moves: 0, open_views: BTreeMap::new(), store, notice: None, offers: Offers::default() };
        app.apply(Action::Show(view));
        app
    }

    /// Just this document, in `view` if that can show it, and nothing to undo.
    pub fn holding(view: View, document: Document, place: Option<Place>) -> Self {
        let view = views::opening(&document.work, view);
        let mut open = OpenView::new(view, Some(document));
        if let Some(place) = place {
            open.state.go_to(place);
        }
        Self {
            view,
            moves: 0,
            open_views: [(view, open)].into(),
            store: Store::EMPTY,
            notice: None,
            offers: Offers::default(),
        }
    }

    /// Shows what is in doubt about a file that has opened.
    pub fn warn(&mut self, warnings: &[String], as_meant: Option<Document>) {
        self.notice = (!warnings.is_empty()).then(|| warnings.join(" "));
        self.offers = Offers { is_warning: !warnings.is_empty(), as_meant: as_meant.map(Rc::new), encoded: None };
    }

    fn import(&mut self, source: &str, opened: Result<Opened>) {
        self.apply(match opened {
            Ok(opened) => {
                Action::Import(Box::new(Opened { document: (self.store.resumed)(opened.document), ..opened }))
            }
            Err(error) => Action::Notify(Some(format!("{source} did not open. {error}"))),
        });
    }

    pub fn current(&self) -> &OpenView {
        &self.open_views[&self.view]
    }

    pub fn after(&self, action: Action) -> Rc<Self> {
        let mut app = self.clone();
        let is_routed = matches!(action, Action::Show(_));
        app.apply(action);
        app.moves += usize::from(!is_routed && app.view != self.view);
        Rc::new(app)
    }

    fn apply(&mut self, action: Action) {
        match &action {
            Action::Show(view) => self.view = *view,
            Action::Open(document) => self.view = views::opening(&document.work, self.view),
            Action::HandOver(handover) => self.view = views::receiving(handover, self.view),
            _ => {}
        }
        let view = self.view;
        let open = self.open_views.entry(view).or_insert_with(|| {
            let unread = |error| {
                self.notice = Some(format!("Your last work here did not open, and has been left as it is. {error}"))
            };
            OpenView::new(view, (self.store.last)(view).and_then(|kept| kept.map_err(unread).ok()))
        });
        match action {
            Action::Show(_) => {}
            Action::Pause => open.history.end_step(),
            Action::Notify(notice) => (self.notice, self.offers) = (notice, Offers::default()),
            Action::RefuseLink(error) => self.apply(Action::Notify(Some(format!("The link did not open. {error}")))),
            Action::Read(..) | Action::Recode(..) if !IS_WHOLE => {}
            Action::Read(source, bytes) => {
                let opened = open.document().open_over(&bytes);
                self.import(&source, opened);
                self.offers.encoded = Encoded::of(&source, &bytes);
            }
            Action::Recode(encoded, text, name) => {
                let bytes = text.as_bytes();
                let mut opened =
                    encoded.read_typed.map_or_else(|| open.document().open_over(bytes), |read| read(bytes));
                let misfit =
                    if text.contains(char::REPLACEMENT_CHARACTER) { " Some of it does not fit that." } else { "" };
                if let Ok(opened) = &mut opened {
                    opened.warnings.insert(0, format!("{} is read as {name}.{misfit}", encoded.source));
                }
                self.import(&encoded.source, opened);
                self.offers.encoded = Some(encoded);
            }
            Action::Import(opened) => {
                let Opened { document, warnings, as_meant } = *opened;
                // An exercise takes a file as its answer, if it can.
                if !open.receive(view, Handover::Answer(Rc::new(document.work.clone()))) {
                    self.apply(Action::Open(document));
                }
                self.warn(&warnings, as_meant);
            }
            Action::Receive(document, place) => {
                self.apply(Action::Open((self.store.resumed)(document)));
                self.open_views.entry(self.view).and_modify(|open| open.state.go_to(place));
            }
            Action::Open(document) => {
                let before = (open.document(), open.origin);
                open.openings += 1;
                open.origin = open.history.steps().concat().iter().map(|step| step.1).fold(open.origin, usize::max) + 1;
                open.history.record(Change::Edit, || before);
                open.restore(document);
                self.notice = None;
                self.offers = Offers::default();
            }
            Action::Undo | Action::Redo => {
                let travel = if matches!(action, Action::Undo) { History::undo } else { History::redo };
                let present = (open.document(), open.origin);
                if let Some((document, origin)) = travel(&mut open.history, present).map(Rc::unwrap_or_clone) {
                    open.restore(document);
                    // Across an opening lies another piece of work.
                    open.openings += usize::from(std::mem::replace(&mut open.origin, origin) != origin);
                    open.revisions += 1;
                }
            }
            Action::View(action) => {
                if let Some(handover) = open.change(view, |state| state.apply(action)) {
                    self.apply(Action::HandOver(handover));
                }
            }
            Action::HandOver(Handover::Show(_, work, place)) => {
                self.apply(Action::Receive(Rc::unwrap_or_clone(work).into(), place))
            }
            Action::HandOver(handover) => _ = open.receive(view, handover),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{document::examples, ui::piano};

    #[test]
    fn undo_takes_back_typing_and_the_opening_of_an_example() {
        let mut app = AppState::new(views::front(), Store::EMPTY);
        let start = app.current().document();
        for text in ["A", "A is B"] {
            app.apply(Action::View(Rc::new(piano::Action::Type(text.into()))));
        }
        let typed = app.current().document();
        assert_eq!(typed.about, About::default(), "the example's title no longer applies");

        app.apply(Action::Open(examples::read(examples::PIANO).nth(3).unwrap().1));
        for (action, expected) in
            [(Action::Undo, &typed), (Action::Undo, &start), (Action::Undo, &start), (Action::Redo, &typed)]
        {
            app.apply(action);
            assert_eq!(&app.current().document(), expected);
        }
    }

    #[test]
    #[cfg(feature = "web")]
    fn an_examples_tests_go_with_its_machine_and_the_users_own_stay() {
        use crate::{document::Test, ui::automata};
        let typed = |text: &str| automata::Action::Type(automata::Field::Text, text.into());
        let tests_after = |actions: Vec<automata::Action>| {
            let mut app = AppState::new(views::with_id("automata").unwrap(), Store::EMPTY);
            actions.into_iter().for_each(|action| app.apply(Action::View(Rc::new(action))));
            app.current().document().work.workbench().unwrap().tab().tests.len()
        };
        let example = examples::read(examples::AUTOMATA).next().unwrap().1.work.workbench().unwrap().tab().clone();
        assert_eq!(tests_after(vec![typed(&format!("{}x -> x: a", example.text))]), example.tests.len());
        assert_eq!(tests_after(vec![typed("s"), typed("start: p")]), 0);
        let own = automata::Action::SetTests(vec![Test::accepting("a")], false);
        assert_eq!(tests_after(vec![own, typed("start: p")]), 1);
    }
}
