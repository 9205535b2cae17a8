//! Automata as they are usually drawn in Graphviz's DOT: double circles accept, and an arrow from nowhere marks the
//! start.

use super::{
    parse::{Attributes, DotGraph, parse},
    write::{HEADING, WITHOUT_BLOCKS},
};
use crate::{
    Error, Result,
    formats::text,
    limits,
    model::{Automaton, Edge, MachineKind, State},
    prose::quote,
};

pub fn read(file: &str) -> Result<Automaton> {
    let DotGraph { attributes: graph, nodes, edges: drawn } = parse(file)?;
    let mut edges = Vec::new();
    for (from, to, mut edge) in drawn {
        edge.remove("xlabel").into_iter().for_each(|aside| _ = edge.entry("label").or_insert(aside));
        let ways: &[_] = match edge.get("dir").map(|(way, _)| &**way) {
            Some("both") => &[(from, to), (to, from)],
            Some("back") => &[(to, from)],
            _ => &[(from, to)],
        };
        edges.extend(ways.iter().map(|&(from, to)| (from, to, edge.clone())));
    }
    let get =
        |attributes: &Attributes, name| attributes.get(name).map(|(value, _)| value.to_string()).unwrap_or_default();
    if get(&graph, "comment") == WITHOUT_BLOCKS {
        return Err(Error::invalid(format!("This is only a picture of a Turing machine. {WITHOUT_BLOCKS}")));
    }
    let comment = get(&graph, "comment");
    let writes = edges.iter().all(|(.., edge)| !edge.contains_key("label") || get(edge, "label").contains('/'));
    let usual = if writes && edges.iter().any(|(.., edge)| get(edge, "label").len() > 2) {
        MachineKind::Mealy
    } else {
        MachineKind::Finite
    };
    let mut machine = match comment.strip_prefix(HEADING) {
        Some(declarations) => text::read(declarations).map_err(|error| error.within("the graph's comment"))?,
        None => Automaton::of_kind(usual),
    };

    let mut states = Vec::new();
    for (index, (id, node)) in nodes.iter().enumerate() {
        let shape = get(node, "shape");
        let label = get(node, "label");
        let unseen = ["point", "none", "plaintext", "plain"].contains(&shape.as_str())
            || get(node, "style").contains("invis")
            || id.is_empty();
        let is_marker = unseen
            && edges.iter().all(|(from, to, edge)| {
                *to != index && (*from != index || ["", "start"].contains(&&*get(edge, "label")))
            });
        let title = if label.is_empty() { id } else { &label };
        let (name, output) =
            title.rsplit_once(" / ").filter(|_| machine.kind == MachineKind::Moore).unwrap_or((title, ""));
        let accepting =
            !machine.kind.is_moore_or_mealy() && (shape.starts_with("double") || get(node, "peripheries") == "2");
        let state =
            State { accepting, caption: get(node, "xlabel"), output: text::read_word(output)?, ..State::named(name) };
        states.push((!is_marker).then_some(machine.states.len()));
        machine.states.extend((!is_marker).then_some(state));
    }
    for (from, to, edge) in edges.iter().filter(|(.., edge)| !get(edge, "style").contains("invis")) {
        let (Some(from), Some(to)) = (states[*from], states[*to]) else {
            if let Some(start) = states[*to] {
                machine.states[start].start = true;
            }
            continue;
        };
        let span = edge.get("label").map_or(0..0, |(_, span)| span.clone());
        let label = get(edge, "label");
        let unread =
            |error: Error| Error::syntax(format!("In the label {}: {}", quote(&label), error.message())).at(file, span);
        let labels =
            text::read_labels(&label.trim().lines().collect::<Vec<_>>().join("; "), &machine).map_err(unread)?;
        machine.edges.extend(labels.into_iter().map(|label| Edge { from, to, label }));
        limits::TRANSITIONS.check(machine.edges.len())?;
    }
    Ok(machine)
}
