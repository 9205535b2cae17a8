//! Removes left recursion by Paull's algorithm. In each group of variables that begin one another, the earlier are
//! substituted into the later, and what recursion is left is direct.

use super::{
    draft::{Body, Draft},
    edit::{Production, Reason},
};
use crate::{
    Result,
    grammar::{components::component_of, rules::ItemId},
    limits::Limit,
};

/// The textbooks' methods can grow exponentially. When they add more rules than this, left corners are used instead.
const MOST_GROWTH: usize = 1_000;

impl Draft<'_> {
    pub(super) fn remove_left_recursion(&mut self) -> Result<()> {
        // The algorithm is sure only without empty rules and cycles, but most grammars can keep their empty rules.
        let is_done = |draft: &Self| draft.grammar().left_recursive().is_empty();
        if let Some(done) = self.attempt(|draft| draft.paull(true)).filter(is_done) {
            *self = done;
            return Ok(());
        }
        self.simplify()?;
        match self.attempt(|draft| draft.paull(true)) {
            Some(done) => *self = done,
            None => self.by_left_corners()?,
        }
        Ok(())
    }

    /// The result of `method`, unless it grows too large.
    pub(super) fn attempt(&self, method: impl Fn(&mut Self) -> Result<()>) -> Option<Self> {
        let mut draft = self.clone();
        draft.most_rules = Limit { most: self.productions().len() + MOST_GROWTH, ..self.most_rules };
        method(&mut draft).ok()?;
        draft.most_rules = self.most_rules;
        Some(draft)
    }

    /// With `may_vanish`, the new variables have empty rules.
    pub(super) fn paull(&mut self, may_vanish: bool) -> Result<()> {
        let grammar = self.grammar();
        let group = component_of(&grammar.left_corners());
        let recursive = grammar.left_recursive();
        for (place, &variable) in recursive.iter().enumerate() {
            for &earlier in recursive[..place].iter().filter(|&&own| group[own as usize] == group[variable as usize]) {
                self.spend(1)?;
                self.substitute(variable, earlier)?;
            }
            self.remove_direct_recursion(variable, may_vanish)?;
        }
        if recursive.is_empty() { Ok(()) } else { self.remove_dangling() }
    }

    /// A → Aα | β becomes A → βA' and A' → αA' | ε.
    fn remove_direct_recursion(&mut self, variable: ItemId, may_vanish: bool) -> Result<()> {
        let rules: Vec<Production> = self.rules_of(variable).collect();
        let (recursive, others): (Vec<_>, Vec<_>) = rules.iter().partition(|rule| rule.body.first() == Some(&variable));
        let tails: Vec<&[ItemId]> =
            recursive.iter().map(|rule| &rule.body[1..]).filter(|tail| !tail.is_empty()).collect();
        if tails.is_empty() || others.is_empty() {
            let reason = if others.is_empty() {
                Reason::NotGenerating(vec![variable])
            } else {
                Reason::Units(variable, Vec::new())
            };
            return self.edit(reason, recursive.into_iter().cloned().collect(), Vec::new());
        }
        let primed = self.primed(variable);
        let parts =
            others.iter().map(|rule| (variable, &rule.body[..])).chain(tails.iter().map(|&tail| (primed, tail)));
        let mut added = Vec::new();
        for (head, part) in parts {
            added.extend((!may_vanish).then(|| Production { head, body: part.into() }));
            added.push(Production { head, body: [part, &[primed]].concat() });
        }
        added.extend(may_vanish.then(|| Production { head: primed, body: Body::new() }));
        self.edit(Reason::DirectRecursion(variable), rules, added)
    }
}
