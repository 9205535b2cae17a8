//! `exercise` and `mark`, as the crate's users and JavaScript call them.

use std::rc::Rc;

use super::Examiner;
use crate::{
    Error, Machine, Result,
    document::{AnswerKind, Exercise, check_points},
};

/// The conditions of an exercise, and its points. By default there are no conditions, and it is worth one point.
#[derive(Clone, Debug, Default)]
pub struct ExerciseOptions {
    pub(crate) deterministic: bool,
    pub(crate) max_states: Option<usize>,
    pub(crate) alphabet: Option<String>,
    pub(crate) words: Vec<String>,
    pub(crate) length: Option<usize>,
    pub(crate) points: Option<f64>,
    pub(crate) partial_credit: bool,
}

impl ExerciseOptions {
    /// Whether the answer must be deterministic.
    #[must_use]
    pub fn deterministic(self, deterministic: bool) -> Self {
        Self { deterministic, ..self }
    }

    /// The answer may have no more states than this.
    #[must_use]
    pub fn max_states(self, most: usize) -> Self {
        Self { max_states: Some(most), ..self }
    }

    /// The answer may read only these symbols, written as on an edge's label: `"a, b"`.
    #[must_use]
    pub fn alphabet(self, symbols: impl Into<String>) -> Self {
        Self { alphabet: Some(symbols.into()), ..self }
    }

    /// Sample words. They are always tried, and an assessed copy shows them.
    #[must_use]
    pub fn words(self, words: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { words: words.into_iter().map(Into::into).collect(), ..self }
    }

    /// Where equivalence cannot be decided, all words up to this length are tried, besides longer ones.
    #[must_use]
    pub fn length(self, length: usize) -> Self {
        Self { length: Some(length), ..self }
    }

    /// Whether a wrong answer scores by the share of words that it judges rightly.
    #[must_use]
    pub fn partial_credit(self, partial_credit: bool) -> Self {
        Self { partial_credit, ..self }
    }

    /// What a right answer earns in a class's marks.
    #[must_use]
    pub fn points(self, points: f64) -> Self {
        Self { points: Some(points), ..self }
    }
}

/// Which exercise of a sheet to mark by. By default it is the one that was on show.
#[derive(Clone, Debug, Default)]
pub struct MarkOptions {
    number: Option<usize>,
}

impl MarkOptions {
    /// The exercise of this number, from 1.
    #[must_use]
    pub fn number(self, number: usize) -> Self {
        Self { number: Some(number) }
    }
}

/// How an answer fared.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Marked {
    /// Whether it does what was asked, and meets the conditions.
    pub correct: bool,
    /// From 0 to 1, and 1 only if it is correct.
    pub score: f64,
    /// For the student, in sentences.
    pub feedback: String,
    /// Where it goes wrong: a word's symbols, one slip, or a row such as `p=0`, `q=1`.
    pub witness: Option<Vec<String>>,
    /// What was legal in the answer, but probably not meant.
    pub warnings: Vec<String>,
}

/// An exercise, as a document that the page and the widget open. Anyone who has it can read the reference in it.
///
/// ```
/// use logical_piano::{Dialect, ExerciseOptions, Machine, MarkOptions, exercise, mark};
///
/// let reference = Machine::from_regex("a*b", Dialect::Programming)?;
/// let set = exercise("Accept a*b.", &reference, &ExerciseOptions::default().deterministic(true).points(5.0))?;
///
/// assert!(mark(&set, "start: p\naccept: q\np -> p: a\np -> q: b", &MarkOptions::default())?.correct);
/// let marked = mark(&set, "start: p\naccept: q\np -> q: b", &MarkOptions::default())?;
/// assert_eq!(marked.witness.unwrap(), ["a", "b"]);
/// # Ok::<(), logical_piano::Error>(())
/// ```
pub fn exercise(prompt: &str, reference: &Machine, options: &ExerciseOptions) -> Result<String> {
    let ExerciseOptions { deterministic, max_states, alphabet, words, length, points, partial_credit } =
        options.clone();
    let work = reference.to_work()?;
    let kind = match AnswerKind::offered(&work).first() {
        // A machine that was made from an expression is still an automaton.
        Some(AnswerKind::Expression) => AnswerKind::AUTOMATON,
        kind => *kind.ok_or_else(|| Error::invalid("The reference has no states."))?,
    };
    let mut exercise = Exercise { prompt: prompt.into(), ..Exercise::from_work(&work, kind)? };
    exercise.points = check_points(points.unwrap_or(exercise.points))?;
    let conditions = &mut exercise.conditions;
    conditions.deterministic = deterministic;
    conditions.max_states = max_states;
    conditions.length = length.or(conditions.length);
    conditions.words = words;
    conditions.partial_credit = partial_credit;
    if let Some(alphabet) = alphabet {
        conditions.alphabet = alphabet;
    }
    Examiner::new(Rc::new(exercise.clone())).map(|_| exercise.written())
}

/// Marks a file, or a text in the form of the exercise's kind.
///
/// An answer that cannot be read is not correct. Only a fault in `exercise` is an error.
pub fn mark(exercise: &str, answer: impl AsRef<[u8]>, options: &MarkOptions) -> Result<Marked> {
    let mark = Examiner::read(exercise, options.number)?.mark_file(answer.as_ref());
    Ok(Marked {
        correct: mark.grade.is_right(),
        score: mark.score,
        feedback: mark.feedback,
        witness: mark.witness.map(|witness| witness.parts),
        warnings: mark.warnings,
    })
}
