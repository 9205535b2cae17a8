//! Jevons' logical piano, as Paul Amblard formalises it in *Finite State Evaluation of Logical Formulas*.
//!
//! Each slip bears one combination of the terms. Premises strike out the slips that contradict them.
//!
//! ```
//! use logical_piano::piano::{self, Options};
//!
//! let premises = "iron is metal. metal is not wood.";
//! let options = Options::default().terms("ABC");
//! assert_eq!(piano::solve(premises, &options)?.survivors, ["ABc", "aBc", "abC", "abc"]);
//! assert!(piano::follows(premises, "iron is not wood", &options)?.holds);
//! # Ok::<(), logical_piano::Error>(())
//! ```

pub(crate) mod abecedarium;
pub(crate) mod automata;
pub(crate) mod conclusions;
mod detect;
pub(crate) mod english;
pub(crate) mod figures;
pub(crate) mod inverse;
pub(crate) mod key;
mod lex;
pub(crate) mod narration;
mod notation;
pub(crate) mod problem;
mod punctuation;
pub(crate) mod run;
pub(crate) mod terms;
#[cfg(test)]
mod tests;
pub(crate) mod transcript;
pub(crate) mod vocabulary;

pub use notation::Notation;

use self::{abecedarium::Abecedarium, problem::Problem, terms::Slips, terms::Terms, vocabulary::Vocabulary};
use crate::Result;

/// How to read a problem. By default the notation is detected, and the terms are `ABCD` with any others that it uses.
#[derive(Clone, Debug, Default)]
pub struct Options {
    notation: Option<Notation>,
    terms: Option<String>,
}

impl Options {
    /// Reads the text in `notation`, whatever it looks like.
    #[must_use]
    pub fn notation(self, notation: Notation) -> Self {
        Self { notation: Some(notation), ..self }
    }

    /// Uses exactly these terms, such as `"ABC"`, in this order. Words take them in order of first use.
    #[must_use]
    pub fn terms(self, terms: impl Into<String>) -> Self {
        Self { terms: Some(terms.into()), ..self }
    }

    fn read(&self, problem: &str) -> Result<Problem> {
        let terms = self.terms.as_deref().map(Terms::parse).transpose()?;
        let vocabulary =
            Vocabulary { closed: terms.is_some(), terms: terms.unwrap_or_default(), ..Vocabulary::default() };
        Problem::read(problem, self.notation, vocabulary)?.finished()
    }
}

/// The face after the last premise.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The slips left, such as `AbCD`, from left to right.
    pub survivors: Vec<String>,
    /// The letters, capital or small, that no survivor bears: for Jevons, the sign of a contradiction.
    pub vanished: Vec<String>,
}

/// Whether a conclusion follows.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entailment {
    /// True if every survivor agrees with the conclusion.
    pub holds: bool,
    /// Otherwise, the first that does not.
    pub counterexample: Option<String>,
}

/// Plays the premises of `problem`.
pub fn solve(problem: &str, options: &Options) -> Result<Solution> {
    let problem = options.read(problem)?;
    let terms = &problem.vocabulary.terms;
    let survivors = Abecedarium::after(problem.keys(), terms).survivors();
    Ok(Solution {
        survivors: survivors.iter().map(|slip| terms.name(slip)).collect(),
        vanished: terms.vanished(&survivors).iter().map(ToString::to_string).collect(),
    })
}

/// Decides whether `conclusion` follows from the premises of `problem`.
pub fn follows(problem: &str, conclusion: &str, options: &Options) -> Result<Entailment> {
    let problem = options.read(problem)?;
    let conclusion = Problem::read_conclusion(conclusion, options.notation, problem.vocabulary.clone())?;
    let slip = conclusions::counterexample(problem.keys(), &conclusion);
    Ok(Entailment { holds: slip.is_none(), counterexample: slip.map(|slip| conclusion.vocabulary.terms.name(slip)) })
}

/// Jevons' inverse problem: short premises, in letters, that leave exactly `survivors` of the slips over their terms.
///
/// ```
/// assert_eq!(logical_piano::piano::premises_for(&["AB", "ab"])?, "A = B.");
/// # Ok::<(), logical_piano::Error>(())
/// ```
pub fn premises_for(survivors: &[impl AsRef<str>]) -> Result<String> {
    let terms = survivors.first().map(|slip| Terms::parse(slip.as_ref())).transpose()?.unwrap_or_default();
    let mut slips = Slips::none(terms.len());
    for name in survivors {
        slips.set(terms.slip(name.as_ref())?, true);
    }
    Ok(inverse::premises_for(&slips, &Vocabulary { terms, ..Vocabulary::default() }, Notation::Letters))
}
