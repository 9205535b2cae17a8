//! A sheet of exercises, with whatever answers have been given. `crate::exercise` sets and marks them.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{
    Document, Work,
    answer_kind::{AnswerKind, SavedKind},
};
use crate::{Error, Result, limits};

/// These are stored as they stand, so a field may be added but never changed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Conditions {
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub deterministic: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_states: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_rank: Option<usize>,
    /// Symbols, as on an edge's label. Empty if none is given.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub alphabet: String,
    /// The id of a `Requirement`, or empty.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub notation: String,
    /// The editor's constructions, which could do the exercise, are hidden.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub by_hand: bool,
    /// Where equivalence cannot be decided, these words are tried, with all up to `length`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub words: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub length: Option<usize>,
    /// A Turing machine must also leave the same on its first tape.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub tape: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub prompt: String,
    pub kind: AnswerKind,
    pub reference: Work,
    pub conditions: Conditions,
    /// What the student is given to begin from, in place of an empty editor.
    pub start: Option<Work>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Answer {
    /// `None` until the student changes something.
    pub work: Option<Rc<Work>>,
    /// Whether it was right when checked, if it has not changed since.
    pub right: Option<bool>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ExerciseSheet {
    /// Never empty.
    pub items: Vec<(Rc<Exercise>, Answer)>,
    pub shown: usize,
}

impl ExerciseSheet {
    pub fn of(exercise: Exercise) -> Self {
        Self { items: vec![(Rc::new(exercise), Answer::default())], shown: 0 }
    }

    pub fn exercise(&self) -> &Rc<Exercise> {
        &self.items[self.shown].0
    }

    pub fn answer(&self) -> &Answer {
        &self.items[self.shown].1
    }

    /// As it is handed out.
    pub fn unanswered(&self) -> Self {
        Self { items: self.items.iter().map(|(exercise, _)| (exercise.clone(), Answer::default())).collect(), shown: 0 }
    }
}

impl Exercise {
    /// A document with just this exercise.
    pub fn written(&self) -> String {
        Document::from(Work::Exercises(ExerciseSheet::of(self.clone()))).write()
    }
}

#[derive(Serialize, Deserialize)]
pub struct Saved {
    items: Vec<SavedItem>,
    #[serde(default)]
    shown: usize,
}

#[derive(Serialize, Deserialize)]
struct SavedItem {
    prompt: String,
    kind: SavedKind,
    #[serde(default)]
    conditions: Conditions,
    reference: super::Saved,
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<super::Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    answer: Option<super::Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    right: Option<bool>,
}

impl From<&ExerciseSheet> for Saved {
    fn from(sheet: &ExerciseSheet) -> Self {
        let item = |(exercise, answer): &(Rc<Exercise>, Answer)| SavedItem {
            prompt: exercise.prompt.clone(),
            kind: exercise.kind.into(),
            conditions: exercise.conditions.clone(),
            reference: (&exercise.reference).into(),
            start: exercise.start.as_ref().map(Into::into),
            answer: answer.work.as_deref().map(Into::into),
            right: answer.right,
        };
        Self { items: sheet.items.iter().map(item).collect(), shown: sheet.shown }
    }
}

impl Saved {
    pub fn restore(self) -> Result<ExerciseSheet> {
        limits::EXERCISES.check(self.items.len())?;
        let last = self.items.len().checked_sub(1).ok_or_else(|| Error::invalid("This sheet has no exercises."))?;
        let item = |(item, number): (SavedItem, usize)| {
            item.restore().map_err(|error| error.within(&format!("exercise {number}")))
        };
        Ok(ExerciseSheet {
            items: self.items.into_iter().zip(1..).map(item).collect::<Result<_>>()?,
            shown: self.shown.min(last),
        })
    }
}

impl SavedItem {
    fn restore(self) -> Result<(Rc<Exercise>, Answer)> {
        let Self { prompt, kind, conditions, reference, start, answer, right } = self;
        let work = |saved: super::Saved| match saved.restore()? {
            Work::Compose(_) | Work::Exercises(_) => Err(Error::invalid("An exercise cannot hold that kind of work.")),
            work => Ok(work),
        };
        let reference = work(reference)?;
        let kind = kind.restore(reference.workbench().map(|bench| bench.tab().automaton.kind));
        let exercise = Exercise { prompt, kind, conditions, reference, start: start.map(work).transpose()? };
        Ok((Rc::new(exercise), Answer { work: answer.map(work).transpose()?.map(Rc::new), right }))
    }
}
