//! A state diagram's text form: a table with a row for each state.

use std::collections::BTreeSet;

use yew::prelude::*;

use crate::diagram::{Column, Edge, Graph, Marks};

/// With more symbols than this, each state's moves are listed in one cell.
const MOST_COLUMNS: usize = 8;

/// The columns of its transition table. None, unless its edges only read, and read little.
pub fn columns(graph: &Graph) -> Vec<Column> {
    let distinct: BTreeSet<&Column> = graph.edges.iter().flat_map(|edge| &edge.columns).collect();
    if distinct.len() > MOST_COLUMNS { Vec::new() } else { distinct.into_iter().cloned().collect() }
}

/// A textbook's transition table or, with no `columns`, a list of each state's moves.
pub fn table(graph: &Graph, marks: &Marks, columns: &[Column]) -> Html {
    let leaving = |state| graph.edges.iter().filter(move |edge| edge.from == state);
    if !columns.is_empty() {
        let cell = |state, column: &Column| {
            let edges = leaving(state).filter(|edge| edge.columns.contains(column));
            let (targets, taken): (Vec<_>, Vec<_>) =
                edges.map(|edge| (graph.nodes[edge.to].name.as_str(), marks.taken.contains(&edge.ends()))).unzip();
            html! { <td class={classes!(taken.contains(&true).then_some("taken"))}>{ targets.join(", ") }</td> }
        };
        let row = |state: usize| {
            let cells = columns.iter().map(|column| cell(state, column)).collect();
            (graph.nodes[state].title(), cells, notes(graph, marks, state))
        };
        return frame(columns.iter().map(|column| column.heading.clone()), (0..graph.nodes.len()).map(row));
    }
    let row = |state: usize| {
        let mut moves: Vec<&Edge> = leaving(state).collect();
        moves.sort_by_key(|edge| &edge.label);
        let moves: Vec<_> =
            moves.iter().map(|edge| format!("{} → {}", edge.label, graph.nodes[edge.to].name)).collect();
        [graph.nodes[state].title(), moves.join(";\u{2003}"), notes(graph, marks, state)]
    };
    list((0..graph.nodes.len()).map(row))
}

/// Each row is a state's name, its moves and its notes.
pub fn list(rows: impl Iterator<Item = [String; 3]>) -> Html {
    frame(["Moves".into()], rows.map(|[name, moves, notes]| (name, html! { <td>{ moves }</td> }, notes)))
}

fn notes(graph: &Graph, marks: &Marks, state: usize) -> String {
    let node = &graph.nodes[state];
    let tone = marks.tones.get(state).copied().filter(|_| marks.numbered).unwrap_or(0);
    let notes = [
        (node.start, "start"),
        (node.accepting, "accepting"),
        (marks.active.contains(&state), "current"),
        (!node.caption.is_empty(), &node.caption),
        (tone > 0, &format!("block {tone}")),
    ];
    notes.iter().filter_map(|&(holds, note)| holds.then_some(note)).collect::<Vec<_>>().join(", ")
}

fn frame(headings: impl IntoIterator<Item = String>, rows: impl Iterator<Item = (String, Html, String)>) -> Html {
    let headings = ["State".into()].into_iter().chain(headings).chain(["Notes".into()]);
    html! {
        <table>
            <thead><tr>for heading in headings { <th scope="col">{ heading }</th> }</tr></thead>
            <tbody>
                for (name, cells, notes) in rows {
                    <tr><th scope="row">{ name }</th>{ cells }<td>{ notes }</td></tr>
                }
            </tbody>
        </table>
    }
}
