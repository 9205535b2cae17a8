//! Grammars of any kind. Each calculation has a file, and adds its method to [`Grammar`].

mod analysis;
mod generate;
mod parse;
mod rules;
#[cfg(test)]
mod tests;
mod transform;

pub use self::{
    analysis::Linearity,
    parse::Membership,
    rules::{Grammar, Item, ItemId, Rule},
};
