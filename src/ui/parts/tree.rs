//! A syntax tree.

use yew::prelude::*;

use super::diagram::{picture, px};
use crate::diagram::{Point, TreeDrawing};

/// A node of a tree that is listed children first.
pub struct Branch {
    pub label: String,
    /// A second line. All of a tree's branches have one, or none does.
    pub note: Option<String>,
    pub children: Vec<usize>,
    pub lit: bool,
}

/// Past this a tree is no longer a help.
pub const MOST_BRANCHES: usize = 150;

/// The tree, and its width.
pub fn tree(title: &'static str, branches: &[Branch]) -> (Html, f64) {
    let drawing = lay_out(branches, 12.0);
    (part_of_tree(title, branches, &drawing, |_| true), drawing.bounds.size().x)
}

/// `gap` lies between two rows.
pub fn lay_out(branches: &[Branch], gap: f64) -> TreeDrawing {
    let has_notes = branches.iter().any(|branch| branch.note.is_some());
    let nodes: Vec<_> = branches.iter().map(|branch| (&*branch.label, &*branch.children)).collect();
    TreeDrawing::new(&nodes, if has_notes { Point::new(46.0, 36.0) } else { Point::new(24.0, 24.0) }, gap)
}

/// Some of the nodes, each where it stands in the whole.
pub fn part_of_tree(
    title: &'static str,
    branches: &[Branch],
    drawing: &TreeDrawing,
    is_shown: impl Fn(usize) -> bool,
) -> Html {
    let twig = |&(parent, child): &(usize, usize)| {
        let from = drawing.boxes[parent].centre();
        // To the child's top, so that it passes over the other children.
        let to = Point::new(drawing.boxes[child].centre().x, drawing.boxes[child].min.y);
        html! { <path class="line" d={format!("M{} {}L{} {}", px(from.x), px(from.y), px(to.x), px(to.y))} /> }
    };
    let node = |node: usize| {
        let branch = &branches[node];
        let at = drawing.boxes[node];
        html! {
            <g class={classes!("branch", branch.lit.then_some("lit"), branch.children.is_empty().then_some("leaf"))}>
                <rect x={px(at.min.x)} y={px(at.min.y)} width={px(at.size().x)} height={px(at.size().y)} rx="12" />
                <text x={px(at.centre().x)} y={px(at.min.y + 17.0)}>{ &drawing.labels[node] }</text>
                if let Some(note) = &branch.note {
                    <text class="note" x={px(at.centre().x)} y={px(at.max.y - 6.0)}>{ note }</text>
                }
            </g>
        }
    };
    let twigs = drawing.twigs.iter().filter(|&&(parent, child)| is_shown(parent) && is_shown(child));
    let content = html! {
        <>
            <g>{ for twigs.map(twig) }</g>
            <g>{ for (0..branches.len()).filter(|&node| is_shown(node)).map(node) }</g>
        </>
    };
    picture(title, drawing.bounds, content)
}
