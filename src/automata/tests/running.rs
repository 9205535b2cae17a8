use super::*;
use crate::{
    Machine, Verdict,
    automata::{flaws::Flaws, path::Path, run::Runner},
    testing::seeded,
};

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn runs_and_paths_agree_with_the_oracle(automaton in automata()) {
        let runner = Runner::new(&automaton).unwrap();
        for text in words() {
            let (word, accepted) = (word(&text), accepts(&automaton, &text));
            prop_assert_eq!(runner.run(&word, usize::MAX).accepted, Some(accepted));
            let (marks, _) = runner.describe(&automaton, &word, &runner.record(&word), word.len());
            prop_assert_eq!(marks.active.iter().any(|&state| automaton.states[state].accepting), accepted);

            let path = Path::best(&automaton, &word);
            prop_assert!(path.is_some() || !accepted);
            if let Some(path) = path {
                prop_assert!(
                    (0..path.edges.len()).all(|step| path.choices(&automaton, &word, step).contains(&path.edges[step]))
                );
                prop_assert_eq!(
                    path.describe(&automaton, &word, path.edges.len()).1.ends_with("this branch accepts."),
                    accepted
                );
            }
        }
    }
}

#[test]
fn the_texts_examples_give_its_answers() {
    for (id, accepted, rejected) in [
        ("contains-ab", "baba baaab", "a b baa"),
        ("third-from-last", "bab bbbbb", "b bbabb"),
        ("two-or-three", "aa aaa aaaaaa", "a aaaaa"),
        ("ab-or-a", " a ab aba abaab", "b abba"),
    ] {
        let machine = Machine::example(id).unwrap();
        for (words, verdict) in [(accepted, Verdict::Accept), (rejected, Verdict::Reject)] {
            assert!(words.split(' ').all(|word| machine.run(word, None).verdict == verdict), "{id}");
        }
    }
}

#[test]
fn a_step_lights_the_edges_taken_with_their_empty_moves() {
    let automaton = read("start: p\np -> q: a\nq -> r: ε\np -> s: a b");
    let (runner, word) = (Runner::new(&automaton).unwrap(), word("ab"));
    let (marks, sentence) = runner.describe(&automaton, &word, &runner.record(&word), 1);
    assert_eq!(marks, crate::diagram::Marks::on([1, 2], [(0, 1), (1, 2), (0, 3)]));
    assert_eq!(sentence, "Reading “a” leads to “q” and part of the way to “s”, and empty moves add “r”.");
}

#[test]
fn steps_count_transitions_and_a_budget_leaves_a_run_undecided() {
    let machine = Machine::load("start: p\naccept: p\np -> p: a, b c").unwrap();
    let run = |budget| machine.run("abca", budget);
    assert_eq!(
        [run(None), run(Some(3)), run(Some(2))].map(|run| (run.verdict, run.steps)),
        [(Verdict::Accept, 3), (Verdict::Accept, 3), (Verdict::Undecided, 2)]
    );
}

#[test]
fn each_contradiction_and_omission_is_named() {
    let flaws = Flaws::of(&read("start: p, q\np -> p: a\np -> q: a, b\nq -> p: ε, a b"));
    let sentences = |flaws: &[flaws::Flaw]| flaws.iter().map(|flaw| flaw.sentence.clone()).collect::<Vec<_>>();
    assert_eq!(
        sentences(&flaws.contradictions),
        [
            "“q” is a second start state.",
            "“p” goes to “p” and “q” on “a”.",
            "“q” has an empty move to “p”.",
            "“q” reads “ab” in one move."
        ]
    );
    assert_eq!(sentences(&flaws.omissions), ["“q” has no move on “b”."]);
}
