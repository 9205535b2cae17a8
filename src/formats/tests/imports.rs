use proptest::prelude::*;

use crate::{Format, Machine, document::examples, testing::seeded};

const ENDS_IN_1: &str = "states: p, q\nstart: p\naccept: q\np -> p: 0, 1\np -> q: 1\n";

fn text(file: &str) -> String {
    Machine::load(file).unwrap_or_else(|error| panic!("{file}: {error}")).export(Format::Text).unwrap()
}

#[test]
fn tables_as_spreadsheets_save_them() {
    for file in [
        "```csv\n,0,1\n->p,p,\"p,q\"\n*q,-,-\n```",
        "Homework 2, part b;;\r\n\r\nδ;0;1\r\n→ p;{p};{p,q}\r\n;;\r\nq*;∅;\r\n",
        "\tState\t0\t1\r'->\tp\tp\tp q\r*\tq\t\t",
    ] {
        assert_eq!(text(file), ENDS_IN_1);
    }
    assert!(Machine::load(",a,Final\n->0,1,0\n1,0,1").unwrap_err().message().contains("“Final”"));
    let error = Machine::load(",0,1\r\n->p,p,q\r\n*q,r,q").unwrap_err();
    assert_eq!(error.to_string(), "Line 3, column 1: “r”, under “0”, has no row.");
}

#[test]
fn dot_as_people_write_it() {
    for file in [
        "digraph fsm { rankdir=LR; p; node [shape = doublecircle]; q; node [shape=point] s\n s -> p; p -> p \
         [label=\"0,1\"] p -> q [label=1] }",
        "/* NFA */ strict digraph { \"\" [shape=none]; a [label=<<i>p</i>>]; \"\" -> a:w // start\n a -> a [label=0]; \
         a -> {a b} [label=\"1\"]; b [label=q, peripheries=2] }",
    ] {
        assert_eq!(text(file), ENDS_IN_1);
    }
    assert_eq!(text("digraph { p -> q [xlabel=a, dir=both] }"), "states: p, q\np -> q: a\nq -> p: a\n");
    assert_eq!(Machine::load("graph {\n a -- b }").unwrap_err().line(), Some(2));
}

#[test]
fn machines_come_back_from_dot() {
    let awkward = "start: \"<b>\"\naccept: \"a\\\"b\"\n\"<b>\" -> \"a\\\"b\": \"\\\\\", &amp, \"\\\"\"\n\"\\\\N\" -> \
        }: ε\ncaption }: \"=1+1\"";
    let placeless = |text: String| {
        text.lines()
            .filter(|line| !["position", "//", "alphabet"].iter().any(|start| line.starts_with(start)))
            .collect::<String>()
    };
    let ids = examples::AUTOMATA.iter().chain(examples::EILENBERG).map(|(id, _)| *id).filter(|id| *id != "blocks");
    for machine in ids
        .map(|id| Machine::example(id).unwrap())
        .chain([Machine::load(awkward).unwrap()])
        .filter(|machine| machine.state_count() > 0)
    {
        assert_eq!(
            placeless(text(&machine.export(Format::Dot).unwrap())),
            placeless(machine.export(Format::Text).unwrap())
        );
    }
    assert!(Machine::load(Machine::example("blocks").unwrap().export(Format::Dot).unwrap()).is_err());
}

#[test]
fn look_alikes_from_a_word_processor() {
    assert_eq!(text("states: p, q\nstart:\u{a0}p\nﬁnal: q\np –> p: “0”, 1\np \u{f0e0} q: 1"), ENDS_IN_1);
    assert_eq!(Machine::load("grammar\nS ⟶ aSb ∣ ab").unwrap().run("aabb", None).verdict, crate::Verdict::Accept);
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn any_graph_or_table_is_read_or_refused(
        start in "digraph \\{|,a\n->p,",
        rest in r#"(p|->|\{|\}|\[|\]|label=|"|<|>|;|,|\n|\\|/\*|\*| |\PC){0,14}"#,
    ) {
        if let Err(error) = Machine::load(start + &rest) {
            prop_assert!(error.message().ends_with('.'));
        }
    }
}
