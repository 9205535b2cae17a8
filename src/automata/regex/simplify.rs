//! Expressions that simplify as they are built. Equal ones are stored once, so comparing two is comparing numbers.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

/// A term in a `Terms`.
pub type TermId = usize;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Term {
    Symbol(usize),
    /// No factor is a product. With none, the empty word.
    Product(Vec<TermId>),
    /// Sorted, and no alternative is a sum. With none, the empty language.
    Sum(Vec<TermId>),
    Star(TermId),
}

#[derive(Clone, Copy)]
struct Facts {
    /// Symbols and stars, written out in full.
    size: usize,
    nullable: bool,
}

/// How deep the rules may call each other. Past it they leave a term as it is, which is correct but longer.
const DEPTH: usize = 24;

pub struct Terms {
    terms: IndexMap<Term, Facts, FxBuildHasher>,
    depth: usize,
    /// A measure of the memory in use.
    pub stored: usize,
}

impl Terms {
    pub const EMPTY: TermId = 0;
    pub const NOTHING: TermId = 1;

    pub fn new() -> Self {
        let mut terms = Self { terms: IndexMap::default(), depth: 0, stored: 0 };
        terms.store(Term::Product(Vec::new()));
        terms.store(Term::Sum(Vec::new()));
        terms
    }

    pub(super) fn term(&self, id: TermId) -> &Term {
        self.terms.get_index(id).map_or(&Term::Symbol(0), |(term, _)| term)
    }

    pub fn size(&self, id: TermId) -> usize {
        self.terms[id].size
    }

    fn nullable(&self, id: TermId) -> bool {
        self.terms[id].nullable
    }

    fn store(&mut self, term: Term) -> TermId {
        let total =
            |parts: &[TermId]| parts.iter().fold(0usize, |sum, &part| sum.saturating_add(self.size(part))).max(1);
        let (size, nullable, parts) = match &term {
            Term::Product(parts) | Term::Sum(parts) if parts.len() == 1 => return parts[0],
            Term::Symbol(_) => (1, false, 0),
            Term::Product(factors) => {
                (total(factors), factors.iter().all(|&factor| self.nullable(factor)), factors.len())
            }
            Term::Sum(choices) => (total(choices), choices.iter().any(|&choice| self.nullable(choice)), choices.len()),
            Term::Star(inner) => (self.size(*inner).saturating_add(1), true, 0),
        };
        let (id, known) = self.terms.insert_full(term, Facts { size, nullable });
        self.stored += if known.is_none() { 12 + parts } else { 0 };
        id
    }

    pub(super) fn factors(&self, id: TermId) -> Vec<TermId> {
        if let Term::Product(factors) = self.term(id) { factors.clone() } else { vec![id] }
    }

    fn choices(&self, id: TermId) -> Vec<TermId> {
        if let Term::Sum(choices) = self.term(id) { choices.clone() } else { vec![id] }
    }

    pub(super) fn starred(&self, id: TermId) -> Option<TermId> {
        if let Term::Star(inner) = self.term(id) { Some(*inner) } else { None }
    }

    /// `x*`, if `factors` spell `x x*` or `x* x`.
    fn plus(&self, factors: &[TermId]) -> Option<TermId> {
        let ends = [factors.split_last()?, factors.split_first()?];
        ends.into_iter().find_map(|(&star, rest)| (self.factors(self.starred(star)?) == rest).then_some(star))
    }

    fn deeper(&mut self, rule: impl FnOnce(&mut Self) -> Option<TermId>) -> Option<TermId> {
        self.depth += 1;
        let simpler = if self.depth <= DEPTH { rule(self) } else { None };
        self.depth -= 1;
        simpler
    }

    pub fn symbol(&mut self, symbol: usize) -> TermId {
        self.store(Term::Symbol(symbol))
    }

    pub fn product(&mut self, parts: &[TermId]) -> TermId {
        if parts.contains(&Self::NOTHING) {
            return Self::NOTHING;
        }
        let mut factors: Vec<TermId> = Vec::new();
        for mut factor in parts.iter().flat_map(|&part| self.factors(part)).collect::<Vec<_>>() {
            while let Some(both) = factors.last().and_then(|&last| self.deeper(|terms| terms.fuse(last, factor))) {
                factors.pop();
                factor = both;
            }
            factors.push(factor);
            // x* x is kept as x x*, which can be written x+.
            let tail = |length: usize| factors.get(factors.len().checked_sub(length)?..);
            if let Some(length) =
                (2..8).find(|&length| tail(length).is_some_and(|tail| self.plus(tail) == Some(tail[0])))
            {
                let at = factors.len() - length;
                factors[at..].rotate_left(1);
            }
        }
        self.store(Term::Product(factors))
    }

    /// One factor for two neighbours: `x* x*` and `x* (ε+x)` are `x*`; `x* (y x*)*` and `(x* y)* x*` are `(x+y)*`.
    fn fuse(&mut self, left: TermId, right: TermId) -> Option<TermId> {
        for (star, other) in [(left, right), (right, left)] {
            if self.nullable(other) && self.holds(star, other) {
                return Some(star);
            }
            let (Some(x), Some(body)) = (self.starred(star), self.starred(other)) else { continue };
            let factors = self.factors(body);
            let (&end, y) = if star == left { factors.split_last()? } else { factors.split_first()? };
            if end == star {
                let y = self.product(y);
                let either = self.sum(&[x, y]);
                return Some(self.star(either));
            }
        }
        None
    }

    /// Whether `star` is a star that plainly holds all of `other`: each is made of the alternatives under the star.
    fn holds(&self, star: TermId, other: TermId) -> bool {
        let Some(inner) = self.starred(star) else { return false };
        let under = self.choices(inner);
        let within = |id: TermId| id == Self::EMPTY || id == star || id == inner || under.binary_search(&id).is_ok();
        let plainly = |id: TermId| within(id) || self.choices(self.starred(id).unwrap_or(id)).into_iter().all(within);
        self.choices(other).into_iter().all(|choice| plainly(choice) || self.factors(choice).into_iter().all(plainly))
    }

    pub fn sum(&mut self, parts: &[TermId]) -> TermId {
        let mut choices: IndexSet<TermId> = parts.iter().flat_map(|&part| self.choices(part)).collect();
        if choices.iter().any(|&choice| self.nullable(choice)) {
            // ε + x x* is x*.
            choices = choices.iter().map(|&choice| self.plus(&self.factors(choice)).unwrap_or(choice)).collect();
        }
        if choices.iter().any(|&choice| choice != Self::EMPTY && self.nullable(choice)) {
            choices.shift_remove(&Self::EMPTY);
        }
        for star in choices.iter().copied().filter(|&choice| self.starred(choice).is_some()).collect::<Vec<_>>() {
            if choices.contains(&star) {
                choices.retain(|&choice| choice == star || !self.holds(star, choice));
            }
        }
        let mut choices: Vec<TermId> = choices.into_iter().collect();
        choices.sort_unstable();
        let plain = self.store(Term::Sum(choices.clone()));
        [true, false]
            .into_iter()
            .find_map(|at_end| self.deeper(|terms| terms.factor_out(&choices, at_end)))
            .unwrap_or(plain)
    }

    /// The sum, with what some alternatives share at one end taken out, if that is shorter: `b + a a* b` is `a* b`.
    fn factor_out(&mut self, choices: &[TermId], at_end: bool) -> Option<TermId> {
        let mut groups: IndexMap<Option<TermId>, Vec<Vec<TermId>>> = IndexMap::new();
        for &choice in choices {
            let mut factors = self.factors(choice);
            if at_end {
                factors.reverse();
            }
            groups.entry(factors.first().copied()).or_default().push(factors);
        }
        let mut shorter = false;
        let mut merged = Vec::new();
        for group in groups.into_values() {
            let join = |terms: &mut Self, factors: &[TermId]| {
                terms.product(&if at_end { factors.iter().rev().copied().collect() } else { factors.to_vec() })
            };
            let apart: Vec<TermId> = group.iter().map(|factors| join(self, factors)).collect();
            if group.len() > 1 {
                let shared = (0..group[0].len())
                    .take_while(|&at| group.iter().all(|factors| factors.get(at) == group[0].get(at)))
                    .count();
                let rests: Vec<TermId> = group.iter().map(|factors| join(self, &factors[shared..])).collect();
                let rest = self.sum(&rests);
                let together = join(self, &[&group[0][..shared], &[rest]].concat());
                if self.size(together) < apart.iter().map(|&choice| self.size(choice)).sum() {
                    shorter = true;
                    merged.push(together);
                    continue;
                }
            }
            merged.extend(apart);
        }
        shorter.then(|| self.sum(&merged))
    }

    pub fn star(&mut self, inner: TermId) -> TermId {
        // Under a star, ε adds nothing, and x*, x x* and (if both are nullable) x y need only their parts.
        let mut bare = Vec::new();
        let mut pending = vec![inner];
        while let Some(id) = pending.pop() {
            match self.term(id) {
                Term::Star(inner) => pending.push(*inner),
                Term::Sum(choices) => pending.extend(choices),
                Term::Product(factors) if self.nullable(id) => pending.extend(factors),
                _ => match self.plus(&self.factors(id)) {
                    Some(star) => pending.push(star),
                    None => bare.push(id),
                },
            }
        }
        match self.sum(&bare) {
            Self::NOTHING => Self::EMPTY,
            inner => self.store(Term::Star(inner)),
        }
    }
}
