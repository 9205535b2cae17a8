use super::*;
use crate::{
    ErrorKind, Machine, Verdict,
    automata::{commutation::Commutation, minimize, product::Operator, subset},
    limits::Meter,
    model::MachineKind,
    steps::{Conclusion, Construction},
    testing::seeded,
};

/// The oracle: follows the one edge that fits, for as long as there is input.
fn writes(automaton: &Automaton, mut input: &str) -> Option<String> {
    let mut state = automaton.starts().next()?;
    let mut output = automaton.states[state].output.concat();
    while !input.is_empty() {
        let edge =
            automaton.edges.iter().find(|edge| edge.from == state && input.starts_with(&edge.label.read.concat()))?;
        state = edge.to;
        input = &input[edge.label.read.len()..];
        output += &edge.label.write.clone().unwrap_or_default().concat();
        output += &automaton.states[state].output.concat();
    }
    Some(output)
}

/// Deterministic machines, often partial, whose edges read some of `reads` and whose outputs match `output`.
pub fn machines(reads: &'static [&str], output: &'static str) -> impl Strategy<Value = Automaton> {
    let row = (vec(prop::option::weighted(0.9, (0..4usize, output)), reads.len()), output);
    (vec(row, 1..5), any::<bool>()).prop_map(move |(rows, moore)| {
        let spaced = |word: &str| word.chars().map(|c| format!("{c} ")).collect::<String>() + "ε";
        let mut text = format!("{}\nstart: 0\n", if moore { "moore" } else { "mealy" });
        for (from, (cells, output)) in rows.iter().enumerate() {
            text += &if moore { format!("output {from}: {}\n", spaced(output)) } else { String::new() };
            for (read, (to, output)) in reads.iter().zip(cells).filter_map(|(read, cell)| Some((read, cell.as_ref()?)))
            {
                let output = if moore { String::new() } else { format!("/ {}", spaced(output)) };
                text += &format!("{from} -> {}: {} {output}\n", to % rows.len(), spaced(read));
            }
        }
        read(&text)
    })
}

fn made(construction: Construction, a: &Automaton, b: &Automaton) -> crate::Result<Automaton> {
    let Conclusion::Transducer(result) = conclude(construction, a, b)? else { panic!("no machine") };
    Ok(*result)
}

/// What is written after the start.
fn later(automaton: &Automaton, input: &str) -> Option<String> {
    Some(writes(automaton, input)?[writes(automaton, "")?.len()..].to_owned())
}

const WORDY: &[&str] = &["a", "b", "ca", "cb"];

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn running_converting_and_minimising_keep_the_outputs(a in machines(WORDY, "[xy]{0,2}")) {
        let machine = Machine::load(text::write(&a)).unwrap();
        let converted = made(Construction::Convert, &a, &a)?;
        let minimal = made(Construction::Minimize, &a, &a)?;
        prop_assert!(converted.kind != a.kind && minimal.kind == a.kind);
        for input in words() {
            let run = machine.run(&input, None);
            prop_assert_eq!((run.verdict == Verdict::Accept).then(|| run.outputs.join("|")), writes(&a, &input));
            prop_assert_eq!(writes(&minimal, &input), writes(&a, &input));
            prop_assert_eq!(writes(&converted, &input), later(&a, &input));
        }
        let behaviour = |start| {
            let states =
                minimal.states.iter().enumerate().map(|(state, own)| State { start: state == start, ..own.clone() });
            let moved = Automaton { states: states.collect(), ..minimal.clone() };
            let longer = words().into_iter().flat_map(|word| [format!("{word}ca"), format!("{word}cb"), word]);
            longer.map(|input| writes(&moved, &input)).collect::<Vec<_>>()
        };
        prop_assert_eq!((0..minimal.states.len()).map(behaviour).collect::<BTreeSet<_>>().len(), minimal.states.len());
    }

    #[test]
    fn comparing_finds_the_first_input_that_differs(a in machines(WORDY, "x|x|x|x|xx"), b in machines(WORDY, "x")) {
        let differs = |input: &str| {
            if a.kind == b.kind { writes(&a, input) != writes(&b, input) } else { later(&a, input) != later(&b, input) }
        };
        let Conclusion::OutputComparison(found) = conclude(Construction::Equivalence, &a, &b)? else {
            panic!("no answer")
        };
        let found = found.map(|difference| difference.word.concat());
        prop_assert!(found.as_deref().is_none_or(differs));
        prop_assert_eq!(found.filter(|word| word.len() < 5), words().into_iter().find(|word| differs(word)));
    }

    #[test]
    fn a_product_joins_outputs_under_any_operator(
        a in machines(&["a", "b"], "[01]"),
        b in machines(&["a", "b"], "[01]"),
        table in 0..16u8,
    ) {
        let product = made(Construction::Product(Operator(table)), &a, &b)?;
        let output = if product.kind == MachineKind::Moore { writes } else { later };
        for input in words() {
            let join = |(x, y): (String, String)| {
                x.chars()
                    .zip(y.chars())
                    .map(|(x, y)| if Operator(table).of(x == '1', y == '1') { '1' } else { '0' })
                    .collect::<String>()
            };
            prop_assert_eq!(writes(&product, &input), output(&a, &input).zip(output(&b, &input)).map(join));
        }
    }

    #[test]
    fn a_serial_composition_feeds_one_to_the_other(
        a in machines(WORDY, "[xy]{0,2}"),
        b in machines(&["x", "y"], "[uv]{0,2}"),
    ) {
        let composed = made(Construction::Serial, &a, &b).ok();
        for input in words() {
            prop_assert_eq!(
                composed.as_ref().and_then(|both| writes(both, &input)),
                writes(&a, &input).and_then(|middle| writes(&b, &middle))
            );
        }
    }
}

#[test]
fn the_text_form_has_outputs_and_infers_the_kind() {
    let written = |text| text::write(&read(text));
    assert_eq!(written("p -> q: a, b / x y, c / z; d"), "mealy\nstates: p, q\np -> q: a, b / x y; c / z; d / ε\n");
    assert_eq!(written("output p: on // a lamp"), "// a lamp\nmoore\nstates: p\noutput p: on\n");
    let error = text::read("accept: p\np -> p: a / x").unwrap_err();
    assert_eq!((error.kind(), error.line()), (ErrorKind::Invalid, Some(2)));
}

#[test]
fn a_stuck_run_gives_its_output_so_far_and_branches_give_theirs() {
    let run = |text, word| {
        let run = Machine::load(text).unwrap().run(word, None);
        (run.verdict, run.outputs.join("|"))
    };
    assert_eq!(run("start: p\np -> p: a / on", "aab"), (Verdict::Reject, "on on".into()));
    assert_eq!(run("start: p\np -> p: a / x, a / y", "aa"), (Verdict::Accept, "xx|xy|yx|yy".into()));
    assert_eq!(run("start: p\np -> p: ε / x", "a"), (Verdict::Undecided, String::new()));
}

#[test]
fn what_needs_determinism_says_where_it_is_lacking() {
    let error = Machine::load("start: p\np -> p: a / x; a b / y").unwrap().minimize().unwrap_err();
    assert!(error.message().ends_with("has two ways to read “a” from “p”."), "{error}");
}

#[test]
fn symbols_commute_and_repeat_by_the_language_not_the_drawing() {
    // An even number of a's and some b, with two states for one.
    let nfa = compile(&read(
        "start: 0\naccept: 2\n0 -> 1: a\n1 -> 4: a\n4 -> 1: a\n0 -> 2: b\n4 -> 2: b\n1 -> 3: b\n2 -> 3: a\n3 -> 2: \
         a\n2 -> 2: b\n3 -> 3: b",
    ));
    let table = Commutation::of(&minimize::minimize(&subset::determinize(&nfa, &Meter::default()).unwrap()).0).unwrap();
    assert_eq!(table.table, [[false, true], [true, true]]);
}
