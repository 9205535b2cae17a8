use crate::formats::jflap::{read, write};
use crate::{
    ErrorKind, Format, Machine, Verdict,
    document::Document,
    formats::{content::Content, text},
    testing::{outside_file, outside_rows},
};

fn jff(sort: &str, body: &str) -> String {
    let states = r#"<state id="0"><initial/></state><state id="7" name="end"><final/></state>"#;
    format!(
        "<structure><type>{sort}</type><automaton>{states}<transition><from>0</from><to>7</to>{body}</transition></automaton></structure>"
    )
}

fn again(machine: &Machine, format: Format) -> Machine {
    Machine::load(machine.export(format).unwrap()).unwrap()
}

/// As `expected.tsv` has it, given its `detail` column to say which kind of detail is wanted.
fn answer(machine: &Machine, input: &str, result: &str, detail: &str) -> [String; 2] {
    let verdict = |verdict: Verdict| format!("{verdict:?}").to_lowercase();
    let run = machine.run(input, None);
    let outputs = run.outputs.join("|");
    let detail = match detail.split_once('=') {
        Some(("empty-stack", _)) => {
            let text =
                machine.export(Format::Text).unwrap().replacen("pushdown\n", "pushdown\nacceptance: empty stack\n", 1);
            format!("empty-stack={}", verdict(Machine::load(text).unwrap().run(input, None).verdict))
        }
        Some((name, _)) => format!("{name}={outputs}"),
        None => String::new(),
    };
    [
        if result.starts_with("output=") && run.verdict == Verdict::Accept {
            format!("output={outputs}")
        } else {
            verdict(run.verdict)
        },
        detail,
    ]
}

#[test]
#[cfg_attr(not(outside_cases), ignore = "LOGICAL_PIANO_CASES is not set")]
fn jflaps_answers_directly_and_after_a_round_trip_through_each_format() {
    for folder in ["small", "real"] {
        for rows in outside_rows(&format!("jflap/{folder}/expected.tsv")).chunk_by(|a, b| a[0] == b[0]) {
            let file = outside_file(&format!("jflap/{folder}/{}", rows[0][0]));
            let direct = Machine::load(&file).unwrap_or_else(|error| panic!("{}: {error}", rows[0][0]));
            let opened = Machine::load(Document::open(&file).unwrap().document.write()).unwrap();
            for machine in [again(&direct, Format::Text), again(&direct, Format::Jff), opened, direct] {
                rows.iter()
                    .for_each(|row| assert_eq!(answer(&machine, &row[1], &row[2], &row[3]), row[2..], "{row:?}"));
            }
        }
    }
}

#[test]
fn what_authors_meant_is_offered_but_not_assumed() {
    for (file, word, remark) in [
        (jff("fa", "<read>a, b</read>"), "b", "comma"),
        (jff("fa", "<read>λ</read>"), "", "as a letter"),
        (jff("pda", "<read>a </read>"), "a", "space"),
        (jff("pda", "<read>a</read><pop>z</pop>"), "a", "OpenFLAP"),
        (jff("turing", "<read>#</read><write>#</write>"), "", "OpenFLAP"),
    ] {
        let as_jflap = Machine::load(&file).unwrap();
        let meant = Document::open(file.as_bytes()).unwrap().as_meant.unwrap();
        assert!(as_jflap.warnings().concat().contains(remark), "{file}");
        assert_eq!(
            [as_jflap, Machine::load(meant.write()).unwrap()].map(|machine| machine.run(word, None).verdict),
            [Verdict::Reject, Verdict::Accept]
        );
    }
}

#[test]
fn an_expression_has_only_jflaps_signs() {
    let load = |pattern: &str| {
        Machine::load(format!("<structure><type>re</type><expression>{pattern}</expression></structure>"))
    };
    assert_eq!(load("(a|ε .∅)*+!").unwrap().run("a|ε .∅", None).verdict, Verdict::Accept);
    assert_eq!(load("(a").unwrap_err().kind(), ErrorKind::Syntax);
}

#[test]
fn names_stay_text_and_changes_are_told() {
    let text =
        "// <&>\nstart: \"<b>\", \"a\\\"b\"\naccept: =1+1\ncaption =1+1: \"]]>\"\n\"<b>\" -> =1+1: coin, [ a - c";
    let (file, changes) = write(&text::read(text).unwrap()).unwrap();
    assert_eq!(changes, ["A new start state, “=1+2”, leads to the old.", "In JFLAP, “coin” is “b”."]);
    let Content::Machine(back) = read(&file).unwrap().content else { panic!("not a machine") };
    assert_eq!(
        back.states.iter().map(|state| state.name.as_str()).collect::<Vec<_>>(),
        ["<b>", "a\"b", "=1+1", "=1+2", "<b>+4", "<b>+5", "<b>+6"]
    );
    assert_eq!((back.states[2].caption.as_str(), back.notes[0].text.as_str()), ("]]>", "<&>"));
}

#[test]
fn the_examples_run_the_same_from_jff() {
    for (id, words) in [
        ("blocks", ["1011", "11"]),
        ("guessing", ["abcc", "abc"]),
        ("two-tapes", ["aba", "ab"]),
        ("abc", ["abc", "ab"]),
        ("parity", ["101", ""]),
    ] {
        let machine = Machine::example(id).unwrap();
        let runs = |machine: &Machine| words.map(|word| machine.run(word, None)).map(|run| (run.verdict, run.outputs));
        assert_eq!(runs(&again(&machine, Format::Jff)), runs(&machine), "{id}");
    }
    let dollar = Machine::load("pushdown\nbottom: $\nstart: p\naccept: q\np -> q: a, $ / ε").unwrap();
    assert_eq!(again(&dollar, Format::Jff).run("a", None).verdict, Verdict::Accept);
}

#[test]
fn refusals_name_the_cause() {
    let whole = jff("fa", "<read>a</read>");
    for (file, kind, cause) in [
        (whole[..60].to_owned(), ErrorKind::Syntax, "cut off"),
        (whole.replace("<to>7", "<to>8"), ErrorKind::Invalid, "“8”"),
        (jff("lsystem", ""), ErrorKind::Invalid, "L-system"),
        (jff("regular pumping lemma", ""), ErrorKind::Invalid, "pumping lemma"),
        (r#"<structure type="editor_panel"/>"#.into(), ErrorKind::Invalid, "JFLAP 8"),
        (format!("<structure>{}", r#"<a b="/>"><!--</a>-->"#.repeat(99_999)), ErrorKind::Limit, "200 levels"),
    ] {
        let error = Machine::load(&file).unwrap_err();
        assert!(error.kind() == kind && error.message().contains(cause) && error.line() == Some(1), "{error}");
    }
}
