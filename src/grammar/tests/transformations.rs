use std::collections::BTreeSet;

use proptest::{collection::vec, prelude::*};

use super::{any_grammar, language};
use crate::{
    Machine, Verdict,
    eilenberg::tests::{decides, words},
    formats::{
        grammar::{read, write},
        text,
    },
    grammar::{Direction, Grammar, Transformation},
    limits::{LISTING_WORK, Meter},
    testing::seeded,
};

pub const ALL: [Transformation; 7] = [
    Transformation::Useless,
    Transformation::Empty,
    Transformation::Unit,
    Transformation::Chomsky,
    Transformation::Greibach,
    Transformation::LeftRecursion,
    Transformation::LeftFactor,
];

pub fn has_form(grammar: &Grammar, form: Transformation) -> bool {
    let rules = grammar.rules();
    let shape = |rule: &crate::grammar::Rule| -> String {
        rule.right.iter().map(|item| if item.is_variable() { 'V' } else { 't' }).collect()
    };
    let start = &rules[0].left;
    let may_vanish = |left| left == start && rules.iter().all(|rule| !rule.right.contains(&start[0]));
    let all = |fits: fn(&str) -> bool| {
        rules.iter().all(|rule| if rule.right.is_empty() { may_vanish(&rule.left) } else { fits(&shape(rule)) })
    };
    match form {
        Transformation::Useless => grammar.useless().is_empty() || rules.len() == 1,
        Transformation::Empty => all(|_| true),
        Transformation::Unit => rules.iter().all(|rule| shape(rule) != "V"),
        Transformation::Chomsky => all(|shape| matches!(shape, "t" | "VV")) && grammar.is_chomsky(),
        Transformation::Greibach => all(|shape| shape.trim_end_matches('V') == "t") && grammar.is_greibach(),
        Transformation::LeftRecursion => grammar.left_recursive().is_empty(),
        Transformation::LeftFactor => {
            grammar.rules.iter().map(|[left, right]| (left, right.first())).collect::<BTreeSet<_>>().len()
                == rules.len()
        }
    }
}

/// The fast listing, which `languages` checks against the oracle.
fn listed(grammar: &Grammar, longest: usize) -> BTreeSet<String> {
    let words = (0..=longest).flat_map(|length| grammar.words(length, LISTING_WORK, &Meter::default()).unwrap());
    words.map(|word| word.concat()).collect()
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn each_transformation_keeps_the_language_and_reaches_its_form(grammar in any_grammar()) {
        let language = language(&grammar, 5);
        for form in ALL {
            let result = grammar.transform(form, &Meter::default()).unwrap().result;
            let text = write(&result);
            prop_assert!(has_form(&result, form), "{:?} of {} gives {}", form, write(&grammar), text);
            prop_assert_eq!(&listed(&result, 5), &language, "{:?} of {} gives {}", form, write(&grammar), text);
            prop_assert_eq!(read(&text).unwrap(), result);
        }
    }

    #[test]
    fn both_pushdown_automata_keep_the_language_there_and_back(grammar in any_grammar()) {
        let language = language(&grammar, 4);
        for direction in [Direction::TopDown, Direction::BottomUp] {
            let automaton = grammar.pushdown(direction).0;
            let back = Grammar::of_pushdown(&automaton).unwrap().trim(&Meter::default()).unwrap().result;
            prop_assert_eq!(&listed(&back, 4), &language);
            let machine = Machine::written(automaton).unwrap();
            for word in words("ab", 3) {
                let wrong = if language.contains(&word) { Verdict::Reject } else { Verdict::Accept };
                prop_assert_ne!(machine.run(&word, Some(200)).verdict, wrong);
            }
        }
    }

    #[test]
    fn a_pushdown_automatons_grammar_derives_what_it_accepts(
        edges in vec(("[pqr]", "[pqr]", "[abε]", "[XZ]?|X [XZ]", "[XZ]?|X [XZ]"), 3..9),
        acceptance in "final state|empty stack|final state and empty stack",
    ) {
        let word = |symbols: &str| if symbols.is_empty() { "ε".to_owned() } else { symbols.to_owned() };
        let lines = edges
            .iter()
            .map(|(from, to, read, pop, push)| format!("{from} -> {to}: {read}, {} / {}\n", word(pop), word(push)));
        let source = format!(
            "pushdown\nbottom: Z\nacceptance: {acceptance}\nstart: p\naccept: q\n{}",
            lines.collect::<String>()
        );
        let automaton = text::read(&source).unwrap();
        let grammar = Grammar::of_pushdown(&automaton).unwrap();
        let language = listed(&grammar, 4);
        prop_assert_eq!(&listed(&grammar.trim(&Meter::default()).unwrap().result, 4), &language);
        let machine = Machine::written(automaton).unwrap();
        for word in words("ab", 4) {
            let is_in = language.contains(&word);
            let verdict = machine.run(&word, Some(if is_in { 200_000 } else { 300 })).verdict;
            prop_assert_eq!(verdict == Verdict::Accept, is_in, "{} on {}", source, word);
        }
    }
}

#[test]
fn the_automaton_of_a_left_recursive_grammar_accepts_when_run_fairly() {
    let pushdown = read("Z -> Z+<term> | <term>\n<term> -> n | \"Z\"").unwrap().to_pushdown().unwrap();
    assert!(decides(&Machine::written(pushdown).unwrap(), "n+Z+n"));
}

#[test]
fn textbook_grammars_give_the_textbooks_results() {
    for (text, form, expected) in [
        ("E -> E+T | T\nT -> n", Transformation::LeftRecursion, "E -> T E'\nE' -> + T E' | ε\nT -> n\n"),
        (
            "S -> Aa | b\nA -> Ac | Sd | ε",
            Transformation::LeftRecursion,
            "S -> A a | b\nA -> A' | b d A'\nA' -> c A' | a d A' | ε\n",
        ),
        ("S -> iS | iSeS | a", Transformation::LeftFactor, "S -> a | i S S'\nS' -> ε | e S\n"),
        ("S -> AB | a\nA -> b\nB -> Bc", Transformation::Useless, "S -> a\n"),
    ] {
        let result = read(text).unwrap().transform(form, &Meter::default()).unwrap().result;
        assert_eq!(result, read(expected).unwrap(), "{}", write(&result));
    }
}

#[test]
fn grammars_that_blow_the_textbook_methods_up_are_still_transformed() {
    let optional: String = (1..=24).map(|n| format!("A{n} -> a | ε\n")).collect();
    let optional = format!("S -> {}\n{optional}", (1..=24).map(|n| format!("A{n} ")).collect::<String>());
    let doubling: String = (1..14).map(|n| format!("A{n} -> A{0} a | A{0} b\n", n + 1)).collect();
    let doubling = format!("{doubling}A14 -> A1 a | b\nA1 -> a");
    for text in [optional, doubling] {
        let grammar = read(&text).unwrap().distinct();
        for form in ALL {
            let result = grammar.transform(form, &Meter::default()).unwrap().result;
            assert!(has_form(&result, form) && result.rule_count() < 3_000, "{form:?}");
            assert_eq!(listed(&result, 14), listed(&grammar, 14), "{form:?}");
        }
    }
}
