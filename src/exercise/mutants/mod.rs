//! Machines and grammars that differ from a given one by one edge or one rule.

mod grammar;
mod machine;

pub use self::{grammar::RuleChange, machine::EdgeChange};
