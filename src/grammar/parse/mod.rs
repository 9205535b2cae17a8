//! Whether a grammar derives a word, and how.

mod classes;
mod cyk;
mod decide;
mod earley;
mod forest;
mod ll;
mod lr;
mod membership;
pub mod pushdown;
mod rewriting;
mod table;

pub use self::{
    cyk::Cyk,
    forest::Parse,
    ll::LlTable,
    lr::{Dotted, LrTable},
    table::{Action, Class, Conflict, Ending, Move, ParseTable},
};
