//! Setting exercises and marking answers. `docs/exercises.md` says how each kind is judged.

mod answer;
pub mod class;
mod conditions;
mod languages;
mod logic;
pub mod setting;
#[cfg(test)]
mod tests;
mod trial;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use self::{answer::Attempt, trial::Trial};
use crate::{
    Error, ErrorKind, Result,
    document::{Document, Exercise, Kind, Work},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    /// Proved equivalent to the reference.
    Correct,
    /// Like the reference on every word that was tried.
    Passed,
    Wrong,
    /// A budget or a limit was reached first.
    Undecided,
    Unreadable,
}

impl Outcome {
    pub fn is_right(self) -> bool {
        matches!(self, Self::Correct | Self::Passed)
    }

    pub fn name(self) -> &'static str {
        ["Correct", "Passed", "Wrong", "Undecided", "Unreadable"][self as usize]
    }
}

/// Where an answer goes wrong.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Witness {
    /// A word's symbols, a slip, or a row's `p=1`, `q=0`.
    pub parts: Vec<String>,
    pub shown: String,
    pub play: Play,
}

/// A witness in the terms of the answer's own editor.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Play {
    Word(String),
    /// On the NFA of the answer's expression, given in its text form.
    WordOn(String, String),
    Slip(usize),
    Row(Vec<bool>),
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    pub outcome: Outcome,
    pub feedback: String,
    pub witness: Option<Witness>,
    pub warnings: Vec<String>,
}

/// A mark as programs are given it.
#[derive(Serialize)]
pub struct Summary<'m> {
    correct: bool,
    feedback: &'m str,
    #[serde(skip_serializing_if = "Option::is_none")]
    witness: Option<&'m [String]>,
}

impl Mark {
    fn new(outcome: Outcome, feedback: impl Into<String>) -> Self {
        Self { outcome, feedback: feedback.into(), witness: None, warnings: Vec::new() }
    }

    fn refuted(feedback: String, witness: Witness) -> Self {
        Self { witness: Some(witness), ..Self::new(Outcome::Wrong, feedback) }
    }

    pub fn unreadable(error: &Error) -> Self {
        Self::new(Outcome::Unreadable, error.to_string())
    }

    pub fn summary(&self) -> Summary<'_> {
        let witness = self.witness.as_ref().map(|witness| &witness.parts[..]);
        Summary { correct: self.outcome.is_right(), feedback: &self.feedback, witness }
    }
}

/// An exercise made ready to mark many answers.
pub struct Examiner {
    exercise: Rc<Exercise>,
    reference: Attempt,
    trial: Trial,
}

impl Examiner {
    /// Refuses an exercise that is known to have no right answer. The reference itself need not meet the conditions.
    pub fn new(exercise: Rc<Exercise>) -> Result<Self> {
        conditions::check(&exercise)?;
        let reference =
            Attempt::of(&exercise.reference, &exercise).map_err(|error| error.within("the reference answer"))?;
        let examiner = Self { trial: Trial::new(&exercise, &reference)?, exercise, reference };
        // Only a deterministic one can be compared.
        if examiner.exercise.kind == Kind::Transducer {
            examiner.judge(&examiner.reference).map_err(|error| error.within("the reference answer"))?;
        }
        conditions::feasible(&examiner.exercise, &examiner.reference).map(|()| examiner)
    }

    /// For the exercise of this number, from 1, or else the one on show.
    pub fn read(document: &str, number: Option<usize>) -> Result<Self> {
        let Work::Exercises(sheet) = Document::read(document)?.work else {
            return Err(Error::invalid("This document holds no exercise."));
        };
        let item = sheet.items.get(number.map_or(sheet.shown, |number| number.wrapping_sub(1)));
        let absent = || Error::invalid(format!("The sheet's exercises are numbered from 1 to {}.", sheet.items.len()));
        Self::new(item.ok_or_else(absent)?.0.clone())
    }

    /// Marks a file, or a text in the form of the exercise's kind.
    pub fn mark_file(&self, data: &[u8]) -> Mark {
        match self.exercise.read_answer(data) {
            Ok((work, doubts)) => {
                let mark = self.mark(&work);
                Mark { warnings: [doubts, mark.warnings].concat(), ..mark }
            }
            Err(error) => Mark::unreadable(&error),
        }
    }

    pub fn mark(&self, work: &Work) -> Mark {
        let mut warnings = Vec::new();
        let mark = Attempt::of(work, &self.exercise).and_then(|attempt| {
            warnings = attempt.warnings();
            let (mark, breach) = (self.judge(&attempt)?, conditions::breach(&self.exercise, &attempt));
            Ok(match breach {
                None => mark,
                Some(breach) if mark.outcome.is_right() => {
                    Mark::new(Outcome::Wrong, format!("{} But it breaks a condition. {breach}", mark.feedback))
                }
                Some(breach) => {
                    Mark { outcome: Outcome::Wrong, feedback: format!("{} {breach}", mark.feedback), ..mark }
                }
            })
        });
        let failed = |error: Error| match error.kind() {
            ErrorKind::Limit => Mark::new(Outcome::Undecided, format!("It could not be decided. {error}")),
            _ => Mark::new(Outcome::Wrong, error.to_string()),
        };
        Mark { warnings, ..mark.unwrap_or_else(failed) }
    }

    fn judge(&self, attempt: &Attempt) -> Result<Mark> {
        match (&self.reference, attempt) {
            (Attempt::Premises(reference), Attempt::Premises(answer)) => logic::premises(reference, answer),
            (Attempt::Formula { formula: reference, .. }, Attempt::Formula { formula, .. }) => {
                logic::formula(reference, formula)
            }
            (Attempt::Machine { machine: reference, .. }, Attempt::Machine { machine, form })
                if self.exercise.kind.is_decided() =>
            {
                languages::compare(reference, machine, form, self.exercise.kind == Kind::Transducer)
            }
            _ => Ok(self.trial.mark(attempt)),
        }
    }
}
