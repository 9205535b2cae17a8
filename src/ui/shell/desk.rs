//! The whole page's state: a document with its history for each view visited.

use std::{collections::BTreeMap, rc::Rc};

use yew::Reducible;

use super::{
    history::History,
    view::{Stage, StageAction, View},
};
use crate::{
    document::{About, Document, Opened, examples},
    ui::{Change, Handover},
};

#[derive(Clone)]
pub struct Desk {
    pub view: View,
    /// Holds `view`'s, always.
    tabs: BTreeMap<View, Tab>,
    /// Why the last file did not open, or what is in doubt about it.
    pub notice: Option<String>,
    /// The other reading of that file, which the notice offers.
    pub as_meant: Option<Rc<Document>>,
}

#[derive(Clone)]
pub struct Tab {
    pub about: About,
    pub stage: Stage,
    pub history: History<Document>,
}

pub enum Action {
    Show(View),
    Open(Document),
    Import(Box<Opened>),
    Notify(Option<String>),
    /// The user has stopped typing for a moment.
    Pause,
    Undo,
    Redo,
    Stage(StageAction),
}

impl Tab {
    fn new(view: View) -> Self {
        let mut tab = Self { about: About::default(), stage: Stage::blank(view), history: History::default() };
        examples::read(view.examples()).take(1).for_each(|(_, first)| tab.restore(first));
        tab
    }

    pub fn document(&self) -> Document {
        Document { about: self.about.clone(), work: self.stage.work() }
    }

    fn restore(&mut self, document: Document) {
        self.about = document.about;
        self.stage.restore(document.work);
    }
}

impl Desk {
    pub fn new(view: View) -> Self {
        Self { view, tabs: BTreeMap::from([(view, Tab::new(view))]), notice: None, as_meant: None }
    }

    pub fn tab(&self) -> &Tab {
        &self.tabs[&self.view]
    }

    fn apply(&mut self, action: Action) {
        match &action {
            Action::Show(view) => self.view = *view,
            Action::Open(document) => self.view = View::of(&document.work),
            _ => {}
        }
        let view = self.view;
        let tab = self.tabs.entry(view).or_insert_with(|| Tab::new(view));
        match action {
            Action::Show(_) => {}
            Action::Pause => tab.history.end_step(),
            Action::Notify(notice) => (self.notice, self.as_meant) = (notice, None),
            Action::Import(opened) => {
                let Opened { document, doubts, as_meant } = *opened;
                self.apply(Action::Open(document));
                (self.notice, self.as_meant) = ((!doubts.is_empty()).then(|| doubts.join(" ")), as_meant.map(Rc::new));
            }
            Action::Open(document) => {
                let before = tab.document();
                tab.history.record(Change::Edit, || before);
                tab.restore(document);
                (self.notice, self.as_meant) = (None, None);
            }
            Action::Undo | Action::Redo => {
                let travel = if matches!(action, Action::Undo) { History::undo } else { History::redo };
                let present = tab.document();
                if let Some(document) = travel(&mut tab.history, present) {
                    tab.restore(Rc::unwrap_or_clone(document));
                }
            }
            Action::Stage(action) => {
                let before = tab.stage.clone();
                let change = tab.stage.apply(action);
                tab.history.record(change, || Document { about: tab.about.clone(), work: before.work() });
                let is_example = || examples::read(view.examples()).any(|(_, example)| example.about == tab.about);
                if matches!(
                    change,
                    Change::Rewrite | Change::Typing("premises" | "text" | "formula" | "program" | "grammar")
                ) && !tab.about.title.is_empty()
                    && is_example()
                {
                    tab.about = About::default();
                }
                if let Some((view, action)) = tab.stage.take_handover().map(Handover::delivery) {
                    self.apply(Action::Show(view));
                    self.apply(Action::Stage(action));
                }
            }
        }
    }
}

impl Reducible for Desk {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut desk = Rc::unwrap_or_clone(self);
        desk.apply(action);
        Rc::new(desk)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::piano;

    #[test]
    fn undo_takes_back_typing_and_the_opening_of_an_example() {
        let mut desk = Desk::new(View::Piano);
        let start = desk.tab().document();
        for text in ["A", "A is B"] {
            desk.apply(Action::Stage(StageAction::Piano(piano::Action::Type(text.into()))));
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
