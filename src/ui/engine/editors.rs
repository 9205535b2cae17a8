//! The workbench's editors, as a part of another view's state.

use std::{ops::Deref, rc::Rc};

use crate::{
    document::Work,
    model::MachineKind,
    ui::{
        automata::{Action, Panel, State},
        view::{Change, Handover, ViewState},
    },
};

#[derive(Clone)]
pub struct Editors(pub Rc<State>);

impl Deref for Editors {
    type Target = State;
    fn deref(&self) -> &State {
        &self.0
    }
}

impl Editors {
    pub fn new(kinds: &'static [MachineKind], panel: Option<Panel>) -> Self {
        let mut state = State::admitting(kinds);
        state.panel = panel;
        Self(Rc::new(state))
    }

    pub fn apply(&mut self, action: Action) -> Change {
        Rc::make_mut(&mut self.0).apply(action)
    }

    pub fn show(&mut self, panel: Option<Panel>) {
        Rc::make_mut(&mut self.0).panel = panel;
    }

    pub fn open(&mut self, work: Work) {
        if let Work::Eilenberg(bench) = work {
            Rc::make_mut(&mut self.0).restore(bench);
        }
    }

    pub fn work(&self) -> Work {
        Work::Eilenberg(self.bench.admitting_all())
    }

    pub fn take_handover(&mut self) -> Option<Handover> {
        self.outbox.as_ref()?;
        Rc::make_mut(&mut self.0).outbox.take()
    }

    pub fn receive(&mut self, handover: Handover) -> Change {
        Rc::make_mut(&mut self.0).receive(handover)
    }
}
