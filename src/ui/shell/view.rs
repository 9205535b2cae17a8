//! The list of views. Adding one starts here.

use std::rc::Rc;

use yew::prelude::*;

use crate::{
    document::{
        Work,
        examples::{self, Examples},
    },
    ui::{Change, automata, piano},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum View {
    Piano,
    Automata,
}

impl View {
    pub const ALL: [Self; 2] = [Self::Piano, Self::Automata];

    pub fn of(work: &Work) -> Self {
        match work {
            Work::Piano(_) => Self::Piano,
            Work::Automata(_) => Self::Automata,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Piano => "Piano",
            Self::Automata => "Automata",
        }
    }

    pub fn route(self) -> String {
        format!("#/{}", self.name().to_lowercase())
    }

    pub fn at(route: &str) -> Self {
        Self::ALL.into_iter().find(|view| view.route() == route.trim_end_matches('/')).unwrap_or(Self::Piano)
    }

    pub fn examples(self) -> Examples {
        match self {
            Self::Piano => examples::PIANO,
            Self::Automata => examples::AUTOMATA,
        }
    }

    /// What to try, where the document does not say.
    pub fn hint(self) -> &'static str {
        match self {
            Self::Piano => "Play a premise on the keys, such as A, is, B, Full stop. Or type one in letters or words.",
            Self::Automata => {
                "Draw a machine, fill in its table or type it. Then run a word, or pick a transformation."
            }
        }
    }
}

/// The state of one view.
#[derive(Clone)]
pub enum Stage {
    Piano(Rc<piano::State>),
    Automata(Rc<automata::State>),
}

pub enum StageAction {
    Piano(piano::Action),
    Automata(automata::Action),
}

impl Stage {
    pub fn blank(view: View) -> Self {
        match view {
            View::Piano => Self::Piano(Rc::default()),
            View::Automata => Self::Automata(Rc::default()),
        }
    }

    /// Takes on `work`, and keeps the settings that are not part of a document.
    pub fn restore(&mut self, work: Work) {
        match (self, work) {
            (Self::Piano(state), Work::Piano(score)) => Rc::make_mut(state).restore(score),
            (Self::Automata(state), Work::Automata(workbench)) => Rc::make_mut(state).restore(workbench),
            _ => {}
        }
    }

    pub fn work(&self) -> Work {
        match self {
            Self::Piano(state) => Work::Piano(state.score.clone()),
            Self::Automata(state) => Work::Automata(state.bench.clone()),
        }
    }

    pub fn apply(&mut self, action: StageAction) -> Change {
        match (self, action) {
            (Self::Piano(state), StageAction::Piano(action)) => Rc::make_mut(state).apply(action),
            (Self::Automata(state), StageAction::Automata(action)) => Rc::make_mut(state).apply(action),
            // A timer or a job can outlive its view by a moment.
            _ => Change::None,
        }
    }

    pub fn render(&self, dispatch: &Callback<StageAction>, undo: Callback<()>) -> Html {
        match self {
            Self::Piano(state) => {
                html! { <piano::View {state} dispatch={dispatch.reform(StageAction::Piano)} {undo} /> }
            }
            Self::Automata(state) => {
                html! { <automata::View {state} dispatch={dispatch.reform(StageAction::Automata)} /> }
            }
        }
    }
}
