//! Jevons' inverse problem: from the surviving slips back to premises.

use indexmap::{IndexMap, IndexSet};

use super::{notation::Notation, terms::Literal, terms::Slips, vocabulary::Vocabulary};
use crate::boolean::cover;

/// Alternatives, each a product.
type Sum = Vec<Vec<Literal>>;

/// A short text, one premise to a line, that leaves exactly `survivors`.
pub fn premises_for(survivors: &Slips, vocabulary: &Vocabulary, notation: Notation) -> String {
    let terms = &vocabulary.terms;
    let impossible: Sum = if survivors.is_empty() {
        terms.literals().take(2).map(|literal| vec![literal]).collect()
    } else {
        let products = cover(&survivors.complement(), survivors);
        products.into_iter().map(|product| terms.literals_of(product)).collect()
    };
    let premises = merge(impossible.into_iter().map(deny));

    let is = if notation == Notation::Words { "is" } else { "=>" };
    let mut lines = Vec::new();
    for (index, (subject, predicate)) in premises.iter().enumerate() {
        let copula = match premises.get_index_of(&(predicate.clone(), subject.clone())) {
            // An identity is written once, with its shorter side first.
            Some(converse) if (predicate.concat().len(), converse) < (subject.concat().len(), index) => continue,
            Some(_) => "=",
            None => is,
        };
        let [subject, predicate] = [subject, predicate].map(|sum| vocabulary.write_sum(sum, notation));
        lines.push(format!("{subject} {copula} {predicate}."));
    }
    lines.join("\n")
}

/// The premise that strikes out the bearers of `product`, with few negatives: `ABc` gives `AB => C`.
fn deny(mut product: Vec<Literal>) -> (Vec<Literal>, Sum) {
    if let [only] = product[..] {
        return (product, vec![vec![only.opposite()]]);
    }
    product.sort_by_key(|literal| (literal.negated, literal.letter));
    let affirmed = product.iter().filter(|literal| !literal.negated).count();
    let predicate = product.split_off(affirmed.clamp(1, product.len() - 1));
    (product, predicate.into_iter().map(|literal| vec![literal.opposite()]).collect())
}

/// `A => B` and `A => C` become `A => BC`; then `A => C` and `B => C` become `A + B => C`.
fn merge(premises: impl Iterator<Item = (Vec<Literal>, Sum)>) -> IndexSet<(Sum, Sum)> {
    let mut by_subject: IndexMap<Vec<Literal>, Vec<Sum>> = IndexMap::new();
    for (subject, predicate) in premises {
        let predicates = by_subject.entry(subject).or_default();
        match predicates.iter_mut().find(|other| other.len() == 1 && predicate.len() == 1) {
            Some(product) => product[0].extend(&predicate[0]),
            None => predicates.push(predicate),
        }
    }
    let mut by_predicate: IndexMap<Sum, Sum> = IndexMap::new();
    for (subject, predicates) in by_subject {
        for mut predicate in predicates {
            predicate.iter_mut().for_each(|product| product.sort());
            by_predicate.entry(predicate).or_default().push(subject.clone());
        }
    }
    by_predicate.into_iter().map(|(predicate, subject)| (subject, predicate)).collect()
}
