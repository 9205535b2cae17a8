//! The work on a grammar as typed steps. Items and rules go by their numbers in the grammar that is worked on.

mod parsing;
mod rewriting;
mod sets;
mod step;
#[cfg(test)]
mod tests;

pub use self::{
    parsing::{cyk, ll_table, lr_table, run},
    rewriting::{derivation, edits, from_pushdown, to_pushdown},
    sets::first_and_follow,
    step::{Answer, Configuration, Question, Sets, Step},
};
