mod cases;
mod languages;
mod parsers;
mod transformations;

use std::collections::{BTreeMap, BTreeSet};

use proptest::{collection::vec, prelude::*};

use super::{Grammar, Item, ItemId, Rule};

/// Over the variables S, A and B, and the terminals a and b. Empty rules, cycles and useless variables are common.
pub fn any_grammar() -> impl Strategy<Value = Grammar> {
    vec((prop::sample::select(&['S', 'A', 'B'][..]), "[SABabab]{0,3}"), 2..8).prop_map(|mut rules| {
        rules[0].0 = 'S';
        let item =
            |c: char| if c.is_uppercase() { Item::Variable(c.into()) } else { Item::Terminal(c.to_string().into()) };
        let rule =
            |(left, body): (char, String)| Rule { left: vec![item(left)], right: body.chars().map(item).collect() };
        Grammar::new(rules.into_iter().map(rule).collect()).unwrap().distinct()
    })
}

/// The oracle: each word of up to `longest` letters with its number of trees, counted up to `most`. It applies every
/// rule to all that is known, until nothing changes.
fn tree_counts(grammar: &Grammar, longest: usize, most: usize) -> BTreeMap<String, usize> {
    let own = |item: &Item| item.terminal().map(|symbol| (symbol.to_string(), 1)).into_iter().collect();
    let initial: Vec<BTreeMap<String, usize>> = grammar.items.iter().map(own).collect();
    let mut known = initial.clone();
    loop {
        let mut next = initial.clone();
        for [left, right] in &grammar.rules {
            let mut heads = vec![(String::new(), 1)];
            for &item in right {
                let joined = heads.iter().flat_map(|(head, a)| {
                    known[item as usize].iter().map(move |(tail, b)| (format!("{head}{tail}"), most.min(a * b)))
                });
                heads = joined.filter(|(word, _)| word.len() <= longest).collect();
            }
            for (word, trees) in heads {
                let count = next[left[0] as usize].entry(word).or_default();
                *count = most.min(*count + trees);
            }
        }
        if next == known {
            return known.swap_remove(0);
        }
        known = next;
    }
}

fn language(grammar: &Grammar, longest: usize) -> BTreeSet<String> {
    tree_counts(grammar, longest, 1).into_keys().collect()
}

fn encoded(grammar: &Grammar, word: &str) -> Vec<ItemId> {
    grammar.encode(&grammar.alphabet().split(word))
}
