//! The lines that change a machine's blank, or when it accepts.

use crate::{
    Format, Machine,
    Verdict::{self, Accept, Reject},
};

/// The same after the text has been written out and read again.
fn check(text: &str, word: &str, verdict: Verdict, outputs: &[&str]) {
    let machine = Machine::load(text).unwrap();
    for machine in [Machine::load(machine.export(Format::Text).unwrap()).unwrap(), machine] {
        let run = machine.run(word, None);
        assert_eq!(run.verdict, verdict, "{text} on {word}");
        assert_eq!(run.outputs, outputs, "{text} on {word}");
    }
}

#[test]
fn a_declared_blank_is_the_blank_everywhere() {
    let append = "turing\nblank: 0\nstart: p\naccept: f\np -> p: 1, R\np -> f: 0 / 1, R";
    for (word, tape) in [("11", "111"), ("", "1"), ("1001", "1101"), ("1_□100", "1101")] {
        check(append, word, Accept, &[tape]);
        check(&append.replace("0 / 1", "_ / 1"), word, Accept, &[tape]);
    }
    check("turing\nblank: \" \"\nstart: p\np -> q: a / _, R", "ab c", Reject, &["b c"]);
    check("turing\nblank: _\nstart: p\np -> p: !_ / x, R", "a b", Reject, &["x_b"]);
}

#[test]
fn halting_in_a_final_state_is_more_than_entering_one() {
    let text = "turing\nacceptance: halting in final state\nstart: p\naccept: p\np -> p: a / x, R\np -> q: b, R";
    check(text, "aa", Accept, &["xx"]);
    check(text, "ab", Reject, &["xb"]);

    let blocks = "turing\nacceptance: halting in final state\nstart: p\naccept: q\nblock p: m\nblock q: m\n\
        p -> q: c / x, R\nmachine m\nstart: r\naccept: s\nr -> s: a, R";
    check(blocks, "aca", Accept, &["axa"]);
    check(blocks, "ca", Reject, &["ca"]);
    check(blocks, "acb", Reject, &["axb"]);
}

#[test]
fn a_stack_may_start_empty_and_have_to_end_so() {
    let text = "pushdown\nbottom: ε\nacceptance: final state and empty stack\nstart: p\naccept: q\n\
        p -> p: a, ε / A\np -> q: b, A / ε\nq -> q: b, A / ε";
    for (word, verdict) in [("aabb", Accept), ("aab", Reject), ("", Reject)] {
        check(text, word, verdict, &[]);
    }
}

#[test]
fn a_line_that_does_not_fit_is_refused() {
    for (text, cause) in [
        ("turing\nblank:", "empty square"),
        ("turing\nblank: B\np -> p: a } B, R", "cannot name"),
        ("turing\nacceptance: empty stack", "no stack"),
        ("pushdown\nblank: B", "no line “blank”"),
        ("general\nblank: B", "First declare"),
    ] {
        assert!(Machine::load(text).unwrap_err().message().contains(cause), "{text}");
    }
}
