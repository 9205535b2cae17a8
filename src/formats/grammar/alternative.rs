//! A rule with the places of its symbols in the text, for errors and warnings to point at.

use crate::{
    error::Span,
    grammar::{Item, Rule},
};

#[derive(Clone, Debug)]
pub struct Placed {
    pub item: Item,
    pub span: Span,
    /// Written with no quotes or brackets, so that its meaning was guessed.
    pub is_bare: bool,
}

#[derive(Clone, Debug)]
pub struct Alternative {
    pub left: Vec<Item>,
    pub right: Vec<Placed>,
    pub span: Span,
}

impl Placed {
    pub fn bare_terminal(&self) -> Option<&str> {
        self.item.terminal().filter(|_| self.is_bare).map(|symbol| &**symbol)
    }
}

impl Alternative {
    pub fn rule(&self) -> Rule {
        Rule { left: self.left.clone(), right: self.right.iter().map(|placed| placed.item.clone()).collect() }
    }
}
