//! What the views of pushdown automata, Turing machines and the Eilenberg engine share.

pub mod deciding;
pub mod editors;
pub mod tests_card;
pub mod word;
