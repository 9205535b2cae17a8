use super::*;
use crate::{
    Machine, Verdict,
    automata::{path::Path, run::Runner},
    model::{Flaw, Flaws},
    testing::seeded,
};

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn runs_and_paths_agree_with_the_oracle(automaton in automata()) {
        let runner = Runner::new(&automaton).unwrap();
        for text in words() {
            let word = word(&text);
            let accepted = accepts(&automaton, &text);
            prop_assert_eq!(runner.run(&word, usize::MAX).accepted, Some(accepted));


            let path = Path::best(&automaton, &word);
            prop_assert!(path.is_some() || !accepted);
            if let Some(path) = path {
                prop_assert!(
                    (0..path.edges.len()).all(|step| path.choices(&automaton, &word, step).contains(&path.edges[step]))
                );
                let (state, read) = path.after(&automaton, path.edges.len());
                prop_assert_eq!(read == word.len() && automaton.states[state].accepting, accepted);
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
    let sentences = |flaws: &[Flaw]| flaws.iter().map(|flaw| flaw.sentence.clone()).collect::<Vec<_>>();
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
