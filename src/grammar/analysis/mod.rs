//! What can be told from a grammar's rules.

mod hierarchy;
mod linear;
mod shortest;

pub use linear::Linearity;
pub(super) use shortest::Shortest;
