use super::*;
use crate::{
    Dialect, ErrorKind, Machine,
    automata::{
        decide::{pump, shortest_accepted, shortest_rejected},
        grammar::Linearity,
        product::Operator,
        stories::{Operation, Outcome, Report},
    },
    testing::seeded,
};

type Language<'a> = &'a dyn Fn(&str) -> bool;

/// Tells the story, and checks that every step has a picture and that the last is the machine handed back.
fn tell(operation: Operation, first: &Automaton, second: &Automaton) -> Report {
    let report = operation.tell([("A", first), ("B", second)], &Meter::default()).unwrap();
    if let Some(story) = &report.story {
        let frames: Vec<_> = (0..story.steps.len()).map(|step| story.frame(step).0).collect();
        assert!(frames.len() >= 2 && story.steps.iter().all(|step| step.sentence.ends_with('.')));
        if let Outcome::Machine { text, .. } = &report.outcome {
            let (mut expected, last) = (read(text.as_ref().unwrap()).graph(), &frames[frames.len() - 1]);
            expected.edges.sort_by_key(|edge| edge.ends());
            assert_eq!(*last, expected, "{operation:?}");
        }
    }
    report
}

fn made(operation: Operation, first: &Automaton, second: &Automaton) -> Automaton {
    let Outcome::Machine { text, .. } = tell(operation, first, second).outcome else { panic!("no machine") };
    read(&text.unwrap())
}

fn answer(operation: Operation, first: &Automaton, second: &Automaton) -> Option<String> {
    let Outcome::Answer(word) = tell(operation, first, second).outcome else { panic!("no answer") };
    word.map(|word| word.concat())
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
        let languages: [(Operation, Language); 10] = [
            (Operation::RemoveEmptyMoves, &|word| accepts(&a, word)),
            (Operation::Determinize, &|word| accepts(&a, word)),
            (Operation::Minimize, &|word| accepts(&a, word)),
            (Operation::Complement, &|word| own(word) && !accepts(&a, word)),
            (Operation::Star, &|word| in_star(&a, word)),
            (Operation::Reversal, &|word| accepts(&a, &word.chars().rev().collect::<String>())),
            (Operation::Product(Operator::OR), &|word| accepts(&a, word) || accepts(&b, word)),
            (Operation::Product(Operator::AND), &|word| accepts(&a, word) && accepts(&b, word)),
            (Operation::Product(Operator::AND_NOT), &|word| accepts(&a, word) && !accepts(&b, word)),
            (Operation::Concatenation, &|word| {
                (0..=word.len()).any(|cut| accepts(&a, &word[..cut]) && accepts(&b, &word[cut..]))
            }),
        ];
        for (operation, language) in languages {
            let result = made(operation, &a, &b);
            for word in words() {
                prop_assert_eq!(accepts(&result, &word), language(&word), "{:?} on {:?}", operation, word);
            }
            match operation {
                Operation::RemoveEmptyMoves => prop_assert!(result.edges.iter().all(|edge| edge.label.read.len() == 1)),
                Operation::Determinize | Operation::Minimize => {
                    prop_assert_eq!(flaws::Flaws::of(&result), flaws::Flaws::default())
                }
                _ => {}
            }
        }
    }

    #[test]
    fn a_product_follows_any_operator(a in automata(), b in automata(), table in 0..16u8) {
        let result = product::product([&compile(&a), &compile(&b)], Operator(table), &Meter::default()).unwrap();
        let (known, result) = (result.alphabet.clone(), result.to_automaton(|state| state.to_string()));
        for word in words().iter().filter(|word| word.chars().all(|c| known.index(&c.to_string()).is_some())) {
            prop_assert_eq!(accepts(&result, word), Operator(table).of(accepts(&a, word), accepts(&b, word)));
        }
    }

    #[test]
    fn each_decision_finds_the_first_word(a in automata(), b in automata()) {
        let own = |word: &str| word.chars().all(|c| a.alphabet().index(&c.to_string()).is_some());
        assert_first(answer(Operation::Equivalence, &a, &b), |word| accepts(&a, word) != accepts(&b, word));
        assert_first(answer(Operation::Inclusion, &a, &b), |word| accepts(&a, word) && !accepts(&b, word));
        assert_first(answer(Operation::Emptiness, &a, &b), |word| accepts(&a, word));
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
        prop_assert_eq!(answer(Operation::Finiteness, &a, &a).is_some(), shortest_accepted(&long_words).is_some());
        for (pump, times) in pump(&nfa).iter().flat_map(|pump| (0..3).map(move |times| (pump, times))) {
            prop_assert!(!pump.cycle.is_empty());
            prop_assert!(accepts(
                &a,
                &(pump.before.concat() + &pump.cycle.concat().repeat(times) + &pump.after.concat())
            ));
        }
    }

    #[test]
    fn hopcroft_agrees_with_splitting_by_hand(dfa in dfas()) {
        let reachable: Vec<StateId> = dfa.to_nfa().reachable().into_iter().map(|(state, _)| state).collect();
        let ((minimal, merged_into), splits) = (minimize::minimize(&dfa), minimize::splits(&dfa, reachable));
        prop_assert_eq!(minimal.len(), splits.len() + 1);
        for split in splits {
            prop_assert!(
                split.accepted.iter().all(|&p| split.rejected.iter().all(|&q| merged_into[p] != merged_into[q]))
            );
        }
    }

    #[test]
    fn sets_as_lists_agree_with_sets_as_bitmaps(a in automata()) {
        let mut padded = a.clone();
        padded.states.extend(vec![State::default(); 600]);
        let dfa = |automaton| subset::determinize(&compile(automaton), &Meter::default()).unwrap();
        prop_assert_eq!(dfa(&padded), dfa(&a));
    }

    #[test]
    fn expressions_and_grammars_keep_the_language(a in automata()) {
        let machine = Machine::load(text::write(&a)).unwrap();
        for dialect in [Dialect::Programming, Dialect::Textbook] {
            let Outcome::Expression(text) = tell(Operation::ToExpression(dialect), &a, &a).outcome else {
                panic!("no expression")
            };
            prop_assert_eq!(
                Machine::from_regex(&text, dialect).unwrap().difference_from(&machine).unwrap(),
                None,
                "{}",
                text
            );
        }
        for linearity in [Linearity::Right, Linearity::Left] {
            let (back, _) = grammar::read(&grammar::write(&a, linearity)).unwrap();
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
        let (automaton, machine) = (read(text), Machine::load(text).unwrap());
        assert_eq!(
            (machine.to_regex().unwrap().as_str(), machine.minimize().unwrap().state_count()),
            (expression, minimal_states),
            "{what}"
        );
        assert_eq!(made(Operation::Minimize, &automaton, &automaton).states.len(), minimal_states, "{what}");
        let plain = made(Operation::RemoveEmptyMoves, &automaton, &automaton);
        assert_eq!(answer(Operation::Equivalence, &automaton, &plain), None, "{what}");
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
fn a_closure_holds_the_state_itself() {
    let automaton = read(&Machine::example("two-or-three").unwrap().export(crate::Format::Text).unwrap());
    let story = tell(Operation::RemoveEmptyMoves, &automaton, &automaton).story.unwrap();
    assert_eq!(story.steps[1].sentence, "The closure of “1” is “{1,2,4}”, so “1” has 2 moves and accepts.");
}

#[test]
fn minimising_names_the_word_behind_each_split() {
    let automaton = read(&Machine::example("redundant").unwrap().export(crate::Format::Text).unwrap());
    let story = tell(Operation::Minimize, &automaton, &automaton).story.unwrap();
    assert_eq!(
        story.steps[2].sentence,
        "The word “1” splits block 1: it is accepted from “p” and “q”, but not from “u”."
    );
}

#[test]
fn a_result_too_large_to_draw_is_listed() {
    let nfa = Machine::from_regex("(a|b)*a(a|b){12}", Dialect::Programming).unwrap();
    let automaton = read(&nfa.export(crate::Format::Text).unwrap());
    let report = tell(Operation::Minimize, &automaton, &automaton);
    let Outcome::Machine { text: None, listing: Some(listing) } = report.outcome else { panic!("not listed") };
    assert_eq!((report.story, listing.states, listing.rows.lines().count()), (None, 8192, 8192));
}

#[test]
fn a_comparison_stops_at_its_witness_before_a_blow_up() {
    let regex = |pattern| Machine::from_regex(pattern, Dialect::Programming).unwrap();
    assert_eq!(regex("(a|b)*a(a|b){40}").difference_from(&regex("bb")).unwrap().unwrap(), ["b", "b"]);
    assert_eq!(Machine::from_regex("(a{2000}){2000}", Dialect::Programming).unwrap_err().kind(), ErrorKind::Limit);
}
