use proptest::prelude::*;

use crate::{
    Format, Machine,
    document::examples,
    testing::{seed, seeded},
};

const ENDS_IN_1: &str = "states: p, q\nstart: p\naccept: q\np -> p: 0, 1\np -> q: 1\n";

fn text(file: &str) -> String {
    Machine::load(file).unwrap_or_else(|error| panic!("{file}: {error}")).export(Format::Text).unwrap()
}

#[test]
fn machines_come_back_from_dot() {
    let awkward = "start: \"<b>\"\naccept: \"a\\\"b\"\n\"<b>\" -> \"a\\\"b\": \"\\\\\", &amp, \"\\\"\"\n\"\\\\N\" -> \
        }: ε\ncaption }: \"=1+1\"";
    let placeless = |text: String| {
        text.lines()
            .filter(|line| !["position", "//", "alphabet"].iter().any(|start| line.starts_with(start)))
            .collect::<String>()
            .replace(" / ", " → ")
            .replace(['□', '⊔'], "B")
    };
    let drawn = [examples::AUTOMATA, examples::EILENBERG, examples::PUSHDOWN, examples::TURING];
    let ids = drawn.into_iter().flatten().map(|(id, _)| *id).filter(|id| *id != "blocks");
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
fn any_format_may_be_in_a_markdown_fence() {
    for path in ["automatarium/pushdown.ao", "turingmachine-io/editor.yaml", "machine/delta-finite.txt"] {
        assert_eq!(text(&format!("```text\n{}\n```\n", seed(path))), text(&seed(path)), "{path}");
    }
    assert_eq!(Machine::load("```\nstart: p\np ->\n```").unwrap_err().line(), Some(3));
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
