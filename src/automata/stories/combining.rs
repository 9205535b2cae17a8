//! The stories that make a new language out of one or two.

use super::{Character, Report, story::Teller};
use crate::{
    Result,
    automata::{
        StateId,
        product::{Operator, Pair, pair_up},
        thompson::Builder,
    },
    diagram::{Graph, Marks, Node},
    limits::Meter,
    prose::quote,
};

pub fn product(mut sources: [Character; 2], operator: Operator, meter: &Meter) -> Result<Report> {
    let (mut notes, titles) = (String::new(), sources.each_ref().map(|source| source.title.clone()));
    for (source, _) in sources
        .iter_mut()
        .zip(operator.needs_rejection())
        .filter(|(source, needed)| *needed && !source.nfa.is_deterministic())
    {
        let note;
        (*source, _, note) = source.completed(meter)?;
        notes += &note;
    }
    let (nfa, pairs) = pair_up([&sources[0].nfa, &sources[1].nfa], operator, meter)?;
    let name = |[p, q]: Pair| {
        let [p, q] = [(&sources[0], p), (&sources[1], q)]
            .map(|(source, state)| state.map_or("∅".into(), |state| source.name(state)));
        format!("({p},{q})")
    };
    let result = Character::made(nfa, |state| name(pairs[state]));
    let marks = |from: StateId, to: StateId| {
        [0, 1].map(|side| Marks::on(pairs[to][side], pairs[from][side].zip(pairs[to][side])))
    };

    let teller = Teller::new(&[&sources[0], &sources[1]], &result).map(|mut teller| {
        result.nfa.starts.iter().for_each(|&start| teller.show(start));
        let sentence = format!(
            "{notes}Both machines run at once, so each state is a pair. It accepts when {}.",
            condition(operator, &titles)
        );
        teller.say(sentence, sources.each_ref().map(|source| Marks::on(source.nfa.starts.clone(), [])));
        for edge in teller.goal.edges.clone() {
            let news = match (teller.is_shown(edge.to), result.nfa.accepting[edge.to]) {
                (true, _) => "",
                (false, true) => " That pair is new, and it accepts.",
                (false, false) => " That pair is new.",
            };
            let stuck = if !news.is_empty() && pairs[edge.to].contains(&None) {
                " “∅” is a machine with no move left."
            } else {
                ""
            };
            teller.draw(|ends| ends == edge.ends());
            teller.step.marks.active = [edge.to].into();
            let [from, to] = [edge.from, edge.to].map(|state| result.quoted(state));
            teller.say(
                format!("From {from}, {} leads to {to}.{news}{stuck}", quote(&edge.label)),
                marks(edge.from, edge.to),
            );
        }
        teller
    });
    Ok(Report::machine(teller, "The product", &result))
}

fn condition(operator: Operator, [a, b]: &[String; 2]) -> String {
    match operator {
        Operator::AND => format!("both {a} and {b} do"),
        Operator::OR => format!("{a} or {b} does"),
        Operator::AND_NOT => format!("{a} does and {b} does not"),
        _ => format!("{} is true of their verdicts", quote(operator.name(a, b))),
    }
}

pub fn complement(source: &Character, meter: &Meter) -> Result<Report> {
    let (complete, dfa, note) = source.completed(meter)?;
    let result = Character { nfa: dfa.complement().to_nfa(), ..complete.clone() };
    let teller = Teller::new(&[&complete], &result).map(|mut teller| {
        teller.mirror(&complete.graph().unwrap_or_default());
        teller.quietly().say(
            format!(
                "{note}In a complete DFA each word ends in exactly one state, so it is enough to exchange the verdicts."
            ),
            [],
        );
        for state in 0..result.nfa.len() {
            teller.show(state);
            let change =
                if result.nfa.accepting[state] { "rejected, and now accepts" } else { "accepted, and now rejects" };
            teller.say(format!("{} {change}.", result.quoted(state)), [Marks::on([state], [])]);
        }
        teller
    });
    Ok(Report::machine(teller, "The complement", &result))
}

pub fn reversal(source: &Character) -> Report {
    let result = Character { nfa: source.nfa.reversed(), ..source.clone() };
    let teller = Teller::new(&[source], &result).map(|mut teller| {
        teller.mirror(&Graph { edges: Vec::new(), ..teller.goal.clone() });
        let ends = || source.nfa.starts.iter().chain(&result.nfa.starts).copied();
        teller.step.marks = Marks::on(ends(), []);
        teller.say(
            "The states stay. Those that accepted now start, and those that started now accept.",
            [Marks::on(ends(), [])],
        );
        for edge in teller.goal.edges.clone() {
            teller.draw(|ends| ends == edge.ends());
            let [to, from] = [edge.from, edge.to].map(|state| source.quoted(state));
            let sentence = if edge.from == edge.to {
                format!("The loop on {from} stays.")
            } else {
                format!("The edge from {from} to {to} is turned round.")
            };
            teller.say(sentence, [Marks::on([], [(edge.to, edge.from)])]);
        }
        teller
    });
    Report::machine(teller, "The reversal", &result)
}

/// Copies `source` into the result as it is, with its states numbered from `offset`.
fn copy(teller: &mut Teller, source: &Character, offset: usize) {
    let graph = source.graph().unwrap_or_default();
    for (state, node) in graph.nodes.into_iter().enumerate() {
        teller.set_node(offset + state, Some(Node { name: teller.goal.nodes[offset + state].name.clone(), ..node }));
    }
    graph.edges.into_iter().for_each(|edge| teller.set_edge((offset + edge.from, offset + edge.to), Some(edge.label)));
}

pub fn concatenation([first, second]: [Character; 2], meter: &Meter) -> Result<Report> {
    let mut builder = Builder::new(first.nfa.alphabet.clone(), meter);
    let (left, right) = (builder.embed(&first.nfa)?, builder.embed(&second.nfa)?);
    let whole = builder.concatenate(left, right)?;
    let offset = first.nfa.len();
    let primed = |name: String| if first.names.contains(&name) { name + "′" } else { name };
    let result = Character::made(builder.finish(whole), |state| {
        state.checked_sub(offset).map_or_else(|| first.name(state), |state| primed(second.name(state)))
    });

    let teller = Teller::new(&[&first, &second], &result).map(|mut teller| {
        copy(&mut teller, &first, 0);
        copy(&mut teller, &second, offset);
        teller.quietly().say(
            format!(
                "A word of the result is a word of {} and then a word of {}. Copy both.",
                first.title, second.title
            ),
            [],
        );
        let joints = || [Marks::on(first.nfa.accepting_states(), []), Marks::on(second.nfa.starts.clone(), [])];
        teller.draw(|_| true);
        teller.say(
            format!("Empty moves lead from where {} accepts to where {} starts.", first.title, second.title),
            joints(),
        );
        teller.mirror(&teller.goal.clone());
        teller.say(
            format!(
                "Only {}'s start states still start, and only {}'s accepting states still accept.",
                first.title, second.title
            ),
            joints(),
        );
        teller
    });
    Ok(Report::machine(teller, "The concatenation", &result))
}

pub fn star(source: &Character, meter: &Meter) -> Result<Report> {
    let mut builder = Builder::new(source.nfa.alphabet.clone(), meter);
    let inner = builder.embed(&source.nfa)?;
    let whole = builder.star(inner)?;
    let start = whole.starts[0];
    let name = |state| {
        if state < source.nfa.len() { source.name(state) } else { if state == start { "new" } else { "end" }.into() }
    };
    let result = Character::made(builder.finish(whole), name);

    let teller = Teller::new(&[source], &result).map(|mut teller| {
        copy(&mut teller, source, 0);
        teller.quietly().say(format!("A word of the result is any number of words of {}. Copy it.", source.title), []);
        teller.draw(|(from, _)| from != start);
        teller.say(
            "Empty moves lead from where it accepts back to where it starts, for another word.",
            [Marks::on(source.nfa.accepting_states(), [])],
        );
        teller.mirror(&teller.goal.clone());
        let sentence =
            "A new start state accepts the empty word. The old one will not do: other words may return to it.";
        teller.say(sentence, [Marks::on(source.nfa.starts.clone(), [])]);
        teller
    });
    Ok(Report::machine(teller, "The star", &result))
}
