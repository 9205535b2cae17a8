//! Finite automata, Moore and Mealy machines, regular expressions and regular grammars, and the constructions between
//! them.
//!
//! An [`Automaton`] is what a user draws or types. Algorithms work on the [`Nfa`] or [`Dfa`] compiled from it,
//! and return maps from new states to old, from which `stories` tells them step by step.

pub mod alphabet;
pub mod apparatus;
pub mod automaton;
mod choices;
pub mod commutation;
pub mod decide;
pub mod dfa;
pub mod edit;
pub mod elimination;
pub mod empty_moves;
pub mod flaws;
pub mod grammar;
pub mod import;
pub mod minimize;
pub mod nfa;
pub mod path;
pub mod product;
pub mod regex;
pub mod rules;
pub mod run;
mod sets;
pub mod sheet;
pub mod stories;
pub mod subset;
#[cfg(test)]
mod tests;
pub mod text;
pub mod thompson;
pub mod transducer;
mod warnings;

pub use self::{
    alphabet::{Alphabet, Symbol, Word},
    automaton::{Automaton, Edge, Kind, Label, State},
    dfa::Dfa,
    nfa::Nfa,
};

/// A state's place in its machine. Constructions keep these stable where they can, because students follow them.
pub type StateId = usize;
