//! Marks answers to one exercise.

use std::rc::Rc;

use super::{
    attempt::Attempt,
    conditions, languages, logic,
    mark::{Grade, Mark},
    trial::Trial,
};
use crate::{
    Error, ErrorKind, Result,
    document::{AnswerKind, Exercise, ExerciseSheet, Work},
};

/// An exercise made ready to mark many answers.
pub struct Examiner {
    exercise: Rc<Exercise>,
    reference: Attempt,
    trial: Trial,
}

impl Examiner {
    /// Refuses an exercise that is known to have no right answer. The reference itself need not meet the conditions.
    pub fn new(exercise: Rc<Exercise>) -> Result<Self> {
        if exercise.assessed.is_some() {
            return Err(Error::invalid("This is an assessed copy, with no reference answer. Use the teacher's sheet."));
        }
        conditions::check(&exercise)?;
        let reference =
            Attempt::of(&exercise.reference, &exercise).map_err(|error| error.within("the reference answer"))?;
        let examiner = Self { trial: Trial::new(&exercise, &reference)?, exercise, reference };
        // Only a deterministic one can be compared.
        if examiner.compares_outputs() {
            examiner.judge(&examiner.reference).map_err(|error| error.within("the reference answer"))?;
        }
        conditions::feasible(&examiner.exercise, &examiner.reference).map(|()| examiner)
    }

    /// For the exercise of this number, from 1, or else the one on show.
    pub fn read(document: &str, number: Option<usize>) -> Result<Self> {
        let sheet = ExerciseSheet::read(document)?;
        let item = sheet.items.get(number.map_or(sheet.shown, |number| number.wrapping_sub(1)));
        let absent = || Error::invalid(format!("The sheet's exercises are numbered from 1 to {}.", sheet.items.len()));
        Self::new(item.ok_or_else(absent)?.0.clone())
    }

    /// Marks a file, or a text in the form of the exercise's kind.
    pub fn mark_file(&self, data: &[u8]) -> Mark {
        match self.exercise.read_answer(data) {
            Ok((work, warnings)) => {
                let mark = self.mark(&work);
                Mark { warnings: [warnings, mark.warnings].concat(), ..mark }
            }
            Err(error) => Mark::unreadable(&error),
        }
    }

    pub fn mark(&self, work: &Work) -> Mark {
        let mut warnings = Vec::new();
        let mark = Attempt::of(work, &self.exercise).and_then(|attempt| {
            warnings = attempt.warnings();
            let mark = self.judge(&attempt)?;
            let breach = conditions::breach(&self.exercise, &attempt);
            Ok(match breach {
                None => mark,
                Some(breach) if mark.grade.is_right() => {
                    Mark::new(Grade::Wrong, format!("{} But it breaks a condition. {breach}", mark.feedback))
                }
                Some(breach) => Mark { grade: Grade::Wrong, feedback: format!("{} {breach}", mark.feedback), ..mark },
            })
        });
        let failed = |error: Error| match error.kind() {
            ErrorKind::Limit => Mark::new(Grade::Undecided, format!("It could not be decided. {error}")),
            _ => Mark::new(Grade::Wrong, error.to_string()),
        };
        Mark { warnings, ..mark.unwrap_or_else(failed) }
    }

    fn compares_outputs(&self) -> bool {
        matches!(self.exercise.kind, AnswerKind::Machine(kind) if kind.is_moore_or_mealy())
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
                languages::compare(reference, machine, form, self.compares_outputs())
            }
            _ => Ok(self.trial.mark(attempt)),
        }
    }
}
