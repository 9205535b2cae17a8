mod properties;

use proptest::{collection::vec, prelude::*};

use super::{
    blocks::schematic,
    circuit::Circuit,
    compile::compile,
    generate::{Relation, node_for, observer},
    simulate::{Value, simulate},
    *,
};
use crate::{
    Dialect, ErrorKind, Format, Machine, Verdict,
    document::{Work, examples},
    formats::text,
    grammar::Linearity,
    testing::seeded,
};

fn circuit(text: &str, node: &str) -> Result<Circuit> {
    Circuit::new(&Program::read(text)?, node)
}

fn node(body: &str) -> String {
    format!("node N(a, b: bool) returns (y: bool);\n{body} tel")
}

/// An expression, with the oracle's own reading of it.
#[derive(Clone, Debug)]
enum Expression {
    Variable(usize),
    /// A constant at the first instant, and then any variable's value at the instant before.
    Delayed(bool, usize),
    Not(Box<Self>),
    Binary(&'static str, Box<Self>, Box<Self>),
    If(Box<[Self; 3]>),
}

const NAMES: [&str; 5] = ["a", "b", "u", "v", "y"];

impl Expression {
    fn text(&self) -> String {
        match self {
            Self::Variable(n) => NAMES[*n].into(),
            Self::Delayed(first, n) => format!("({first} -> pre {})", NAMES[*n]),
            Self::Not(a) => format!("(not {})", a.text()),
            Self::Binary("#", a, b) => format!("#({}, {})", a.text(), b.text()),
            Self::Binary(sign, a, b) => format!("({} {sign} {})", a.text(), b.text()),
            Self::If(parts) => format!("(if {} then {} else {})", parts[0].text(), parts[1].text(), parts[2].text()),
        }
    }

    fn value(&self, now: &[bool], before: Option<&Vec<bool>>) -> bool {
        let of = |part: &Self| part.value(now, before);
        match self {
            Self::Variable(n) => now[*n],
            Self::Delayed(first, n) => before.map_or(*first, |before| before[*n]),
            Self::Not(a) => !of(a),
            Self::Binary(sign, a, b) => match (*sign, of(a), of(b)) {
                ("and", a, b) => a && b,
                ("or", a, b) => a || b,
                ("=>", a, b) => !a || b,
                ("=", a, b) => a == b,
                ("#", a, b) => !(a && b),
                ("->", a, b) => [b, a][usize::from(before.is_none())],
                (_, a, b) => a != b,
            },
            Self::If(parts) => of(&parts[if of(&parts[0]) { 1 } else { 2 }]),
        }
    }
}

/// Expressions that read only the first `known` variables in the same instant.
fn expressions(known: usize) -> impl Strategy<Value = Expression> {
    let leaf = prop_oneof![
        (0..known).prop_map(Expression::Variable),
        (any::<bool>(), 0..5usize).prop_map(|(first, n)| Expression::Delayed(first, n))
    ];
    leaf.prop_recursive(3, 8, 2, |inner| {
        let sign = prop::sample::select(vec!["and", "or", "xor", "=>", "=", "<>", "#", "->"]);
        prop_oneof![
            1 => inner.clone().prop_map(|a| Expression::Not(a.into())),
            4 => (sign, inner.clone(), inner.clone()).prop_map(|(sign, a, b)| Expression::Binary(sign, a.into(), b.into())),
            1 => [inner.clone(), inner.clone(), inner].prop_map(|parts| Expression::If(parts.into())),
        ]
    })
}

/// `u`, `v`, `y`, and perhaps an assertion.
#[derive(Clone, Debug)]
struct Random([Expression; 3], Option<Expression>);

impl Random {
    fn text(&self) -> String {
        let [u, v, y] = self.0.each_ref().map(Expression::text);
        let assertion = self.1.as_ref().map_or("true".into(), Expression::text);
        format!(
            "node Id(x: bool) returns (z: bool); let z = x; tel\n{}",
            node(&format!("var u, v: bool; let y = Id({y}); assert {assertion}; v = {v}; u = {u};"))
        )
    }

    /// The output at each instant, until an assertion fails.
    fn outputs(&self, run: &[Vec<bool>]) -> Vec<bool> {
        let instant = |before: &mut Option<Vec<bool>>, inputs: &Vec<bool>| {
            let mut now = inputs.clone();
            self.0.iter().for_each(|equation| now.push(equation.value(&now, before.as_ref())));
            self.1
                .as_ref()
                .is_none_or(|assertion| assertion.value(&now, before.as_ref()))
                .then(|| before.insert(now)[4])
        };
        run.iter().scan(None, instant).collect()
    }
}

fn programs() -> impl Strategy<Value = Random> {
    (expressions(2), expressions(3), expressions(4), prop::option::weighted(0.3, expressions(5)))
        .prop_map(|(u, v, y, assertion)| Random([u, v, y], assertion))
}

fn runs(length: u32) -> impl Iterator<Item = Vec<Vec<bool>>> {
    (0..4usize.pow(length)).map(move |code| {
        (0..length).map(|time| vec![code >> (2 * time) & 1 == 1, code >> (2 * time) & 2 == 2]).collect()
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn simulating_agrees_with_the_oracle_and_with_the_compiled_automata(
        program in programs(),
        run in vec(vec(any::<bool>(), 2), 1..10),
    ) {
        let circuit = circuit(&program.text(), "N").unwrap();
        let allowed = simulate(&circuit, &run, &[2]).into_iter().take_while(|moment| moment.assertions_hold);
        let outputs: Vec<bool> = allowed.map(|moment| moment.values[0] == Value::Known(true)).collect();
        prop_assert_eq!(&outputs, &program.outputs(&run));

        let compiled = [None, Some(2)].map(|output| compile(&circuit, output, &Meter::default()).unwrap());
        let [mealy, acceptor] =
            compiled.each_ref().map(|compiled| Machine::load(text::write(&compiled.automaton())).unwrap());
        let one_hot = compiled[0].legend().contains("the input that is true");
        let symbol = |inputs: &Vec<bool>| match (one_hot, inputs[0], inputs[1]) {
            (true, true, false) => "a".to_owned(),
            (true, false, true) => "b".to_owned(),
            (_, a, b) => format!("{}{}", u8::from(a), u8::from(b)),
        };
        let word: Vec<String> = run.iter().map(symbol).collect();
        let written: String = outputs.iter().map(|&output| if output { '1' } else { '0' }).collect();
        prop_assert_eq!(mealy.run_symbols(&word, None).outputs, [written]);
        for length in 1..=run.len() {
            prop_assert_eq!(
                acceptor.run_symbols(&word[..length], None).verdict == Verdict::Accept,
                outputs.get(length - 1) == Some(&true)
            );
        }
        for machine in [mealy, acceptor] {
            prop_assert_eq!(machine.minimize().unwrap().state_count(), machine.state_count());
        }
    }

    #[test]
    fn verifying_finds_a_shortest_counterexample(program in programs()) {
        let fails = |run: &Vec<Vec<bool>>| program.outputs(run).get(run.len() - 1) == Some(&false);
        let circuit = circuit(&program.text(), "N").unwrap();
        let found = verifier::search(&circuit, &Meter::default()).unwrap().counterexample;
        prop_assert!(found.iter().all(fails));
        prop_assert_eq!(
            found.map(|run| run.len() as u32).filter(|&length| length < 5),
            (1..5).find(|&length| runs(length).any(|run| fails(&run)))
        );
    }

    #[test]
    fn an_automaton_keeps_its_language_through_lustre(
        edges in vec((0..5u8, 0..5u8, r#"a|b|ε|a b|0s|=>|if|"\\n"|accepted|from_0"#), 0..10),
        accepting in vec(0..5u8, 0..3),
    ) {
        let lines = edges
            .iter()
            .map(|(from, to, label)| format!("{from} -> {to}: {label}\n"))
            .chain(accepting.iter().map(|state| format!("accept: {state}\n")));
        let source = lines.collect::<String>() + "start: 0";
        prop_assert_eq!(through_lustre(&source).difference_from(&Machine::load(&source).unwrap()).unwrap(), None);
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place(
        body in r"(a|y|N| |=|;|,|\(|\)|pre |not |if | then | else |->|#|--|\n|\(\*|assert |\PC){0,14}",
    ) {
        let text = node(&format!("let y = {body};"));
        if let Err(error) = circuit(&text, "N") {
            prop_assert!(text.get(error.span().unwrap()).is_some());
        }
    }
}

fn through_lustre(machine: &str) -> Machine {
    let node = node_for(&text::read(machine).unwrap(), "M", &Program::default()).unwrap();
    let circuit = circuit(&node, "M").unwrap();
    let compiled = compile(&circuit, Some(circuit.output_wires().start), &Meter::default()).unwrap();
    Machine::load(text::write(&compiled.automaton())).unwrap()
}

#[test]
fn expressions_and_grammars_go_through_lustre_even_with_many_symbols() {
    let expression = Machine::from_regex(r"[a-z]\w*", Dialect::Programming).unwrap().export(Format::Text).unwrap();
    for source in [
        expression,
        text::write(&crate::formats::grammar::read("S -> Sab | ε").unwrap().to_finite_automaton(Linearity::Left)),
    ] {
        assert_eq!(through_lustre(&source).difference_from(&Machine::load(&source).unwrap()).unwrap(), None);
    }
}

#[test]
fn operators_bind_as_in_lustre() {
    for (loose, bracketed) in [
        ("a or b and not a", "a or (b and (not a))"),
        ("a => b => a and b", "a => (b => (a and b))"),
        ("a xor b or a", "(a xor b) or a"),
        ("a and b = a", "a and (b = a)"),
        ("true -> pre a and b => a", "true -> (((pre a) and b) => a)"),
        ("if a then b else false -> pre a or b", "if a then b else (false -> ((pre a) or b))"),
        ("a fby b", "a -> pre b"),
        ("(a, b) = (if a then (b, a) else (a, a)) (* tuples *)", "if a then b else not b /* alike */"),
        ("nor(a, b) or not #(a, b, true)", "true"),
    ] {
        assert_eq!(verify(&node(&format!("let y = ({loose}) = ({bracketed}); -- same\n")), "N"), Ok(None), "{loose}");
    }
}

#[test]
fn faults_have_a_kind_a_place_and_a_cause() {
    use ErrorKind::*;
    let deep = format!("let y = {}a{};", "(".repeat(201), ")".repeat(201));
    for (body, kind, column, cause) in [
        ("let y = a and;", Syntax, 14, "Expected an expression, but found “;”"),
        ("let y = a", Syntax, 11, "Expected “;”"),
        ("let y = c;", Invalid, 9, "“c” is unknown"),
        ("let y = a; y = b;", Invalid, 12, "defined twice"),
        ("var a: bool; let y = a;", Invalid, 5, "declared twice"),
        ("let a = b; y = a;", Invalid, 5, "is an input"),
        ("var u: bool; let y = a;", Invalid, 5, "“u” has no equation"),
        ("var u: bool; let y = u; u = a and not y;", Invalid, 18, "“y → u → y”"),
        ("let y = N(a, b);", Invalid, 9, "Recursion is not allowed: “N → N”"),
        ("let y = M(a);", Invalid, 9, "no node “M”"),
        ("let y = (a, b);", Invalid, 9, "Expected 1 value here, but found 2"),
        ("let y = a and pre b;", Invalid, 15, "uninitialised"),
        ("let y = true -> pre pre a;", Invalid, 21, "uninitialised"),
        ("let assert pre a; y = a;", Invalid, 12, "An assertion"),
        ("var n: int; let y = a;", Invalid, 8, "“int” is a type"),
        ("let y = a when b;", Invalid, 11, "clocks"),
        ("let y = 1;", Invalid, 9, "no numbers"),
        (&deep, Limit, 210, "200 levels"),
    ] {
        let error = verify(&node(body), "N").unwrap_err();
        assert_eq!((error.kind(), error.line(), error.column()), (kind, Some(2), Some(column)), "{body}: {error}");
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn what_only_looks_like_a_fault_is_allowed() {
    let delay = "node D(x: bool) returns (z: bool); let z = pre x; tel\n";
    for body in [
        "let y = true -> D(y);",
        "var first: bool; let first = true -> false; y = if first then true else pre true;",
        "var unused: bool; let unused = pre unused; y = true;",
        &format!("let y = {}true{};", "(".repeat(200), ")".repeat(200)),
        &format!("let y = {} true;", "a or ".repeat(20_000)),
    ] {
        assert_eq!(verify(&format!("{delay}{}", node(body)), "N"), Ok(None));
    }
}

#[test]
fn calls_that_double_at_each_level_end_at_the_limit() {
    let level = |n: usize| format!("node L{n}(x: bool) returns (z: bool); let z = L{0}(L{0}(x)); tel\n", n - 1);
    let text: String = ["node L0(x: bool) returns (z: bool); let z = x; tel\n".to_owned()]
        .into_iter()
        .chain((1..60).map(level))
        .collect();
    assert_eq!(verify(&text, "L59").unwrap_err().kind(), ErrorKind::Limit);
}

fn example(id: &str) -> Program {
    let Work::Compose(composition) = examples::read(examples::COMPOSE).find(|example| example.0 == id).unwrap().1.work
    else {
        panic!("not Lustre")
    };
    Program::read(&composition.text).unwrap()
}

#[test]
fn the_examples_do_what_their_hints_say() {
    assert_eq!(verify(&example("counter").text, "NeverSeven").unwrap().unwrap().len(), 7);
    assert_eq!(verify(&example("arbiter").text, "Safe"), Ok(None));
    let compare = |names, relation| {
        let (name, node) = observer(&example("edges"), names, relation).unwrap();
        verify(&(example("edges").text + &node), &name).unwrap()
    };
    assert_eq!(compare(["Rise", "Rise2"], Relation::Equivalent), Some(vec![vec![("x".into(), true)]]));
    assert_eq!(compare(["Rise", "Rise2"], Relation::Included), None);
    assert!(compare(["Rise2", "Rise"], Relation::Included).is_some());
}

#[test]
fn each_part_of_ce_has_two_states_and_short_labels() {
    let program = example("evaluator");
    let part = |name| compile(&Circuit::new(&program, name).unwrap(), None, &Meter::default()).unwrap();
    assert_eq!(["PROD", "SUM", "SUBJ", "ATTR", "EXPR"].map(|name| part(name).states), [2; 5]);
    let labels: Vec<String> = part("EXPR").picture().unwrap().edges.into_iter().map(|edge| edge.label).collect();
    assert_eq!(labels, ["¬Su, At, ¬dot / 1", "Su·¬At·dot / 0", "any / 0"]);
}

#[test]
fn the_block_diagram_is_figure_7_and_no_wire_runs_through_a_block() {
    for (id, _) in examples::COMPOSE {
        let program = example(id);
        for name in program.nodes.keys() {
            let drawn = schematic(&program, &Circuit::new(&program, name).unwrap()).unwrap();
            for &[from, to] in drawn.nets.iter().flat_map(|net| net.lines.iter().chain(&net.arrows)) {
                assert!(!drawn.blocks.iter().any(|(block, ..)| {
                    block.grown(-1.0).touches(crate::diagram::segments(&[from, to]).next().unwrap())
                }));
            }
            if name == "CE" {
                assert_eq!(
                    drawn.blocks.iter().map(|block| block.1.as_str()).collect::<Vec<_>>(),
                    ["PROD", "SUM", "SUBJ", "ATTR", "EXPR"]
                );
            }
        }
    }
}

#[test]
fn outputs_are_compared_by_name() {
    let adder = |name, outputs| {
        format!("node {name}(a, b: bool) returns ({outputs}: bool); let s = a xor b; c = a and b; tel\n")
    };
    let text = adder("A", "s, c") + &adder("B", "c, s");
    let (name, node) = observer(&Program::read(&text).unwrap(), ["A", "B"], Relation::Equivalent).unwrap();
    assert_eq!(verify(&(text + &node), &name).unwrap(), None);
}
