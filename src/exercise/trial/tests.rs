use std::rc::Rc;

use crate::{
    Machine, MarkOptions,
    document::{AnswerKind, Conditions, Document, Exercise, Test, Work},
    exercise::{Examiner, Examples, Grade::*, Mark},
    limits::Meter,
    model::Word,
    testing::{outside_cases, strings},
};

fn work(text: &str) -> Work {
    Document::open(text.as_bytes()).unwrap().document.work
}

fn examiner(reference: &Work, change: impl Fn(&mut Conditions)) -> Examiner {
    let kind = *AnswerKind::offered(reference).last().unwrap();
    let mut exercise = Exercise::from_work(reference, kind).unwrap();
    change(&mut exercise.conditions);
    Examiner::new(Rc::new(exercise)).unwrap()
}

fn set(reference: &str) -> Examiner {
    examiner(&work(reference), |_| {})
}

fn mark(reference: &str, answer: &str) -> Mark {
    set(reference).mark_file(answer.as_bytes())
}

const STORED: &str = include_str!("../../../tests/frozen/v3-credit.json");
const SUMS: &str = "E -> E+T | T\nT -> T*F | F\nF -> (E) | a";
const MARKERS: &str = "turing\nstart: a\naccept: h\na -> b: 0 / X, R\na -> d: Y, R\nb -> b: 0, R; Y, R\n\
                       b -> c: 1 / Y, L\nc -> c: 0, L; Y, L\nc -> a: X, R\nd -> d: Y, R\nd -> h: _, R";
/// It halts in `h`, which does not accept.
const SUCCESSOR: &str = "turing\nstart: r\nr -> r: 0 1, R\nr -> c: _, L\nc -> c: 1 / 0, L\nc -> h: 0 / 1, S; _ / 1, S";

#[test]
#[cfg_attr(not(outside_cases), ignore = "needs the outside cases")]
fn the_outside_answers_are_marked_rightly_with_no_option() {
    for case in outside_cases("marking.json").as_array().unwrap() {
        let reference = case["reference"].as_str().unwrap();
        let mut inputs: Vec<char> = set(reference).trial().unwrap().unwrap().inputs.concat().chars().collect();
        let mut stated: Vec<char> = case["inputs"].as_str().unwrap().chars().collect();
        inputs.sort_unstable();
        stated.sort_unstable();
        assert_eq!(inputs, stated);

        let exercise = crate::exercise("Match it.", &Machine::load(reference).unwrap(), &Default::default()).unwrap();
        for (list, is_right) in [("right", true), ("wrong", false)] {
            for answer in strings(&case[list]) {
                let marked = crate::mark(&exercise, answer, &MarkOptions::default()).unwrap();
                assert_eq!((marked.correct, marked.witness.is_none()), (is_right, is_right), "{answer}: {marked:?}");
            }
        }
    }
}

#[test]
fn feedback_has_the_shortest_word_of_each_sort() {
    for (reference, answer, feedback) in [
        (SUMS, "S -> a", "It rejects “a+a”, but should accept it."),
        (SUMS, "E -> E+E | E*E | (E) | () | a", "It accepts “()”, but should reject it."),
        (
            "S -> aSb | ab",
            "S -> aSbb | ε",
            "It accepts the empty word, but should reject it. It rejects “ab”, but should accept it.",
        ),
        (
            "S -> aSb | ab",
            "S -> aSb | ab | bbbbbbbbbbbbbaaaaaaaaaaaaa",
            "It accepts “bbbbbbbbbbbbbaaaaaaaaaaaaa”, but should reject it.",
        ),
        ("expression: a*b", "ab*", "It accepts “a”, but should reject it. It rejects “b”, but should accept it."),
        (
            "mealy\nstart: p\np -> p: a / 01",
            "mealy\nstart: p\np -> p: a / 10",
            "On “a” it writes “10”, but should write “01”.",
        ),
        (SUCCESSOR, "turing\nstart: r\nr -> r: 0 1, R\nr -> h: _ / 1, S", "On “0” it gives “01”, but should give “1”."),
    ] {
        let mark = mark(reference, answer);
        assert_eq!((mark.grade, mark.feedback.as_str()), (Wrong, feedback));
    }
}

#[test]
fn a_right_answer_passes_however_it_is_put() {
    let by_erasing = "turing\nstart: a\naccept: h\na -> b: 0 / _, R\nb -> b: 0 1, R\nb -> c: _, L\n\
                      c -> d: 1 / _, L\nd -> d: 0 1, L\nd -> e: _, R\ne -> b: 0 / _, R\ne -> h: _, S";
    for (reference, answer) in [
        (MARKERS, by_erasing),
        (by_erasing, MARKERS),
        (SUCCESSOR, &format!("{SUCCESSOR}\naccept: h")),
        (&format!("{SUCCESSOR}\naccept: h"), SUCCESSOR),
        ("expression: .*a", "(a|b)*a"),
        ("expression: (a|b)*a", ".*a"),
        ("expression: [^a]a*", "ba*"),
        ("expression: aa", "a{2}"),
        ("mealy\nstart: p\np -> p: a / 01", "mealy\nstart: p\np -> p: a / 0 1"),
        (
            "pushdown\nstart: p\naccept: q\np -> p: a, ε / A\np -> q: ε, ε / ε",
            "pushdown\nstart: p\naccept: q\np -> p: ε, ε / A\np -> q: ε, ε / ε\nq -> q: a, A / ε",
        ),
    ] {
        let mark = mark(reference, answer);
        assert!(mark.grade.is_right(), "{answer}: {mark:?}");
    }
    assert_eq!(mark("expression: .*a", "a+").feedback, "It rejects “ba”, but should accept it.");
}

#[test]
fn a_machine_that_computes_is_not_tried_on_improper_input_unless_that_is_asked_for() {
    let adder =
        "turing\nstart: a\naccept: h\na -> a: 1, R\na -> b: + / 1, R\nb -> b: 1, R\nb -> c: _, L\nc -> h: 1 / _, L";
    let careless = "turing\nstart: a\naccept: h\na -> h: + / _, R\na -> b: 1 / _, R\nb -> b: 1, R\nb -> h: + / 1, R";
    assert_eq!(mark(adder, careless).grade, Passed);
    assert_eq!(Examiner::read(STORED, Some(2)).unwrap().mark_file(careless.as_bytes()).grade, Passed);
    let stricter: [fn(&mut Conditions); 2] = [|own| own.skip_rejected = false, |own| own.words = vec!["++".into()]];
    for change in stricter {
        let feedback = examiner(&work(adder), change).mark_file(careless.as_bytes()).feedback;
        assert_eq!(feedback, "It accepts “++”, but should reject it.");
    }
}

#[test]
fn a_preview_shows_words_markers_and_what_is_amiss() {
    let preview = set(MARKERS).preview().unwrap();
    let Some(Examples::Words { accepted, rejected }) = preview.examples else { panic!("{preview:?}") };
    assert_eq!((&accepted[..2], &rejected[..2]), (&["01".into(), "0011".into()][..], &["ε".into(), "0".into()][..]));
    assert_eq!((preview.markers.concat(), preview.cautions.len()), ("XY".into(), 0));

    let with_marker = examiner(&work(MARKERS), |own| own.alphabet = "0, 1, Y".into());
    assert!(with_marker.preview().unwrap().cautions[0].contains("“Y” only as its own mark"));
    for (reference, caution) in [("S -> aS", "accepts none"), ("S -> aS | bS | ε", "rejects none")] {
        assert!(set(reference).preview().unwrap().cautions[0].contains(caution));
    }
    let Some(Examples::Results(results)) = set(SUCCESSOR).preview().unwrap().examples else { panic!() };
    assert_eq!(results[2], ("1".into(), "“10”".into()));
}

#[test]
fn a_mutant_that_would_pass_is_shown_with_a_word_that_catches_it() {
    let only_own = |words: Vec<String>| {
        examiner(&work("S -> aSb | ab"), |own| {
            *own = Conditions { words: words.clone(), length: Some(0), ..own.clone() }
        })
    };
    let survivors = |examiner: Examiner| examiner.mutation(&Meter::default()).unwrap().unwrap().survivors;
    let first = survivors(only_own(vec!["ab".into()])).remove(0);
    let mended = survivors(only_own(vec!["ab".into(), first.word.unwrap()]));
    assert!(mended.iter().all(|survivor| survivor.change != first.change));
    assert!(survivors(set("S -> aSb | ab")).is_empty());
}

#[test]
fn partial_credit_is_never_full_and_earns_nothing_for_accepting_all_or_none() {
    for (reference, [near, all, none]) in [
        ("S -> aSb | ab", ["S -> aSb | ε", "S -> aS | bS | ε", "S -> aS"]),
        ("expression: a+b+", ["a+b*", "(a|b)*", "∅"]),
    ] {
        let examiner = examiner(&work(reference), |own| own.partial_credit = true);
        let [near, all, none] = [near, all, none].map(|answer| examiner.mark_file(answer.as_bytes()).score);
        assert!(0.5 < near && near <= 0.9 && all == 0.0 && none == 0.0, "{near} {all} {none}");
    }
    assert_eq!(mark("S -> aSb | ab", "S -> aSb | ε").score, 0.0);
}

#[test]
fn a_hint_names_the_state_only_if_it_is_allowed_and_one_edit_would_do() {
    let right = "start: p\naccept: r\np -> p: b\np -> q: a\nq -> q: a\nq -> r: b\nr -> q: a\nr -> p: b";
    let feedback =
        |allowed, answer: &str| examiner(&work(right), |own| own.hint = allowed).mark_file(answer.as_bytes()).feedback;
    let one_off = right.replace("r -> q: a", "r -> p: a");
    assert!(feedback(true, &one_off).contains("“r”"));
    assert!(!feedback(false, &one_off).contains("“r”"));
    let two_off = one_off.replace("q -> q: a", "q -> p: a");
    assert_eq!(feedback(true, &two_off), feedback(false, &two_off));
}

#[test]
fn a_stored_sheet_keeps_its_credit_and_its_hint() {
    let examiner = Examiner::read(STORED, None).unwrap();
    let mark = examiner.mark_file(b"start: p\np -> p: b\np -> q: a\nq -> q: a\nq -> r: b\nr -> q: a\naccept: r");
    assert!(mark.score > 0.0 && mark.feedback.contains("Hint"), "{mark:?}");
}

#[test]
fn what_is_no_attempt_is_not_called_wrong_and_warnings_come_with_the_mark() {
    assert_eq!(mark(MARKERS, "pushdown\nstart: p").grade, WrongKind);
    assert_eq!(mark(MARKERS, "turing\np -> ").grade, Unreadable);
    assert!(!mark("S -> aSb | ab", "S -> aSb | aT").warnings.is_empty());
}

#[test]
fn the_words_are_the_same_every_time() {
    let words = || -> Vec<Word> { set(SUMS).trial().unwrap().unwrap().cases.keys().cloned().collect() };
    assert_eq!(words(), words());
}

#[test]
fn every_run_of_a_machine_that_computes_must_leave_the_result() {
    for ending in ["accept: h\n", ""] {
        let right = format!("turing\nstart: p\n{ending}p -> p: a / X, R; b / Y, R\np -> h: _, L\n");
        let feedback = mark(&right, &format!("{right}p -> p: a / Y, R")).feedback;
        assert!(feedback.starts_with("On “a” ") && feedback.ends_with("should give “X”."), "{feedback}");
        assert_eq!(mark(&right, &format!("{right}p -> q: a / X, S\nq -> p: X, R")).grade, Passed);
    }
}

#[test]
fn a_tape_that_may_be_a_result_and_is_not_compared_is_warned_of() {
    let eraser = "turing\nstart: p\naccept: h\np -> p: 1 / _, R\np -> q: # / _, R\nq -> q: 1, R\nq -> h: _, L";
    assert!(set(eraser).preview().unwrap().cautions.concat().contains("on “#1” the reference leaves “1”"));
    let draft = Exercise::drafted(&work(eraser), AnswerKind::offered(&work(eraser))[0]).unwrap();
    assert_eq!(draft.conditions.words, ["#", "#1", "1#"]);
    let conditions = Conditions { tape: true, skip_rejected: true, words: vec!["##".into()], ..draft.conditions };
    let cautions = examiner(&work(eraser), |own| *own = conditions.clone()).preview().unwrap().cautions;
    assert!(cautions.concat().contains("Answers must reject “##”."), "{cautions:?}");
}

#[test]
fn a_draft_has_sample_words_of_its_own_alphabet_and_asks_for_its_own_sort() {
    let mut typed = work("S -> aSb | ab");
    typed.workbench_mut().unwrap().tab_mut().tests = Rc::new(["n+n", "aab"].map(Test::accepting).into());
    let draft = Exercise::drafted(&typed, AnswerKind::Grammar).unwrap();
    assert_eq!(draft.conditions.words, ["aab", "ab", "aabb", "aaabbb", "ε", "a"]);
    let mark = Examiner::new(draft.into()).unwrap().mark_file(b"S -> aSBb | ab\nBb -> b");
    assert!(mark.grade == Wrong && mark.feedback.ends_with("asks for context-free rules."), "{mark:?}");

    let draft = Exercise::drafted(&work("start: p\naccept: p\np -> p: a"), AnswerKind::AUTOMATON).unwrap();
    assert!(Examiner::new(draft.into()).unwrap().mark_file(b"a*").feedback.ends_with("not an expression."));
}
