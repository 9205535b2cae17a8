//! What each method of counting gives.

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Method {
    Enumeration,
    /// With so many nodes.
    Diagram(usize),
}

/// What a method finds, over just the variables that the gates use.
pub struct Tally {
    pub models: BigUint,
    pub rows: [Option<Vec<bool>>; 2],
    pub method: Method,
}
