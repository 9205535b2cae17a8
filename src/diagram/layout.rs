//! Where the parts of a diagram are: the layout that is stored, and the drawing that is made from it.

use std::collections::BTreeMap;

use super::{
    geometry::{Oval, Point, Rect, Stroke},
    graph::{Edge, Ends, Graph},
};
use crate::limits;

/// The geometry that is stored: a centre for every node, and routes for any of the edges.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    pub centres: Vec<Point>,
    pub routes: BTreeMap<Ends, Route>,
}

impl Layout {
    pub fn at(centres: Vec<Point>) -> Self {
        Self { centres, routes: BTreeMap::new() }
    }

    /// A plain grid, to show until Graphviz has done better.
    pub fn grid(nodes: usize) -> Self {
        let columns = (2 * nodes).isqrt().max(1);
        Self::at((0..nodes).map(|node| Point::new((node % columns) as f64, (node / columns) as f64) * 130.0).collect())
    }

    /// All of a drawing's geometry, so that a later drawing can keep what still fits.
    pub fn of(graph: &Graph, drawing: &Drawing) -> Self {
        let routes = graph.edges.iter().map(Edge::ends).zip(drawing.routes.iter().cloned());
        Self { centres: drawing.nodes.iter().map(|node| node.outline.centre).collect(), routes: routes.collect() }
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
        let route = |((from, to), route): (&Ends, &Route)| {
            Some(((*renumbered.get(from)?, *renumbered.get(to)?), route.clone()))
        };
        Self {
            centres: sources.iter().map(&mut place).collect(),
            routes: self.routes.iter().filter_map(route).collect(),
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
