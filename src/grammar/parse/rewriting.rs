//! Any grammar as an Eilenberg machine of one state, whose data is a sentential form and whose edges are the rules.

use std::{cell::RefCell, rc::Rc};

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::membership::Membership;
use crate::{
    eilenberg::{Automaton, Outcome, Relation, Strategy},
    grammar::rules::{Grammar, ItemId},
    limits::{self, Meter},
};

/// Every form reached, with the one that it first came from. The machine's data is a place in this.
#[derive(Default)]
struct Forms {
    all: IndexMap<Vec<ItemId>, Option<usize>, FxBuildHasher>,
    symbols: usize,
}

impl Forms {
    fn is_full(&self) -> bool {
        self.all.len() > limits::CELLS || self.symbols > limits::STORED_SYMBOLS / 2
    }
}

/// A test that a form has not grown past the word: in length if no rule shrinks, or in a terminal that no rule takes
/// away.
fn bound(grammar: &Grammar, word: &[ItemId]) -> impl Fn(&[ItemId]) -> bool + use<> {
    let tally = |form: &[ItemId], item: ItemId| form.iter().filter(|&&own| own == item).count();
    let mut room: Vec<usize> =
        (0..grammar.items.len() as ItemId).map(|item| if grammar.is_variable(item) { usize::MAX } else { 0 }).collect();
    word.iter().for_each(|&item| room[item as usize] += 1);
    for [left, right] in &grammar.rules {
        left.iter()
            .filter(|&&item| tally(right, item) < tally(left, item))
            .for_each(|&item| room[item as usize] = usize::MAX);
    }
    let longest = if grammar.never_shrinks() { word.len() } else { usize::MAX };
    move |form| {
        let mut room = room.clone();
        form.len() <= longest
            && form
                .iter()
                .all(|&item| room[item as usize].checked_sub(1).map(|left| room[item as usize] = left).is_some())
    }
}

pub fn derive(grammar: &Grammar, word: &[ItemId], budget: usize, meter: &Meter) -> Membership {
    let forms = Rc::new(RefCell::new(Forms::default()));
    let fits = Rc::new(bound(grammar, word));
    forms.borrow_mut().all.insert(vec![0], None);
    let rewrite = |[left, right]: [Vec<ItemId>; 2]| {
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
                    forms.all.insert(next, Some(from));
                }
            }
            known..forms.all.len()
        })
    };
    let machine = grammar
        .rules
        .iter()
        .cloned()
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

        let places = std::iter::successors(found, |&place| forms.all[place]);
        let mut derivation: Vec<Vec<ItemId>> =
            places.filter_map(|place| forms.all.get_index(place)).map(|(form, _)| form.clone()).collect();
        derivation.reverse();
        return Membership { accepted, steps, derivation, ..Membership::default() };
    }
}
