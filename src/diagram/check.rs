//! Finds what a reader would object to in a drawing. It samples points, and so shares no logic with the router.

use super::{Drawing, Graph, Point, Rect, Stroke, geometry::Oval, text};

#[derive(Debug, Default)]
pub struct Faults {
    /// Text on a state or on other text, and lines through a state.
    pub collisions: Vec<String>,
    pub labels_on_lines: Vec<String>,
}

fn inside(oval: Oval, point: Point) -> bool {
    ((point.x - oval.centre.x) / oval.radii.x).powi(2) + ((point.y - oval.centre.y) / oval.radii.y).powi(2) < 1.0
}

fn within(rect: Rect, point: Point) -> bool {
    (rect.min.x..rect.max.x).contains(&point.x) && (rect.min.y..rect.max.y).contains(&point.y)
}

fn along(stroke: &Stroke) -> Vec<Point> {
    let bezier = |p: &[Point], t: f64| {
        let s = 1.0 - t;
        p[0] * s.powi(3) + p[1] * (3.0 * s * s * t) + p[2] * (3.0 * s * t * t) + p[3] * t.powi(3)
    };
    stroke.points.windows(4).step_by(3).flat_map(|p| (0..=100).map(move |t| bezier(p, f64::from(t) / 100.0))).collect()
}

fn across(rect: Rect) -> impl Iterator<Item = Point> {
    let at = move |x, y| Point::new(rect.size().x * f64::from(x) / 12.0, rect.size().y * f64::from(y) / 6.0);
    (0..=12).flat_map(move |x| (0..=6).map(move |y| rect.min + at(x, y)))
}

pub fn faults(graph: &Graph, drawing: &Drawing) -> Faults {
    assert_eq!((graph.nodes.len(), graph.edges.len()), (drawing.nodes.len(), drawing.routes.len()));
    let mut texts = Vec::new();
    let mut lines = Vec::new();
    for (edge, route) in graph.edges.iter().zip(&drawing.routes) {
        let name = format!("{} → {}", graph.nodes[edge.from].name, graph.nodes[edge.to].name);
        texts.push((format!("label of {name}"), Rect::around(route.label, text::label_size(&edge.label))));
        lines.push((name, along(&route.stroke)));
    }
    for (node, drawn) in graph.nodes.iter().zip(&drawing.nodes) {
        texts.extend(
            drawn.caption.map(|at| (node.caption.clone(), Rect::around(at, text::caption_size(&node.caption)))),
        );
        lines.extend(drawn.start_arrow.iter().map(|arrow| (format!("start arrow of {}", node.name), along(arrow))));
        assert_eq!(drawn.start_arrow.is_some(), node.start);
    }

    let mut faults = Faults::default();
    for (node, drawn) in graph.nodes.iter().zip(&drawing.nodes) {
        let through = lines.iter().filter(|(_, line)| line.iter().any(|&at| inside(drawn.outline.grown(-4.0), at)));
        let over = texts.iter().filter(|(_, rect)| across(*rect).any(|at| inside(drawn.outline, at)));
        let names = through.map(|(name, _)| name).chain(over.map(|(name, _)| name));
        faults.collisions.extend(names.map(|name| format!("{name} is on state {}", node.name)));
    }
    for (index, (name, rect)) in texts.iter().enumerate() {
        let others = texts[..index].iter().filter(|(_, other)| across(*rect).any(|at| within(*other, at)));
        faults.collisions.extend(others.map(|(other, _)| format!("{name} is on {other}")));
        let crossing = lines.iter().filter(|(_, line)| line.iter().any(|&at| within(rect.grown(-1.5), at)));
        faults.labels_on_lines.extend(crossing.map(|(line, _)| format!("{name} is on {line}")));
    }
    faults
}

#[track_caller]
pub fn assert_clean(graph: &Graph, drawing: &Drawing) {
    let Faults { collisions, labels_on_lines } = faults(graph, drawing);
    assert_eq!([collisions, labels_on_lines].concat(), [""; 0]);
}
