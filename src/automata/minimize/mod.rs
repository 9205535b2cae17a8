//! Minimisation, twice: `plain` as a textbook has it, and `fast` for millions of states.

mod fast;
pub mod plain;

pub use fast::{classes, minimize};
