use std::rc::Rc;

use super::{
    assessed,
    packages::{self, Package},
    progress, samples,
};
use crate::{
    document::{Answer, Document, Exercise, ExerciseSheet, Work, examples, id_from},
    exercise::{Examiner, Grade},
    formats::zip,
    limits,
};

const PRACTICE: &str = include_str!("../../../tests/frozen/v3-practice.json");
const ASSESSED: &str = include_str!("../../../tests/frozen/v3-assessed.json");
const ANSWERED: &str = include_str!("../../../tests/frozen/v3-answered.json");

fn written(sheet: ExerciseSheet) -> String {
    Document::from(Work::Exercises(sheet)).write()
}

fn work(text: &str) -> Work {
    Document::open(text.as_bytes()).unwrap().document.work
}

#[test]
fn version_3_files_open_whole() {
    for text in [PRACTICE, ASSESSED, ANSWERED] {
        let document = Document::read(text).unwrap();
        assert_eq!(Document::read(&document.write()).unwrap(), document);
        let sheet = ExerciseSheet::read(text).unwrap();
        let items = sheet.exercises().map(|exercise| (exercise.id.as_str(), exercise.points));
        assert_eq!(Vec::from_iter(items), [("ends", 2.0), ("as-many", 3.0), ("both", 1.5)]);
        assert_eq!(sheet.is_assessed(), text != PRACTICE);
    }
    let answered = ExerciseSheet::read(ANSWERED).unwrap();
    assert_eq!((answered.student.as_str(), answered.shown, answered.answered()), ("Student A", 1, 2));
    assert_eq!(
        samples::describe(&answered.items[0].0.assessed.as_ref().unwrap().samples),
        "It should accept “aab”. It should reject “ba” and the empty word."
    );
    assert_eq!(answered.items[1].0.kind.phrase(), "a pushdown automaton");
    assert_eq!(answered.items[2].0.terms(), "Give a formula about “p” and “q”.");
    assert!(Examiner::read(ASSESSED, None).err().unwrap().message().contains("assessed copy"));
    assert_eq!(Examiner::read(PRACTICE, Some(1)).unwrap().mark_file(ANSWERED.as_bytes()).grade, Grade::Correct);
}

/// Two sheets that differ only in their references have the same assessed copy, so it can say nothing of them.
#[test]
fn an_assessed_copy_depends_on_no_more_of_the_reference_than_the_samples_show() {
    let copy = |text: &str| written(assessed::copy(&ExerciseSheet::read(text).unwrap()).unwrap().sheet);
    let other = PRACTICE
        .replace("far -> near: a", "far -> near: a\\nfar -> done: b")
        .replace("rising", "up")
        .replace("falling -> level", "falling -> falling: a, Z / Z\\nfalling -> level")
        .replace("p and q", "not q or p");
    assert_eq!(copy(&other), copy(PRACTICE));
    assert!(!copy(PRACTICE).contains("reference"));
}

#[test]
fn every_kind_of_exercise_has_an_assessed_copy_that_passes_its_reference_and_holds_none() {
    let mut own = ExerciseSheet::read(examples::EXERCISES[0].1).unwrap();
    for (exercise, _) in &mut own.items {
        let first = exercise.conditions.alphabet.chars().take(1).collect::<String>();
        Rc::make_mut(exercise).conditions.words.extend(["ε".into(), first.repeat(2)]);
    }
    let copy = ExerciseSheet::read(&written(assessed::copy(&own).unwrap().sheet)).unwrap();
    for (exercise, withheld) in own.exercises().zip(copy.exercises()) {
        assert_eq!(
            (&exercise.id, exercise.terms(), exercise.kind.phrase()),
            (&withheld.id, withheld.terms(), withheld.kind.phrase())
        );
        assert!(!Examiner::new(exercise.clone()).unwrap().mark(&withheld.blank()).grade.is_right());
        let mark = samples::check(withheld, &exercise.reference);
        assert_eq!(mark.grade, Grade::Passed, "{}: {}", exercise.prompt, mark.feedback);
    }
    for (number, answer, feedback) in [
        (1, "start: p\naccept: p", "It accepts the empty word, but should reject it."),
        (1, "start: p\np -> p: a\np -> q: a", "It is right on 2 sample words. But it breaks a condition."),
        (6, "mealy\nstart: p\np -> p: 0 / 1", "On “00” it gives “11”, but should give “00”."),
        (12, "pushdown\nstart: p", "It rejects “aaaaabbbbb”, but should accept it."),
        (12, "turing\nstart: p", "This exercise asks for a pushdown automaton."),
        (13, "turing\nstart: p\np -> p: ~ / 1, R", "It ran out of its budget"),
    ] {
        let mark = samples::check(&copy.items[number - 1].0, &work(answer));
        assert!(!mark.grade.is_right() && mark.feedback.starts_with(feedback), "{}", mark.feedback);
    }
}

#[test]
fn a_start_keeps_nothing_hidden_and_goes_if_it_is_an_answer() {
    let nfa = "start: far\naccept: done\nfar -> far: a, b\nfar -> near: a\nnear -> done: b";
    let start = serde_json::json!({ "automata": { "machines": [
        { "name": "Given", "text": format!("// secret\n{nfa}"), "expression": "secret", "word": "secret",
          "grammar": "secret", "tests": [{ "word": "secret", "accept": true }], "draft": "secret ->" },
        { "name": "Answer" },
        { "name": "Mine", "text": "start: secret" },
    ] } });
    let sheet = PRACTICE.replace(r#""id": "ends","#, &format!(r#""id": "ends", "start": {start},"#));
    let copy = assessed::copy(&ExerciseSheet::read(&sheet).unwrap()).unwrap();
    assert!(copy.notes[0].starts_with("Exercise 1 is an exception: it gives the reference machine itself"));
    let text = written(copy.sheet);
    assert!(text.contains("far -> near") && !text.contains("secret"), "{text}");

    let any_automaton = sheet.replace(r#""deterministic": true,"#, "");
    let copy = assessed::copy(&ExerciseSheet::read(&any_automaton).unwrap()).unwrap();
    assert!(copy.notes[0].contains("is itself a right answer") && !copy.sheet.exercise().terms().contains("tab"));
    assert!(!written(copy.sheet).contains("far"));
}

#[test]
fn progress_is_weighted_by_points_and_resumes() {
    let blank = ExerciseSheet::read(PRACTICE).unwrap();
    let resumed = progress::resume(&blank, include_str!("../../../tests/frozen/v1-suspend-data.txt").trim()).unwrap();
    let scores = Vec::from_iter(resumed.items.iter().map(|(_, answer)| answer.score));
    assert_eq!((scores, resumed.answered(), resumed.shown), (vec![Some(1.0), Some(0.5), None], 2, 1));
    let told = progress::of(&resumed);
    assert_eq!((told.score, told.is_complete), (53.85, false));
    assert_eq!(progress::resume(&blank, &told.suspend_data).unwrap(), resumed);
    assert!(progress::resume(&blank, &told.suspend_data[..40]).is_err() && progress::resume(&blank, "2.x").is_err());
}

#[test]
fn progress_that_is_too_long_keeps_every_score_and_names_what_it_left() {
    let formula = ExerciseSheet::read(PRACTICE).unwrap().items[2].0.clone();
    let item = |number: usize| {
        let states = (0..9).map(|state| format!("accept: {}\n", id_from(&format!("{state} {number}"))));
        let answer = Answer { work: Some(Rc::new(work(&String::from_iter(states)))), score: Some((number % 2) as f64) };
        (Rc::new(Exercise { id: format!("{number:99}"), ..(*formula).clone() }), answer)
    };
    let sheet = ExerciseSheet::new((1..=limits::EXERCISES.most).map(item).collect());
    let told = progress::of(&sheet);
    assert!(told.suspend_data.len() <= 4_096 && told.left_out.contains(&1));
    let resumed = progress::resume(&sheet.unanswered(), &told.suspend_data).unwrap();
    assert_eq!((resumed.right(), resumed.answered() + told.left_out.len()), (50, 100));
}

#[test]
fn a_scorm_manifest_lists_every_file_and_keeps_its_title_as_text() {
    let mut document = Document::read(PRACTICE).unwrap();
    document.about.title = "<b> & \"c\"".into();
    let bytes = packages::write(Package::Scorm, &document, &[("fonts/a.woff2".into(), vec![1])]).unwrap();
    let entries = zip::entries(&bytes).unwrap();
    let manifest = String::from_utf8(entries[0].read().unwrap()).unwrap();
    let manifest = roxmltree::Document::parse(&manifest).unwrap();
    let named = |name| manifest.descendants().filter(move |node| node.has_tag_name(name));
    assert!(named("file").map(|file| file.attribute("href").unwrap()).eq(entries[1..].iter().map(|entry| &entry.path)));
    assert_eq!(Vec::from_iter(named("title").filter_map(|title| title.text())), [&document.about.title; 2]);
    assert!(packages::write(Package::Gradescope, &Document::read(ASSESSED).unwrap(), &[]).is_err());
}
