//! Finds the states and transitions in a graph. Double circles accept, and an arrow from nowhere marks a start.

use super::parse::{Attributes, DotGraph, value};
use crate::{
    error::Span,
    model::{State, StateId},
};

pub struct Drawing {
    /// Each is named by its whole label.
    pub states: Vec<State>,
    /// For each state, whether its label is a record, with bars between its fields.
    pub records: Vec<bool>,
    pub arrows: Vec<Arrow>,
}

pub struct Arrow {
    pub from: StateId,
    pub to: StateId,
    pub label: String,
    pub span: Span,
}

impl Arrow {
    /// Each is a transition of its own.
    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.label.lines().map(str::trim).filter(|line| !line.is_empty())
    }
}

/// Between nodes, each the way that it points.
fn arrows(graph: &DotGraph) -> Vec<Arrow> {
    let mut arrows = Vec::new();
    for &(from, to, ref edge) in graph.edges.iter().filter(|(.., edge)| !value(edge, "style").contains("invis")) {
        let mut labels = ["label", "xlabel", "taillabel", "headlabel"].into_iter().filter_map(|name| edge.get(name));
        let (label, span) =
            labels.find(|(label, _)| !label.is_empty()).map_or(("", 0..0), |(own, at)| (own, at.clone()));
        let ways: &[_] = match value(edge, "dir") {
            "both" => &[(from, to), (to, from)],
            "back" => &[(to, from)],
            _ => &[(from, to)],
        };
        arrows.extend(ways.iter().map(|&(from, to)| Arrow { from, to, label: label.into(), span: span.clone() }));
    }
    arrows
}

fn is_set(node: &Attributes, name: &str) -> bool {
    value(node, name).eq_ignore_ascii_case("true")
}

fn accepts(node: &Attributes) -> bool {
    value(node, "shape").to_lowercase().starts_with("double")
        || value(node, "peripheries").parse().is_ok_and(|rings: u8| rings > 1)
        || is_set(node, "is_final")
}

/// Whether nothing of it shows, not even a name.
fn is_blank(id: &str, node: &Attributes) -> bool {
    let has_no_text = node.get("label").map_or(id, |(label, _)| label).trim().is_empty();
    value(node, "shape").eq_ignore_ascii_case("point")
        || value(node, "style").contains("invis")
        || id.trim().is_empty()
        || has_no_text && (has_no_outline(node) || value(node, "width").parse() == Ok(0.0))
}

fn has_no_outline(node: &Attributes) -> bool {
    ["none", "plaintext", "plain"].contains(&&*value(node, "shape").to_lowercase()) || value(node, "peripheries") == "0"
}

impl Drawing {
    pub fn of(graph: &DotGraph) -> Self {
        let drawn = arrows(graph);
        let mut is_entered = vec![false; graph.nodes.len()];
        let mut is_left = is_entered.clone();
        let mut reads = is_entered.clone();
        for arrow in &drawn {
            is_entered[arrow.to] = true;
            is_left[arrow.from] = true;
            if !["", "start", "initial", "init"].contains(&&*arrow.label.trim().to_lowercase()) {
                reads[arrow.from] = true;
                reads[arrow.to] = true;
            }
        }
        let mut drawing = Self { states: Vec::new(), records: Vec::new(), arrows: Vec::new() };
        let mut states = Vec::new();
        for (index, (id, node)) in graph.nodes.iter().enumerate() {
            let is_source =
                !is_entered[index] && (is_blank(id, node) || has_no_outline(node) || id.starts_with("__start"));
            let is_sink = !is_left[index] && is_blank(id, node);
            let is_marker = (is_source || is_sink) && !reads[index] && (!accepts(node) || is_blank(id, node));
            states.push((!is_marker).then_some(drawing.states.len()));
            if !is_marker {
                let label = Some(value(node, "label")).filter(|label| !label.is_empty());
                drawing.records.push(value(node, "shape").to_lowercase().ends_with("record"));
                drawing.states.push(State {
                    start: is_set(node, "is_start") || is_set(node, "initial"),
                    accepting: accepts(node),
                    caption: value(node, "xlabel").into(),
                    ..State::named(label.unwrap_or(id))
                });
            }
        }
        for arrow in drawn {
            match (states[arrow.from], states[arrow.to]) {
                (Some(from), Some(to)) => drawing.arrows.push(Arrow { from, to, ..arrow }),
                (None, Some(start)) => drawing.states[start].start = true,
                // Some books draw an arrow to nowhere in place of a double circle.
                (Some(last), None) => drawing.states[last].accepting = true,
                (None, None) => {}
            }
        }
        if !drawing.states.iter().any(|state| state.start) {
            let is_bold = |(_, node): (&String, &Attributes)| value(node, "style").contains("bold");
            let is_named = |index: usize, id: &str| {
                !is_entered[index] && !reads[index] && ["start", "init", "initial"].contains(&&*id.to_lowercase())
            };
            let nodes = graph.nodes.iter().enumerate();
            let hinted = nodes.filter(|&(index, node)| is_bold(node) || is_named(index, node.0));
            if let [only] = hinted.filter_map(|(index, _)| states[index]).collect::<Vec<_>>()[..] {
                drawing.states[only].start = true;
            }
        }
        drawing
    }

    pub fn lines(&self) -> impl Iterator<Item = &str> {
        self.arrows.iter().flat_map(Arrow::lines)
    }

    /// Whether it has labels, and each line of them passes `test`.
    pub fn all_lines(&self, test: impl Fn(&str) -> bool) -> bool {
        self.lines().next().is_some() && self.lines().all(test)
    }

    pub fn accepts(&self) -> bool {
        self.states.iter().any(|state| state.accepting)
    }
}
