use proptest::prelude::*;

use super::{
    commutation_summary, describe_path,
    report::{Finding, Report},
    running::describe_run,
};
use crate::{
    Dialect,
    automata::{
        commutation::Commutation,
        path::Path,
        product::Operator,
        run::Runner,
        tests::{transducers, *},
        thompson::editable_nfa,
    },
    formats,
    limits::Meter,
    model::Automaton,
    steps::Construction,
    testing::seeded,
};

const ON_ACCEPTORS: [Construction; 15] = [
    Construction::RemoveEmptyMoves,
    Construction::Determinize,
    Construction::Minimize,
    Construction::ToExpression(Dialect::Textbook),
    Construction::Complement,
    Construction::Star,
    Construction::Reversal,
    Construction::Emptiness,
    Construction::Finiteness,
    Construction::Product(Operator::OR),
    Construction::Product(Operator::AND),
    Construction::Product(Operator::AND_NOT),
    Construction::Concatenation,
    Construction::Equivalence,
    Construction::Inclusion,
];

/// Checks that every slide has a sentence and a picture, and that the last is the machine handed back.
fn narrate(construction: Construction, first: &Automaton, second: &Automaton) -> Report {
    let report = Report::of(construction, [("A", first), ("B", second)], &Meter::default()).unwrap();
    if let Some(animation) = &report.animation {
        let frames: Vec<_> = (0..animation.slides.len()).map(|slide| animation.frame(slide).0).collect();
        assert!(frames.len() >= 2 && animation.slides.iter().all(|slide| slide.sentence.ends_with('.')));
        if let Finding::Machine { machine, .. } = &report.finding {
            let mut expected = machine.as_ref().unwrap().graph();
            for (node, meaning) in expected.nodes.iter_mut().zip(&animation.legend) {
                assert_eq!(std::mem::take(&mut node.caption), *meaning);
            }
            expected.edges.sort_by_key(|edge| edge.ends());
            assert_eq!(frames[frames.len() - 1], expected, "{construction:?}");
        }
    }
    report
}

fn sentence(construction: Construction, id: &str, slide: usize) -> String {
    narrate(construction, &example(id), &example(id)).animation.unwrap().slides[slide].sentence.clone()
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn each_construction_ends_on_its_result(a in automata(), b in automata()) {
        ON_ACCEPTORS.into_iter().for_each(|construction| _ = narrate(construction, &a, &b));
    }

    #[test]
    fn so_does_each_on_machines_that_write(
        a in transducers::machines(&["0", "1"], "[01]"),
        b in transducers::machines(&["0", "1"], "[01]"),
    ) {
        let product = Construction::Product(Operator::XOR);
        for construction in [Construction::Convert, Construction::Minimize, Construction::Equivalence, product] {
            narrate(construction, &a, &b);
        }
    }

    #[test]
    fn the_end_of_a_run_says_whether_it_accepts(automaton in automata(), text in "[abc]{0,4}") {
        let runner = Runner::new(&automaton).unwrap();
        let word = word(&text);
        let accepted = accepts(&automaton, &text);
        let (marks, _) = describe_run(&runner, &automaton, &word, &runner.record(&word), word.len());
        prop_assert_eq!(marks.active.iter().any(|&state| automaton.states[state].accepting), accepted);
        if let Some(path) = Path::best(&automaton, &word) {
            let (_, sentence) = describe_path(&path, &automaton, &word, path.edges.len());
            prop_assert_eq!(sentence.ends_with("this branch accepts."), accepted);
        }
    }
}

#[test]
fn a_closure_holds_the_state_itself() {
    let said = sentence(Construction::RemoveEmptyMoves, "two-or-three", 1);
    assert_eq!(said, "The closure of “1” is “{1,2,4}”, so “1” has 2 moves and accepts.");
}

#[test]
fn minimising_names_the_word_behind_each_split() {
    let said = sentence(Construction::Minimize, "redundant", 2);
    assert_eq!(said, "The word “1” splits block 1: it is accepted from “p” and “q”, but not from “u”.");
}

#[test]
fn a_result_too_large_to_draw_is_listed() {
    let nfa =
        editable_nfa(&formats::expression::parse("(a|b)*a(a|b){12}", Dialect::Programming).unwrap().0, &[]).unwrap();
    let report = narrate(Construction::Minimize, &nfa, &nfa);
    let Finding::Machine { machine: None, listing: Some(listing) } = report.finding else { panic!("not listed") };
    assert_eq!((report.animation, listing.states, listing.rows.lines().count()), (None, 8192, 8192));
}

#[test]
fn commuting_symbols_are_summed_up() {
    let table = Commutation { symbols: word("ab"), table: vec![vec![false, true], vec![true, true]] };
    assert_eq!(commutation_summary(&table), "“b” may be repeated, and 1 pair of symbols may change places.");
}

#[test]
fn a_step_lights_the_edges_taken_with_their_empty_moves() {
    let automaton = read("start: p\np -> q: a\nq -> r: ε\np -> s: a b");
    let runner = Runner::new(&automaton).unwrap();
    let word = word("ab");
    let (marks, sentence) = describe_run(&runner, &automaton, &word, &runner.record(&word), 1);
    assert_eq!(marks, crate::diagram::Marks::on([1, 2], [(0, 1), (1, 2), (0, 3)]));
    assert_eq!(sentence, "Reading “a” leads to “q” and part of the way to “s”, and empty moves add “r”.");
}
