use proptest::prelude::*;

use super::{any_grammar, language, tree_counts};
use crate::{
    ErrorKind, Machine, Verdict,
    eilenberg::tests::{decides, is_abc, words},
    formats::grammar::read,
    grammar::{Kind, Linearity, Search},
    limits::{LISTING_WORK, Meter},
    testing::seeded,
};

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn words_and_ambiguity_agree_with_counting_every_tree(grammar in any_grammar()) {
        let meter = Meter::default();
        let counts = tree_counts(&grammar, 5, 2);
        for length in 0..=5 {
            let listed: Vec<String> =
                grammar.words(length, LISTING_WORK, &meter).unwrap().iter().map(|word| word.concat()).collect();
            prop_assert_eq!(listed, counts.keys().filter(|word| word.len() == length).cloned().collect::<Vec<_>>());
        }
        let first = counts.iter().filter(|(_, trees)| **trees > 1).map(|(word, _)| word).min_by_key(|word| word.len());
        let found = match grammar.ambiguity(5, LISTING_WORK, &meter).unwrap() {
            Search::Found(word) => Some(word.concat()),
            Search::NoneUpTo(_) => None,
        };
        prop_assert_eq!(found.as_ref(), first);
    }

    #[test]
    fn a_difference_is_a_shortest_word_of_just_one(a in any_grammar(), b in any_grammar()) {
        let [ours, theirs] = [&a, &b].map(|grammar| language(grammar, 4));
        let first = ours.symmetric_difference(&theirs).min_by_key(|word| word.len());
        let expected =
            first.map_or(Search::NoneUpTo(4), |word| Search::Found((a.alphabet().split(word), ours.contains(word))));
        prop_assert_eq!(a.difference(&b, 4, &Meter::default()).unwrap(), expected);
    }
}

#[test]
fn kinds_finiteness_and_left_recursion() {
    for (text, kind, is_finite, recursive) in [
        ("S -> aS | b", Kind::Regular(Linearity::Right), false, 0),
        ("S -> Sa | b", Kind::Regular(Linearity::Left), false, 1),
        ("S -> AS | b\nA -> ε", Kind::ContextFree, true, 1),
        ("S -> AS | b\nA -> ε | a", Kind::ContextFree, false, 1),
        ("S -> SS | ε", Kind::ContextFree, true, 1),
        ("S -> SS | a", Kind::ContextFree, false, 1),
        ("S -> a | AB\nA -> aA | a\nB -> bB", Kind::ContextFree, true, 0),
        ("S -> Aa | b\nA -> Sb | AA", Kind::ContextFree, false, 2),
    ] {
        let grammar = read(text).unwrap();
        assert_eq!(
            (grammar.kind(), grammar.is_finite(), grammar.left_recursive().len()),
            (kind, is_finite, recursive),
            "{text}"
        );
    }
    assert_eq!(
        ["S -> aB\naB -> ab", "S -> aB\naB -> b"].map(|text| read(text).unwrap().kind()),
        [Kind::ContextSensitive, Kind::Unrestricted]
    );
}

#[test]
fn a_grammar_that_never_shrinks_is_always_decided() {
    let machine = Machine::example("context-sensitive").unwrap();
    assert!(words("abc", 6).iter().all(|word| decides(&machine, word) == (is_abc(word) && !word.is_empty())));
    let grammar = read("S -> aSBc | abc\ncB -> Bc\nbB -> bb").unwrap();
    let found = grammar.recognize(&grammar.alphabet().split("aabbcc"), 1000);
    let spell = |form: &Vec<_>| form.iter().map(|&item| grammar.item(item).to_string()).collect::<String>();
    let forms: Vec<String> = grammar.forms(&found.derivation).iter().map(spell).collect();
    assert_eq!(forms, ["S", "aSBc", "aabcBc", "aabBcc", "aabbcc"]);
    assert_eq!(machine.to_grammar().unwrap().words(9).unwrap().concat().concat(), "aaabbbccc");
}

#[test]
fn symbols_that_no_rule_removes_bound_the_search() {
    let machine = Machine::load("grammar\nS -> AS | HX\nHX -> ε\nA -> aa").unwrap();
    let verdicts = ["a", "aaa", "aaaa"].map(|word| machine.run(word, Some(2_000)).verdict);
    assert_eq!(verdicts, [Verdict::Reject, Verdict::Reject, Verdict::Accept]);
}

#[test]
fn a_grammar_that_shrinks_may_be_undecided() {
    let machine = Machine::load("// Pairs\ngrammar\nS -> AS | b\nAAb -> a").unwrap();
    assert_eq!(["a", "ab"].map(|word| machine.run(word, Some(500)).verdict), [Verdict::Accept, Verdict::Undecided]);
    assert_eq!(Machine::load("grammar\nS -> a\nab c").unwrap_err().line(), Some(3));
    assert_eq!(machine.to_grammar().unwrap().analyse().unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn a_rule_that_is_typed_twice_is_no_ambiguity() {
    let grammar = crate::Grammar::load("S -> a | A\nA -> b\nS -> a").unwrap();
    assert_eq!((grammar.rules().len(), grammar.ambiguity(3).unwrap()), (3, None));
}

#[test]
fn a_table_with_no_conflict_rules_out_ambiguity_at_any_length() {
    let ambiguity = |text: &str| crate::Grammar::load(text).unwrap().ambiguity(1_000).map_err(|error| error.kind());
    assert_eq!(ambiguity("E -> E+T | T\nT -> T*F | F\nF -> (E) | n"), Ok(None));
    // It is LR(1), and not LALR(1).
    assert_eq!(ambiguity("S -> aAd | bBd | aBe | bAe\nA -> c\nB -> c"), Ok(None));
    assert_eq!(ambiguity("S -> aS | b\naS -> c"), Err(ErrorKind::Invalid));
}
