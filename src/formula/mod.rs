//! Truth functions, after Burks, Warren and Wright's *Truth-Function Evaluation Using the Polish Notation* (1952).
//!
//! ```
//! use logical_piano::formula::{Notation, Status, truth};
//!
//! assert_eq!(truth("CpCNpq", Some(Notation::Polish))?.status, Status::Tautology);
//! assert_eq!(truth("rain and not wet", None)?.column.unwrap(), "0010");
//! # Ok::<(), logical_piano::Error>(())
//! ```

pub(crate) mod count;
pub(crate) mod notation;
pub(crate) mod operator;
pub(crate) mod relay;
pub(crate) mod rewrite;
pub(crate) mod table;
#[cfg(test)]
mod tests;
pub(crate) mod theory;
pub(crate) mod tree;

pub use self::{count::Status, notation::Notation};
use crate::{Result, decode::read_decoded, limits::Meter};

/// What a formula's truth table comes to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Truth {
    /// In alphabetical order, with numbers in names taken by value.
    pub variables: Vec<String>,
    /// Whether it is always, never or sometimes true.
    pub status: Status,
    /// How many rows are true, in decimal.
    pub models: String,
    /// For up to 12 variables, a digit for each row: from all false up, with the first variable the slowest.
    pub column: Option<String>,
    /// How many symbols it has in Polish notation.
    pub length: usize,
    /// How many stages of register it needs.
    pub rank: usize,
    /// What was legal in the text, but may not have been meant.
    pub warnings: Vec<String>,
}

/// Reads a formula, in `notation` or in the one that it looks like, and counts its models.
pub fn truth(formula: impl AsRef<[u8]>, notation: Option<Notation>) -> Result<Truth> {
    let read = |text: String| notation.unwrap_or_else(|| Notation::detect(&text)).read(&text);
    let ((formula, mut warnings), assumption) = read_decoded(formula.as_ref(), read)?;
    warnings.splice(..0, assumption);
    let count = count::count(&formula, &Meter::default())?;
    let length = formula.len();
    let rank = formula.rank();
    Ok(Truth {
        status: count.status(),
        models: count.models,
        column: table::column(&formula),
        length,
        rank,
        warnings,
        variables: formula.variables,
    })
}
