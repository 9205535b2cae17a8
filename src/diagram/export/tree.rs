//! A tree as SVG or TikZ, with bare labels as in a textbook.

use super::{svg, tikz};
use crate::{
    diagram::{Point, TreeDrawing},
    latex,
};

pub fn tree_svg(tree: &TreeDrawing) -> String {
    let twig = |&(parent, child): &(usize, usize)| {
        let from = tree.boxes[parent].centre() + Point::new(0.0, 9.0);
        let to = tree.boxes[child].centre() - Point::new(0.0, 10.0);
        format!(r#"<path d="M{:.1},{:.1}L{:.1},{:.1}" stroke="black"/>"#, from.x, from.y, to.x, to.y)
    };
    let labels = tree.labels.iter().zip(&tree.boxes).map(|(label, at)| svg::words(label, at.centre()));
    svg::file(tree.bounds, tree.twigs.iter().map(twig).chain(labels).collect())
}

/// With a remark if pdfLaTeX cannot show all its text.
pub fn tree_tikz(tree: &TreeDrawing) -> (String, Option<String>) {
    let at = tikz::placing(tree.bounds);
    let node = |(node, label): (usize, &String)| {
        format!(r"\node (n{node}) at {} {{{}}};", at(tree.boxes[node].centre()), latex::text(label))
    };
    let twigs = tree.twigs.iter().map(|(parent, child)| format!(r"\draw (n{parent}) -- (n{child});"));
    let lines: Vec<String> = tree.labels.iter().enumerate().map(node).chain(twigs).collect();
    (tikz::file("inner sep=2pt", &lines), latex::remark(tree.labels.iter().map(String::as_str)))
}
