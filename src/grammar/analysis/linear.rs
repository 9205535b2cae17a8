//! Whether a grammar is right-linear or left-linear, and so regular.

use crate::{
    Error,
    grammar::rules::{Grammar, Item, Rule},
    model::Word,
};

/// The end of a rule at which its variable may stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linearity {
    Right,
    Left,
}

impl Rule {
    /// The variable and the terminals on its right, if there is at most one variable and that is at the proper end.
    pub fn as_linear(&self, linearity: Linearity) -> Option<(Option<&String>, Word)> {
        let end = if linearity == Linearity::Right { self.right.split_last() } else { self.right.split_first() };
        let (variable, rest) = match end {
            Some((Item::Variable(name), rest)) => (Some(name), rest),
            _ => (None, &self.right[..]),
        };
        let terminals = rest.iter().map(|item| item.terminal().cloned()).collect::<Option<_>>()?;
        matches!(self.left[..], [Item::Variable(_)]).then_some((variable, terminals))
    }
}

impl Grammar {
    /// If it is neither, the error comes with the place of the first rule that shows it.
    pub fn linearity(&self) -> Result<Linearity, (usize, Error)> {
        let rules = self.rules();
        let breach = |linearity| rules.iter().position(|rule| rule.as_linear(linearity).is_none());
        let Some(right) = breach(Linearity::Right) else { return Ok(Linearity::Right) };
        let Some(left) = breach(Linearity::Left) else { return Ok(Linearity::Left) };
        let cause = if !matches!(rules[right.max(left)].left[..], [Item::Variable(_)]) {
            "A rule of a regular grammar has just one variable on its left."
        } else if right == left {
            "A rule of a regular grammar has at most one variable, at one end."
        } else {
            "This rule has its variable at the other end from an earlier one, so the grammar may not be regular."
        };
        Err((right.max(left), Error::invalid(cause)))
    }
}
