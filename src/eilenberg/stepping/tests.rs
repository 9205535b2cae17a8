//! Stepping, the tape's options and the conversions, against naive simulators of seeded machines.

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
    sync::Arc,
};

use proptest::{collection::vec, option, prelude::*};

use super::*;
use crate::{
    Format, Machine, Verdict,
    eilenberg::{acceptance, program::Program, tests::words},
    formats::text,
    grammar::{Grammar, pushdown},
    limits::Meter,
    model::{Automaton, Edit},
    testing::seeded,
};

fn task(machine: &Automaton, word: &str) -> Task {
    let program = Arc::new(Program::new(machine).unwrap());
    Task::new(program.clone(), &program.alphabet.read(word))
}

const SQUARES: [char; 3] = ['_', 'a', 'b'];

/// Three working states. State 3 accepts, and state 4 rejects.
#[derive(Clone, Debug)]
struct Table {
    /// By state and symbol: what to put, whether to go left, and the next state.
    rules: Vec<Option<(usize, bool, usize)>>,
    ends_on_left: bool,
    by_halting: bool,
}

fn tables() -> impl Strategy<Value = Table> {
    let next = prop_oneof![8 => 0..3usize, 1 => 3..5usize];
    (vec(option::weighted(0.9, (0..3usize, any::<bool>(), next)), 9), any::<bool>(), any::<bool>())
        .prop_map(|(rules, ends_on_left, by_halting)| Table { rules, ends_on_left, by_halting })
}

impl Table {
    fn text(&self) -> String {
        let edge = |(place, rule): (usize, &Option<(usize, bool, usize)>)| {
            let (put, left, to) = (*rule)?;
            Some(format!(
                "{} -> {to}: {} -> {}, {}\n",
                place / 3,
                SQUARES[place % 3],
                SQUARES[put],
                if left { 'L' } else { 'R' }
            ))
        };
        format!(
            "turing\ntape: {}\nacceptance: {}\nalphabet: a, b\nstates: 0, 1, 2, 3, 4\nstart: 0\naccept: 3\nreject: 4\n{}",
            if self.ends_on_left { "ends on the left" } else { "endless" },
            if self.by_halting { "halting" } else { "final state" },
            self.rules.iter().enumerate().filter_map(edge).collect::<String>()
        )
    }

    /// The state, the head's position and the tape after up to `most` steps, and how many were taken.
    fn run(&self, word: &str, most: usize) -> ((usize, i64, String), usize) {
        let mut tape: BTreeMap<i64, usize> = (0..).zip(word.bytes().map(|c| usize::from(c - b'a') + 1)).collect();
        let (mut state, mut head, mut steps) = (0, 0, 0);
        while let Some(&Some((put, left, to))) =
            self.rules.get(3 * state + tape.get(&head).unwrap_or(&0)).filter(|_| steps < most)
        {
            tape.insert(head, put);
            head += if !left {
                1
            } else if self.ends_on_left && head == 0 {
                0
            } else {
                -1
            };
            state = to;
            steps += 1;
        }
        ((state, head, tape.values().map(|&own| SQUARES[own]).collect::<String>().trim_matches('_').into()), steps)
    }

    fn verdict(&self, word: &str) -> Option<Verdict> {
        let ((state, ..), steps) = self.run(word, 200);
        (steps < 200).then_some(if state == 3 || self.by_halting && state != 4 {
            Verdict::Accept
        } else {
            Verdict::Reject
        })
    }
}

fn pushdowns() -> impl Strategy<Value = Automaton> {
    let pick = |options: &'static [&'static str]| prop::sample::select(options);
    let edge =
        (0..3, 0..3, pick(&["a", "b", "ε"]), pick(&["ε", "X", "Z", "X Z"]), pick(&["ε", "ε", "X", "X Z", "X X"]));
    let acceptance = pick(&["final state", "empty stack", "final state and empty stack"]);
    (vec(edge, 1..8), pick(&["ε", "Z"]), acceptance, pick(&["0", "0, 1"])).prop_map(
        |(edges, bottom, acceptance, start)| {
            let edges =
                edges.iter().map(|(from, to, read, pop, push)| format!("{from} -> {to}: {read}, {pop} / {push}\n"));
            let head = format!("pushdown\nbottom: {bottom}\nacceptance: {acceptance}\nstart: {start}\naccept: 1, 2\n");
            text::read(&(head + &edges.collect::<String>())).unwrap()
        },
    )
}

/// The fewest moves that accept, if that is at most `most`.
fn fewest_moves(machine: &Automaton, word: &str, most: usize) -> Option<usize> {
    let mut level: BTreeSet<_> =
        machine.starts().map(|state| (state, word.to_owned(), machine.stores.bottom.concat())).collect();
    let rule = format!("{:?}", machine.stores.acceptance);
    for moves in 0..=most {
        let accepts = |(state, rest, stack): &(usize, String, String)| {
            rest.is_empty()
                && (machine.states[*state].accepting || !rule.contains("Final"))
                && (stack.is_empty() || !rule.contains("Empty"))
        };
        if level.iter().any(accepts) {
            return Some(moves);
        }
        let pairs = level
            .iter()
            .flat_map(|own| machine.edges.iter().filter(|edge| edge.from == own.0).map(move |edge| (own, edge)));
        let next = pairs.filter_map(|((_, rest, stack), edge)| {
            let [pop, push] = edge.label.stack_words().map(|word| word.concat());
            Some((edge.to, rest.strip_prefix(&edge.label.read.concat())?.to_owned(), push + stack.strip_prefix(&pop)?))
        });
        level = next.collect();
    }
    None
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_step_of_a_recording_is_as_a_plain_simulator_has_it(table in tables(), word in "[ab]{0,6}", step in 0..6_000usize) {
        let task = Rc::new(task(&text::read(&table.text()).unwrap(), &word));
        let mut run = Recording::new(task.clone(), Choices::default()).unwrap();
        while run.ending.is_none() && run.steps < 6_000 {
            run.extend(6_000, 70_000);
        }
        let cell = run.at(step.min(run.steps));
        let left = task.tapes(&cell)[0].replace('□', "_");
        prop_assert_eq!((cell.state, cell.data.tapes[0].position, left), table.run(&word, step.min(run.steps)).0);
        match run.ending {
            Some(Ending::Repeats(earlier)) => prop_assert_eq!(table.run(&word, earlier).0, table.run(&word, run.steps).0),
            Some(_) => prop_assert_eq!(table.run(&word, 7_000).1, run.steps),
            None => prop_assert!(table.run(&word, 7_000).1 > 6_000),
        }
    }

    #[test]
    fn a_tapes_options_hold_in_every_export_and_with_a_dead_state(table in tables()) {
        let own = Machine::load(table.text()).unwrap();
        let mut completed = text::read(&table.text()).unwrap();
        _ = completed.apply(Edit::AddDeadState);
        let texts = [Format::Text, Format::Dot, Format::Jff].map(|format| own.export(format).unwrap());
        for text in texts.into_iter().chain([text::write(&completed)]) {
            let machine = Machine::load(&text).unwrap();
            for (word, verdict) in words("ab", 3).iter().filter_map(|word| Some((word, table.verdict(word)?))) {
                prop_assert_eq!(machine.run(word, Some(1_000)).verdict, verdict, "{} in {}", word, text);
            }
        }
    }

    #[test]
    fn the_grammar_decides_and_finds_a_shortest_run(machine in pushdowns()) {
        let grammar = Grammar::of_pushdown(&machine).unwrap();
        for word in words("ab", 3) {
            let symbols = machine.alphabet().read(&word);
            let parsed = pushdown::parse(&machine, &symbols, &Meter::default()).unwrap();
            prop_assert_eq!(Some(parsed.is_accepted), grammar.recognize(&symbols, usize::MAX).accepted);
            let moves = parsed.path.map(|path| path.edges.len());
            prop_assert_eq!(moves.filter(|&moves| moves <= 8), fewest_moves(&machine, &word, 8), "{}", word);

            let run = Branches::record(task(&machine, &word), None);
            prop_assert!(run.accepted().is_none_or(|accepted| accepted == parsed.is_accepted));
            prop_assert!(run.accepted() != Some(true) || run.crowded_from.is_some() || Some(run.moves()) == moves);
        }
    }

    #[test]
    fn converting_the_way_of_accepting_keeps_the_language(machine in pushdowns()) {
        let by_stack = acceptance::by_empty_stack(&acceptance::by_final_state(&acceptance::by_empty_stack(&machine)));
        let accepts = |machine: &Automaton, word: &str| {
            pushdown::parse(machine, &machine.alphabet().read(word), &Meter::default()).unwrap().is_accepted
        };
        for converted in [acceptance::by_final_state(&machine), acceptance::by_empty_stack(&machine), by_stack] {
            prop_assert!(words("ab", 4).iter().all(|word| accepts(&converted, word) == accepts(&machine, word)));
        }
    }
}

#[test]
fn endless_empty_moves_are_decided_unless_the_caller_sets_a_budget() {
    let machine = Machine::example("endless").unwrap();
    assert_eq!(machine.run("b", None).verdict, Verdict::Reject);
    assert_eq!(machine.run("b", Some(1_000)).verdict, Verdict::Undecided);
    let long = Machine::example("from-grammar").unwrap();
    assert_eq!(long.run(&("(a*a)+".repeat(12) + "a"), None).verdict, Verdict::Accept);
}

#[test]
fn a_rejecting_state_in_a_block_ends_the_run_here_and_in_jflap() {
    let text = "turing\nstart: p\naccept: q\nblock p: check\np -> q: ~\n\
        machine check\nstart: r\nreject: no\nr -> r: a -> a, R\nr -> no: b -> b, R";
    let own = Machine::load(text).unwrap();
    for machine in [Machine::load(own.export(Format::Jff).unwrap()).unwrap(), own] {
        assert_eq!(["aa", "ab"].map(|word| machine.run(word, None).verdict), [Verdict::Accept, Verdict::Reject]);
    }
}
