//! Where the parts of a diagram are: the layout that is stored, and the drawing that is made from it.

use std::collections::BTreeMap;

use super::{
    geometry::{Oval, Point, Rect, Stroke},
    graph::{Edge, Ends, Graph},
    text,
};
use crate::limits;

/// The geometry that is stored: a centre for every node, and routes for any of the edges.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    pub centres: Vec<Point>,
    pub routes: BTreeMap<Ends, Route>,
    /// The edges that the user has shaped. They keep that shape when their states move.
    pub bends: BTreeMap<Ends, Bend>,
}

/// The point that an edge must pass through, from the middle between its states: `x` is along the line to its target,
/// and `y` to the left of that. For a loop, only the direction counts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bend(pub Point);

impl Bend {
    pub fn through(point: Point, [from, to]: [Point; 2]) -> Self {
        let offset = point - from.lerp(to, 0.5);
        let along = (to - from).unit();
        Self(Point::new(offset.dot(along), offset.dot(along.left())))
    }

    pub fn point(self, [from, to]: [Point; 2]) -> Point {
        let along = (to - from).unit();
        from.lerp(to, 0.5) + along * self.0.x + along.left() * self.0.y
    }
}

impl Layout {
    pub fn at(centres: Vec<Point>) -> Self {
        Self { centres, ..Self::default() }
    }

    /// A plain grid, to show until Graphviz has done better.
    pub fn grid(nodes: usize) -> Self {
        let columns = (2 * nodes).isqrt().max(1);
        Self::at((0..nodes).map(|node| Point::new((node % columns) as f64, (node / columns) as f64) * 130.0).collect())
    }

    /// All of a drawing's geometry, so that a later drawing can keep what still fits.
    pub fn of(graph: &Graph, drawing: &Drawing) -> Self {
        let routes = graph.edges.iter().map(Edge::ends).zip(drawing.routes.iter().cloned());
        Self { routes: routes.collect(), ..Self::at(drawing.nodes.iter().map(|node| node.outline.centre).collect()) }
    }

    /// The layout of a graph whose node `n` is this one's node `sources[n]`. New nodes get free places.
    pub fn carried_over(&self, sources: &[Option<usize>]) -> Self {
        let mut taken: Vec<Point> = sources.iter().flatten().map(|&source| self.centres[source]).collect();
        let mut place = |source: &Option<usize>| {
            source.map(|source| self.centres[source]).unwrap_or_else(|| {
                taken.push(free_place(&taken));
                taken[taken.len() - 1]
            })
        };
        let renumbered: BTreeMap<usize, usize> =
            (0..sources.len()).filter_map(|node| Some((sources[node]?, node))).collect();
        let ends = |(from, to): &Ends| Some((*renumbered.get(from)?, *renumbered.get(to)?));
        Self {
            centres: sources.iter().map(&mut place).collect(),
            routes: self.routes.iter().filter_map(|(old, route)| Some((ends(old)?, route.clone()))).collect(),
            bends: self.bends.iter().filter_map(|(old, &bend)| Some((ends(old)?, bend))).collect(),
        }
    }

    /// Makes an edge pass through `point`.
    pub fn bend(&mut self, ends @ (from, to): Ends, point: Point) {
        let centres = [self.centres[from], self.centres[to]];
        let Bend(mut offset) = Bend::through(point.clamped(), centres);
        if from != to {
            // Nearly straight is meant as straight, and a bulge close to one end would double back.
            let most = 0.2 * (centres[1] - centres[0]).length();
            offset =
                if offset.y.abs() < 7.0 { Point::default() } else { Point::new(offset.x.clamp(-most, most), offset.y) };
        }
        self.bends.insert(ends, Bend(offset));
        self.routes.remove(&ends);
    }

    /// The same, moved down until `graph`'s notes are clear of it.
    pub fn below_notes(&self, graph: &Graph) -> Self {
        let Some(notes) = graph.notes.iter().map(text::note_box).reduce(Rect::union) else { return self.clone() };
        let points = self.centres.iter().chain(self.routes.values().map(|route| &route.label));
        let Some(own) = points.map(|&at| Rect::around(at, Point::new(120.0, 90.0))).reduce(Rect::union) else {
            return self.clone();
        };
        let by = Point::new(notes.min.x - own.min.x, notes.max.y - own.min.y);
        let moved = |(&ends, Route { stroke, label }): (&Ends, &Route)| {
            let stroke = Stroke { points: stroke.points.iter().map(|&at| at + by).collect(), tip: stroke.tip + by };
            (ends, Route { stroke, label: *label + by })
        };
        Self {
            centres: self.centres.iter().map(|&at| at + by).collect(),
            routes: self.routes.iter().map(moved).collect(),
            bends: self.bends.clone(),
        }
    }

    /// Moves a node, and forgets the routes of its edges.
    pub fn move_node(&mut self, node: usize, to: Point) {
        self.centres[node] = to.clamped();
        self.routes.retain(|&(from, to), _| from != node && to != node);
    }
}

/// The next place in rows of five, counted from the first node, that has room around it.
fn free_place(taken: &[Point]) -> Point {
    let origin = taken.first().copied().unwrap_or_default();
    let slot = |slot: usize| origin + Point::new((slot % 5) as f64 * 140.0, (slot / 5) as f64 * 120.0);
    let first = if taken.len() > limits::DRAWN_STATES { taken.len() } else { 0 };
    (first..).map(slot).find(|&place| taken.iter().all(|&other| (other - place).length() > 100.0)).unwrap_or(origin)
}

#[derive(Clone, Debug, PartialEq)]
pub struct Route {
    pub stroke: Stroke,
    /// The centre of the label.
    pub label: Point,
}

/// All the geometry, in the order of the graph's nodes and edges.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Drawing {
    pub nodes: Vec<NodeDrawing>,
    pub routes: Vec<Route>,
    pub bounds: Rect,
}

#[derive(Clone, Debug, PartialEq)]
pub struct NodeDrawing {
    pub outline: Oval,
    pub start_arrow: Option<Stroke>,
    /// The centre of the caption.
    pub caption: Option<Point>,
}
