//! Moore and Mealy machines: automata that write.

pub mod compose;
pub mod convert;
pub mod run;
mod table;

pub use table::{Table, distinguish, tables};
