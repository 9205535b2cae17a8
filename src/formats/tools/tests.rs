use crate::{
    ErrorKind, Format, Machine,
    Verdict::{Accept, Reject},
    document::{Document, Work},
    formats::{Expected, InputFormat, detect},
    testing::{check_runs, seed},
};

fn warnings(text: &str) -> String {
    Machine::load(text).unwrap().warnings().join(" ")
}

#[test]
fn turingmachine_io_in_both_forms() {
    let editor = seed("turingmachine-io/editor.yaml");
    check_runs(&editor, &[("abba", Accept, "baab"), ("a0b", Reject, "b0a"), ("ac", Reject, "b"), ("", Reject, "")]);
    let download = seed("turingmachine-io/download.yaml");
    check_runs(&download, &[("011", Reject, "111"), ("", Reject, "1")]);

    let opened = Document::open(download.as_bytes()).unwrap();
    let tab = opened.document.work.workbench().unwrap().tab();
    assert_eq!((opened.document.about.title.as_str(), tab.word.as_str()), ("Add a stroke", "011"));
    assert_eq!(tab.positioned().states[2].position.unwrap().x, 460.0);
    assert!(opened.warnings.concat().contains("no accepting states"));
}

#[test]
fn a_state_named_accept_accepts_only_runs_that_halt_there() {
    let text = "blank: _\nstart state: accept\ntable:\n  accept: {a: R, ',': {R: other}}\n  other:";
    check_runs(text, &[("aa", Accept, "aa"), ("a,", Reject, "a,")]);
    assert!(warnings(&text.replace("accept", "qaccept")).contains("“qaccept”"));
}

#[test]
fn yaml_cannot_blow_up() {
    let mut bomb = "blank: 0\ntable:\n  a0: &a0 [x, x]\n".to_owned();
    (1..60).for_each(|n| bomb += &format!("  a{n}: &a{n} [*a{0}, *a{0}]\n", n - 1));
    let deep = format!("blank: 0\ntable:\n  {}", "- ".repeat(100_000));
    for text in [bomb, deep] {
        assert_eq!(Machine::load(text).unwrap_err().kind(), ErrorKind::Limit);
    }
    assert!(Machine::load(format!("blank: 0\ntable: {}", "[".repeat(100_000))).is_err());
    assert!(Machine::load("blank: 0\ntable: &t {a: *t}").unwrap_err().message().contains("inside"));
}

#[test]
fn morphetts_wildcards_give_way_to_more_exact_rules() {
    let text = seed("morphett/erase.txt");
    check_runs(&text, &[("abd", Accept, "xb?"), ("acb", Reject, "x_b"), ("a a", Accept, "x_a")]);
    assert_eq!(Document::open(text.as_bytes()).unwrap().document.work.workbench().unwrap().tab().word, "ab_a");
    check_runs("* a 1 r *\n0 * 2 * HALTED\nHALTED * 3 r 0", &[("a", Reject, "2")]);
}

#[test]
fn what_morphetts_text_leaves_open_is_said() {
    let text = "go a 1 r go\ngo a 2 r go\ngo ab 1 r go\ngo _ _ * halt";
    check_runs(text, &[("aa", Reject, "22")]);
    for remark in ["starting in “go”", "skips line 3", "see line 2"] {
        assert!(warnings(text).contains(remark), "{remark}");
    }
}

#[test]
fn turingmachinesimulator_counts_its_tapes() {
    let text = seed("turingmachinesimulator/copy.txt");
    check_runs(&text, &[("11", Accept, "11|11"), ("10", Reject, "10|1")]);
    assert_eq!(warnings(&text), "");

    let doubtful = "init: p\naccept: q\np,a\nq,x,-\np,a\nq,y,-\nq,y\np,z,>";
    check_runs(doubtful, &[("a", Accept, "y")]);
    assert!(["see line 5", "“q” accepts and has rules"].iter().all(|remark| warnings(doubtful).contains(remark)));
}

#[test]
fn busy_beavers_take_their_known_steps() {
    for (text, marks, steps) in
        [("1RB1LB_1LA1RZ", 4, 6), ("1RB1LB_1LA0LC_1RH1LD_1RD0RA", 13, 107), ("1RB2LB---_2LA2RB1LB\n", 9, 37)]
    {
        let run = Machine::load(text).unwrap().run("", None);
        assert_eq!((run.verdict, run.outputs[0].replace('0', "").len(), run.steps), (Reject, marks, steps), "{text}");
    }
}

#[test]
fn automatariums_stack_starts_and_ends_empty() {
    let text = seed("automatarium/pushdown.ao");
    check_runs(&text, &[("a1bc", Accept, ""), ("", Accept, ""), ("aab", Reject, ""), ("3b", Reject, "")]);
    let document = Document::open(text.as_bytes()).unwrap().document;
    let tab = document.work.workbench().unwrap().tab();
    assert_eq!((tab.word.as_str(), tab.tests.len(), document.about.title.as_str()), ("a1bc", 3, "Up and down"));
    let written = Machine::load(&text).unwrap().export(Format::Text).unwrap();
    for line in ["note 0, 0: \"As many down as up\"", "caption s4: \"counts up\"", "position down: 300, 100"] {
        assert!(written.contains(line), "{written}");
    }
}

#[test]
fn a_module_opens_with_a_tab_for_each_machine() {
    let text = seed("automatarium/module.aom");
    check_runs(&text, &[("c7Z", Accept, ""), ("cb", Reject, "")]);
    assert!(warnings(&text).contains("“!(a&b)”") && warnings(&text).contains("2 machines"));
    let Work::Eilenberg(bench) = Document::open(text.as_bytes()).unwrap().document.work else { panic!("wrong view") };
    assert_eq!(bench.tabs[1].word, "abz");
    check_runs(&bench.tabs[1].text, &[("a?z", Accept, "y"), ("aAz", Reject, "Az")]);
}

#[test]
fn faults_have_a_place_and_a_cause() {
    let table = "blank: ' '\nstart state: é\ntable:\n  é:\n";
    for (text, line, cause) in [
        (format!("{table}    a: {{R: q}}"), 5, "no state “q”"),
        (format!("{table}    a: {{write: ab, R}}"), 5, "one character"),
        (format!("{table}    a: {{L, R}}"), 5, "just one move"),
        (format!("{table}    a: S"), 5, "a synonym"),
        (format!("{table}    a: 'R"), 5, "YAML"),
        ("start state: p\ntable:\n  p:".into(), 1, "“blank”"),
        ("init: p\np,a\np,b,>\np,b".into(), 4, "no second line"),
        ("init: p\np,a\np,b,>\np,b\np,b,R".into(), 5, "<, > or -"),
        ("init: p\np,a\np,b,>\np,b,c\np,b,>".into(), 4, "1 symbol"),
        ("\n1RB1LB_1LA".into(), 2, "6 characters"),
        ("1RB1SB".into(), 1, "L or R"),
        ("{\"projectType\": \"FSA\",\n\"states\": [".into(), 2, "cut off"),
    ] {
        let error = Machine::load(&text).unwrap_err();
        assert!(error.line() == Some(line) && error.message().contains(cause), "{text}: {error}");
    }
}

#[test]
fn texts_of_other_formats_are_left_to_them() {
    for (text, format) in [
        ("states a b r c", InputFormat::MachineText),
        ("start: table\ntable -> blank: a\ncaption table: \"blank: x\"", InputFormat::MachineText),
        ("\ta\tb\tc\td\n->p\tq\tp\tr\tq\nq\tq\tp\tr\tq\n*r\tq\tp\tr\tq", InputFormat::Table),
        (r#"{"format": "logical-piano", "title": "projectType"}"#, InputFormat::Document),
    ] {
        assert_eq!(detect(text, Expected::Anything), format, "{text}");
    }
}
