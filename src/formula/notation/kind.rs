//! Which notation a formula is in.

use serde::{Deserialize, Serialize};

/// How a formula is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Notation {
    /// The report's: dyadic `N`, `D` for exclusive or, and an optional leading `*`.
    #[default]
    Burks,
    /// Łukasiewicz's: monadic `N`, `D` for nand and `J` for exclusive or.
    Polish,
    /// ASCII, words, Unicode or LaTeX, with names of any length.
    Infix,
    /// A CNF file.
    Dimacs,
}
