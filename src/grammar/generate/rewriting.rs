//! Words of any grammar, by rewriting the shortest forms first.

use std::{cmp::Reverse, collections::BinaryHeap};

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use crate::{
    grammar::rules::{Grammar, ItemId},
    limits,
    random::Random,
};

/// How many forms may be made for each word that is asked for.
const FORMS_A_WORD: usize = 150;

pub fn words(grammar: &Grammar, count: usize, random: &mut Random) -> IndexSet<Vec<ItemId>> {
    let mut words = IndexSet::new();
    let mut seen: FxHashSet<Vec<ItemId>> = FxHashSet::default();
    let mut queue = BinaryHeap::from([Reverse((1, 0, vec![0]))]);
    // Long left sides make each form costly, so the looks count too.
    let mut looks_left = 200 * FORMS_A_WORD * count;
    while let Some(Reverse((.., form))) = queue.pop().filter(|_| seen.len() < FORMS_A_WORD * count && looks_left > 0) {
        looks_left = looks_left.saturating_sub(form.len() * grammar.rules.len());
        for [left, right] in &grammar.rules {
            for at in (0..form.len()).filter(|&at| form[at..].starts_with(left)) {
                if form.len() - left.len() + right.len() > limits::TRIED_LENGTH.most {
                    break;
                }
                let next = [&form[..at], right, &form[at + left.len()..]].concat();
                let variables = next.iter().filter(|&&item| grammar.is_variable(item)).count();
                if seen.insert(next.clone()) {
                    words.extend((variables == 0).then(|| next.clone()));
                    queue.push(Reverse((next.len(), variables, next)));
                }
            }
        }
    }
    let mut words: Vec<_> = words.into_iter().collect();
    words.sort_by_key(Vec::len);
    let longer = words.split_off(words.len().min(count / 2));
    words.into_iter().chain(random.sample(longer, count)).collect()
}
