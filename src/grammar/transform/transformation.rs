//! The transformations from one context-free grammar to another.

use serde::{Deserialize, Serialize};

use super::{draft::Draft, edit::Rewriting};
use crate::{Result, grammar::rules::Grammar, limits::Meter};

/// A way to rewrite a context-free grammar. Each keeps its language exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Transformation {
    /// Removes the symbols that no derivation of a word uses.
    Useless,
    /// Removes empty rules. A start that no rule makes may keep one.
    Empty,
    /// Removes the rules whose right side is just a variable.
    Unit,
    /// To Chomsky normal form.
    Chomsky,
    /// To Greibach normal form.
    Greibach,
    /// Removes left recursion, direct and indirect.
    LeftRecursion,
    /// Leaves no two rules of a variable that begin with the same symbol.
    LeftFactor,
}

impl Grammar {
    pub fn transform(&self, transformation: Transformation, meter: &Meter) -> Result<Rewriting> {
        self.require_context_free()?;
        let mut draft = Draft::new(self, meter);
        match transformation {
            Transformation::Useless => draft.remove_useless(),
            Transformation::Empty => draft.remove_empty(),
            Transformation::Unit => draft.remove_units(),
            Transformation::Chomsky => draft.make_chomsky(),
            Transformation::Greibach => draft.make_greibach(),
            Transformation::LeftRecursion => draft.remove_left_recursion(),
            Transformation::LeftFactor => draft.left_factor(),
        }?;
        draft.keep_start(transformation == Transformation::Chomsky)?;
        draft.finish()
    }
}
