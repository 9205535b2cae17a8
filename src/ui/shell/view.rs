//! The list of views. Adding one starts here.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    document::{
        Work,
        examples::{self, Examples},
        link::Place,
    },
    eilenberg::Strategy,
    ui::{Change, Handover, automata, compose, eilenberg, piano, polish, sequential},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum View {
    Piano,
    Automata,
    Compose,
    Eilenberg,
    Sequential,
    Polish,
}

impl View {
    pub const ALL: [Self; 6] =
        [Self::Piano, Self::Automata, Self::Compose, Self::Eilenberg, Self::Sequential, Self::Polish];

    pub fn of(work: &Work) -> Self {
        match work {
            Work::Piano(_) => Self::Piano,
            Work::Automata(_) => Self::Automata,
            Work::Compose(_) => Self::Compose,
            Work::Eilenberg(_) => Self::Eilenberg,
            Work::Sequential(_) => Self::Sequential,
            Work::Polish(_) => Self::Polish,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Piano => "Piano",
            Self::Automata => "Automata",
            Self::Compose => "Compose",
            Self::Eilenberg => "Eilenberg",
            Self::Sequential => "Sequential",
            Self::Polish => "Polish",
        }
    }

    pub fn route(self) -> String {
        format!("#/{}", self.name().to_lowercase())
    }

    pub fn at(route: &str) -> Self {
        Self::ALL
            .into_iter()
            .find(|view| view.route() == route.split('?').next().unwrap_or_default().trim_end_matches('/'))
            .unwrap_or(Self::Piano)
    }

    pub fn examples(self) -> Examples {
        match self {
            Self::Piano => examples::PIANO,
            Self::Automata => examples::AUTOMATA,
            Self::Compose => examples::COMPOSE,
            Self::Eilenberg => examples::EILENBERG,
            Self::Sequential => examples::SEQUENTIAL,
            Self::Polish => examples::POLISH,
        }
    }

    /// What to try, where the document does not say.
    pub fn hint(self) -> &'static str {
        match self {
            Self::Piano => "Play a premise on the keys, such as A, is, B, Full stop. Or type one in letters or words.",
            Self::Automata => {
                "Draw a machine, fill in its table or type it. Then run a word, or pick a transformation."
            }
            Self::Compose => "Write nodes in Boolean Lustre. Toggle their inputs, compile them, and verify them.",
            Self::Eilenberg => {
                "Draw or type a machine with tapes, stacks or counters. Then step through the search for a word."
            }
            Self::Polish => "Type a formula. Run it on the relay machine of 1952, or read its whole truth table.",
            Self::Sequential => "Sort characters into classes, fill in the table, and watch the input fall into words.",
        }
    }
}

/// The state of one view.
#[derive(Clone)]
pub enum Stage {
    Piano(Rc<piano::State>),
    Automata(Rc<automata::State>),
    Compose(Rc<compose::State>),
    Eilenberg(Rc<eilenberg::State>),
    Sequential(Rc<sequential::State>),
    Polish(Rc<polish::State>),
}

pub enum StageAction {
    Piano(piano::Action),
    Automata(automata::Action),
    Compose(compose::Action),
    Eilenberg(eilenberg::Action),
    Sequential(sequential::Action),
    Polish(polish::Action),
}

impl Handover {
    /// The view that takes it, and what that must do.
    pub fn delivery(self) -> (View, StageAction) {
        match self {
            Self::Machine(text) => (View::Automata, StageAction::Automata(automata::Action::Receive(text))),
            Self::Node(automaton, name) => {
                (View::Compose, StageAction::Compose(compose::Action::Receive(automaton, name)))
            }
        }
    }
}

impl Stage {
    pub fn blank(view: View) -> Self {
        match view {
            View::Piano => Self::Piano(Rc::default()),
            View::Automata => Self::Automata(Rc::default()),
            View::Compose => Self::Compose(Rc::default()),
            View::Eilenberg => Self::Eilenberg(Rc::default()),
            View::Sequential => Self::Sequential(Rc::default()),
            View::Polish => Self::Polish(Rc::default()),
        }
    }

    /// Takes on `work`, and keeps the settings that are not part of a document.
    pub fn restore(&mut self, work: Work) {
        match (self, work) {
            (Self::Piano(state), Work::Piano(score)) => Rc::make_mut(state).restore(score),
            (Self::Automata(state), Work::Automata(workbench)) => Rc::make_mut(state).restore(workbench),
            (Self::Compose(state), Work::Compose(composition)) => Rc::make_mut(state).restore(composition),
            (Self::Sequential(state), Work::Sequential(design)) => Rc::make_mut(state).restore(design),
            (Self::Eilenberg(state), Work::Eilenberg(workbench)) => Rc::make_mut(state).restore(workbench),
            (Self::Polish(state), Work::Polish(evaluation)) => Rc::make_mut(state).restore(evaluation),
            _ => {}
        }
    }

    pub fn work(&self) -> Work {
        match self {
            Self::Piano(state) => Work::Piano(state.score.clone()),
            Self::Automata(state) => Work::Automata(state.bench.clone()),
            Self::Compose(state) => Work::Compose(state.work.clone()),
            Self::Sequential(state) => Work::Sequential((*state.design).clone()),
            Self::Eilenberg(state) => Work::Eilenberg(state.editors.bench.clone()),
            Self::Polish(state) => Work::Polish(state.work.clone()),
        }
    }

    pub fn apply(&mut self, action: StageAction) -> Change {
        match (self, action) {
            (Self::Piano(state), StageAction::Piano(action)) => Rc::make_mut(state).apply(action),
            (Self::Automata(state), StageAction::Automata(action)) => Rc::make_mut(state).apply(action),
            (Self::Compose(state), StageAction::Compose(action)) => Rc::make_mut(state).apply(action),
            (Self::Sequential(state), StageAction::Sequential(action)) => Rc::make_mut(state).apply(action),
            (Self::Eilenberg(state), StageAction::Eilenberg(action)) => Rc::make_mut(state).apply(action),
            (Self::Polish(state), StageAction::Polish(action)) => Rc::make_mut(state).apply(action),
            // A timer or a job can outlive its view by a moment.
            _ => Change::None,
        }
    }

    /// The step of the work's own run. A construction or a replay has none to share.
    pub fn place(&self) -> Place {
        let step = match self {
            Self::Piano(state) => state.step,
            Self::Automata(state) => state.step_of_run(),
            Self::Compose(state) => state.step,
            Self::Eilenberg(state) => state.replay.map_or(state.step, |_| 0),
            Self::Sequential(state) => state.step,
            Self::Polish(state) => state.place(),
        };
        Place { step, fair: matches!(self, Self::Eilenberg(state) if state.strategy == Strategy::Fair) }
    }

    pub fn go_to(&mut self, Place { step, fair }: Place) {
        let strategy = if fair { Strategy::Fair } else { Strategy::DepthFirst };
        // Each view takes just its own.
        let actions = [
            StageAction::Piano(piano::Action::Seek(step)),
            StageAction::Automata(automata::Action::Look(automata::Look::Seek(step))),
            StageAction::Compose(compose::Action::Seek(step)),
            StageAction::Eilenberg(eilenberg::Action::Strategy(strategy)),
            StageAction::Eilenberg(eilenberg::Action::Seek(step)),
            StageAction::Sequential(sequential::Action::Seek(step)),
            StageAction::Polish(polish::Action::Reach(step)),
        ];
        actions.into_iter().for_each(|action| _ = self.apply(action));
    }

    /// What the last action left for another view.
    pub fn take_handover(&mut self) -> Option<Handover> {
        match self {
            Self::Piano(_) | Self::Eilenberg(_) | Self::Sequential(_) | Self::Polish(_) => None,
            Self::Automata(state) => Rc::make_mut(state).outbox.take(),
            Self::Compose(state) => Rc::make_mut(state).outbox.take(),
        }
    }

    pub fn render(&self, dispatch: &Callback<StageAction>, undo: Callback<()>) -> Html {
        match self {
            Self::Piano(state) => {
                html! { <piano::View {state} dispatch={dispatch.reform(StageAction::Piano)} {undo} /> }
            }
            Self::Compose(state) => {
                html! { <compose::View {state} dispatch={dispatch.reform(StageAction::Compose)} /> }
            }
            Self::Automata(state) => {
                html! { <automata::View {state} dispatch={dispatch.reform(StageAction::Automata)} /> }
            }
            Self::Eilenberg(state) => {
                html! { <eilenberg::View {state} dispatch={dispatch.reform(StageAction::Eilenberg)} /> }
            }
            Self::Sequential(state) => {
                html! { <sequential::View {state} dispatch={dispatch.reform(StageAction::Sequential)} /> }
            }
            Self::Polish(state) => {
                html! { <polish::View {state} dispatch={dispatch.reform(StageAction::Polish)} /> }
            }
        }
    }
}
