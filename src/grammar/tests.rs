use std::collections::BTreeSet;

use proptest::{collection::vec, prelude::*};

use super::rules::ItemId;
use crate::{
    Machine, Verdict,
    eilenberg::tests::{decides, is_abc, words},
    formats::grammar::read,
    limits::Meter,
    testing::seeded,
};

/// The oracle: for each of S, A and B, its words of up to four symbols, grown until nothing changes.
fn language(rules: &[(char, String)]) -> BTreeSet<String> {
    let mut known = BTreeSet::<(char, String)>::new();
    loop {
        let before = known.clone();
        for (left, body) in rules {
            let words = body.chars().fold(BTreeSet::from([String::new()]), |heads, item| {
                let own = before.iter().filter(|(variable, _)| *variable == item).map(|(_, word)| word.clone());
                let tails: Vec<String> = own.chain(item.is_lowercase().then(|| item.into())).collect();
                heads
                    .iter()
                    .flat_map(|head| tails.iter().map(move |tail| format!("{head}{tail}")))
                    .filter(|word| word.len() <= 4)
                    .collect()
            });
            known.extend(words.into_iter().map(|word| (*left, word)));
        }
        if known == before {
            return known.into_iter().filter(|(variable, _)| *variable == 'S').map(|(_, word)| word).collect();
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_context_free_grammar_gives_membership_a_tree_and_an_automaton(
        mut rules in vec((prop::sample::select(&['S', 'A', 'B'][..]), "[SABabab]{0,3}"), 2..8),
    ) {
        rules[0].0 = 'S';
        let text: String = rules.iter().map(|(left, body)| format!("{left} -> {body}ε\n")).collect();
        let grammar = read(&text).unwrap();
        let language = language(&rules);
        let pushdown = Machine::written(grammar.to_pushdown().unwrap()).unwrap();
        for word in words("ab", 4) {
            let found = grammar.decide(&grammar.alphabet().split(&word), 100_000, &Meter::default());
            prop_assert_eq!(found.accepted, Some(language.contains(&word)), "{}", word);
            let wrong = if language.contains(&word) { Verdict::Reject } else { Verdict::Accept };
            prop_assert_ne!(pushdown.run(&word, Some(200)).verdict, wrong);

            let label = |node: &usize| found.tree[*node].0.map_or(String::new(), |item| grammar.item(item).to_string());
            let leaves: String =
                (0..found.tree.len()).filter(|&node| found.tree[node].1.is_empty()).map(|node| label(&node)).collect();
            prop_assert_eq!(leaves, if language.contains(&word) { word } else { String::new() });
            for (variable, children) in found.tree.iter().filter(|(_, children)| !children.is_empty()) {
                prop_assert!(rules.contains(&(grammar.item(variable.unwrap()).to_string().parse().unwrap(), children.iter().map(label).collect())));
            }
        }
    }
}

#[test]
fn the_automaton_of_a_left_recursive_grammar_accepts_when_run_fairly() {
    let pushdown = read("Z -> Z+<term> | <term>\n<term> -> n | \"Z\"").unwrap().to_pushdown().unwrap();
    assert!(decides(&Machine::written(pushdown).unwrap(), "n+Z+n"));
}

#[test]
fn a_grammar_that_never_shrinks_is_always_decided() {
    let machine = Machine::example("context-sensitive").unwrap();
    assert!(words("abc", 6).iter().all(|word| decides(&machine, word) == (is_abc(word) && !word.is_empty())));
    let grammar = read("S -> aSBc | abc\ncB -> Bc\nbB -> bb").unwrap();
    let found = grammar.decide(&grammar.alphabet().split("aabbcc"), 1000, &Meter::default());
    let spell = |form: &Vec<ItemId>| form.iter().map(|&item| grammar.item(item).to_string()).collect::<String>();
    assert_eq!(found.derivation.iter().map(spell).collect::<Vec<_>>(), ["S", "aSBc", "aabcBc", "aabBcc", "aabbcc"]);
}

#[test]
fn a_grammar_that_shrinks_may_be_undecided() {
    let machine = Machine::load("// Pairs\ngrammar\nS -> AS | b\nAAb -> a").unwrap();
    assert_eq!(["a", "ab"].map(|word| machine.run(word, Some(500)).verdict), [Verdict::Accept, Verdict::Undecided]);
    assert_eq!(Machine::load("grammar\nS -> a\nab c").unwrap_err().line(), Some(3));
}
