//! SVG, in black on white.

use crate::{
    diagram::{Drawing, Graph, Point, Rect, Stroke, text},
    markup::escape,
};

fn arrow(stroke: &Stroke) -> String {
    let points =
        |points: &[Point]| points.iter().map(|at| format!("{:.1},{:.1}", at.x, at.y)).collect::<Vec<_>>().join(" ");
    let line = format!("M{}C{}", points(&stroke.points[..1]), points(&stroke.points[1..]));
    let head = points(&stroke.head());
    format!(r#"<path d="{line}" fill="none" stroke="black"/><polygon points="{head}"/>"#)
}

pub(super) fn words(text: &str, centre: Point) -> String {
    format!(r#"<text x="{:.1}" y="{:.1}">{}</text>"#, centre.x, centre.y + 5.0, escape(text))
}

pub(super) fn file(bounds: Rect, parts: Vec<String>) -> String {
    let corner = bounds.min;
    let size = bounds.size();
    let x = corner.x.floor();
    let y = corner.y.floor();
    let width = size.x.ceil() + 1.0;
    let height = size.y.ceil() + 1.0;
    let head = [
        format!(r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="{x} {y} {width} {height}" width="{width}" height="{height}">"#),
        format!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="white"/>"#),
        r#"<g font-family="Inter, Helvetica, Arial, sans-serif" font-size="15" text-anchor="middle" stroke-width="1.4">"#.into(),
    ];
    [&head[..], &parts].concat().join("\n") + "\n</g>\n</svg>\n"
}

pub fn svg(graph: &Graph, drawing: &Drawing) -> String {
    let mut parts = Vec::new();
    for (edge, route) in graph.edges.iter().zip(&drawing.routes) {
        parts.push(arrow(&route.stroke));
        parts.extend(text::placed_label(&edge.label, route.label).map(|(line, at)| words(&line, at)));
    }
    for (node, drawn) in graph.nodes.iter().zip(&drawing.nodes) {
        for oval in [drawn.outline, drawn.outline.grown(-3.5)].iter().take(1 + usize::from(node.accepting)) {
            let at = oval.centre;
            let radii = oval.radii;
            let shape = format!(r#"cx="{:.1}" cy="{:.1}" rx="{:.1}" ry="{:.1}""#, at.x, at.y, radii.x, radii.y);
            parts.push(format!(r#"<ellipse {shape} fill="white" stroke="black"/>"#));
        }
        parts.extend(drawn.start_arrow.iter().map(arrow));
        parts.push(words(&text::name(&node.title()), drawn.outline.centre));
        parts.extend(
            drawn.caption.map(|at| format!(r#"<g font-size="13">{}</g>"#, words(&text::caption(&node.caption), at))),
        );
    }
    for (line, at) in graph.notes.iter().flat_map(text::placed_note) {
        parts.push(format!(r#"<g font-size="13" text-anchor="start">{}</g>"#, words(&line, at)));
    }
    file(drawing.bounds, parts)
}
