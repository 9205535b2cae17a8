//! What the narrations of all constructions share.

use super::animation::{AnimationBuilder, SourcePicture};
use crate::{
    diagram::Marks,
    model::{Automaton, Label, StateId, write_labels},
    prose::{list, quote},
    steps::{Answer, Derived, Preparation, Question, Source, Working},
};

/// Adds a slide for each step of a working.
pub struct Narrator<'w> {
    pub working: &'w Working,
    pub slides: AnimationBuilder,
}

impl<'w> Narrator<'w> {
    pub fn new(working: &'w Working) -> Self {
        let picture = |source: &Source| {
            let suffix = if source.preparation == Some(Preparation::Determinized) { " as a DFA" } else { "" };
            let title = format!("{}{suffix}", source.title);
            SourcePicture { title, graph: source.machine.graph(), legend: source.legend.clone() }
        };
        let slides = AnimationBuilder::new(working.sources.iter().map(picture).collect(), working.result.graph());
        Self { working, slides }
    }

    pub fn steps(&self) -> impl Iterator<Item = (&'w Question, &'w Answer)> + use<'w> {
        self.working.steps.iter().map(|step| (&step.question, &step.answer))
    }

    /// The first source's machine.
    pub fn source(&self) -> &'w Automaton {
        &self.working.sources[0].machine
    }

    pub fn result(&self) -> &'w Automaton {
        &self.working.result
    }

    pub fn title(&self, source: usize) -> &'w str {
        &self.working.sources[source].title
    }

    /// A sentence on each source that had to be made a complete DFA, with a space after it.
    pub fn preparations(&self) -> String {
        let sentence = |Source { title, preparation, .. }: &Source| match preparation {
            Some(Preparation::Determinized) => {
                format!("{title} is not deterministic, so the subset construction comes first. ")
            }
            Some(Preparation::DeadStateAdded) => format!("The moves that {title} lacks go to a new dead state, “∅”. "),
            None => String::new(),
        };
        self.working.sources.iter().map(sentence).collect()
    }

    /// Shows the result's start states, and lights those of the sources.
    pub fn start(&mut self, starts: &[Derived], sentence: String) {
        starts.iter().for_each(|start| self.slides.show(start.state));
        self.slides.say(sentence, self.working.sources.iter().map(|source| Marks::on(source.machine.starts(), [])));
    }

    /// Draws an edge of the result, and lights its target. Says whether that is new.
    pub fn reach(&mut self, from: &Derived, to: &Derived) -> bool {
        let is_new = !self.slides.is_shown(to.state);
        self.slides.draw(|ends| ends == (from.state, to.state));
        self.slides.slide.marks.active = [to.state].into();
        is_new
    }

    /// Takes states out of the result.
    pub fn remove(&mut self, states: &[StateId]) {
        states.iter().for_each(|&state| self.slides.set_node(state, None));
    }
}

/// What to light on each source, when each is in one state or is stuck.
pub fn moves_behind(from: &Derived, to: &Derived) -> Vec<Marks> {
    let on_source = |(from, to): (&Vec<StateId>, &Vec<StateId>)| {
        Marks::on(to.clone(), from.iter().copied().zip(to.iter().copied()))
    };
    from.origin.iter().zip(&to.origin).map(on_source).collect()
}

pub fn quoted(machine: &Automaton, state: StateId) -> String {
    quote(&machine.states[state].name)
}

pub fn listed(machine: &Automaton, states: impl IntoIterator<Item = StateId>) -> String {
    list(states.into_iter().map(|state| quoted(machine, state)), "and")
}

pub fn quoted_labels(labels: &[Label]) -> String {
    quote(write_labels(&labels.iter().collect::<Vec<_>>()))
}
