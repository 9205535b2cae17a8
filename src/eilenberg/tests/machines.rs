use std::{collections::BTreeSet, sync::Arc};

use super::*;
use crate::{
    ErrorKind, Format,
    document::{Document, Work, examples},
    eilenberg::{
        Outcome, Strategy as Order,
        compose::compose,
        engine::{Engine, Kernel},
        program::Program,
        run::run,
        task::{Cell, Task},
        trace::{Function, Trace},
    },
    formats::text,
    limits::Meter,
    testing::{outside_cases, strings},
};

fn program(text: &str) -> Arc<Program> {
    Arc::new(Program::new(&text::read(text).unwrap()).unwrap())
}

fn example(id: &str) -> Machine {
    Machine::example(id).unwrap()
}

fn outputs(machine: &Machine, word: &str) -> BTreeSet<String> {
    machine.run(word, None).outputs.into_iter().collect()
}

/// The text of a machine of three states under `heading`.
fn machines(heading: &'static str, label: &'static str) -> impl Strategy<Value = String> {
    ("[012]", "[012]( [012])?", vec(("[012]", "[012]", label), 0..9)).prop_map(move |(start, accept, edges)| {
        let edges: String = edges.iter().map(|(from, to, label)| format!("{from} -> {to}: {label}\n")).collect();
        format!("{heading}\nstart: 0 {start}\naccept: {accept}\n{edges}")
    })
}

#[test]
#[cfg_attr(not(outside_cases), ignore = "LOGICAL_PIANO_CASES is not set")]
fn published_segmentations() {
    for case in outside_cases("eilenberg/segmentation.json").as_array().unwrap() {
        let found =
            Machine::segmenter(strings(&case["lexicon"])).unwrap().run(case["input"].as_str().unwrap(), None).outputs;
        assert_eq!(found.len() as u64, case["solutions"].as_u64().unwrap());
        assert!(found.iter().zip(strings(&case["in_order"])).all(|(ours, theirs)| ours == theirs), "{found:?}");
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn finite_automata_agree_with_the_workbench(text in machines("automaton", "a|b|a|b|ε|a b")) {
        let program = program(&text);
        let workbench = Machine::load(&text).unwrap();
        for word in words("ab", 4) {
            let result = run(&program, &program.alphabet.split(&word), 10_000, &Meter::default());
            prop_assert_eq!(result.accepted, Some(decides(&workbench, &word)));
        }
    }

    #[test]
    fn a_composition_feeds_every_output_on(texts in vec(machines("transducer", "(a|b|a b) / (a|b|ε|b a)|ε / ε"), 2)) {
        let both = compose(&text::read(&texts[0]).unwrap(), &text::read(&texts[1]).unwrap()).unwrap();
        let [first, second, both] =
            [&texts[0], &texts[1], &text::write(&both)].map(|text| Machine::load(text).unwrap());
        for word in words("ab", 3) {
            let expected: BTreeSet<String> =
                outputs(&first, &word).iter().flat_map(|middle| outputs(&second, middle)).collect();
            prop_assert_eq!(outputs(&both, &word), expected);
        }
    }

    #[test]
    fn sprinting_ends_where_stepping_does(
        text in machines("turing", "(a|b|_|!a|~) / (a|b|_|~), [LRRS]"),
        by_table: bool,
    ) {
        let mut program = Program::new(&text::read(&text).unwrap()).unwrap();
        program.table.retain(|_| by_table);
        let task = Task::new(Arc::new(program), &["a", "b", "b"]);
        let [mut fast, mut slow] = [(); 2].map(|()| task.initial().remove(0));
        let taken = task.sprint(&mut fast, 100);
        let options = |cell: &Cell| {
            std::iter::successors(task.next_edge(cell, 0), |edge| task.next_edge(cell, edge + 1)).collect::<Vec<_>>()
        };
        for _ in 0..taken {
            prop_assert_eq!(options(&slow).len(), 1);
            slow = task.follow(&slow, options(&slow)[0]).next().unwrap();
        }
        prop_assert!(fast == slow && (taken == 100 || options(&slow).len() != 1));
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place(
        heading in "turing|pushdown|counter|two-way|transducer|general\ntapes: t\nstacks: s",
        label in r"(a|_|ε|, |/ |R|\||\}|!|~|\+1|;|pop s |see t |put t |left t|\n|machine m|block p: m| |\PC){0,9}",
    ) {
        let text = format!("{heading}\nstart: p\np -> p: {label}");
        match text::read(&text) {
            Ok(machine) => {
                prop_assert_eq!(&text::read(&text::write(&machine)).unwrap(), &machine);
                prop_assert!(Machine::load(&text).unwrap().run("aa", Some(50)).steps <= 50);
            }
            Err(error) => prop_assert!(text.get(error.span().unwrap()).is_some()),
        }
    }
}

#[test]
fn the_examples_decide_what_they_say() {
    let mirrored = |word: &str| word.chars().rev().eq(word.chars());
    let balanced =
        |word: &str| (0..3).fold(word.to_owned(), |word, _| word.replace("()", "").replace("[]", "")).is_empty();
    type Holds<'f> = &'f dyn Fn(&str) -> bool;
    let languages: [(&str, &str, Holds); 8] = [
        ("palindromes", "ab", &|word| mirrored(word) && word.len() % 2 == 0),
        ("two-tapes", "ab", &mirrored),
        ("finite", "ab", &|word| word.contains("ab")),
        ("two-way", "ab", &|word| word.chars().rev().nth(2) == Some('a')),
        ("counters", "abc", &is_abc),
        ("abc", "abc", &is_abc),
        ("brackets", "()[]", &balanced),
        ("guessing", "abc", &|word| ["aa", "bb", "cc"].iter().any(|pair| word.contains(pair))),
    ];
    for (id, letters, holds) in languages {
        let machine = Machine::load(example(id).export(Format::Text).unwrap()).unwrap();
        words(letters, 6).iter().for_each(|word| assert_eq!(decides(&machine, word), holds(word), "{id}: {word}"));
    }
    for n in 0..40 {
        assert_eq!(example("blocks").run(&format!("{n:b}"), None).outputs, [format!("{:b}", n + 1)]);
    }
    assert_eq!(example("general").run("aab", None).outputs, ["baa"]);
    assert_eq!(example("charade").run("nowhere", None).outputs, ["now here", "no where"]);
    assert_eq!(outputs(&example("spellings"), "ks"), ["cc", "cs", "kc", "ks", "x"].map(String::from).into());
}

#[test]
fn every_example_reads_without_warnings() {
    for (id, _) in [examples::EILENBERG, examples::PUSHDOWN, examples::TURING].concat() {
        assert_eq!(example(id).warnings(), [""; 0], "{id}");
    }
    assert!(Machine::load("pushdown\nstart: p\np -> p: a, Z / AZ; b, A / ε").unwrap().warnings()[0].contains("“A Z”"));
}

#[test]
fn a_warning_gives_only_advice_that_can_help() {
    for (text, has, lacks) in [
        ("turing\nstart: p\np -> p: a -> bb, L; b -> R", "on one square", "b b"),
        ("pushdown\nacceptance: empty stack\nstart: p\np -> p: a, ε -> A; b, A -> ε", "No move pops “Z”", "bottom:"),
        ("pushdown\nstart: p\np -> p: a, B B -> ε", "never on the stack", "bottom:"),
    ] {
        let warnings = Machine::load(text).unwrap().warnings().join(" ");
        assert!(warnings.contains(has) && !warnings.contains(lacks), "{warnings}");
    }
}

#[test]
fn a_loop_is_rejected_and_an_endless_run_is_undecided() {
    let verdict = |text: &str| Machine::load(text).unwrap().run("", Some(200_000)).verdict;
    assert_eq!(verdict("turing\nstart: p\np -> q: _, R\nq -> p: _, L"), Verdict::Reject);
    assert_eq!(verdict("turing\nstart: p\np -> p: _, R"), Verdict::Undecided);
    assert_eq!(verdict("pushdown\nstart: p\np -> p: ε, ε / X"), Verdict::Undecided);
    assert_eq!(
        ["aaa", "b"].map(|word| example("endless").run(word, Some(999)).verdict),
        [Verdict::Accept, Verdict::Undecided]
    );
}

#[test]
fn a_deterministic_stretch_keeps_nothing_and_a_deep_stack_is_dropped() {
    let task = Task::new(program("pushdown\nstart: p\np -> p: ε, ε / X"), &[""; 0]);
    let initial = task.initial();
    let mut engine = Engine::new(task, initial, Order::Fair);
    assert!(engine.resume(1_000_000) == Outcome::Undecided);
    assert_eq!((engine.steps, engine.held(), engine.resumption.len()), (1_000_000, 1, 0));
}

#[test]
fn a_stuck_turing_machine_gives_its_tape() {
    let result = example("abc").run("aabc", None);
    assert_eq!((result.verdict, result.outputs), (Verdict::Reject, vec!["xxyz".to_owned()]));
}

#[test]
fn a_trace_shows_the_backtrack_between_two_solutions() {
    let program = program("transducer\nstart: p\naccept: q\np -> q: a / x; a / y");
    let trace = Trace::record(Task::new(program, &["a"]), Order::DepthFirst, 100);
    let (functions, depths): (Vec<_>, Vec<_>) = trace.calls.iter().map(|call| (call.function, call.depth)).unzip();
    let round = [Function::Choose, Function::React, Function::Choose, Function::Continue];
    assert_eq!(functions, [&[Function::Continue, Function::React][..], &round, &round].concat());
    assert_eq!(depths, [0, 0, 1, 1, 1, 0, 0, 0, 0, 0]);
    assert_eq!(trace.explain(3), "From “p” to “q”: read a, write x. A Choose frame keeps the other edges.");
}

#[test]
fn faults_have_a_place_and_a_cause() {
    for (text, place, cause) in [
        ("pushdown\np -> q: a", (2, 10), "what to pop"),
        ("turing\ntapes: 2\np -> q: a / b, R", (3, 17), "each of 2 tapes"),
        ("turing\np -> q: a / b, X", (2, 16), "L, R or S"),
        ("turing\np -> q: ε / b, R", (2, 9), "for the blank"),
        ("general\nstacks: s\np -> q: push t a", (3, 14), "a stack, “s”"),
        ("turing\np -> q: a\ntapes: 2", (3, 1), "before the edges"),
        ("pushdown\ntapes: 2", (2, 1), "has no line"),
        ("turing\nblock p: m", (2, 10), "No machine is called"),
        ("turing\nmachine m\nstart: p\nblock p: m", (4, 10), "inside itself"),
        ("counter\ncounters: 99", (2, 11), "limit of 16"),
    ] {
        let error = Machine::load(text).unwrap_err();
        assert_eq!((error.line().unwrap(), error.column().unwrap()), place, "{text}: {error}");
        assert!(error.message().contains(cause), "{error}");
    }
    assert_eq!(example("abc").minimize().unwrap_err().kind(), ErrorKind::Invalid);
}

#[test]
fn a_version_1_file_opens_whole() {
    let text = include_str!("../../../tests/frozen/v1-eilenberg.json");
    let document = Document::read(text).unwrap();
    assert_eq!(Document::read(&document.write()).unwrap(), document);
    let Work::Eilenberg(workbench) = document.work else { panic!("not for the Eilenberg view") };
    assert!(decides(&Machine::load(&*workbench.tabs[0].text).unwrap(), "a"));
    assert_eq!(Machine::load(text).unwrap().run("ab", None).outputs, ["ab", "abx"]);
    assert_eq!((&*workbench.tabs[2].grammar, &*workbench.tabs[2].lexicon), ("S -> aB\naB -> b", "to get her"));
}

#[test]
fn textbook_habits_are_understood_or_named() {
    assert!(Machine::load("pushdown\nstart: p\np -> p: a, Z0 / A Z0").unwrap().warnings()[0].contains("“bottom: Z0”"));
    assert!(decides(&example("abc"), "abc_abc") && decides(&example("sums"), "n + n"));
    assert!(decides(&Machine::load("grammar\nS -> aSb | Λ").unwrap(), "ab"));
    assert!(!decides(&Machine::segmenter(["a", "aa"]).unwrap(), &("a".repeat(60) + "b")));
}
