use super::*;

fn found(text: &str) -> Verification {
    verify_with_warnings(text, None).unwrap()
}

/// The length of the counterexample, or 0.
fn failing_instant(text: &str) -> usize {
    let Verification { counterexample, warnings } = found(text);
    assert_eq!(warnings, [""; 0], "{text}");
    counterexample.map_or(0, |run| run.len())
}

#[test]
fn properties_are_verified_in_place_of_the_outputs() {
    for (statement, instant) in [
        ("--%PROPERTY y => a;", 0),
        ("--%PROPERTY y", 1),
        ("--%property \"a name\" y => b; -- a remark", 0),
        ("--%MAIN; --%PROPERTY y => a; --%PROPERTY true -> pre a;", 2),
        ("--!PROPERTY: a or not y;", 0),
        ("check y => a;", 0),
        ("check \"late\" true -> y = pre y;", 2),
        ("check invariant not y or b;", 0),
        ("check y = b provided a;", 0),
        ("check y = b provided not a;", 1),
    ] {
        assert_eq!(failing_instant(&node(&format!("let y = a and b;\n{statement}\n"))), instant, "{statement}");
    }
    assert_eq!(failing_instant("node N(a: bool) returns (); let check a or not a; tel"), 0);
    assert_eq!(failing_instant(&node("var check: bool; let check = a; y = check = a;")), 0);
    assert_eq!(failing_instant(&(node("let y = true;") + "\n--%PROPERTY a;")), 1);
}

#[test]
fn a_property_that_cannot_be_read_stops_only_the_verifier() {
    for (statement, cause) in [
        ("--%PROPERTY z;", "“z” is unknown"),
        ("--%PROPERTY a > 1;", "arithmetic"),
        ("--%PROPERTY pre a;", "A property can depend"),
        ("--%PROPERTY;", "Expected an expression"),
        ("check reachable a;", "“reachable” is not supported"),
    ] {
        let text = node(&format!("let y = true;\n{statement}\n"));
        let error = verify(&text, "N").unwrap_err();
        assert!(error.message().contains(cause) && error.line() == Some(3), "{error}");
        assert!(circuit(&text, "N").is_ok());
    }
}

#[test]
fn contracts_are_verified() {
    for (contract, instant) in [
        ("(*@contract guarantee y => a; *)", 0),
        ("/*@contract guarantee \"always\" y; */", 1),
        ("(*@contract assume a = b; guarantee y = a; *)", 0),
        ("(*@contract var was: bool = false -> pre y; guarantee not was; *)", 2),
        ("(*@contract mode on (require a; ensure y = b;); mode off (require not a; ensure not y;); *)", 0),
        ("(*@contract mode on (require a; ensure y = b;); *)", 1),
        ("--@assume a;\n--@guarantee y = b;\n", 0),
        ("con guarantee y => b; noc", 0),
    ] {
        assert_eq!(failing_instant(&node(&format!("{contract} let y = a and b;"))), instant, "{contract}");
    }
}

#[test]
fn a_callee_must_keep_its_properties_and_have_its_assumptions_kept() {
    let callee = "node Id(x: bool) returns (z: bool); (*@contract assume x; guarantee z; *) let z = x; tel\n";
    assert_eq!(failing_instant(&format!("{callee}{}", node("let y = Id(a or not a); check true;"))), 0);
    assert_eq!(failing_instant(&format!("{callee}{}", node("let y = Id(a); check true;"))), 1);
    assert!(found(&format!("{callee}{}", node("let y = Id(true);"))).warnings[0].contains("states no property"));
}

#[test]
fn what_is_not_checked_is_told() {
    let imported = "contract C(a: bool) returns (y: bool); let guarantee \"g\" y; tel\n";
    for (text, cause) in [
        (node("(*@contract const n = 3; guarantee false; *) let y = true;"), "No contract is checked"),
        (imported.to_owned() + &node("(*@contract import C(a) returns (y); *) let y = true;"), "found “import”"),
        (node("let y = true;\n-- %PROPERTY a;\n"), "plain comment"),
        (node("let assert false; y = a;"), "no input at all"),
        (node("let assert true -> false; y = true;"), "at most 1 instant,"),
        (node("let assert true -> (a and not pre a); y = true;"), "at most 2 instants"),
        (node("let assert true -> false; y = a;"), "end every run"),
    ] {
        assert!(found(&text).warnings.concat().contains(cause), "{text}");
    }
    // Some runs end here, but others go on.
    assert_eq!(failing_instant(&node("let assert true -> (not pre b and a <> pre a); y = true; --@author A\n")), 0);
}

#[test]
fn the_main_node_is_the_marked_one_or_else_the_last() {
    let nodes = |mark| format!("node A() returns (y: bool); let {mark}\n y = false; tel {}", node("let y = true;"));
    assert_eq!([nodes("--%MAIN"), nodes("")].map(|text| failing_instant(&text)), [1, 0]);
}

#[test]
fn fby_beside_another_operator_can_be_bracketed_as_lustre_v6_reads_it() {
    let fixes = |expression: &str| {
        let warnings = Program::read(&node(&format!("let y = {expression};"))).unwrap().warnings;
        Vec::from_iter(warnings.into_iter().map(|warning| warning.fix.unwrap().text))
    };
    for (loose, bracketed) in [
        ("false fby a or b", "(false fby a) or b"),
        ("a and b fby not y xor a", "a and (b fby not y) xor a"),
        ("not a fby (a or b)", "not (a fby (a or b))"),
    ] {
        assert_eq!(fixes(loose), [node(&format!("let y = {bracketed};"))]);
        assert_eq!(fixes(bracketed), [""; 0]);
    }
    assert_eq!(["a fby b fby not y", "a -> b fby a"].map(fixes), [[""; 0]; 2]);
}

#[test]
fn a_file_of_lustre_is_known_by_its_beginning() {
    for text in ["-- a\r(* b *) node N (a: int)", "const n = 3;\nnode N() returns (y: int); let y = n; tel"] {
        assert!(is_lustre(text), "{text}");
    }
    for text in ["node -> tel: a", "node [shape=circle]", "function: 0", "(* node N()", "--", "type a b"] {
        assert!(!is_lustre(text), "{text}");
    }
}
