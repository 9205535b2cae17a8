//! What the shell needs of a view, so that it can hold any of them.

use std::{any::Any, rc::Rc};

use yew::prelude::*;

use super::{Change, Handover};
use crate::document::{Work, link::Place};

/// A view's state.
pub trait Scene: Clone + Default + 'static {
    type Action: Clone + 'static;

    /// Takes on `work` if it is of this view, and keeps the settings that are not part of a document.
    fn open(&mut self, work: Work);
    fn work(&self) -> Work;
    fn act(&mut self, action: Self::Action) -> Change;
    /// What a link needs, to show the same moment.
    fn place(&self) -> Place;
    fn go_to(&mut self, place: Place);
    fn render(self: Rc<Self>, dispatch: Callback<Self::Action>) -> Html;

    /// What the last action left for another view.
    fn take_handover(&mut self) -> Option<Handover> {
        None
    }

    fn receive(&mut self, _: Handover) -> Change {
        Change::None
    }
}

/// An action of some scene.
pub type Cue = Rc<dyn Any>;

/// Any scene. Clones share it until one of them changes.
#[derive(Clone)]
pub struct Stage(Rc<dyn AnyScene>);

enum Order {
    Open(Work),
    Act(Cue),
    GoTo(Place),
    Receive(Handover),
}

trait AnyScene {
    fn after(&self, order: Order) -> (Stage, Change, Option<Handover>);
    fn work(&self) -> Work;
    fn place(&self) -> Place;
    fn render(self: Rc<Self>, dispatch: &Callback<Cue>) -> Html;
}

impl<S: Scene> AnyScene for S {
    fn after(&self, order: Order) -> (Stage, Change, Option<Handover>) {
        let (mut scene, mut change) = (self.clone(), Change::None);
        match order {
            Order::Open(work) => scene.open(work),
            // A timer or a job can outlive its view by a moment, and so cue the wrong one.
            Order::Act(cue) => change = cue.downcast().map_or(change, |action| scene.act(Rc::unwrap_or_clone(action))),
            Order::GoTo(place) => scene.go_to(place),
            Order::Receive(handover) => change = scene.receive(handover),
        }
        let handover = scene.take_handover();
        (Stage(Rc::new(scene)), change, handover)
    }

    fn work(&self) -> Work {
        Scene::work(self)
    }

    fn place(&self) -> Place {
        Scene::place(self)
    }

    fn render(self: Rc<Self>, dispatch: &Callback<Cue>) -> Html {
        Scene::render(self, dispatch.reform(|action| Rc::new(action) as Cue))
    }
}

impl Stage {
    pub fn blank<S: Scene>() -> Self {
        Self(Rc::new(S::default()))
    }

    fn obey(&mut self, order: Order) -> (Change, Option<Handover>) {
        let (stage, change, handover) = self.0.after(order);
        *self = stage;
        (change, handover)
    }

    pub fn open(&mut self, work: Work) {
        self.obey(Order::Open(work));
    }

    pub fn act(&mut self, cue: Cue) -> (Change, Option<Handover>) {
        self.obey(Order::Act(cue))
    }

    pub fn go_to(&mut self, place: Place) {
        self.obey(Order::GoTo(place));
    }

    pub fn receive(&mut self, handover: Handover) -> Change {
        self.obey(Order::Receive(handover)).0
    }

    pub fn work(&self) -> Work {
        self.0.work()
    }

    pub fn place(&self) -> Place {
        self.0.place()
    }

    pub fn render(&self, dispatch: &Callback<Cue>) -> Html {
        self.0.clone().render(dispatch)
    }
}
