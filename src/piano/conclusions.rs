//! What follows from the surviving slips.

use super::{
    abecedarium::Abecedarium,
    automata::Position,
    key::Key,
    problem::Problem,
    terms::Slips,
    terms::{Literal, Slip, Terms},
};
use crate::boolean::{Product, cover_within};

/// The most alternatives that a description may have before it stops being simple.
const ALTERNATIVES: usize = 6;

/// What the premises say of whatever bears one letter.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Description {
    pub subject: Literal,
    /// Alternatives. Empty if there is no short description.
    pub predicate: Vec<Vec<Literal>>,
    /// False if more is true of the subject than can be said shortly.
    pub whole: bool,
}

/// Describes each letter that survives and rules something out.
///
/// A description names every term that its subject settles, then adds the fewest alternatives that tell
/// the subject's slips from the other survivors. So it does not repeat premises that concern other terms.
pub fn describe(survivors: &Slips, terms: &Terms) -> Vec<Description> {
    let settled_for_all = settled(survivors, terms);
    let describe = |subject| {
        let own = terms.product(subject);
        let bearers = survivors.within(own);
        let ruled_out = survivors.flipped(own.mask).within(own).minus(&bearers);
        if bearers.is_empty() || ruled_out.is_empty() {
            return None;
        }
        let common = settled(&bearers, terms);
        let spell = |product: Product| terms.literals_of(product.and(common).without(own.mask | settled_for_all.mask));
        let alternatives = cover_within(&bearers, &ruled_out.within(common), ALTERNATIVES);
        let whole = alternatives.is_some();
        let products = alternatives.unwrap_or_else(|| vec![common]);
        Some(Description {
            subject,
            predicate: products.into_iter().map(spell).filter(|p| !p.is_empty()).collect(),
            whole,
        })
    };
    terms.literals().filter_map(describe).collect()
}

/// The letters that all of `slips` bear.
pub(super) fn settled(slips: &Slips, terms: &Terms) -> Product {
    let borne = terms.vanished(slips).into_iter().map(|literal| terms.product(literal.opposite()));
    borne.fold(Product::default(), Product::and)
}

/// The first slip that survives `premises` and that `conclusion` would strike out.
pub fn counterexample(premises: impl IntoIterator<Item = Key>, conclusion: &Problem) -> Option<Slip> {
    let terms = &conclusion.vocabulary.terms;
    let survivors = Abecedarium::after(premises, terms).survivors();
    let refuting = Abecedarium::after(conclusion.keys(), terms);
    survivors.iter().find(|&slip| refuting.slips(Position::P4).contains(slip))
}
