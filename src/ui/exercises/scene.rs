//! The view, as the shell sees it.

use std::rc::Rc;

use yew::prelude::*;

use super::{Action, State, View};
use crate::{
    document::{Work, link::Place},
    ui::{Change, Handover, stage::Scene},
};

impl Scene for State {
    type Action = Action;

    fn open(&mut self, work: Work) {
        if let Work::Exercises(sheet) = work {
            self.restore(sheet);
        }
    }

    fn work(&self) -> Work {
        self.sheet.clone().map_or_else(|| Work::Automata(Default::default()), Work::Exercises)
    }

    fn act(&mut self, action: Action) -> Change {
        self.apply(action)
    }

    /// A sheet is handed out from its beginning.
    fn place(&self) -> Place {
        Place::default()
    }

    fn go_to(&mut self, _: Place) {}

    fn render(self: Rc<Self>, dispatch: Callback<Action>) -> Html {
        html! { <View state={self} {dispatch} /> }
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Answer(work) => self.hand_in(work),
            Handover::Class(files) => self.apply(Action::MarkClass(Some(files))),
            _ => Change::None,
        }
    }
}
