use super::*;
use crate::{
    Dialect, ErrorKind, Machine,
    automata::{
        decide::{pump, shortest_accepted, shortest_rejected},
        dfa::Dfa,
        minimize,
        product::{self, Operator},
        subset,
    },
    grammar::{Grammar, Linearity},
    limits::Meter,
    model::{Alphabet, Flaws},
    steps::{Conclusion, Construction},
    testing::seeded,
};

type Language<'a> = &'a dyn Fn(&str) -> bool;

fn made(construction: Construction, first: &Automaton, second: &Automaton) -> Automaton {
    let Conclusion::Acceptor(result) = conclude(construction, first, second).unwrap() else { panic!("no machine") };
    result.editable().unwrap()
}

fn answer(construction: Construction, first: &Automaton, second: &Automaton) -> Option<String> {
    match conclude(construction, first, second).unwrap() {
        Conclusion::ShortestWord(word) => word.map(|word| word.concat()),
        Conclusion::Pump(pump) => pump.map(|pump| pump.cycle.concat()),
        Conclusion::Comparison { witness, .. } => witness.map(|(word, _)| word.concat()),
        _ => panic!("no answer"),
    }
}

fn in_star(automaton: &Automaton, word: &str) -> bool {
    word.is_empty() || (1..=word.len()).any(|cut| accepts(automaton, &word[..cut]) && in_star(automaton, &word[cut..]))
}

/// The word found must have `property`, and be the first that does.
fn assert_first(found: Option<String>, property: impl Fn(&str) -> bool) {
    assert!(found.as_deref().is_none_or(&property), "{found:?}");
    assert_eq!(found.filter(|word| word.len() < 5), words().into_iter().find(|word| property(word)));
}

fn dfas() -> impl Strategy<Value = Dfa> {
    (1..14usize, 0..4usize).prop_flat_map(|(states, width)| {
        (vec(any::<bool>(), states), vec(0..states as u32, states * width)).prop_map(move |(accepting, table)| Dfa {
            alphabet: Alphabet::new(&word(&"abc"[..width]), []),
            start: 0,
            accepting,
            table,
        })
    })
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn each_construction_gives_its_language(a in automata(), b in automata()) {
        let own = |word: &str| word.chars().all(|c| a.alphabet().index(&c.to_string()).is_some());
        let languages: [(Construction, Language); 10] = [
            (Construction::RemoveEmptyMoves, &|word| accepts(&a, word)),
            (Construction::Determinize, &|word| accepts(&a, word)),
            (Construction::Minimize, &|word| accepts(&a, word)),
            (Construction::Complement, &|word| own(word) && !accepts(&a, word)),
            (Construction::Star, &|word| in_star(&a, word)),
            (Construction::Reversal, &|word| accepts(&a, &word.chars().rev().collect::<String>())),
            (Construction::Product(Operator::OR), &|word| accepts(&a, word) || accepts(&b, word)),
            (Construction::Product(Operator::AND), &|word| accepts(&a, word) && accepts(&b, word)),
            (Construction::Product(Operator::AND_NOT), &|word| accepts(&a, word) && !accepts(&b, word)),
            (Construction::Concatenation, &|word| {
                (0..=word.len()).any(|cut| accepts(&a, &word[..cut]) && accepts(&b, &word[cut..]))
            }),
        ];
        for (construction, language) in languages {
            let result = made(construction, &a, &b);
            for word in words() {
                prop_assert_eq!(accepts(&result, &word), language(&word), "{:?} on {:?}", construction, word);
            }
            match construction {
                Construction::RemoveEmptyMoves => prop_assert!(result.edges.iter().all(|edge| edge.label.read.len() == 1)),
                Construction::Determinize | Construction::Minimize => {
                    prop_assert_eq!(Flaws::of(&result), Flaws::default())
                }
                _ => {}
            }
        }
    }

    #[test]
    fn a_product_follows_any_operator(a in automata(), b in automata(), table in 0..16u8) {
        let result = product::product([&compile(&a), &compile(&b)], Operator(table), &Meter::default()).unwrap();
        let known = result.alphabet.clone();
        let result = result.to_automaton(|state| state.to_string());
        for word in words().iter().filter(|word| word.chars().all(|c| known.index(&c.to_string()).is_some())) {
            prop_assert_eq!(accepts(&result, word), Operator(table).of(accepts(&a, word), accepts(&b, word)));
        }
    }

    #[test]
    fn each_decision_finds_the_first_word(a in automata(), b in automata()) {
        let own = |word: &str| word.chars().all(|c| a.alphabet().index(&c.to_string()).is_some());
        assert_first(answer(Construction::Equivalence, &a, &b), |word| accepts(&a, word) != accepts(&b, word));
        assert_first(answer(Construction::Inclusion, &a, &b), |word| accepts(&a, word) && !accepts(&b, word));
        assert_first(answer(Construction::Emptiness, &a, &b), |word| accepts(&a, word));
        let rejected = shortest_rejected(&compile(&a), &Meter::default()).unwrap();
        assert_first(rejected.map(|word| word.concat()), |word| own(word) && !accepts(&a, word));
    }

    #[test]
    fn a_language_is_infinite_just_if_it_has_a_long_word(a in automata()) {
        let nfa = compile(&a);
        let long = compile(&read(
            &(0..=nfa.len())
                .map(|n| format!("{n} -> {}: a-c\n", (n + 1).min(nfa.len())))
                .chain([format!("start: 0\naccept: {}", nfa.len())])
                .collect::<String>(),
        ));
        let long_words = product::product([&nfa, &long], Operator::AND, &Meter::default()).unwrap();
        prop_assert_eq!(answer(Construction::Finiteness, &a, &a).is_some(), shortest_accepted(&long_words).is_some());
        for (pump, times) in pump(&nfa).iter().flat_map(|pump| (0..3).map(move |times| (pump, times))) {
            prop_assert!(!pump.cycle.is_empty());
            prop_assert!(accepts(
                &a,
                &(pump.before.concat() + &pump.cycle.concat().repeat(times) + &pump.after.concat())
            ));
        }
    }

    #[test]
    fn fast_minimisation_gives_what_the_plain_one_gives(dfa in dfas()) {
        let (minimal, merged_into) = minimize::minimize(&dfa);
        let plain = minimize::plain::minimize(&dfa);
        prop_assert_eq!(minimal.len(), plain.splits.len() + 1);
        prop_assert_eq!(minimal, plain.dfa);
        for (state, _) in dfa.to_nfa().reachable() {
            prop_assert_eq!(merged_into[state], plain.merged_into[state]);
        }
    }

    /// With 600 more states, the fast one keeps its sets as lists and not as bitmaps.
    #[test]
    fn the_fast_subset_construction_gives_what_the_plain_one_gives(mut a in automata(), is_padded: bool) {
        a.states.extend(vec![State::default(); if is_padded { 600 } else { 0 }]);
        let nfa = compile(&a);
        let (plain, sets) = subset::plain::determinize(&nfa);
        let mut subsets = subset::Subsets::new(&nfa);
        prop_assert_eq!(subsets.finish(&Meter::default()).unwrap(), plain);
        for (state, set) in sets.into_iter().enumerate() {
            prop_assert_eq!(subsets.members(state), Vec::from_iter(set));
        }
    }

    #[test]
    fn expressions_and_grammars_keep_the_language(a in automata()) {
        let machine = Machine::load(text::write(&a)).unwrap();
        for dialect in [Dialect::Programming, Dialect::Textbook] {
            let Conclusion::Expression(regex) = conclude(Construction::ToExpression(dialect), &a, &a).unwrap() else {
                panic!("no expression")
            };
            let text = regex.to_string();
            prop_assert_eq!(
                Machine::from_regex(&text, dialect).unwrap().difference_from(&machine).unwrap(),
                None,
                "{}",
                text
            );
        }
        for linearity in [Linearity::Right, Linearity::Left] {
            let back = Grammar::of_finite_automaton(&a, linearity).unwrap().to_finite_automaton(linearity);
            prop_assert_eq!(Machine::load(text::write(&back)).unwrap().difference_from(&machine).unwrap(), None);
        }
    }
}

#[test]
fn cases_that_other_tools_got_wrong() {
    for (what, text, expression, minimal_states) in [
        (
            "a partial DFA whose accepting states differ only in a missing move",
            "start: 0\naccept: 1, 2\n0 -> 1: a\n1 -> 2: a",
            "aa?",
            4,
        ),
        ("an empty move from the start", "start: 0\naccept: 2\n0 -> 1: ε\n1 -> 2: a", "a", 3),
        ("an empty move into an accepting state", "start: 0\naccept: 1\n0 -> 0: a\n0 -> 1: ε", "a*", 1),
        ("a loop and another edge on one symbol", "start: 0\naccept: 1\n0 -> 0: a\n0 -> 1: a", "a+", 2),
        ("the empty language", "start: 0\naccept: 1\n0 -> 0: a", "[]", 1),
        ("no states at all", "automaton", "[]", 1),
        ("the empty word alone", "start: 0\naccept: 0", "()", 1),
    ] {
        let automaton = read(text);
        let machine = Machine::load(text).unwrap();
        assert_eq!(
            (machine.to_regex().unwrap().as_str(), machine.minimize().unwrap().state_count()),
            (expression, minimal_states),
            "{what}"
        );
        assert_eq!(made(Construction::Minimize, &automaton, &automaton).states.len(), minimal_states, "{what}");
        let plain = made(Construction::RemoveEmptyMoves, &automaton, &automaton);
        assert_eq!(answer(Construction::Equivalence, &automaton, &plain), None, "{what}");
    }
}

#[test]
fn machines_with_different_alphabets_are_compared_over_both() {
    let regex = |pattern| Machine::from_regex(pattern, Dialect::Programming).unwrap();
    assert_eq!(regex("a*").difference_from(&regex("a*b{0}")).unwrap(), None);
    assert_eq!(regex("a*").difference_from(&regex("[ab]*")).unwrap(), Some(vec!["b".into()]));
    assert_eq!(regex("a").union(&regex("b")).unwrap().minimize().unwrap().to_regex().unwrap(), "a|b");
}

#[test]
fn a_comparison_stops_at_its_witness_before_a_blow_up() {
    let regex = |pattern| Machine::from_regex(pattern, Dialect::Programming).unwrap();
    assert_eq!(regex("(a|b)*a(a|b){40}").difference_from(&regex("bb")).unwrap().unwrap(), ["b", "b"]);
    assert_eq!(Machine::from_regex("(a{2000}){2000}", Dialect::Programming).unwrap_err().kind(), ErrorKind::Limit);
}
