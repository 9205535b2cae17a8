//! Asks Graphviz for a layout, and reads its answer. It is told only sizes, so users' text never reaches it.

use std::fmt::Write;

use indexmap::IndexSet;
use serde::Deserialize;

use super::{Edge, Ends, Graph, Layout, Point, Route, Stroke, text};
use crate::{Error, Result};

/// Graphviz measures nodes in inches, and all else in points, which we take as pixels.
const INCH: f64 = 72.0;

/// `graph` in the DOT language, for `dot` to lay out from left to right.
pub fn request(graph: &Graph) -> String {
    let blank = |size: Point| {
        let width = size.x.ceil() + 8.0;
        let height = size.y.ceil() + 2.0;
        let bare = r#"border="0" cellpadding="0" cellspacing="0" fixedsize="true""#;
        format!(r#"<<table {bare} width="{width}" height="{height}"><tr><td></td></tr></table>>"#)
    };
    let captioned = graph.nodes.iter().any(|node| !node.caption.is_empty());
    let (nodesep, ranksep) = match (graph.is_dense(), captioned) {
        (true, _) => (0.9, 2.0),
        (_, true) => (0.55, 0.8),
        _ => (0.3, 0.55),
    };
    let mut dot = format!("digraph {{ rankdir=LR; nodesep={nodesep}; ranksep={ranksep};\n");
    dot.push_str("node [shape=ellipse, fixedsize=true, label=\"\"];\n");
    for (index, node) in graph.nodes.iter().enumerate() {
        let size = text::outline(&node.title(), Point::default()).radii * (2.0 / INCH);
        let _ = writeln!(dot, "{index} [width={:.3}, height={:.3}];", size.x, size.y);
    }
    // An unseen node before each start state puts it on the left, with room for its arrow.
    for (index, _) in graph.nodes.iter().enumerate().filter(|(_, node)| node.start) {
        let _ = writeln!(dot, "s{index} [shape=point, width=0.01]; s{index} -> {index} [weight=20];");
    }
    if graph.is_dense() {
        // `dot` would take a minute over it. So it only places the states, along a tree, and our router draws the
        // edges.
        tree(graph).iter().for_each(|(from, to)| _ = writeln!(dot, "{from} -> {to} [dir=none];"));
        return dot + "}";
    }
    let depth = depths(graph);
    for edge in &graph.edges {
        // `dot` breaks cycles where it likes. Giving it each edge pointing away from the start keeps the reading order.
        let back = depth[edge.from] > depth[edge.to];
        let (tail, head, dir) = if back { (edge.to, edge.from, "back") } else { (edge.from, edge.to, "forward") };
        let _ = writeln!(dot, "{tail} -> {head} [dir={dir}, label={}];", blank(text::label_size(&edge.label)));
    }
    dot + "}"
}

/// The edges by which a breadth-first search from the start states first reaches each node.
fn tree(graph: &Graph) -> Vec<Ends> {
    let mut reached: IndexSet<usize> = (0..graph.nodes.len()).filter(|&node| graph.nodes[node].start).collect();
    let mut tree = Vec::new();
    let mut next = 0;
    while let Some(from) =
        reached.get_index(next).copied().or_else(|| (0..graph.nodes.len()).find(|&node| reached.insert(node)))
    {
        tree.extend(graph.edges.iter().filter(|edge| edge.from == from && reached.insert(edge.to)).map(Edge::ends));
        next += 1;
    }
    tree
}

/// Each node's place in a depth-first reverse postorder from the start states: only edges that close a cycle go down
/// it.
fn depths(graph: &Graph) -> Vec<usize> {
    let nodes = graph.nodes.len();
    let mut depth = vec![0; nodes];
    let mut seen = vec![false; nodes];
    let mut next = nodes;
    for root in (0..nodes).filter(|&node| graph.nodes[node].start).chain(0..nodes) {
        let mut path = if std::mem::replace(&mut seen[root], true) { Vec::new() } else { vec![root] };
        while let Some(&node) = path.last() {
            if let Some(edge) = graph.edges.iter().find(|edge| edge.from == node && !seen[edge.to]) {
                seen[edge.to] = true;
                path.push(edge.to);
            } else {
                next -= 1;
                depth[node] = next;
                path.pop();
            }
        }
    }
    depth
}

#[derive(Deserialize)]
struct Answer {
    #[serde(default)]
    objects: Vec<AnswerNode>,
    #[serde(default)]
    edges: Vec<AnswerEdge>,
}

#[derive(Deserialize)]
struct AnswerNode {
    pos: String,
}

#[derive(Deserialize)]
struct AnswerEdge {
    tail: usize,
    head: usize,
    pos: Option<String>,
    lp: Option<String>,
}

/// Reads the `json0` output for `request(graph)`. An edge that it failed to route is left to our router.
pub fn layout(graph: &Graph, json: &str) -> Result<Layout> {
    let unreadable = || Error::invalid("Graphviz gave no layout for this machine.");
    let answer: Answer = serde_json::from_str(json).map_err(|_| unreadable())?;
    let centres: Option<Vec<Point>> =
        (0..graph.nodes.len()).map(|node| point(&answer.objects.get(node)?.pos)).collect();
    let routes = answer.edges.iter().filter_map(route).collect();
    Ok(Layout { routes, ..Layout::at(centres.ok_or_else(unreadable)?) })
}

/// Graphviz has y upwards.
fn point(text: &str) -> Option<Point> {
    Point::parse(text).map(|point| Point::new(point.x, -point.y))
}

/// A spline is its arrow's tip, marked `e` at the head or `s` at the tail, and then its control points.
fn route(edge: &AnswerEdge) -> Option<(Ends, Route)> {
    let (tip, spline) = edge.pos.as_ref()?.split_once(' ')?;
    let (end, tip) = tip.split_once(',').filter(|(end, _)| matches!(*end, "e" | "s"))?;
    let mut points = spline.split(' ').map(point).collect::<Option<Vec<Point>>>()?;
    let mut ends = (edge.tail, edge.head);
    if end == "s" {
        points.reverse();
        ends = (edge.head, edge.tail);
    }
    Some((ends, Route { stroke: Stroke::new(points, point(tip)?)?, label: point(edge.lp.as_ref()?)? }))
}
