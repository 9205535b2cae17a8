//! Graphviz's DOT.

use crate::diagram::Graph;

/// Graphviz reads escapes and entities even in a plain label.
fn quoted(text: &str) -> String {
    let one = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '&' => "&amp;".into(),
        '\n' => r"\n".into(),
        _ => (if c.is_control() { '\u{fffd}' } else { c }).into(),
    };
    format!("\"{}\"", text.chars().map(one).collect::<String>())
}

/// `comment` is for whatever a drawing cannot show.
pub fn dot(graph: &Graph, comment: &str) -> String {
    let mut lines = vec!["rankdir=LR".to_owned(), "node [shape=circle]".to_owned()];
    lines.extend((!comment.is_empty()).then(|| format!("comment={}", quoted(comment))));
    for (index, node) in graph.nodes.iter().enumerate() {
        let caption =
            if node.caption.is_empty() { String::new() } else { format!(", xlabel={}", quoted(&node.caption)) };
        let shape = if node.accepting { ", shape=doublecircle" } else { "" };
        lines.push(format!("n{index} [label={}{shape}{caption}]", quoted(&node.title())));
        if node.start {
            lines.extend([format!("start{index} [shape=point, style=invis]"), format!("start{index} -> n{index}")]);
        }
    }
    lines.extend(
        graph.edges.iter().map(|edge| format!("n{} -> n{} [label={}]", edge.from, edge.to, quoted(&edge.label))),
    );
    format!("digraph {{\n  {};\n}}\n", lines.join(";\n  "))
}
