//! Narrates the way from an expression to an automaton, and back.

use super::narrator::{Narrator, listed, quoted};
use crate::{
    Dialect,
    automata::regex::{Node, Regex},
    diagram::{self, Ends, Marks},
    prose::{count, quote, shorten},
    steps::{Answer, Question},
};

pub fn from_expression(narrator: &mut Narrator, regex: &Regex) {
    for step in narrator.steps() {
        let (&Question::Fragment(node), Answer::Machine(so_far)) = step else { continue };
        narrator.slides.mirror(&so_far.graph());
        narrator.slides.say(explain(regex, node), [Marks::on([node], [])]);
    }
}

fn explain(regex: &Regex, node: usize) -> String {
    let part = |node| quote(regex.print(node));
    let how = match regex.nodes[node] {
        Node::Nothing => "one state, which does not accept".to_owned(),
        Node::Empty => "one state, which starts and accepts".to_owned(),
        Node::Symbol(_) => "two states, and an edge that reads it".to_owned(),
        Node::Class(_) => "two states, and an edge that reads any of its symbols".to_owned(),
        Node::Concatenation(first, second) => {
            format!("empty moves lead from where {} accepted to where {} started", part(first), part(second))
        }
        Node::Union(first, second) => {
            format!("a new start state has empty moves to the starts of {} and {}", part(first), part(second))
        }
        Node::Repeat { inner, min, max } => match (min, max) {
            (0, None) => format!(
                "empty moves lead from where {} accepts back to its start, and a new start state accepts",
                part(inner)
            ),
            (1, None) => format!("empty moves lead from where {} accepts back to its start", part(inner)),
            (0, Some(1)) => format!("a new start state accepts, and has an empty move to the start of {}", part(inner)),
            (_, Some(0)) => format!("no copy of {} is needed, and one state accepts the empty word", part(inner)),
            (_, None) => format!("{min} copies of {} in a row, the last of which may repeat", part(inner)),
            (_, Some(max)) if min == max => format!("{} in a row, {}", part(inner), count(min, "time")),
            (_, Some(max)) => format!("{max} copies of {} in a row, which may stop after {min}", part(inner)),
        },
    };
    format!("For {}: {how}.", part(node))
}

pub fn to_expression(narrator: &mut Narrator) {
    let result = narrator.result();
    let mut dropped = String::new();
    narrator.slides.show_all();
    for step in narrator.steps() {
        match step {
            (Question::Useless, Answer::States(useless)) => {
                narrator.remove(useless);
                dropped =
                    format!(" Leave out {}, which no accepting path goes through.", listed(result, useless.clone()));
            }
            (Question::EdgeExpressions, Answer::Expressions(edges)) => {
                relabel(narrator, edges);
                let opening = "Add a new start and a new end, and let edges carry expressions. Then remove the old states one by one.";
                narrator.slides.quietly().say(format!("{opening}{dropped}"), []);
            }
            (&Question::Remove(state), Answer::Expressions(changed)) => {
                narrator.remove(&[state]);
                relabel(narrator, changed);
                let now = |((from, to), regex): &(Ends, Regex)| {
                    format!("{} to {} now reads {}", quoted(result, *from), quoted(result, *to), quote(label(regex)))
                };
                let more = if changed.len() > 3 { format!("; and {} more", changed.len() - 3) } else { String::new() };
                let news = changed.iter().take(3).map(now).collect::<Vec<_>>().join("; ") + &more;
                let name = quoted(result, state);
                narrator.slides.say(
                    format!("Remove {name}. Each way in, round its loop and out joins the direct edge: {news}."),
                    [Marks::on([state], [])],
                );
            }
            _ => {}
        }
    }
}

fn relabel(narrator: &mut Narrator, edges: &[(Ends, Regex)]) {
    edges.iter().for_each(|((from, to), regex)| narrator.slides.set_edge(diagram::Edge::new(*from, *to, label(regex))));
}

fn label(regex: &Regex) -> String {
    if regex.nodes == [Node::Empty] { "ε".into() } else { shorten(&regex.to_string(), 120) }
}

pub fn expression_summary(dialect: Dialect, expression: &str) -> String {
    let dialect = match dialect {
        Dialect::Programming => "programming",
        Dialect::Textbook => "textbook",
    };
    format!("In the {dialect} dialect, the expression is {}.", quote(expression))
}
