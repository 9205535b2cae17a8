//! Regular expressions as trees, and their simplification.

pub mod simplify;
mod spell;
mod tree;

pub use tree::{Class, Dialect, Node, Regex};
