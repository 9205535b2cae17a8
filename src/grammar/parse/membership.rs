//! What a parser finds.

use serde::{Deserialize, Serialize};

use crate::grammar::rules::ItemId;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Membership {
    /// `None` if the budget or the memory ran out first.
    pub accepted: Option<bool>,
    pub steps: usize,
    pub can_go_on: bool,
    /// Children first, each with its children's places. A node with no item is the empty word. There is none unless the
    /// grammar is context-free and the tree of a fair size.
    pub tree: Vec<(Option<ItemId>, Vec<usize>)>,
    /// For any other grammar, the forms from the start to the word.
    pub derivation: Vec<Vec<ItemId>>,
}
