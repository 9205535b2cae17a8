use proptest::prelude::*;

use super::{
    Answer,
    construction::Construction,
    step::{Derived, Question, Step},
};
use crate::{
    automata::tests::*,
    limits::Meter,
    model::{Automaton, Label, StateId},
    testing::seeded,
};

fn steps(construction: Construction, machine: &Automaton) -> Vec<Step> {
    construction.work([("A", machine); 2], &Meter::default()).unwrap().working.unwrap().steps
}

/// `machine`, made to start in just these states.
fn started_in(machine: &Automaton, starts: &[StateId]) -> Automaton {
    let mut moved = machine.clone();
    moved.states.iter_mut().enumerate().for_each(|(state, own)| own.start = starts.contains(&state));
    moved
}

#[test]
fn the_subset_construction_asks_where_each_set_goes() {
    let set = |state, members: &[StateId]| Derived { state, origin: vec![members.into()] };
    let target = |from, on: &str, to| Step {
        question: Question::Target { from, on: vec![Label::reading(word(on))] },
        answer: Answer::Derived(vec![to]),
    };
    assert_eq!(
        steps(Construction::Determinize, &read("start: p\naccept: q\np -> p: a, b\np -> q: a")),
        [
            Step { question: Question::Start, answer: Answer::Derived(vec![set(0, &[0])]) },
            target(set(0, &[0]), "a", set(1, &[0, 1])),
            target(set(0, &[0]), "b", set(0, &[0])),
            target(set(1, &[0, 1]), "a", set(1, &[0, 1])),
            target(set(1, &[0, 1]), "b", set(0, &[0])),
        ]
    );
}

proptest! {
    #![proptest_config(seeded(100))]

    /// Each answer is tried on the source, by the oracle.
    #[test]
    fn each_answer_is_right_for_its_question(machine in automata()) {
        for construction in [Construction::Determinize, Construction::Minimize] {
            let working = construction.work([("A", &machine); 2], &Meter::default()).unwrap().working.unwrap();
            let accepted_from = |states: &[StateId], text: &str| accepts(&started_in(&working.sources[0].machine, states), text);
            for Step { question, answer } in &working.steps {
                match (question, answer) {
                    (Question::Target { from, on }, Answer::Derived(to)) => {
                        for (label, rest) in on.iter().flat_map(|label| ["", "a", "b", "ab"].map(|rest| (label, rest))) {
                            let whole = label.read.concat() + rest;
                            prop_assert_eq!(accepted_from(&from.origin[0], &whole), accepted_from(&to[0].origin[0], rest));
                        }
                    }
                    (Question::Split(block), Answer::Split { word, accepted, rejected }) => {
                        let found = block.iter().partition(|&&state| accepted_from(&[state], &word.concat()));
                        prop_assert_eq!(found, (accepted.clone(), rejected.clone()));
                    }
                    _ => {}
                }
            }
        }
    }
}
