use std::rc::Rc;

use proptest::prelude::*;

use super::{Grade::*, *};
use crate::{
    Dialect, Format, Machine, Result, Verdict,
    document::{AnswerKind, Conditions, Document, Exercise, ExerciseSheet, Work, examples},
    testing::seeded,
};

fn sheet(text: &str) -> ExerciseSheet {
    let Work::Exercises(sheet) = Document::read(text).unwrap().work else { panic!("not a sheet") };
    sheet
}

fn starter(number: usize) -> Examiner {
    Examiner::read(examples::EXERCISES[0].1, Some(number)).unwrap()
}

fn set(reference: &str, conditions: Conditions) -> Result<Examiner> {
    let work = Document::open(reference.as_bytes())?.document.work;
    Examiner::new(Rc::new(Exercise { conditions, ..Exercise::from_work(&work, AnswerKind::offered(&work)[0])? }))
}

/// For each exercise: a right answer that is not the reference, a wrong one, and how the feedback on that begins.
const ANSWERS: [(&str, &str, &str); 15] = [
    (
        "start: 1\naccept: 3\n1 -> 1: b\n1 -> 2: a\n2 -> 2: a\n2 -> 3: b\n3 -> 2: a\n3 -> 1: b",
        "start: 1\naccept: 3\n1 -> 1: b\n1 -> 2: a\n2 -> 2: a\n2 -> 3: b\n3 -> 3: a, b",
        "It accepts “aba”, but should reject it.",
    ),
    (
        "start: x\naccept: x\nx -> x: 0\nx -> y: 1\ny -> x: 1\ny -> z: 0\nz -> y: 0\nz -> z: 1",
        "start: x\naccept: x\nx -> x: 0\nx -> y: 1\ny -> x: 1\ny -> y: 0",
        "It accepts “101”, but should reject it.",
    ),
    (
        "start: v\naccept: z\nv -> v: a-b\nv -> w: a\nw -> x: a-b\nx -> y: a-b\ny -> z: a-b",
        "start: v\naccept: y\nv -> v: a-b\nv -> w: a\nw -> x: a-b\nx -> y: a-b",
        "It accepts “aaa”, but should reject it.",
    ),
    ("b?(a+b?)*", "(a|ba)*", "It rejects “b”, but should accept it."),
    ("0*(1 0* 1 0*)*", "(0 + 11)*", "It rejects “101”, but should accept it."),
    (
        "mealy\nstart: a\na -> a: 0 / 0\na -> b: 1 / 1\nb -> a: 0 / 1\nb -> b: 1 / 0",
        "mealy\nstart: a\na -> a: 0 / 0; 1 / 1",
        "On “10” it writes “10”, but should write “11”.",
    ),
    (
        "moore\nstart: x\nx -> y: a\ny -> z: a\nz -> x: a\nx -> x: b\ny -> y: b\nz -> z: b\noutput x: 0\noutput y: \
         1\noutput z: 2",
        "moore\nstart: x\nx -> x: b\noutput x: 0",
        "It gets stuck on “a”, but should write “01”.",
    ),
    (
        "No mammals are fish. not mammal is not whale.",
        "whale is mammal.",
        "They keep the slip “whale, mammal, fish”, which should be struck out.",
    ),
    ("c => b. A => BC.", "A = B. B => C.", "They strike out the slip “aBC”, which should be kept."),
    ("(p | q) & (p | r) & (q | r)", "p & (q | r)", "It is false when p = 0, q = 1, r = 1, but should be true."),
    (
        "KsKrKqp",
        "KKKpqrs",
        "It has the right value in every row. But it breaks a condition. Its rank is 4, and may be 2.",
    ),
    (
        "pushdown\nacceptance: empty stack\nstart: s\ns -> p: a, Z / X\np -> p: a, X / X X\np -> q: b, X / ε\nq -> q: \
         b, X / ε",
        "pushdown\nstart: p\naccept: q\np -> p: a, ε / A\np -> q: b, A / ε\nq -> q: b, A / ε",
        "It accepts “aab”, but should reject it.",
    ),
    (
        "turing\nstart: r\naccept: h\nr -> r: !_, R\nr -> c: _, L\nc -> c: 1 / 0, L\nc -> h: !1 / 1, L",
        "turing\nstart: r\naccept: h\nr -> r: !_, R\nr -> h: _ / 1, S",
        "On “0” it gives “01”, but should give “1”.",
    ),
    ("S -> aSa | bSb | M\nM -> a | b | eps", "S -> aSa | bSb | eps", "It rejects “a”, but should accept it."),
    (
        "class other\nclass digit: 0-9\nstate a: a, b / 1\nstate b: a / 3, b",
        "class other\nclass digit: 0-9\nstate a: a, b / 1\nstate b: a / 3, b / 2",
        "On “77” it gives “7” and “7”, but should give “77”.",
    ),
];

#[test]
fn each_starter_exercise_tells_a_right_answer_from_a_wrong_one_and_from_none() {
    let items = sheet(examples::EXERCISES[0].1).items;
    let kinds: std::collections::HashSet<_> = items.iter().map(|(exercise, _)| exercise.kind).collect();
    assert_eq!((items.len(), kinds.len()), (ANSWERS.len(), 10));
    for (index, (right, wrong, feedback)) in ANSWERS.into_iter().enumerate() {
        let examiner = starter(index + 1);
        let exercise = &items[index].0;
        let mark = examiner.mark_file(right.as_bytes());
        assert_eq!(mark.grade, if exercise.kind.is_decided() { Correct } else { Passed }, "{right}: {mark:?}");
        let mark = examiner.mark_file(wrong.as_bytes());
        assert!(mark.grade == Wrong && mark.feedback.starts_with(feedback), "{mark:?}");
        assert_eq!(examiner.mark(&exercise.blank()).score, 0.0, "{}", exercise.prompt);
    }
}

#[test]
fn a_pass_counts_its_words_and_an_endless_run_is_not_a_pass() {
    // More than the 127 words of up to six symbols, and the teacher's two.
    let feedback = starter(12).mark_file(ANSWERS[11].0.as_bytes()).feedback;
    let passed = feedback.strip_prefix("It passed ").and_then(|rest| rest.strip_suffix(" words."));
    assert!(passed.unwrap().parse::<usize>().unwrap() > 129);
    let endless = starter(13).mark_file(b"turing\nstart: p\np -> p: ~ / 1, R");
    assert_eq!((endless.grade, endless.witness.unwrap().shown.as_str()), (Undecided, "ε"));
}

#[test]
fn each_condition_is_named_when_it_is_broken() {
    for (number, answer, breach) in [
        (
            1,
            "start: p\naccept: r\np -> p: a, b\np -> q: a\nq -> r: b",
            "condition. It must be deterministic, and “p” goes to",
        ),
        (1, &format!("{}\n4 -> 4: a", ANSWERS[0].0), "condition. It has 4 states, and may have 3."),
        (1, &format!("{}\n1 -> 1: c", ANSWERS[0].0), "It reads “c”, outside the alphabet."),
        (1, "(a|b)*ab", "The exercise asks for an automaton, not an expression."),
        (4, "(a | ba)* b?", "It reads a space, outside the alphabet."),
        (10, "pq + qr + pr", "The exercise has no variable “pq”, “pr” or “qr”."),
        (8, "whale is fish. shark is fish.", "“shark” is not among the terms"),
        (11, "s & (r & (q & p))", "condition. The exercise asks for Polish notation."),
        (14, "S -> aSa | bSb | a | b | eps\naZ -> a", "The exercise asks for context-free rules."),
    ] {
        let mark = starter(number).mark_file(answer.as_bytes());
        assert!(mark.grade == Wrong && mark.feedback.contains(breach), "{mark:?}");
    }
    for (number, other, asked) in [(1, 5, "a finite automaton"), (6, 6, "a Mealy machine"), (12, 12, "a pushdown")] {
        let mark = starter(number).mark_file(ANSWERS[other].0.as_bytes());
        assert!(mark.grade == WrongKind && mark.feedback.starts_with(&format!("This exercise asks for {asked}")));
    }
}

#[test]
fn a_slip_is_played_under_the_students_own_letters() {
    // Here fish is A, mammal is B and whale is C, so a fish that is a whale and no mammal is AbCD.
    let mark = starter(8).mark_file(b"fish is not mammal. whale is mammal or fish.");
    let witness = mark.witness.unwrap();
    assert_eq!((witness.shown.as_str(), witness.play), ("whale, not mammal, fish", Play::Slip(0b0100)));
}

#[test]
fn an_exercise_that_nobody_could_pass_is_refused() {
    let nfa = "start: p\naccept: q\np -> q: a";
    let all = |length| Conditions { alphabet: "a, b".into(), length: Some(length), ..Conditions::default() };
    for (reference, conditions, cause) in [
        (nfa, Conditions { deterministic: true, max_states: Some(1), ..Conditions::default() }, "has 2 states"),
        (nfa, Conditions { max_rank: Some(2), ..Conditions::default() }, "cannot require a rank"),
        ("turing\nstart: p\np -> p: ~ / a, R", all(1), "does not finish on the empty word"),
        ("pushdown\nstart: p", all(13), "10,000 words"),
    ] {
        assert!(set(reference, conditions).err().unwrap().message().contains(cause), "{cause}");
    }
    assert!(set("pushdown\nstart: p", all(12)).is_ok());
}

#[test]
fn a_version_2_sheet_opens_whole_and_its_answer_is_found() {
    let text = include_str!("../../tests/frozen/v2-exercises.json");
    let document = Document::read(text).unwrap();
    assert_eq!(Document::read(&document.write()).unwrap(), document);
    let ExerciseSheet { items, shown, .. } = sheet(text);
    let conditions = items.iter().map(|(exercise, _)| serde_json::to_value(&exercise.conditions).unwrap());
    let stored = &serde_json::from_str::<serde_json::Value>(text).unwrap()["exercises"]["items"];
    assert!(conditions.enumerate().all(|(index, own)| own == stored[index]["conditions"]));
    assert_eq!((shown, items[0].1.is_right(), items[0].0.start.is_some()), (1, Some(false), true));

    let marked = |number| Examiner::read(text, Some(number)).unwrap().mark_file(text.as_bytes());
    assert_eq!(
        (marked(1).feedback.as_str(), marked(2).grade),
        ("It accepts the empty word, but should reject it. It rejects “a”, but should accept it.", Unreadable)
    );
}

proptest! {
    #![proptest_config(seeded(150))]

    /// The `regex` crate is the oracle. Each answer goes through a JFLAP file.
    #[test]
    fn a_counterexample_is_a_shortest_word_on_which_two_expressions_differ(
        patterns in prop::array::uniform2("(\\((a|b|ab|a\\|b)\\)[*?]?){1,3}"),
    ) {
        let file =
            |pattern: &str| Machine::from_regex(pattern, Dialect::Programming).unwrap().export(Format::Jff).unwrap();
        let mark = set(&file(&patterns[0]), Conditions::default()).unwrap().mark_file(file(&patterns[1]).as_bytes());
        let oracles = patterns.each_ref().map(|pattern| regex::Regex::new(&format!("^({pattern})$")).unwrap());
        let word = |bits: u32| format!("{bits:b}")[1..].replace('0', "a").replace('1', "b");
        let shortest = (1..512).map(word).find(|word| oracles[0].is_match(word) != oracles[1].is_match(word));
        prop_assert_eq!(mark.witness.as_ref().map(|witness| witness.parts.len()), shortest.map(|word| word.len()));
        if let Some(witness) = mark.witness {
            let accepts = Machine::load(file(&patterns[1])).unwrap().run(&witness.parts.concat(), None).verdict
                == Verdict::Accept;
            prop_assert_ne!(accepts, oracles[0].is_match(&witness.parts.concat()));
        }
    }
}
