//! Boolean Lustre: a simulator, a minimising compiler and a verifier, like the three tools that Amblard used.
//!
//! ```
//! let program = "node Rises(x: bool) returns (ok: bool); let ok = true -> (pre x => x); tel";
//! let falls = logical_piano::lustre::verify(program, "Rises")?.expect("x may fall");
//! assert_eq!(falls, [[("x".to_owned(), true)], [("x".to_owned(), false)]]);
//! # Ok::<(), logical_piano::Error>(())
//! ```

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
pub(crate) mod simulate;
#[cfg(test)]
mod tests;

use self::{circuit::Circuit, program::Program};
use crate::{Result, limits::Meter};

/// The value of each input of a node at one instant.
pub type Instant = Vec<(String, bool)>;

/// Checks that every output of `node` is true at every instant, for as long as its assertions hold.
/// Gives `None` if so, and otherwise a shortest run of inputs at whose end an output is false.
pub fn verify(program: &str, node: &str) -> Result<Option<Vec<Instant>>> {
    let circuit = Circuit::new(&Program::read(program)?, node)?;
    let named = |values: Vec<bool>| circuit.inputs().iter().map(|input| input.name.clone()).zip(values).collect();
    Ok(explore::verify(&circuit, &Meter::default())?.counterexample.map(|run| run.into_iter().map(named).collect()))
}
