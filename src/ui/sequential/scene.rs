//! The view, as the shell sees it.

use std::rc::Rc;

use yew::prelude::*;

use super::{Action, State, View};
use crate::{
    document::{Work, link::Place},
    exercise::Play,
    ui::{Change, Handover, stage::Scene},
};

impl Scene for State {
    type Action = Action;

    fn open(&mut self, work: Work) {
        if let Work::Sequential(work) = work {
            self.restore(work);
        }
    }

    fn work(&self) -> Work {
        Work::Sequential((*self.design).clone())
    }

    fn act(&mut self, action: Action) -> Change {
        self.apply(action)
    }

    fn place(&self) -> Place {
        Place::at(self.step)
    }

    fn go_to(&mut self, place: Place) {
        self.apply(Action::Seek(place.step));
    }

    fn render(self: Rc<Self>, dispatch: Callback<Action>) -> Html {
        html! { <View state={self} {dispatch} /> }
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Play(Play::Word(word)) => {
                self.apply(Action::Type(word));
                self.apply(Action::Seek(0));
                Change::Edit
            }
            _ => Change::None,
        }
    }
}
