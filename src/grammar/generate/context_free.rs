//! The shortest word through each rule, the shortest through each rule inside each other, and then longer ones.

use indexmap::IndexSet;

use crate::{
    grammar::{
        analysis::Shortest,
        rules::{Grammar, ItemId},
    },
    limits,
    random::Random,
};

/// How many symbols a random word may have beyond the shortest word's.
const GROWTH: usize = 40;

pub fn words(grammar: &Grammar, count: usize, random: &mut Random) -> IndexSet<Vec<ItemId>> {
    let shortest = Shortest::new(grammar);
    let longest = limits::TRIED_LENGTH.most;
    let variables = (0..grammar.items.len() as ItemId).filter(|&item| shortest.is_used(item, longest));
    let rules: Vec<usize> = variables.flat_map(|variable| shortest.rules_of[variable as usize].clone()).collect();
    let through = |rule: usize, body| shortest.word(&shortest.surround(grammar.rules[rule][0][0], body), longest);

    // A rule that no word tests could be anything, so these may run over the count.
    let rules = random.sample(rules, 20 * count);
    let mut words: IndexSet<_> =
        rules.iter().filter_map(|&rule| through(rule, grammar.rules[rule][1].clone())).collect();

    let mut nestings = Vec::new();
    for &outer in &rules {
        for (place, &item) in grammar.rules[outer][1].iter().enumerate().take(longest) {
            nestings.extend(shortest.rules_of[item as usize].iter().take(count).map(|&inner| (outer, place, inner)));
        }
        if nestings.len() > 100 * count {
            break;
        }
    }
    for (outer, place, inner) in random.sample(nestings, count) {
        let mut body = grammar.rules[outer][1].clone();
        body.splice(place..=place, grammar.rules[inner][1].iter().copied());
        words.extend(through(outer, body));
    }

    // Most are short, where a mistake is cheap to find, and a few are long.
    for turn in 1..=count * usize::from(!words.is_empty()) {
        let growth = 3 + (GROWTH - 3) * turn / count * turn / count * turn / count;
        words.extend(shortest.word(&random_form(grammar, &shortest, growth, random), longest));
    }
    words
}

/// A form whose shortest word has at most `growth` more symbols than the start's.
fn random_form(grammar: &Grammar, shortest: &Shortest, mut growth: usize, random: &mut Random) -> Vec<ItemId> {
    let mut form = vec![0];
    for _ in 0..8 * growth {
        let cost = |rule: usize| shortest.length(&grammar.rules[rule][1]) - shortest.length(&grammar.rules[rule][0]);
        let places: Vec<usize> = (0..form.len()).filter(|&place| grammar.is_variable(form[place])).collect();
        let Some(&place) = random.pick(&places).filter(|_| form.len() < limits::TRIED_LENGTH.most) else { break };
        let Some(&rule) = random.pick(&shortest.rules_of[form[place] as usize]) else { break };
        let right = &grammar.rules[rule][1];
        // With room to grow, ending a branch waits until there are others.
        let ends_early = growth > 2 && places.len() < 3 && !right.iter().any(|&item| grammar.is_variable(item));
        if cost(rule) <= growth && !ends_early {
            growth -= cost(rule);
            form.splice(place..=place, right.iter().copied());
        }
    }
    // Each variable that is left ends in any of the ways that cost nothing more.
    let ending = |item: ItemId| {
        let own = shortest.length(&[item]);
        let rules = shortest.rules_of[item as usize].iter().map(|&rule| &grammar.rules[rule][1]);
        let free: Vec<_> = rules.take_while(|right| shortest.length(right) <= own + usize::from(growth > 0)).collect();
        random.pick(&free).map_or(vec![item], |&right| right.clone())
    };
    form.into_iter().flat_map(ending).collect()
}
