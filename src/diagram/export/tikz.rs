//! A LaTeX document of one TikZ picture, with the `automata` library.

use crate::{
    diagram::{Drawing, Graph, Point, Rect, text},
    latex,
};

/// Makes our 15-pixel text about LaTeX's 10 points.
const POINTS_PER_PIXEL: f64 = 0.7;

/// TeX has no length over 16,383 points, so a larger picture is squeezed.
const MOST_POINTS: f64 = 8_000.0;

/// Writes a point of a drawing that has these bounds.
pub(super) fn placing(bounds: Rect) -> impl Fn(Point) -> String {
    let extent = bounds.size();
    let scale = POINTS_PER_PIXEL.min(MOST_POINTS / extent.x.max(extent.y));
    move |point| {
        let point = (point - bounds.min) * scale;
        format!("({:.1}pt,{:.1}pt)", point.x, -point.y)
    }
}

pub(super) fn file(options: &str, lines: &[String]) -> String {
    let document = [
        r"\documentclass[tikz]{standalone}",
        r"\usepackage{amssymb}",
        r"\usetikzlibrary{automata, shapes.geometric}",
        r"\begin{document}",
        &format!(r"\begin{{tikzpicture}}[{options}]"),
        &format!("  {}", lines.join("\n  ")),
        r"\end{tikzpicture}",
        "\\end{document}\n",
    ];
    document.join("\n")
}

/// With a remark if pdfLaTeX cannot show all its text.
pub fn tikz(graph: &Graph, drawing: &Drawing) -> (String, Option<String>) {
    let at = placing(drawing.bounds);
    let mut lines = Vec::new();
    let mut texts = Vec::new();
    let mut escape = |text: String| {
        let escaped = format!("{{{}}}", latex::text(&text));
        texts.push(text);
        escaped
    };
    for (index, (node, drawn)) in graph.nodes.iter().zip(&drawing.nodes).enumerate() {
        let centre = drawn.outline.centre;
        let size = drawn.outline.radii * (2.0 * POINTS_PER_PIXEL);
        let start = drawn.start_arrow.as_ref().map(|arrow| match arrow.tip - centre {
            way if way.x.abs() >= way.y.abs() => {
                if way.x < 0.0 {
                    "initial"
                } else {
                    "initial right"
                }
            }
            way => {
                if way.y < 0.0 {
                    "initial above"
                } else {
                    "initial below"
                }
            }
        });
        let wide = (size.x > size.y).then(|| format!("ellipse, minimum width={:.1}pt", size.x));
        let options: Vec<&str> = [Some("state"), start, node.accepting.then_some("accepting"), wide.as_deref()]
            .into_iter()
            .flatten()
            .collect();
        lines.push(format!(
            r"\node[{}] (n{index}) at {} {};",
            options.join(", "),
            at(centre),
            escape(text::name(&node.title()))
        ));
        lines.extend(
            drawn
                .caption
                .map(|place| format!(r"\node[font=\small] at {} {};", at(place), escape(text::caption(&node.caption)))),
        );
    }
    for (edge, route) in graph.edges.iter().zip(&drawing.routes) {
        let curves = route.stroke.points[1..]
            .chunks(3)
            .map(|curve| format!(" .. controls {} and {} .. {}", at(curve[0]), at(curve[1]), at(curve[2])));
        lines.push(format!(
            r"\draw[->] {}{} -- {};",
            at(route.stroke.points[0]),
            curves.collect::<Vec<_>>().concat(),
            at(route.stroke.tip)
        ));
        lines.extend(
            text::placed_label(&edge.label, route.label)
                .map(|(line, place)| format!(r"\node at {} {};", at(place), escape(line))),
        );
    }
    for (line, place) in graph.notes.iter().flat_map(text::placed_note) {
        lines.push(format!(r"\node[font=\small, anchor=west, inner sep=0pt] at {} {};", at(place), escape(line)));
    }
    let options = ">=stealth, initial text=, every state/.style={minimum size=32pt, inner sep=0pt}";
    (file(options, &lines), latex::remark(texts.iter().map(String::as_str)))
}
