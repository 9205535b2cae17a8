//! Where the nodes of a tree go. Leaves stand in order, and each parent over the middle of its children.

use super::{Point, Rect, text};

pub struct TreeDrawing {
    pub labels: Vec<String>,
    pub boxes: Vec<Rect>,
    /// Each parent and child.
    pub twigs: Vec<(usize, usize)>,
    pub bounds: Rect,
}

impl TreeDrawing {
    /// `nodes` are labels and children, listed children first. No box is smaller than `least`, and `gap`
    /// lies between two rows.
    pub fn new(nodes: &[(&str, &[usize])], least: Point, gap: f64) -> Self {
        let size = |node: usize| Point::new(least.x.max(text::label_size(nodes[node].0).x + 12.0), least.y);
        // A leaf makes room for the widest of the nodes that stand straight above it.
        let mut widths: Vec<f64> = (0..nodes.len()).map(|node| size(node).x.max(30.0)).collect();
        let mut centres = vec![Point::default(); nodes.len()];
        for (node, &(_, children)) in nodes.iter().enumerate().rev() {
            for &child in children {
                centres[child].y = centres[node].y + least.y + gap;
                widths[child] = widths[child].max(widths[node] / children.len() as f64);
            }
        }
        let mut right = 0.0;
        for (node, &(_, children)) in nodes.iter().enumerate() {
            centres[node].x = match (children.first(), children.last()) {
                (Some(&first), Some(&last)) => centres[first].x.midpoint(centres[last].x),
                _ => {
                    right += widths[node] + 12.0;
                    right - (widths[node] + 12.0) / 2.0
                }
            };
        }
        let boxes: Vec<Rect> =
            centres.iter().enumerate().map(|(node, &centre)| Rect::around(centre, size(node))).collect();
        Self {
            labels: nodes.iter().map(|(label, _)| text::label(label).concat()).collect(),
            twigs: nodes
                .iter()
                .enumerate()
                .flat_map(|(node, own)| own.1.iter().map(move |&child| (node, child)))
                .collect(),
            bounds: boxes.iter().copied().reduce(Rect::union).unwrap_or_default().grown(4.0),
            boxes,
        }
    }
}
