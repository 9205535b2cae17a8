//! A syntax tree.

use yew::prelude::*;

use super::diagram::{picture, px};
use crate::diagram::{Point, Rect, text};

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

/// The tree, and its width. Leaves stand in order, and each parent over the middle of its children.
pub fn tree(title: &'static str, branches: &[Branch]) -> (Html, f64) {
    let least = if branches.iter().any(|branch| branch.note.is_some()) {
        Point::new(46.0, 36.0)
    } else {
        Point::new(24.0, 24.0)
    };
    let size = |branch: &Branch| Point::new(least.x.max(text::label_size(&branch.label).x + 12.0), least.y);
    let mut centres = vec![Point::default(); branches.len()];
    let mut right = 0.0;
    for (index, branch) in branches.iter().enumerate() {
        centres[index].x = match (branch.children.first(), branch.children.last()) {
            (Some(&first), Some(&last)) => centres[first].x.midpoint(centres[last].x),
            _ => {
                let width = size(branch).x.max(30.0) + 12.0;
                right += width;
                right - width / 2.0
            }
        };
    }
    for (index, branch) in branches.iter().enumerate().rev() {
        branch.children.iter().for_each(|&child| centres[child].y = centres[index].y + least.y + 12.0);
    }
    let boxes: Vec<Rect> =
        branches.iter().zip(&centres).map(|(branch, &centre)| Rect::around(centre, size(branch))).collect();
    let bounds = boxes.iter().copied().reduce(Rect::union).unwrap_or_default().grown(4.0);

    let twig = |from: Point, to: Point| {
        html! {
            <path class="line" d={format!("M{} {}L{} {}", px(from.x), px(from.y), px(to.x), px(to.y))} />
        }
    };
    let twigs = branches
        .iter()
        .zip(&centres)
        .flat_map(|(branch, &from)| branch.children.iter().map(move |&child| (from, child)));
    let node = |(branch, at): (&Branch, &Rect)| {
        html! {
            <g class={classes!("branch", branch.lit.then_some("lit"), branch.children.is_empty().then_some("leaf"))}>
                <rect x={px(at.min.x)} y={px(at.min.y)} width={px(at.size().x)} height={px(least.y)} rx="12" />
                <text x={px(at.centre().x)} y={px(at.min.y + 17.0)}>{ text::label(&branch.label).concat() }</text>
                if let Some(note) = &branch.note {
                    <text class="note" x={px(at.centre().x)} y={px(at.max.y - 6.0)}>{ note }</text>
                }
            </g>
        }
    };
    let content = html! {
        <>
            <g>{ for twigs.map(|(from, child)| twig(from, centres[child])) }</g>
            <g>{ for branches.iter().zip(&boxes).map(node) }</g>
        </>
    };
    (picture(title, bounds, content), bounds.size().x)
}
