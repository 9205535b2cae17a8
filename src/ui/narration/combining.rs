//! Narrates the constructions that make a new language out of one or two.

use super::narrator::{Narrator, moves_behind, quoted, quoted_labels};
use crate::{
    automata::product::Operator,
    diagram::{self, Graph, Marks},
    model::Automaton,
    prose::quote,
    steps::{Answer, Question},
};

pub fn product(narrator: &mut Narrator, operator: Operator) {
    let result = narrator.result();
    for (question, answer) in narrator.steps() {
        let Answer::Derived(pairs) = answer else { continue };
        let Question::Target { from, on } = question else {
            let condition = condition(operator, narrator.title(0), narrator.title(1));
            let notes = narrator.preparations();
            narrator.start(
                pairs,
                format!("{notes}Both machines run at once, so each state is a pair. It accepts when {condition}."),
            );
            continue;
        };
        let to = &pairs[0];
        let is_new = narrator.reach(from, to);
        let news = match (is_new, result.states[to.state].accepting) {
            (false, _) => "",
            (true, true) => " That pair is new, and it accepts.",
            (true, false) => " That pair is new.",
        };
        let is_stuck = to.origin.iter().any(Vec::is_empty);
        let stuck = if is_new && is_stuck { " “∅” is a machine with no move left." } else { "" };
        let [source, target] = [from, to].map(|pair| quoted(result, pair.state));
        let sentence = format!("From {source}, {} leads to {target}.{news}{stuck}", quoted_labels(on));
        narrator.slides.say(sentence, moves_behind(from, to));
    }
}

fn condition(operator: Operator, a: &str, b: &str) -> String {
    match operator {
        Operator::AND => format!("both {a} and {b} do"),
        Operator::OR => format!("{a} or {b} does"),
        Operator::AND_NOT => format!("{a} does and {b} does not"),
        _ => format!("{} is true of their verdicts", quote(operator.name(a, b))),
    }
}

pub fn complement(narrator: &mut Narrator) {
    let note = narrator.preparations();
    narrator.slides.mirror(&narrator.source().graph());
    narrator.slides.quietly().say(
        format!(
            "{note}In a complete DFA each word ends in exactly one state, so it is enough to exchange the verdicts."
        ),
        [],
    );
    for step in narrator.steps() {
        let (&Question::Accepts(state), &Answer::Accepts(accepts)) = step else { continue };
        narrator.slides.show(state);
        let change = if accepts { "rejected, and now accepts" } else { "accepted, and now rejects" };
        narrator.slides.say(format!("{} {change}.", quoted(narrator.result(), state)), [Marks::on([state], [])]);
    }
}

pub fn reversal(narrator: &mut Narrator) {
    for step in narrator.steps() {
        match step {
            (_, Answer::Ends { starts, accepting }) => {
                narrator.slides.mirror(&Graph { edges: Vec::new(), ..narrator.slides.goal.clone() });
                let ends = Marks::on(starts.iter().chain(accepting).copied(), []);
                narrator.slides.slide.marks = ends.clone();
                let sentence = "The states stay. Those that accepted now start, and those that started now accept.";
                narrator.slides.say(sentence, [ends]);
            }
            (&Question::Reversed(old), Answer::Edges(new)) => {
                narrator.slides.draw(|ends| new.contains(&ends));
                let [from, to] = [old.0, old.1].map(|state| quoted(narrator.source(), state));
                let sentence = match old.0 == old.1 {
                    true => format!("The loop on {from} stays."),
                    false => format!("The edge from {from} to {to} is turned round."),
                };
                narrator.slides.say(sentence, [Marks::on([], [old])]);
            }
            _ => {}
        }
    }
}

pub fn concatenation(narrator: &mut Narrator) {
    let [a, b] = [0, 1].map(|source| narrator.title(source));
    let lit = [accepting(narrator.source()), Marks::on(narrator.working.sources[1].machine.starts(), [])];
    copy_and_join(
        narrator,
        &format!("A word of the result is a word of {a} and then a word of {b}. Copy both."),
        (&format!("Empty moves lead from where {a} accepts to where {b} starts."), &lit),
        (&format!("Only {a}'s start states still start, and only {b}'s accepting states still accept."), &lit),
    );
}

pub fn star(narrator: &mut Narrator) {
    let source = narrator.source();
    copy_and_join(
        narrator,
        &format!("A word of the result is any number of words of {}. Copy it.", narrator.title(0)),
        ("Empty moves lead from where it accepts back to where it starts, for another word.", &[accepting(source)]),
        (
            "A new start state accepts the empty word. The old one will not do: other words may return to it.",
            &[Marks::on(source.starts(), [])],
        ),
    );
}

fn accepting(machine: &Automaton) -> Marks {
    Marks::on((0..machine.states.len()).filter(|&state| machine.states[state].accepting), [])
}

/// Copies the sources into the result as they are, and then gives each step its sentence and its marks.
fn copy_and_join(narrator: &mut Narrator, opening: &str, joining: (&str, &[Marks]), ending: (&str, &[Marks])) {
    let mut offset = 0;
    for source in &narrator.working.sources {
        let Graph { nodes, edges, .. } = source.machine.graph();
        for (state, node) in (offset..).zip(nodes) {
            let name = narrator.result().states[state].name.clone();
            narrator.slides.set_node(state, Some(diagram::Node { name, ..node }));
        }
        for edge in edges {
            narrator.slides.set_edge(diagram::Edge { from: offset + edge.from, to: offset + edge.to, ..edge });
        }
        offset += source.machine.states.len();
    }
    narrator.slides.quietly().say(opening, []);
    for (_, answer) in narrator.steps() {
        let (sentence, lit) = if let Answer::Edges(joints) = answer {
            narrator.slides.draw(|ends| joints.contains(&ends));
            joining
        } else {
            narrator.slides.show_all();
            ending
        };
        narrator.slides.say(sentence, lit.to_vec());
    }
}
