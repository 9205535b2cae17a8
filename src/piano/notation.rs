//! The two ways to write a problem.

use serde::{Deserialize, Serialize};

/// How a problem is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Notation {
    /// Jevons' own: `AD + aC => cB.` A small letter is the negative of its capital.
    #[default]
    Letters,
    /// `iron and heavy is metal. metal is not wood.`
    Words,
}
