//! One thing in a machine that is probably not meant.

use super::{alphabet::Symbol, kind::MachineKind};

pub struct MachineWarning {
    pub message: String,
    /// With its button's label.
    pub remedy: Option<(&'static str, Remedy)>,
}

/// What would make the machine as it was probably meant.
pub enum Remedy {
    /// For each of these symbols, what to write in its place.
    Respell(Vec<(Symbol, String)>),
    Bottom(Symbol),
    Blank(Symbol),
    Kind(MachineKind),
    AcceptByEmptyStack,
    /// In a machine that has no accepting state, the name of one.
    Accept(String),
    /// For each of these names of states, what to write in its place.
    Rename(Vec<(String, String)>),
}

impl From<String> for MachineWarning {
    fn from(message: String) -> Self {
        Self { message, remedy: None }
    }
}
