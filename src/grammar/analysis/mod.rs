//! What can be told from a grammar's rules.

mod ambiguity;
mod compare;
mod finite;
mod first_follow;
mod hierarchy;
mod left_recursion;
mod linear;
mod normal_forms;
mod nullable;
mod search;
mod shortest;
mod useless;
mod words;

pub(super) use self::shortest::Shortest;
pub use self::{first_follow::FirstFollow, hierarchy::Kind, linear::Linearity, search::Search};
