//! Algorithms on finite automata, Moore and Mealy machines, and regular expressions.
//!
//! They work on the [`Nfa`] or [`Dfa`] that is compiled from a drawn machine. A construction returns its map from new
//! states to old, from which `steps` makes its steps.

pub mod commutation;
pub mod decide;
pub mod dfa;
pub mod elimination;
pub mod empty_moves;
pub mod minimize;
pub mod nfa;
pub mod path;
pub mod product;
pub mod regex;
pub mod run;
mod sets;
pub mod subset;
#[cfg(test)]
pub mod tests;
pub mod thompson;
pub mod transducer;

pub use self::{dfa::Dfa, nfa::Nfa};
