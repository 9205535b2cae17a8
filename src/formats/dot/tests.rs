use crate::{
    Format, Machine, Verdict,
    testing::{check_runs, seed},
};

/// Its text form and then its warnings, or else its fault.
fn reading(file: &str) -> String {
    match Machine::load(file) {
        Ok(machine) => machine.export(Format::Text).unwrap() + &machine.warnings().join("\n"),
        Err(error) => error.to_string(),
    }
}

/// A graph with the start p and the accepting state q.
fn acceptor(rest: &str) -> String {
    format!("digraph {{ s [shape=point]; s -> p; q [shape=doublecircle]; {rest} }}")
}

/// Each reading must end so. All that do not are listed at once.
fn check<'c>(cases: impl IntoIterator<Item = (String, &'c str)>) {
    let found = cases.into_iter().map(|(file, meant)| (reading(&file), file, meant));
    let wrong: Vec<_> = found.filter(|(found, _, meant)| !found.trim_end().ends_with(meant)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn starts_and_accepting_states_are_drawn_in_many_ways() {
    let files = [
        "digraph fsm { rankdir=LR; p; node [shape = doublecircle]; q; node [shape=point] s\n s -> p; p -> p \
         [label=\"0,1\"] p -> q [label=1] }",
        "/* NFA */ strict digraph { \"\" [shape=none]; a [label=<<i>p</i>>]; \"\" -> a:w // start\n a -> a [label=0]; \
         a -> {a b} [label=\"1\"]; b [label=q, peripheries=2] }",
        "DiGraph { s [label=\"\", shape=None]; s -> p [label=\"\"]; p -> p [label=0]; p -> p, q [label=1]; q [peripheries=2] }",
        "digraph { p [style=bold]; p -> p [label=\"0\\n1\"]; p -> q [label=1]; SubGraph x { q [shape=DoubleCircle] } }",
        "digraph { i, f [style=invis]; i -> p [label=Start]; p -> p [label=<0<BR/>1>]; p -> q [label=1]; q -> f }",
        "```dot\ndigraph { __start0 -> p; p -> p [label=\"0,\" + \"&#49;\"]; q -> p [taillabel=1, dir=back]; q [is_final=True] }\n```",
    ];
    check(files.map(|file| (file.into(), "states: p, q\nstart: p\naccept: q\np -> p: 0, 1\np -> q: 1")));
    assert_eq!(Machine::load("graph {\n a -- b }").unwrap_err().line(), Some(2));
}

#[test]
fn labels_keep_their_symbols_whole() {
    let cases = [
        ("\"SYN(V,W), f[1, 2]\"", r#""SYN(V,W)", "f[1, 2]""#),
        ("\"(0,1); (1,0)\"", r#""(0,1)", "(1,0)""#),
        ("\"(, ), [,]\"", "(, ), [, ]"),
        ("\"(, a, )\"", "(, a, )"),
        ("\",\"", "\",\""),
        ("\"/\"", "\"/\""),
        ("\"&#955;\"", "ε"),
        ("\"&#x3b5;\"", "ε"),
        ("\"\\lambda\"", "ε"),
        ("<&alpha;,\n &Omega;>", "α, Ω"),
        ("\"&amp;lt\"", "&lt"),
        ("\"a,\\lb\\r\"", "a, b"),
        ("\"a\\\r\n-z\"", "a-z"),
        ("<<table><tr><td>a</td></tr><tr><td>b</td></tr></table>>", "a, b"),
    ];
    check(cases.map(|(label, meant)| (acceptor(&format!("p -> q [label={label}]")), meant)));
    check([(acceptor("p -> \"node\" -> q [label=a]; \"node\" [label=r]"), "p -> r: a\nr -> q: a")]);
}

#[test]
fn the_labels_and_the_states_show_the_kind() {
    let started = |rest: &str| format!("digraph {{ __start0 [label=\"\" shape=none]; __start0 -> p; {rest} }}");
    let moore = "moore\nstates: p, q\nstart: p\noutput p: x\noutput q: y\np -> q: a";
    check([
        (started(r#"p [shape=record, label="p|x"]; q [shape=Mrecord, label="{ q | y }"]; p -> q [label=a]"#), moore),
        (started(r#"p [label="p / x"]; q [label="q/y"]; p -> q [label=a]"#), moore),
        (started(r#"p -> p [label="0/1, 1/0"]"#), "mealy\nstates: p\nstart: p\np -> p: 0 / 1; 1 / 0"),
        (started(r#"p -> p [label="say hi / Hello, all"]"#), r#"p -> p: "say hi" / "Hello, all""#),
        (started(r#"p -> p [label="a,b/"]"#), "p -> p: a, b / ε"),
        (acceptor(r#"p -> q [label="a, Z / A Z\nb, A → ε"]"#), "p -> q: a, Z / A Z; b, A → ε"),
        (acceptor(r#"p -> q [label="0→x,R\n_→L"]"#), "turing\nstates: p, q\nstart: p\naccept: q\np -> q: 0→x,R; _→L"),
        (acceptor(r#"p -> q [label="a:x"]"#), "transducer\nstates: p, q\nstart: p\naccept: q\np -> q: a / x"),
    ]);
}

#[test]
fn other_tools_graphs_run_as_they_do_there() {
    use Verdict::{Accept, Reject};
    check_runs(&seed("dot/aalpy.dot"), &[("SYN(V,V,0) Client Hello", Accept, "idle ACK(V, 1) idle")]);
    check_runs(&seed("dot/learnlib.dot"), &[("coin push", Accept, "ok open, then shut")]);
    check_runs(&seed("dot/pyformlang.dot"), &[("0011", Accept, ""), ("001", Reject, ""), ("", Reject, "")]);
    check_runs(&seed("dot/openfst.dot"), &[("a", Accept, "xb"), ("b", Accept, "b")]);
}

#[test]
fn what_has_another_meaning_is_refused_or_warned_of() {
    let edge = |label: &str| acceptor(&format!("p -> q [label=\"{label}\"]"));
    for (file, said) in [
        (edge("a & !b"), "“a & !b” is a condition"),
        (edge("a &amp;&amp; b"), "is a condition"),
        (edge("!a | b"), "is a condition"),
        (edge("!a"), "“!a” is read as one symbol"),
        (edge("a | b"), "Write a choice"),
        (edge("Σ"), "“Σ” is read as one symbol"),
        (edge("{a,b}"), "“{a,b}” is read as one symbol"),
        (edge("a / push(A)"), "visibly pushdown"),
        (edge("a/x"), "double circles do not count"),
        (edge("0.25"), "probability"),
        (acceptor("label=<Inf(0)<br/>[Büchi]>; p -> q [label=a]"), "infinite words"),
        (acceptor("p [shape=record, label=\"p|x\"]; p -> q [label=a]"), "outputs do not count"),
        (edge("a") + "\ndigraph { }", "only the first"),
        ("digraph { __start0 -> p; p -> p [label=\"a/x:0.5\"] }".into(), "probability"),
        ("digraph { s [shape=point]; s -> p; p -> p [label=a] }".into(), "No state is a double circle"),
        ("digraph FST { 0 [style=bold, peripheries=2]; 0 -> 0 [label=0] }".into(), "“0” is read as a symbol"),
        (seed("dot/openfst.dot"), "weights are left out"),
        (acceptor("p -> q [label=\"a\" + b]"), "a string after “+”"),
    ] {
        assert!(reading(&file).contains(said), "{file}\n{}", reading(&file));
    }
}

#[test]
fn our_own_symbols_are_never_taken_for_another_tools() {
    let text = "states: p\nstart: p\np -> p: a & !b, f(, x), 0.5\n";
    let machine = Machine::load(text).unwrap();
    let again = Machine::load(machine.export(Format::Dot).unwrap()).unwrap();
    assert_eq!((again.export(Format::Text).unwrap().as_str(), again.warnings()), (text, machine.warnings()));
}
