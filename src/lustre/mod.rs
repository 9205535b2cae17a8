//! Boolean Lustre: a simulator, a minimising compiler and a verifier, like the three tools that Amblard used.
//!
//! ```
//! let program = "node Rises(x: bool) returns (ok: bool); let ok = true -> (pre x => x); tel";
//! let falls = logical_piano::lustre::verify(program, "Rises")?.expect("x may fall");
//! assert_eq!(falls, [[("x".to_owned(), true)], [("x".to_owned(), false)]]);
//! # Ok::<(), logical_piano::Error>(())
//! ```

mod annotations;
pub(crate) mod blocks;
mod build;
mod check;
pub(crate) mod circuit;
pub(crate) mod compile;
mod elaborate;
pub(crate) mod explore;
mod gate;
pub(crate) mod generate;
mod lex;
mod parse;
pub(crate) mod program;
pub(crate) mod properties;
mod run_length;
pub(crate) mod simulate;
#[cfg(test)]
mod tests;
pub(crate) mod verifier;

pub(crate) use self::lex::is_lustre;
use self::{program::Program, verifier::Goals};
use crate::{Error, Result, limits::Meter};

/// The value of each input of a node at one instant.
pub type Instant = Vec<(String, bool)>;

/// What [`verify_with_warnings`] finds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verification {
    /// `None` if the node is verified, and otherwise a shortest run of inputs at whose end something is false.
    pub counterexample: Option<Vec<Instant>>,
    /// Why the verdict may say less than it seems to, and what in the text may not have been meant.
    pub warnings: Vec<String>,
}

/// Checks that the properties and the contract of `node` are true at every instant, for as long as its assertions
/// hold. If it has none, its outputs must be. Gives `None` if so, and otherwise a shortest run of inputs that shows it.
pub fn verify(program: &str, node: &str) -> Result<Option<Vec<Instant>>> {
    verify_with_warnings(program, Some(node)).map(|verification| verification.counterexample)
}

/// As [`verify`]. With no `node`, it takes the one that `--%MAIN` marks, or else the last.
///
/// ```
/// let program = "node N(x: bool) returns (y: bool); let assert true -> false; y = x; check y = x; tel";
/// let found = logical_piano::lustre::verify_with_warnings(program, None)?;
/// assert!(found.counterexample.is_none() && found.warnings[0].contains("end every run"));
/// # Ok::<(), logical_piano::Error>(())
/// ```
pub fn verify_with_warnings(program: &str, node: Option<&str>) -> Result<Verification> {
    let program = Program::read(program)?;
    let name = node.or(program.main_node()).ok_or_else(|| Error::invalid("The program has no node."))?;
    let report = verifier::verify(&program, name, Goals::Stated, &Meter::default())?;
    let named = |values: Vec<bool>| program.nodes[name].variables.keys().cloned().zip(values).collect();
    Ok(Verification {
        counterexample: report.counterexample.map(|run| run.into_iter().map(named).collect()),
        warnings: program.warnings.iter().map(|warning| warning.message.clone()).chain(report.warnings).collect(),
    })
}
