use super::*;
use crate::{
    ErrorKind,
    diagram::{check::assert_clean, draw},
    piano::{
        abecedarium::Abecedarium,
        automata::{Evaluation, Position, Syntax},
        conclusions::counterexample,
        figures::Figure,
        key::Stroke,
        problem::Problem,
    },
};

fn score(document: Document) -> Score {
    let Work::Piano(score) = document.work;
    score
}

#[test]
fn every_example_is_listed_reads_and_is_written_back_the_same() {
    for (folder, examples) in [("piano", examples::PIANO)] {
        let files = std::fs::read_dir(format!("{}/static/examples/{folder}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        assert_eq!(files.count(), examples.len());
        for (id, text) in examples {
            let document = Document::read(text).unwrap();
            assert!(!document.about.title.is_empty() && !document.about.hint.is_empty(), "{id}");
            assert_eq!(Document::read(&document.write()).unwrap(), document, "{id}");
        }
    }
}

#[test]
fn piano_examples_reach_their_authors_conclusions() {
    let expected = [
        ("iron", 8, Some("iron is not wood")),
        ("amblard", 7, None),
        ("barbara", 8, Some("iron is element")),
        ("alternatives", 8, Some("d => abc")),
        ("contradiction", 8, Some("A => a")),
        ("triangle", 4, Some("not three-sided is not triangle")),
        ("fallacy", 5, None),
        ("gold-and-silver", 5, Some("d => ABc + AbC + abc")),
        ("venn", 4, Some("shareholder is not bondholder")),
        ("de-morgan", 14, Some("A => d")),
        ("boole", 11, Some("A = Cd + cD + bcd")),
        ("crocodile", 5, Some("baby is not \"crocodile tamer\"")),
        ("kittens", 7, Some("green-eyed is not \"gorilla's playmate\"")),
        ("kangaroos", 12, Some("kangaroo is avoided")),
    ];
    assert_eq!(expected.len(), examples::PIANO.len());
    for ((id, document), (expected_id, survivors, conclusion)) in examples::read(examples::PIANO).zip(expected) {
        let problem = score(document).read().unwrap().problem.finished().unwrap();
        assert_eq!(
            (id, Abecedarium::after(problem.keys(), &problem.vocabulary.terms).survivors().count()),
            (expected_id, survivors)
        );
        if let Some(conclusion) = conclusion {
            let conclusion = Problem::read_conclusion(conclusion, None, problem.vocabulary.clone()).unwrap();
            assert_eq!(counterexample(problem.keys(), &conclusion), None, "{id}");
        }
    }
}

#[test]
fn the_pianos_figures_are_clean() {
    for (graph, layout) in [Position::figure(), Syntax::figure(), Evaluation::figure()] {
        assert_clean(&graph, &draw(&graph, &layout));
    }
}

#[test]
fn a_version_1_piano_file_opens_whole() {
    let document = Document::read(include_str!("../../tests/frozen/v1-piano.json")).unwrap();
    assert_eq!(Document::read(&document.write()).unwrap(), document);
    assert_eq!(document.about, About { title: "Frozen".into(), hint: "Every field".into(), source: "A test".into() });
    let reading = score(document).read().unwrap();
    assert_eq!(Stroke::write_all(&reading.strokes), "As&Es => ba . . Aa");
    assert_eq!(Stroke::write_all(&reading.problem.keys().map(Stroke::from).collect::<Vec<_>>()), "As Es => ba .");
    assert_eq!(reading.vocabulary.terms.to_string(), "ABE");
}

#[test]
fn bad_documents_are_refused_with_the_cause() {
    let piano = |body: &str| format!(r#"{{"format": "logical-piano", "version": 1, "piano": {body}}}"#);
    for (text, kind, cause) in [
        (r#"{"format": "logical-piano", "version": 2, "piano": 7}"#.into(), ErrorKind::Invalid, "version 2"),
        ("{}".into(), ErrorKind::Invalid, "not a Logical Piano document"),
        ("{\n\"é\": é".into(), ErrorKind::Syntax, "Line 2, column 6"),
        (piano("{")[..50].into(), ErrorKind::Syntax, "cut off"),
        (piano("null"), ErrorKind::Invalid, "holds nothing"),
        (piano(r#"{"keys": "As Zz"}"#), ErrorKind::Invalid, "“Zz” is not a key"),
        (piano(r#"{"names": {"A": "ox", "B": "Ox"}}"#), ErrorKind::Invalid, "names both"),
        (" ".repeat((16 << 20) + 1), ErrorKind::Limit, "16,777,216 bytes"),
    ] {
        let error = Document::read(&text).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(cause), "{error}");
    }
}
