//! Any grammar as an Eilenberg machine of one state, whose data is a sentential form and whose edges are the rules.

use std::{cell::RefCell, rc::Rc};

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::membership::Membership;
use crate::{
    Result,
    eilenberg::{Automaton, Outcome, Relation, Strategy},
    grammar::{
        derivation::Rewrite,
        rules::{Grammar, ItemId},
    },
    limits::{self, Meter},
};

/// Every form reached, with the one that it first came from and how. The machine's data is a place in this.
#[derive(Default)]
struct Forms {
    all: IndexMap<Vec<ItemId>, Option<(usize, Rewrite)>, FxBuildHasher>,
    symbols: usize,
}

impl Forms {
    fn is_full(&self) -> bool {
        self.all.len() > limits::CELLS || self.symbols > limits::STORED_SYMBOLS / 2
    }
}

/// Whether a rule's left side has more of `item` than its right.
fn loses([left, right]: &[Vec<ItemId>; 2], item: ItemId) -> bool {
    let tally = |form: &[ItemId]| form.iter().filter(|&&own| own == item).count();
    tally(right) < tally(left)
}

fn weight(form: &[ItemId], is_lasting: &[bool]) -> usize {
    form.iter().filter(|&&item| is_lasting[item as usize]).count()
}

impl Grammar {
    /// A set of items of which no rule takes away more than it gives. If no rule shrinks, that is all of them.
    fn lasting(&self) -> Vec<bool> {
        let mut is_lasting = vec![true; self.items.len()];
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for rule @ [left, right] in &self.rules {
                if weight(right, &is_lasting) < weight(left, &is_lasting) {
                    left.iter().filter(|&&item| loses(rule, item)).for_each(|&item| is_lasting[item as usize] = false);
                    has_changed = true;
                }
            }
        }
        is_lasting
    }

    /// The words of one length, from every form that has not grown past it. Those may never end, so `spend` must.
    pub(in crate::grammar) fn rewritten_words(
        &self,
        length: usize,
        spend: &mut impl FnMut(usize) -> Result<()>,
    ) -> Result<Vec<Vec<ItemId>>> {
        let is_lasting = self.lasting();
        let mut forms: IndexSet<Vec<ItemId>, FxBuildHasher> = [vec![0]].into_iter().collect();
        let mut done = 0;
        while let Some(form) = forms.get_index(done).cloned() {
            spend(1 + form.len() * self.rules.len() / 4)?;
            for rewrite in (0..form.len()).flat_map(|at| self.rewrites_at(&form, at)) {
                let next = self.rewritten(&form, rewrite);
                spend(next.len() + 12)?;
                forms.extend((weight(&next, &is_lasting) <= length).then_some(next));
            }
            done += 1;
        }
        let is_word = |form: &Vec<ItemId>| form.len() == length && !form.iter().any(|&item| self.is_variable(item));
        Ok(forms.into_iter().filter(is_word).collect())
    }
}

/// A test that a form has not grown past the word: in its lasting items, or in a terminal that no rule takes away.
fn bound(grammar: &Grammar, word: &[ItemId]) -> impl Fn(&[ItemId]) -> bool + use<> {
    let mut room: Vec<usize> =
        (0..grammar.end()).map(|item| if grammar.is_variable(item) { usize::MAX } else { 0 }).collect();
    word.iter().for_each(|&item| room[item as usize] += 1);
    for rule in &grammar.rules {
        rule[0].iter().filter(|&&item| loses(rule, item)).for_each(|&item| room[item as usize] = usize::MAX);
    }
    let is_lasting = grammar.lasting();
    let heaviest = weight(word, &is_lasting);
    move |form| {
        let mut room = room.clone();
        weight(form, &is_lasting) <= heaviest
            && form
                .iter()
                .all(|&item| room[item as usize].checked_sub(1).map(|left| room[item as usize] = left).is_some())
    }
}

pub fn derive(grammar: &Grammar, word: &[ItemId], budget: usize, meter: &Meter) -> Membership {
    let forms = Rc::new(RefCell::new(Forms::default()));
    let fits = Rc::new(bound(grammar, word));
    forms.borrow_mut().all.insert(vec![0], None);
    let rewrite = |(rule, [left, right]): (usize, [Vec<ItemId>; 2])| {
        let forms = forms.clone();
        let fits = fits.clone();
        Relation::new(move |from: usize| {
            let forms = &mut *forms.borrow_mut();
            let known = forms.all.len();
            let form = forms.all.get_index(from).map(|(form, _)| form.clone()).unwrap_or_default();
            for at in (0..form.len()).filter(|&at| form[at..].starts_with(&left)) {
                let next = [&form[..at], &right, &form[at + left.len()..]].concat();
                if !forms.is_full() && fits(&next) && !forms.all.contains_key(&next) {
                    forms.symbols += next.len();
                    forms.all.insert(next, Some((from, Rewrite { at, rule })));
                }
            }
            known..forms.all.len()
        })
    };
    let machine = grammar
        .rules
        .iter()
        .cloned()
        .enumerate()
        .fold(Automaton::new([()], [()]), |machine, rule| machine.edge((), rewrite(rule), ()));
    let mut search = machine.search(0, Strategy::Fair);
    loop {
        let outcome = search.resume(budget - search.steps());
        let steps = search.steps();
        let forms = forms.borrow();
        let (accepted, found) = match (forms.all.get_index_of(word), outcome) {
            (Some(found), _) => (Some(true), Some(found)),
            (_, Outcome::Undecided) => return Membership { steps, can_go_on: true, ..Membership::default() },
            _ if forms.is_full() => (None, None),
            (_, Outcome::Exhausted) => (Some(false), None),
            (_, Outcome::Solution(_)) => {
                if steps % 256 == 0 {
                    meter.passed(steps, budget, "steps");
                }
                continue;
            }
        };

        let sources = std::iter::successors(found.and_then(|place| forms.all[place]), |&(place, _)| forms.all[place]);
        let mut derivation: Vec<Rewrite> = sources.map(|(_, rewrite)| rewrite).collect();
        derivation.reverse();
        return Membership { accepted, steps, derivation, ..Membership::default() };
    }
}
