//! Picks the parser that suits the grammar.

use super::{earley, membership::Membership, rewriting};
use crate::{
    grammar::rules::{Grammar, Item, ItemId},
    limits::Meter,
};

impl Grammar {
    /// With a parse tree or a derivation.
    pub fn decide(&self, word: &[impl AsRef<str>], budget: usize, meter: &Meter) -> Membership {
        self.parse(word, budget, true, meter)
    }

    /// The same, but spared the making of a tree.
    pub fn recognize(&self, word: &[impl AsRef<str>], budget: usize) -> Membership {
        self.parse(word, budget, false, &Meter::default())
    }

    fn parse(&self, word: &[impl AsRef<str>], budget: usize, wants_tree: bool, meter: &Meter) -> Membership {
        let place = |symbol: &str| self.items.get_index_of(&Item::Terminal(symbol.into())).map(|place| place as ItemId);
        // Spaces mean nothing in a rule, so unless one is quoted there they mean nothing in the word.
        let has_space = place(" ").is_some();
        let symbols = word.iter().map(AsRef::as_ref).filter(|&symbol| symbol != " " || has_space);
        match symbols.map(place).collect::<Option<Vec<ItemId>>>() {
            None => Membership { accepted: Some(false), ..Membership::default() },
            Some(word) if self.is_context_free() => earley::parse(self, &word, budget, wants_tree, meter),
            Some(word) => rewriting::derive(self, &word, budget, meter),
        }
    }
}
