//! Marks answers to one exercise.

use std::{cell::OnceCell, rc::Rc};

use indexmap::IndexSet;

use super::{
    attempt::Attempt,
    conditions, credit,
    hint::hint,
    languages, logic,
    mark::{Grade, Mark},
    trial::{Effort, Search, Subject, Trial, judge, usual_length, wrong_branch},
};
use crate::{
    Error, ErrorKind, Result,
    document::{AnswerKind, Conditions, Exercise, ExerciseSheet, Work},
    model::MachineKind,
};

/// Where words only share out credit, they are over at most so many symbols.
const SAMPLED_SYMBOLS: usize = 100;

/// An exercise made ready to mark many answers.
pub struct Examiner {
    pub(super) exercise: Rc<Exercise>,
    pub(super) reference: Attempt,
    /// Where answers are judged exactly, it is made only if credit or a preview needs it.
    trial: OnceCell<Result<Option<Trial>>>,
}

impl Examiner {
    /// Refuses an exercise that is known to have no right answer. The reference itself need not meet the conditions.
    pub fn new(exercise: Rc<Exercise>) -> Result<Self> {
        if exercise.assessed.is_some() {
            return Err(Error::invalid("This is an assessed copy, with no reference answer. Use the teacher's sheet."));
        }
        conditions::check(&exercise)?;
        let examiner = Self { reference: Attempt::of_reference(&exercise)?, exercise, trial: OnceCell::new() };
        match examiner.exercise.kind {
            // Only a deterministic one can be compared.
            AnswerKind::Machine(kind) if kind.is_moore_or_mealy() => {
                _ = examiner.judge(&examiner.reference).map_err(|error| error.within("the reference answer"))?
            }
            kind if !kind.is_decided() => _ = examiner.trial()?,
            _ => {}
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
                let all: IndexSet<String> = warnings.into_iter().chain(mark.warnings).collect();
                Mark { warnings: all.into_iter().collect(), ..mark }
            }
            Err(error) => Mark::unreadable(&error),
        }
    }

    pub fn mark(&self, work: &Work) -> Mark {
        let attempt = match Attempt::of(work, &self.exercise) {
            Ok(attempt) => attempt,
            Err(refusal) => return refusal.mark(),
        };
        let mark = self.judge(&attempt).unwrap_or_else(|error| match error.kind() {
            ErrorKind::Limit => Mark::new(Grade::Undecided, format!("It could not be decided. {error}")),
            // Such as a term that the exercise lacks, or a Mealy machine with two ways to go.
            _ => Mark::new(Grade::Wrong, error.to_string()),
        });
        conditions::enforce(&self.exercise, &attempt, mark)
    }

    /// The test words. `None` for premises and formulas.
    pub(super) fn trial(&self) -> Result<Option<&Trial>> {
        let trial = self.trial.get_or_init(|| {
            let Some(reference) = Subject::of(&self.reference, &self.exercise)? else { return Ok(None) };
            let mut inputs = self.exercise.inputs()?;
            let mut conditions = self.exercise.conditions.clone();
            if self.exercise.kind.is_decided() {
                inputs.truncate(SAMPLED_SYMBOLS);
                conditions.length = Some(usual_length(inputs.len()));
            }
            Trial::new(reference, inputs, &conditions, Effort::REFERENCE).map(Some)
        });
        trial.as_ref().map(Option::as_ref).map_err(Error::clone)
    }

    fn judge(&self, attempt: &Attempt) -> Result<Mark> {
        let Conditions { partial_credit, hint: gives_hint, .. } = self.exercise.conditions;
        let mut mark = match (&self.reference, attempt) {
            (Attempt::Premises(reference), Attempt::Premises(answer)) => {
                return logic::premises(reference, answer, partial_credit);
            }
            (Attempt::Formula { formula: reference, .. }, Attempt::Formula { formula, .. }) => {
                return logic::formula(reference, formula, partial_credit);
            }
            (Attempt::Machine { machine: reference, .. }, Attempt::Machine { machine, form, .. })
                if self.exercise.kind.is_decided() =>
            {
                match reference.transducer().zip(machine.transducer()) {
                    Some((reference, answer)) => languages::compare_outputs(reference, answer)?,
                    None => languages::compare_languages(reference, machine, form)?,
                }
            }
            _ => return self.try_words(attempt),
        };
        let Some(witness) = &mark.witness else { return Ok(mark) };
        if gives_hint
            && let Attempt::Machine { machine: reference, .. } = &self.reference
            && let Some(answer) = attempt.drawn().filter(|answer| answer.kind == MachineKind::Finite)
            // A hint that would take too long is only not given.
            && let Ok(Some(hint)) = hint(reference, answer, &witness.symbols())
        {
            mark.feedback = format!("{} {hint}", mark.feedback);
        }
        if partial_credit {
            mark.score = self.try_words(attempt)?.score.min(credit::MOST);
        }
        Ok(mark)
    }

    fn try_words(&self, attempt: &Attempt) -> Result<Mark> {
        let both = self.trial()?.zip(Subject::of(attempt, &self.exercise)?);
        let (trial, answer) = both.ok_or_else(|| Error::invalid("This answer runs on no words."))?;
        let search = if self.exercise.conditions.partial_credit { Search::Everything } else { Search::Counterexamples };
        let mark = judge(trial, &answer, search, Effort::ANSWER);
        match (self.reference.drawn(), attempt.drawn()) {
            (Some(reference), Some(answer)) if mark.grade.is_right() => {
                Ok(wrong_branch(trial, reference, answer)?.unwrap_or(mark))
            }
            _ => Ok(mark),
        }
    }
}
