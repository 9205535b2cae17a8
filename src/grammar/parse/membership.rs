//! What a parser finds.

use crate::grammar::derivation::Rewrite;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Membership {
    /// `None` if the budget or the memory ran out first.
    pub accepted: Option<bool>,
    pub steps: usize,
    pub can_go_on: bool,
    /// A shortest one, if the grammar is not context-free. One that is has a `Forest` instead.
    pub derivation: Vec<Rewrite>,
}
