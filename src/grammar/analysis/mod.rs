//! What can be told from a grammar's rules.

mod hierarchy;
mod linear;

pub use linear::Linearity;
