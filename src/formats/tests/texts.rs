use proptest::{collection::vec, prelude::*};

use crate::{
    ErrorKind, Machine, Result, Verdict,
    automata::{decide, product, tests::*},
    diagram::Point,
    document::{Arrangement, Workbench},
    formats::{self, text},
    grammar::{Grammar, Linearity},
    limits::Meter,
    model::{Automaton, Edit, Label, MachineKind, Symbol, symbol},
    testing::seeded,
};

fn regular(text: &str) -> Result<(Automaton, Linearity)> {
    formats::grammar::read_regular(text).map(|(grammar, linearity)| (grammar.to_finite_automaton(linearity), linearity))
}

const AWKWARD: &str = r##"([-a-c,:;/#"“” \\>{}()\[\]λε\n\t]|\PC){0,4}|eps|a-c|start|->"##;

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn any_names_and_symbols_survive_the_text_form(mut automaton in automata(), texts in vec(AWKWARD, 12)) {
        for (index, state) in automaton.states.iter_mut().enumerate() {
            state.name = texts[index / 2].clone();
            state.caption = texts[3 + index].clone();
            state.position = (index == 1).then_some(Point::new(-0.5, 12.0));
        }
        let rename = |old: &Symbol| {
            Some(&texts[8 + old.as_bytes()[0] as usize % 4])
                .filter(|new| !new.is_empty())
                .map_or(old.clone(), |new| new.as_str().into())
        };
        automaton.edges.iter_mut().for_each(|edge| edge.label.read = edge.label.read.iter().map(rename).collect());
        automaton.declared = vec![rename(&symbol('d'))];

        let back = read(&text::write(&automaton));
        let edges = |automaton: &Automaton| automaton.edges.iter().cloned().collect::<std::collections::HashSet<_>>();
        prop_assert_eq!(
            (&back.states, &back.declared, edges(&back)),
            (&automaton.states, &automaton.declared, edges(&automaton))
        );
        for linearity in [Linearity::Right, Linearity::Left] {
            let written = formats::grammar::write(&Grammar::of_finite_automaton(&back, linearity).unwrap());
            let from_grammar = compile(&regular(&written).unwrap().0);
            prop_assert_eq!(
                decide::witness([&from_grammar, &compile(&back)], product::Operator::XOR, &Meter::default()).unwrap(),
                None
            );
        }
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place(
        text in r##"(p|S|->|:|,| |\n|"|\\|#|\||<|>|start|caption|position|a-c|\PC){0,14}"##,
    ) {
        for error in [
            text::read(&text).err(),
            regular(&text).err(),
            text::read_labels(&text, &Automaton::default()).err(),
        ]
        .into_iter()
        .flatten()
        {
            prop_assert!(text.get(error.span().unwrap_or_default()).is_some());
        }
    }
}

#[test]
fn labels_take_lists_ranges_sequences_and_quotes() {
    let labels = text::read_labels(r#"a-c, [0-1], x y, 0s, λ, "λ", ",", " ", -"#, &Automaton::default()).unwrap();
    let words: Vec<String> = labels.iter().map(|label| label.read.join("·")).collect();
    assert_eq!(words, ["a", "b", "c", "0", "1", "x·y", "0s", "", "λ", ",", " ", "-"]);
    assert_eq!(text::read_labels("", &Automaton::default()).unwrap(), [Label::default()]);
}

#[test]
fn faults_in_the_text_form_have_a_place_and_a_cause() {
    for (text, place, cause) in [
        ("start: p\r\np -> q", (2, 7), "a colon"),
        ("p -> q:", (1, 8), "a symbol"),
        ("p -> q: a,, b", (1, 11), "found “,”"),
        ("p -> q: z-a", (1, 9), "backwards"),
        ("p -> q: a-c d", (1, 9), "stands alone"),
        ("p -> q: a / ,", (1, 13), "found “,”"),
        ("p q: a", (1, 1), "Expected a transition"),
        ("position p: 1, NaN", (1, 16), "a number"),
    ] {
        let error = text::read(text).unwrap_err();
        assert_eq!(
            (error.kind(), (error.line().unwrap(), error.column().unwrap())),
            (ErrorKind::Syntax, place),
            "{error}"
        );
        assert!(error.message().contains(cause), "{error}");
    }
}

#[test]
fn a_name_that_may_have_been_meant_as_a_sequence_is_warned_of() {
    assert!(read("start: p\np -> p: a, b, ab").warnings()[0].contains("write “a b”"));
    assert!(read("alphabet: ab\nstart: p\np -> p: a, b, ab").warnings().is_empty());
}

#[test]
fn grammars_are_read_in_either_direction() {
    let accepted = |text| {
        let (automaton, linearity) = regular(text).unwrap();
        (linearity, words().into_iter().filter(|word| accepts(&automaton, word)).collect::<Vec<_>>().join(" "))
    };
    assert_eq!(accepted("S -> abS\n  | c | <rest>\n<rest> ::= λ // done"), (Linearity::Right, " c ab abc abab".into()));
    assert_eq!(accepted("S → A1 b\nA1 → A1a | c"), (Linearity::Left, "cb cab caab".into()));
    for (text, column) in [("S -> a | aSb", 10), ("S -> aS | Sb", 11), ("S -> aA\naA -> b", 7), ("Word a", 6)] {
        assert_eq!(regular(text).unwrap_err().column(), Some(column), "{text}");
    }
}

#[test]
fn named_symbols_are_split_at_spaces_and_by_longest_match() {
    let machine = Machine::load("start: p\naccept: q\np -> p: 0, 0s\np -> q: =>").unwrap();
    assert_eq!(
        ["0s 0 =>", "0s0=>", "0 s =>"].map(|word| machine.run(word, None).verdict),
        [Verdict::Accept, Verdict::Accept, Verdict::Reject]
    );
    assert_eq!(
        Machine::from_regex(&machine.to_regex().unwrap(), crate::Dialect::Programming)
            .unwrap()
            .difference_from(&machine),
        Ok(None)
    );
}

#[test]
fn sets_are_read_as_people_write_them() {
    let automaton = read("alphabet: {a,b}\naccept: { q, r } // both\nstart: {1,2}");
    assert_eq!(text::write(&automaton), "// both\nalphabet: a, b\nstates: q, r, {1,2}\nstart: {1,2}\naccept: q, r\n");
    for (cell, edges) in [("{q, r}", 2), ("{q,r}", 2), ("{1,2}", 1), ("∅", 0), ("-", 0), ("{}", 0)] {
        let mut edited = automaton.clone();
        edited
            .apply(Edit::SetTargets(0, word("a"), text::read_targets(cell, &word("a"), MachineKind::Finite).unwrap()))
            .unwrap();
        assert_eq!((edited.states.len(), edited.edges.len()), (3, edges), "{cell}");
    }
}

#[test]
fn likely_slips_are_warned_of() {
    for (text, warning) in [
        ("start: p\np -> p: a|b", "Write a choice"),
        ("start: p\np -> p: 1-10", "Write a choice"),
        ("start: p\naccept: Q\np -> q: a", "No word reaches “Q”"),
        ("start: {p,q}\np -> q: a", "is one state"),
    ] {
        assert!(read(text).warnings().concat().contains(warning), "{text}");
    }
}

#[test]
fn a_store_cannot_have_an_empty_name() {
    for keyword in ["tapes", "stacks", "counters"] {
        let error = text::read(&format!("general\n{keyword}: x, \"\", y")).unwrap_err();
        assert!(error.line() == Some(2) && error.message().starts_with("Expected a name"), "{error}");
    }
}

#[test]
fn the_three_editors_stay_in_step() {
    let mut bench = Workbench::default();
    for edit in [
        Edit::AddState(Some(Point::new(5.0, 7.0))),
        Edit::SetTargets(0, word("a"), text::read_targets("q0, new", &word("a"), MachineKind::Finite).unwrap()),
        Edit::SetLabels((1, 0), text::read_labels("b", &Automaton::default()).unwrap()),
        Edit::ToggleAccepting(1),
    ] {
        bench.tab_mut().edit(edit).unwrap();
    }
    assert_eq!(
        &*bench.tab().text,
        "states: q0, new\nstart: q0\naccept: new\nq0 -> q0: a\nq0 -> new: a\nnew -> q0: b\n"
    );

    let centres = bench.tab().layout.centres.clone();
    bench.type_text("// mine\nstates: new, q0\nnew -> q0: c");
    assert_eq!(
        (bench.tab().layout.centres.clone(), bench.tab().arrangement),
        (vec![centres[1], centres[0]], Arrangement::ByHand)
    );
    bench.type_text("// mine\nstates: newer, q0\nnewer -> q0: c");
    bench.tab_mut().edit(Edit::removing(crate::diagram::Item::State(1))).unwrap();
    assert_eq!((&*bench.tab().text, &bench.tab().layout.centres[..]), ("// mine\nstates: newer\n", &centres[1..]));

    bench.type_text("newer ->");
    assert_eq!((bench.tab().fault.is_some(), bench.tab().automaton.states.len()), (true, 1));
    bench.replace(read("x -> y: a")).unwrap();
    assert_eq!(bench.tab().arrangement, Arrangement::Pending);
}
