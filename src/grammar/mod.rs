//! Grammars of any kind. Each calculation has a file, and adds its method to [`Grammar`].
//!
//! Unless it says otherwise, a calculation needs a context-free grammar: see [`Grammar::require_context_free`].

mod analysis;
mod components;
mod derivation;
mod generate;
mod parse;
mod rules;
mod simple_pushdown;
mod terminals;
#[cfg(test)]
pub mod tests;
mod transform;
mod tree;

pub use self::{
    analysis::{FirstFollow, Kind, Linearity, Search},
    derivation::{Rewrite, Side},
    parse::{Action, Class, Conflict, Cyk, Dotted, Ending, LlTable, LrTable, Move, Parse, ParseTable, pushdown},
    rules::{Grammar, Item, ItemId, Rule},
    terminals::Terminals,
    transform::{Direction, Edit, Production, Purpose, Reason, Rewriting, Transformation, Triple},
    tree::Tree,
};
