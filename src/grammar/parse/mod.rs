//! Whether a grammar derives a word, and how.

mod decide;
mod earley;
mod membership;
mod rewriting;

pub use membership::Membership;
