//! The notations of textbooks and other tools, and the warnings about them.

use super::{read, read_labels, warnings, write};
use crate::{
    Machine, Verdict,
    model::{Automaton, MachineKind},
};

/// What each edge does, whatever its label's text.
fn meaning(text: &str) -> (MachineKind, Vec<String>) {
    let machine = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    assert_eq!(read(&write(&machine)).map(|again| again.edges.len()), Ok(machine.edges.len()), "{text}");
    let edges = machine.edges.iter().map(|edge| {
        let [from, to] = [edge.from, edge.to].map(|state| &machine.states[state].name);
        format!("{from} {to} {:?} {:?} {:?}", edge.label.read, edge.label.write, edge.label.operations())
    });
    (machine.kind, edges.collect())
}

#[test]
fn labels_are_read_as_books_and_jflap_write_them() {
    let turing = |label| format!("turing\np -> q: {label}");
    for (typed, ours) in [
        ("0→x,R", "0 / x, R"),
        ("0,1→R", "0 1, R"),
        ("0, 1 -> x, L; ⊔→R", "0 1 / x, L; _, R"),
        ("0;x,R", "0 / x, R"),
        ("□ ; □ , S; 1;~,L", "_ / _, S; 1 / 1, L"),
        ("a,b,R", "a / b, R"),
        ("a,R,R", "a / R, R"),
        ("(a, b, L)", "a / b, L"),
        ("0/X→; Y/Y←", "0 / X, R; Y / Y, L"),
        ("1 0 R", "1 / 0, R"),
        (r"\sqcup \to x, N", "_ / x, S"),
        ("a b", "a b, S"),
    ] {
        assert_eq!(meaning(&turing(typed)), meaning(&turing(ours)), "{typed}");
        let field =
            |text| read_labels(text, &Automaton::of_kind(MachineKind::Turing)).unwrap()[0].operations().to_vec();
        assert_eq!(field(typed), field(ours));
    }
    for (heading, typed, ours) in [
        ("turing\ntapes: 2", "a ; x , R | □ ; y , L", "a / x, R | _ / y, L"),
        ("turing\ntapes: 2", "a,_→x,y,R,L", "a / x, R | _ / y, L"),
        ("pushdown", "a, Z ; AZ; b, A ; λ", "a, Z / A Z; b, A / ε"),
        ("pushdown", "(a,Z/A Z); (b,A;ε); (, Z / )", "a, Z / A Z; b, A / ε; \"(\", Z / \")\""),
        ("pushdown", "a, Z0, 1Z0", "a, Z0 / 1 Z0"),
        ("pushdown", r"∈, \epsilon \rightarrow $", "ε, ε / $"),
        ("automaton", "ɛ, x ∈ y", "ε, x \"∈\" y"),
        ("alphabet: ∈, ∉", "∈", "\"∈\""),
    ] {
        assert_eq!(meaning(&format!("{heading}\np => q: {typed}")), meaning(&format!("{heading}\np -> q: {ours}")));
    }
}

#[test]
fn equations_give_edges_and_show_the_kind() {
    for (equations, edges) in [
        ("δ(p, a) = {p, q}\nδ(p,ε)=q, δ(q, b) = ∅.\ndelta(q, a) -> p // back", "p -> p: a\np -> q: a, ε\nq -> p: a"),
        ("δ({1,2}, a) = {1,3}\nδ({1,3}, a) = ∅", "{1,2} -> {1,3}: a\n{1,3} -> ∅: a"),
        ("δ(p, a) = (q, x)", "p -> q: a / x"),
        ("δ(p, 0, Z0) = {(p, 0Z0), (q, λ)}", "pushdown\np -> p: 0, Z0 / 0 Z0\np -> q: 0, Z0 / ε"),
        ("pushdown\nδ(p, (, Z) = (p, (Z)\nδ(p, ), () = (q, ε)", "pushdown\np -> p: (, Z / ( Z\np -> q: ), ( / ε"),
        ("accept: q\nδ(p, □) = (q, 1, L)", "turing\np -> q: _ / 1, L"),
        ("turing\ntapes: 2\nδ(p, a, _) = (q, a, b, R, S)", "turing\ntapes: 2\np -> q: a / a, R | _ / b, S"),
        ("two-way\nδ(p, <) = (q, R)", "two-way\np -> q: <, R"),
        ("δ(p, a) = δ(p, b) = q", "p -> q: a, b"),
        ("1. δ(p, a) = q\n(2) $\\delta(q, b) = \\{p, q\\}$ \\\\", "p -> q: a\nq -> p: b\nq -> q: b"),
        ("δ(p, a, Z) = {q, AZ}", "pushdown\np -> q: a, Z / A Z"),
        ("d(1) -> q: a", "\"d(1)\" -> q: a"),
    ] {
        assert_eq!(meaning(equations), meaning(edges), "{equations}");
    }
    for (text, cause) in
        [("δ(p, a) q", "an equation"), ("δ(p, a) =", "a state"), ("turing\nδ(p, a) = (q, b)", "L, R or S")]
    {
        assert!(read(text).unwrap_err().message().contains(cause), "{text}");
    }
}

#[test]
fn headings_are_read_as_books_write_them() {
    for (typed, ours) in [
        ("DFA\nQ = {p, q}\nΣ = {0, 1}\nq0 = p\nF = {q}\nδ(p, 0) = q", "alphabet: 0, 1\nstart: p\naccept: q\np -> q: 0"),
        ("Start state: p\nFinal states = ∅\nstates: state", "start: p\nstates: state"),
        ("Turing machine\nΓ = {0, B}\nblank symbol: B\nreject: r", "turing\nblank: B\nreject: r"),
        ("blank: B\nδ(p, B) = (q, 1, R)", "turing\nblank: B\np -> q: B → 1, R"),
        ("turing\ntape: ends\u{a0}on  the left", "turing\ntape: ends on the left"),
        ("accept: q\np -> q: 0→x,R", "turing\naccept: q\np -> q: 0→x,R"),
        ("p -> q: a, ε → A\naccept: q", "pushdown\np -> q: a, ε → A\naccept: q"),
    ] {
        assert_eq!(read(typed), Ok(read(ours).unwrap()), "{typed}");
    }
    assert!(read("accept: q\np -> q: a / x").unwrap_err().message().contains("Mealy"));
}

#[test]
fn each_warning_is_mended_in_the_text_as_it_was_typed() {
    for (text, named, mended) in [
        ("p -> e: e // e\ne -> e: a", "“e”", "p -> e: ε // e\ne -> e: a"),
        ("δ(p, $) = q\nδ(q, 0) = q", "“$”", "δ(p, ε) = q\nδ(q, 0) = q"),
        ("alphabet: a, ∈\np -> q: ∈", "“∈”", "alphabet: a, ε\np -> q: ε"),
        ("p -> q: a | b | c", "“|”", "p -> q: a, b, c"),
        ("pushdown\np -> q: e, e→$; a, $→e", "“e”", "pushdown\np -> q: ε, ε→$; a, $→ε"),
        ("pushdown\nbottom: ⊥\np -> p: a,⊥/A⊥; b,A/ε", "“A ⊥”", "pushdown\nbottom: ⊥\np -> p: a,⊥/A ⊥; b,A/ε"),
        ("pushdown\nbottom: Z0\np -> p: 0,Z0/0Z0; 0,0/00", "“0Z0”", "pushdown\nbottom: Z0\np -> p: 0,Z0/0 Z0; 0,0/0 0"),
        ("δ(p, a, z) = (p, Az)", "“bottom: z”", "pushdown\nbottom: z\nδ(p, a, z) = (p, Az)"),
        ("turing\np -> q: B / 1, R", "“blank: B”", "turing\nblank: B\np -> q: B / 1, R"),
        ("turing\np -> p: a→A,R; A→R; B→L", "“B”", "turing\nblank: B\np -> p: a→A,R; A→R; B→L"),
        ("TM\np -> p: 1→_,R; b→L", "“b”", "TM\nblank: b\np -> p: 1→_,R; b→L"),
        ("p -> q: &\nq -> q: u, v", "“&”", "p -> q: ε\nq -> q: u, v"),
        ("p -> q: 0|1", "“0|1”", "p -> q: 0, 1"),
        ("p -> q: {0,1}", "“{0”", "p -> q: 0,1"),
        ("p -> q: 'a', 'b'", "“'a'”", "p -> q: a, b"),
        ("p -> q: 0, 1\nq -> q: Σ", "“Σ”", "p -> q: 0, 1\nq -> q: 0, 1"),
        ("p -> q: 0/x,R", "“turing”", "turing\np -> q: 0/x,R"),
        ("δ(p, ε, Z) = (p, ε)", "empty stack", "pushdown\nacceptance: empty stack\nδ(p, ε, Z) = (p, ε)"),
        ("turing\np -> q_accept: 0 → R", "“q_accept”", "turing\naccept: q_accept\np -> q_accept: 0 → R"),
        ("δ(p, ε, ε) = (p, A)\nδ(p, a, A) = (p, e)", "“e”", "δ(p, ε, ε) = (p, A)\nδ(p, a, A) = (p, ε)"),
        ("states: {p}", "“{p}”", "states: p"),
        ("p -> q1: a\nδ(q₁, a) = q_{1}", "“q₁”", "p -> q1: a\nδ(q1, a) = q1"),
        ("turing\np -> q: Δ/Δ,R", "“Δ”", "turing\nblank: Δ\np -> q: Δ/Δ,R"),
    ] {
        let [text, mended] = [text, mended].map(|text| format!("{text}\nstart: p"));
        let found = warnings(&read(&text).unwrap(), &text);
        assert!(found.len() == 1 && found[0].message.contains(named), "{text}: {found:?}");
        assert_eq!(found[0].fix.as_ref().map(|fix| &fix.text), Some(&mended));
        assert_eq!(read(&mended).unwrap().warnings(), [""; 0], "{mended}");
    }
}

#[test]
fn a_joined_string_does_not_hide_the_true_bottom() {
    let said = read("pushdown\nstart: p\np -> p: a,⊥/A⊥; b,A/ε").unwrap().warnings().concat();
    assert!(said.contains("“A ⊥”") && said.contains("“bottom: ⊥”") && !said.contains("bottom: A"), "{said}");
}

#[test]
fn signs_that_are_plainly_symbols_raise_no_warning() {
    for text in [
        "alphabet: 0, #\np -> q: #\nq -> q: 0",
        "p -> q: #\nq -> q: 0, #",
        "p -> q: e\nq -> r: 0-9",
        "pushdown\np -> q: ε, ε→$; #, ε→ε; ε, $→ε",
        "pushdown\nbottom: $\np -> q: a, $ / A $; b, A / A",
        "turing\np -> q: #→R; ⊔→L",
        "turing\np -> q: a, b→R",
        "p -> q: L, R\nq -> p: F, L",
        "p -> q: ACK+PSH, example.org",
        "turing\np -> q: a→A,R; b→B,R; A,B→R",
    ] {
        assert_eq!(read(&format!("{text}\nstart: p")).unwrap().warnings(), [""; 0], "{text}");
    }
}

#[test]
fn a_label_with_no_commas_ends_at_its_semicolon() {
    let machine = Machine::load("turing\nstart: p\naccept: q\np -> p: 0 x R; 1, R; 2 R; 3, R\np -> q: _, S").unwrap();
    assert_eq!(machine.run("0123", None).outputs, ["x123"]);
}

#[test]
fn accept_empty_stack_names_no_states() {
    let machine =
        Machine::load("start: q\naccept: empty stack\nδ(q, i, Z) = {(q, ZZ)}\nδ(q, e, Z) = {(q, ε)}").unwrap();
    assert_eq!(["iee", "ie"].map(|word| machine.run(word, None).verdict), [Verdict::Accept, Verdict::Reject]);
}
