use super::{Arrangement, *};
use crate::{
    Dialect, ErrorKind, Machine, Verdict,
    diagram::{check::assert_clean, draw},
    formats::{self, text},
    piano::transcript::Transcript,
    piano::{
        abecedarium::Abecedarium,
        automata::{Evaluation, Position, Syntax},
        conclusions::counterexample,
        figures::Figure,
        key::Stroke,
        problem::Problem,
    },
};

fn transcript(document: Document) -> Transcript {
    let Work::Piano(transcript) = document.work else { panic!("not a piano") };
    transcript
}

#[test]
fn every_example_is_listed_reads_and_is_written_back_the_same() {
    for (folder, examples) in [
        ("piano", examples::PIANO),
        ("automata", examples::AUTOMATA),
        ("compose", examples::COMPOSE),
        ("polish", examples::POLISH),
        ("eilenberg", examples::EILENBERG),
        ("expressions", examples::EXPRESSIONS),
        ("pushdown", examples::PUSHDOWN),
        ("turing", examples::TURING),
        ("logic", examples::LOGIC),
        ("grammar", examples::GRAMMAR),
        ("sequential", examples::SEQUENTIAL),
        ("exercises", examples::EXERCISES),
    ] {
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
        let problem = transcript(document).read().unwrap().problem.finished().unwrap();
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
    for (graph, layout) in
        [Position::figure, Syntax::figure, Evaluation::figure].iter().flat_map(|figure| [false, true].map(figure))
    {
        assert_clean(&graph, &draw(&graph, &layout));
    }
}

#[test]
fn a_version_1_piano_file_opens_whole() {
    let document = Document::read(include_str!("../../tests/frozen/v1-piano.json")).unwrap();
    assert_eq!(Document::read(&document.write()).unwrap(), document);
    assert_eq!(document.about, About { title: "Frozen".into(), hint: "Every field".into(), source: "A test".into() });
    let reading = transcript(document).read().unwrap();
    assert_eq!(Stroke::write_all(&reading.strokes), "As&Es => ba . . Aa");
    assert_eq!(Stroke::write_all(&reading.problem.keys().map(Stroke::from).collect::<Vec<_>>()), "As Es => ba .");
    assert_eq!(reading.vocabulary.terms.to_string(), "ABE");
}

#[test]
fn bad_documents_are_refused_with_the_cause() {
    let piano = |body: &str| format!(r#"{{"format": "logical-piano", "version": 1, "piano": {body}}}"#);
    for (text, kind, cause) in [
        (r#"{"format": "logical-piano", "version": 99, "piano": 7}"#.into(), ErrorKind::Invalid, "version 99"),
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

fn workbench(document: Document) -> Workbench {
    let Work::Automata(workbench) = document.work else { panic!("not a workbench") };
    workbench
}

#[test]
fn automata_examples_are_drawn_cleanly_and_agree_with_their_tests_expressions_and_grammars() {
    for (id, document) in examples::read(examples::AUTOMATA) {
        for tab in workbench(document).tabs {
            println!("{id} {}", tab.name);
            let graph = tab.automaton.graph();
            let machine = Machine::load(&*tab.text).unwrap();
            assert_eq!(tab.arrangement, Arrangement::ByHand);
            assert_clean(&graph, &draw(&graph, &tab.layout));
            // One test is there to be made to pass.
            for test in tab.tests.iter() {
                let run = machine.run(&test.word, None);
                assert_eq!(
                    (run.verdict == Verdict::Accept, &run.outputs.concat()),
                    (test.accept && test.word != "6e23", &test.output)
                );
            }
            let by_expression = (!tab.expression.is_empty()).then(|| Machine::from_regex(&tab.expression, tab.dialect));
            let by_grammar = formats::grammar::read_regular(&tab.grammar)
                .map(|(grammar, linearity)| Machine::written(grammar.to_finite_automaton(linearity)));
            for other in by_expression.into_iter().chain(by_grammar) {
                assert_eq!(machine.difference_from(&other.unwrap()).unwrap(), None);
            }
        }
    }
}

#[test]
fn a_version_1_workbench_file_opens_whole() {
    let document = Document::read(include_str!("../../tests/frozen/v1-automata.json")).unwrap();
    assert_eq!(Document::read(&document.write()).unwrap(), document);
    let workbench = workbench(document);
    let [first, second] = &workbench.tabs[..] else { panic!("two machines") };
    assert_eq!((workbench.shown, first.name.as_str(), second.name.as_str()), (1, "A", "Mine"));
    assert_eq!((first.arrangement, second.arrangement), (Arrangement::Pending, Arrangement::Automatic));
    assert_eq!((&*second.text, second.fault.is_some()), ("p ->", true));
    assert_eq!(
        text::write(&second.positioned()),
        "// note\nalphabet: 0s, \",\"\nstates: p, p#2\nstart: p\naccept: p#2\np -> p#2: a-d, x y, ε\ncaption p: \
         \"first\"\nposition p: 0, 0\nposition p#2: 200, -0.5\n"
    );
    let drawing = draw(&second.automaton.graph(), &second.layout);
    assert_eq!(drawing.routes[0], second.layout.routes[&(0, 1)]);
    assert_eq!((second.word.as_str(), second.expression.as_str(), second.dialect), ("xy", "a+b", Dialect::Textbook));
    assert_eq!(
        (second.grammar.as_str(), second.tests.iter().map(|test| test.accept).collect()),
        ("S -> a", vec![true, false])
    );
}

#[test]
fn version_1_files_of_transducers_and_of_lustre_open_whole() {
    let [transducers, lustre] =
        [include_str!("../../tests/frozen/v1-transducers.json"), include_str!("../../tests/frozen/v1-compose.json")]
            .map(|text| {
                let document = Document::read(text).unwrap();
                assert_eq!(Document::read(&document.write()).unwrap(), document);
                document
            });
    let tabs = workbench(transducers).tabs;
    let output = |tab: usize, word| Machine::load(&*tabs[tab].text).unwrap().run(word, None).outputs.concat();
    assert_eq!((output(0, "ac"), output(1, "ab")), (tabs[0].tests[0].output.clone(), "on on".into()));

    let Work::Compose(Composition { text, node, run, stop }) = lustre.work else { panic!("not Lustre") };
    assert!(text.ends_with("node M(") && node == "N" && stop == Some(3));
    assert_eq!(
        run.into_iter().map(|inputs| Vec::from_iter(inputs).concat()).collect::<Vec<_>>(),
        ["a", "", "ab", "gone"]
    );
}

#[test]
fn polish_examples_are_what_their_hints_say() {
    let measures = examples::read(examples::POLISH).map(|(id, document)| {
        let Work::Polish(polish::Evaluation { text, notation, .. }) = document.work else { panic!("not a formula") };
        let truth = crate::formula::truth(text, Some(notation)).unwrap();
        (id, (truth.variables.len(), truth.length, truth.rank, truth.models))
    });
    let measures: std::collections::BTreeMap<_, _> = measures.collect();
    assert_eq!(measures["fifteen-minutes"], (10, 25, 3, "1024".into()));
    assert_eq!((measures["three-hours"].0, measures["three-hours"].1), (25, 249));
    assert_eq!(
        (measures["excess-rank"].2, measures["excess-variables"].0, measures["pigeons"].3.as_str()),
        (11, 12, "0")
    );
}

#[test]
fn a_version_1_formula_file_opens_whole() {
    let document = Document::read(include_str!("../../tests/frozen/v1-polish.json")).unwrap();
    assert_eq!(Document::read(&document.write()).unwrap(), document);
    let settings = crate::formula::relay::Settings {
        stop_on: true,
        detects_excess_rank: true,
        set_by_hand: ["k".to_owned()].into(),
    };
    let expected = polish::Evaluation {
        text: "M := 0110\nMpq".into(),
        notation: crate::formula::Notation::Polish,
        other: "Jpq".into(),
        tab: Tab::Theory,
        settings,
    };
    assert_eq!(document.work, Work::Polish(expected));
}

#[test]
fn grammar_examples_pass_their_tests_and_separate_the_classes() {
    let mut classes = Vec::new();
    for (id, text) in examples::GRAMMAR {
        let grammar = crate::Grammar::load(text).unwrap();
        assert_eq!(grammar.warnings(), [""; 0], "{id}");
        let machine = grammar.to_machine().unwrap();
        let work = Document::read(text).unwrap().work;
        let tab = work.workbench().unwrap().tab();
        for test in tab.tests.iter().chain([&Test::accepting(&tab.word)]) {
            let expected = if test.accept { Verdict::Accept } else { Verdict::Reject };
            assert_eq!(machine.run(&test.word, None).verdict, expected, "{id} {}", test.word);
        }
        let fits = grammar.analyse().map(|found| found.classes).map(|c| [c.ll1, c.lr0, c.slr1, c.lalr1, c.lr1]);
        classes.extend(fits.map(|fits| format!("{id} {}", fits.map(|fits| if fits { "+" } else { "-" }).concat())));
    }
    for expected in [
        "sums --+++",
        "predictive +-+++",
        "lists -++++",
        "assignments ---++",
        "merged-states ----+",
        "not-lalr +---+",
        "mirror -----",
    ] {
        assert!(classes.iter().any(|own| own == expected), "{expected} in {classes:?}");
    }
}

#[test]
fn version_4_keeps_bends_notes_signs_and_a_tapes_options() {
    let text = include_str!("../../tests/frozen/v4-machines.json");
    let document = Document::read(text).unwrap();
    assert_eq!(document.write(), text);
    let [turing, pushdown] = &document.work.workbench().unwrap().tabs[..] else { panic!("not two machines") };
    assert_eq!((turing.layout.bends.len(), turing.automaton.notes[0].text.lines().count()), (2, 2));
    assert_eq!(pushdown.automaton.graph().edges[0].label, "a, λ → A");
    crate::testing::check_runs(text, &[("a", crate::Verdict::Accept, "b"), ("b", crate::Verdict::Reject, "b")]);
}
