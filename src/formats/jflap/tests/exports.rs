use proptest::{collection::vec, prelude::*, sample::select};

use crate::{
    Machine, Verdict,
    formats::{jflap::write, text},
};

fn export(text: &str) -> (String, String) {
    let (file, changes) = write(&text::read(text).unwrap()).unwrap();
    (file, changes.join(" "))
}

fn has_signs(file: &str) -> bool {
    [">~<", ">!", "}", "<block"].iter().any(|sign| file.contains(sign))
}

#[test]
fn signs_stay_only_where_jflap_reads_them() {
    for (lines, stays) in [
        ("p -> p: !_, R\np -> q: _", true),
        ("p -> q: a b } w / x, R\nq -> r: _ / w, S", false),
        ("tapes: 2\np -> q: a | ~", false),
        ("block p: m\np -> q: ~\nmachine m\nstart: r\nr -> r: a, R", true),
        ("p -> p: !_, R\np -> q: a", false),
        ("p -> p: a, R\np -> q: a", false),
        ("p -> q: a b } w / x, R\nq -> r: w, S", false),
        ("tapes: 2\np -> q: !a | _", false),
        ("tapes: 2\nblock p: m\np -> q: a | _\nmachine m\nstart: r", false),
        ("block p: m\np -> q: b\nmachine m\nstart: r\nr -> r: a, R; a / b, S", false),
    ] {
        let (file, _) = export(&format!("turing\nstart: p\n{lines}"));
        assert_eq!(has_signs(&file), stays, "{file}");
    }
}

#[test]
fn what_cannot_be_the_same_is_said() {
    let six = text::read("turing\ntapes: 6").unwrap();
    assert!(write(&six).unwrap_err().message().contains("at most 5 tapes"));
    for (text, change) in [
        ("start: p\np -> p: a / x, a / y", "will not run"),
        ("turing\nblank: 0\nstart: p\np -> p: 0 / 1, R", "the blank, “0”"),
        ("turing\nstart: p\naccept: p\np -> p: a, R", "left out"),
        ("turing\nalphabet: z\nstart: p\np -> p: ~, R; a, L", "“□”, “a” and “z”"),
    ] {
        assert!(export(text).1.contains(change), "{text}");
    }
}

#[test]
fn several_tapes_get_a_choice_that_no_run_reaches_and_that_is_dropped_on_reading() {
    let text = "turing\ntapes: 2\nstart: p\np -> q: a / b, R | □ / b, S";
    let (file, _) = export(text);
    assert_eq!(file.matches("<from>2</from><to>2</to>").count(), 2);
    assert_eq!(Machine::load(file).unwrap().state_count(), 2);
}

#[test]
fn a_bracket_is_a_range_that_skips_the_empty_moves_after_it() {
    let (file, _) = export("start: p\naccept: r\np -> q: a [\nq -> r: eps");
    assert_eq!(file.matches("<read>[[-[]</read>").count(), 2);
    assert_eq!(Machine::load(file).unwrap().run("a[", None).verdict, Verdict::Accept);
}

#[test]
fn an_empty_stack_becomes_a_final_state() {
    let (file, _) = export(
        "pushdown\nbottom: ε\nacceptance: final state and empty stack\nstart: p\naccept: p\np -> p: a, ε / Z; b, Z / ε",
    );
    let verdicts = ["", "ab", "aab", "b"].map(|word| Machine::load(&file).unwrap().run(word, None).verdict);
    assert_eq!(verdicts, [Verdict::Accept, Verdict::Accept, Verdict::Reject, Verdict::Reject]);

    let (file, _) = export("pushdown\nacceptance: empty stack\nstart: p\naccept: p\np -> q: a, Z / ε");
    let verdicts = ["a", ""].map(|word| Machine::load(&file).unwrap().run(word, None).verdict);
    assert_eq!(verdicts, [Verdict::Accept, Verdict::Reject]);
}

fn edges(states: [&'static str; 3]) -> impl Strategy<Value = String> {
    let sees = select(&["a", "b", "_", "~", "!a", "!b _", "a b } w", "w"][..]);
    let puts = select(&["a", "b", "_", "~", "w"][..]);
    let edge = (select(states.to_vec()), select(states.to_vec()), sees, puts, select(&["L", "R", "S"][..]));
    let edge = edge.prop_map(|(from, to, sees, put, way)| format!("{from} -> {to}: {sees} / {put}, {way}\n"));
    vec(edge, 0..6).prop_map(|edges| edges.concat())
}

proptest! {
    #![proptest_config(crate::testing::seeded(150))]

    #[test]
    fn writing_out_changes_no_verdict(
        line in select(&["", "acceptance: halting in final state"][..]),
        block in select(&["", "block p: m", "block q: m", "block f: m"][..]),
        outer in edges(["p", "q", "f"]),
        inner in edges(["r", "s", "t"]),
    ) {
        let text = format!(
            "turing\n{line}\nalphabet: a, b\nstart: p\naccept: f\n{block}\n{outer}\
             machine m\nstart: r\naccept: r, s\n{inner}"
        );
        let machines = [Machine::load(&text).unwrap(), Machine::load(export(&text).0).unwrap()];
        for word in ["", "a", "b", "ab", "ba", "aab"] {
            let [ours, theirs] = machines.each_ref().map(|machine| machine.run(word, Some(300)).verdict);
            prop_assert!(ours == theirs || [ours, theirs].contains(&Verdict::Undecided), "{text} on {word}");
        }
    }
}
