//! A document and its work. A sheet of exercises is work and also holds work, so the two are defined together.

use std::{collections::BTreeSet, rc::Rc};

use super::{
    answer_kind::AnswerKind,
    compose::Composition,
    exercises::{Assessed, Conditions, id_from},
    polish::Evaluation,
    workbench::Workbench,
};
use crate::{piano::transcript::Transcript, pumping::game::Game, sequential::design::Design};

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub about: About,
    pub work: Work,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct About {
    pub title: String,
    /// A line that says what to try.
    pub hint: String,
    /// Whose problem it is.
    pub source: String,
}

/// The content, which belongs to one view.
#[derive(Clone, Debug, PartialEq)]
pub enum Work {
    Piano(Transcript),
    Automata(Workbench),
    Compose(Composition),
    Polish(Evaluation),
    /// Machines of any kind, and grammars. The tab on show decides its view.
    Eilenberg(Workbench),
    Sequential(Design),
    Pumping(Game),
    Exercises(ExerciseSheet),
}

impl Work {
    /// Sets what it runs on, if it runs on a word.
    pub fn set_word(&mut self, word: &str) {
        match self {
            Self::Automata(bench) | Self::Eilenberg(bench) => bench.tab_mut().word = word.into(),
            Self::Sequential(design) => design.input = word.into(),
            _ => {}
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    /// Unique on its sheet, and kept through every edit. Empty until it is put on a sheet.
    pub id: String,
    pub prompt: String,
    pub points: f64,
    pub kind: AnswerKind,
    /// In an assessed copy, only an empty editor of the right kind.
    pub reference: Work,
    pub conditions: Conditions,
    /// What the student is given to begin from, in place of an empty editor.
    pub start: Option<Work>,
    /// Present just in an assessed copy.
    pub assessed: Option<Assessed>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    /// `None` until the student changes something.
    pub work: Option<Rc<Work>>,
    /// From 0 to 1, if it has been checked and has not changed since.
    pub score: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ExerciseSheet {
    /// Never empty.
    pub items: Vec<(Rc<Exercise>, Answer)>,
    pub shown: usize,
    /// The name that the student gave, if any.
    pub student: String,
}

impl Answer {
    pub fn is_right(&self) -> Option<bool> {
        self.score.map(|score| score >= 1.0)
    }
}

impl ExerciseSheet {
    pub fn of(exercise: Exercise) -> Self {
        Self::new(vec![(Rc::new(exercise), Answer::default())])
    }

    /// Gives an id to each exercise that lacks one, or has an earlier one's. `items` must not be empty.
    pub fn new(mut items: Vec<(Rc<Exercise>, Answer)>) -> Self {
        let mut taken = BTreeSet::new();
        for (exercise, _) in &mut items {
            let stem = if exercise.id.is_empty() { id_from(&exercise.prompt) } else { exercise.id.clone() };
            let mut id = stem.clone();
            let mut copy = 1;
            while !taken.insert(id.clone()) {
                copy += 1;
                id = format!("{stem}-{copy}");
            }
            if id != exercise.id {
                Rc::make_mut(exercise).id = id;
            }
        }
        Self { items, shown: 0, student: String::new() }
    }

    pub fn exercise(&self) -> &Rc<Exercise> {
        &self.items[self.shown].0
    }

    pub fn exercises(&self) -> impl Iterator<Item = &Rc<Exercise>> {
        self.items.iter().map(|(exercise, _)| exercise)
    }

    pub fn answer(&self) -> &Answer {
        &self.items[self.shown].1
    }

    /// As it is handed out.
    pub fn unanswered(&self) -> Self {
        Self::new(self.exercises().map(|exercise| (exercise.clone(), Answer::default())).collect())
    }

    pub fn is_assessed(&self) -> bool {
        self.exercises().any(|exercise| exercise.assessed.is_some())
    }

    pub fn answered(&self) -> usize {
        self.items.iter().filter(|(_, answer)| answer.work.is_some()).count()
    }

    pub fn right(&self) -> usize {
        self.items.iter().filter(|(_, answer)| answer.is_right() == Some(true)).count()
    }

    pub fn points(&self) -> f64 {
        self.exercises().map(|exercise| exercise.points).sum()
    }
}

impl Exercise {
    /// With no prompt yet, for one point.
    pub fn new(kind: AnswerKind, reference: Work, conditions: Conditions) -> Self {
        Self {
            id: String::new(),
            prompt: String::new(),
            points: 1.0,
            kind,
            reference,
            conditions,
            start: None,
            assessed: None,
        }
    }
}
