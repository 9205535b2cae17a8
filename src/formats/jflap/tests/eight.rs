use crate::{
    Format, Machine,
    Verdict::{Accept, Reject},
    testing::{check_runs, seed},
};

fn file(name: &str) -> String {
    seed(&format!("jflap8/{name}.jflap"))
}

#[test]
fn every_kind_runs_as_in_jflap_8() {
    check_runs(&file("finite"), &[("", Accept, ""), ("[a-c]", Accept, ""), ("b", Reject, "")]);
    check_runs(&file("pushdown"), &[("up down down", Accept, ""), ("up down", Reject, "")]);
    check_runs(&file("mealy"), &[("aaa", Accept, "xyzx")]);
    check_runs(&file("moore"), &[("aa", Accept, "010")]);
    check_runs(&file("expression"), &[("", Accept, ""), ("ba", Accept, ""), ("ab", Reject, "")]);
    check_runs(&file("grammar"), &[("aaBB", Accept, ""), ("", Accept, ""), ("a", Reject, "")]);
}

#[test]
fn a_turing_machine_accepts_only_if_it_halts_in_a_final_state() {
    check_runs(&file("turing"), &[("aa", Accept, "~~"), ("abc", Reject, "~□c")]);
}

#[test]
fn a_block_runs_as_an_edge_enters_it_and_must_accept() {
    check_runs(&file("blocks"), &[("aa", Accept, "xa"), ("ab", Reject, "xb"), ("c", Reject, "c")]);
}

#[test]
fn positions_captions_and_notes_come_along() {
    let text = Machine::load(file("turing")).unwrap().export(Format::Text).unwrap();
    for line in ["note 0, 0: \"Only a, and nothing else\"", "caption q1: \"stuck\"", "position q1: 300, 80"] {
        assert!(text.contains(line), "{text}");
    }
}

#[test]
fn remarks_are_told() {
    let no_start = file("finite").replace("\"start_state\"", "\"other\"");
    let no_final = file("pushdown").replace("\"final_states\"", "\"other\"");
    let no_rule = file("grammar").replace("<value>s", "<value>T");
    for (text, remark) in
        [(file("moore"), "leaves that out"), (no_start, "start"), (no_final, "empty stack"), (no_rule, "no rule")]
    {
        assert!(Machine::load(text).unwrap().warnings().concat().contains(remark), "{remark}");
    }
}

#[test]
fn refusals_name_the_cause() {
    for (text, cause) in [
        (r#"<structure type="lsystem"/>"#.into(), "JFLAP L-system"),
        (file("finite").replacen("<id>1", "<id>5", 1), "id 5"),
        (file("turing").replace("<move0>R", "<move0>X"), "“X”"),
        (file("turing").replace("<tapes>1", "<tapes>2"), "“move1”"),
    ] {
        let error = Machine::load(text).unwrap_err();
        assert!(error.message().contains(cause) && error.line().is_some(), "{error}");
    }
}
