//! The view, as the shell sees it.

use std::rc::Rc;

use yew::prelude::*;

use super::{Action, Look, State, View, state::Mode, transforms};
use crate::{
    document::{Work, link::Place},
    ui::{Change, Handover, stage::Scene},
};

impl Scene for State {
    type Action = Action;

    fn open(&mut self, work: Work) {
        if let Work::Automata(work) = work {
            self.restore(work);
        }
    }

    fn work(&self) -> Work {
        Work::Automata(self.bench.clone())
    }

    fn act(&mut self, action: Action) -> Change {
        self.apply(action)
    }

    fn place(&self) -> Place {
        let show = match &self.mode {
            Mode::Telling(_, job) => transforms::name_of(self, job),
            _ => None,
        };
        Place { step: if show.is_some() { self.step } else { self.step_of_run() }, show, fair: false }
    }

    fn go_to(&mut self, place: Place) {
        if let Some(look) = place.show.and_then(|name| transforms::named(self, &name)) {
            self.apply(Action::Look(look));
        }
        self.apply(Action::Look(Look::Seek(place.step)));
    }

    fn render(self: Rc<Self>, dispatch: Callback<Action>) -> Html {
        html! { <View state={self} {dispatch} /> }
    }

    fn take_handover(&mut self) -> Option<Handover> {
        self.outbox.take()
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Machine(text) => self.apply(Action::Receive(text)),
            _ => Change::None,
        }
    }
}
