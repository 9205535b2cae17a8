//! Graphviz's DOT.

mod parse;
mod read;
mod write;

pub use self::{parse::is_dot, read::read, write::write};
