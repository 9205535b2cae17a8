//! The view, as the shell sees it.

use std::rc::Rc;

use yew::prelude::*;

use super::{Action, State, View, state::Tab};
use crate::{
    document::Kind,
    document::{Work, link::Place},
    eilenberg::Strategy,
    exercise::Play,
    ui::automata::{self, Field},
    ui::{Change, Handover, stage::Scene},
};

impl Scene for State {
    type Action = Action;

    fn open(&mut self, work: Work) {
        if let Work::Eilenberg(work) = work {
            self.restore(work);
        }
    }

    fn work(&self) -> Work {
        Work::Eilenberg(self.editors.bench.clone())
    }

    fn act(&mut self, action: Action) -> Change {
        self.apply(action)
    }

    fn place(&self) -> Place {
        // A replay has no step of the search to share.
        Place { fair: self.strategy == Strategy::Fair, ..Place::at(self.replay.map_or(self.step, |_| 0)) }
    }

    fn go_to(&mut self, place: Place) {
        self.apply(Action::Strategy(if place.fair { Strategy::Fair } else { Strategy::DepthFirst }));
        self.reach(place.step);
    }

    fn render(self: Rc<Self>, dispatch: Callback<Action>) -> Html {
        html! { <View state={self} {dispatch} /> }
    }

    fn receive(&mut self, handover: Handover) -> Change {
        match handover {
            Handover::Play(Play::Word(word)) => self.apply(Action::Edit(automata::Action::Type(Field::Word, word))),
            Handover::Ask(kind) => {
                self.apply(Action::Show(if kind == Kind::Grammar { Tab::Grammar } else { Tab::Text }))
            }
            _ => Change::None,
        }
    }
}
