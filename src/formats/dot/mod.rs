//! Graphviz's DOT.
//!
//! `parse` gives a graph's nodes and edges. `drawing` finds the states among them and `dialect` the tool that wrote it,
//! by which `labels` reads each edge.

mod dialect;
mod drawing;
mod labels;
mod parse;
mod read;
mod strings;
#[cfg(test)]
mod tests;
mod write;

pub use self::{parse::is_dot, read::read, write::write};
