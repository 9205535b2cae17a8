//! Diagrams as data. A machine gives a [`Graph`]; with a [`Layout`], the router makes a [`Drawing`] of it.

mod board;
#[cfg(test)]
pub mod check;
pub mod export;
mod geometry;
pub mod graphviz;
mod router;
mod shapes;
#[cfg(test)]
mod tests;
pub mod text;

use std::collections::{BTreeMap, BTreeSet};

pub use geometry::{Oval, Point, Rect, Stroke, segments};
pub use router::draw;
use serde::{Deserialize, Serialize};

use crate::limits;

/// What a diagram says, with no geometry.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// At most one for each ordered pair of nodes: parallel edges share a label.
    pub edges: Vec<Edge>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Node {
    pub name: String,
    /// Set beside the node; may be empty.
    pub caption: String,
    pub start: bool,
    pub accepting: bool,
    /// A Moore machine's; otherwise empty.
    pub output: String,
}

impl Node {
    /// What is written inside it.
    pub fn title(&self) -> String {
        if self.output.is_empty() { self.name.clone() } else { format!("{} / {}", self.name, self.output) }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
    /// Where it belongs in a transition table. Empty unless all that it does is read.
    pub columns: Vec<Column>,
}

/// A column of a transition table. They sort with the empty word last.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Column {
    pub is_empty_move: bool,
    pub heading: String,
}

/// An edge's two nodes, which identify it.
pub type Ends = (usize, usize);

impl Edge {
    pub fn new(from: usize, to: usize, label: impl Into<String>) -> Self {
        Self { from, to, label: label.into(), columns: Vec::new() }
    }

    pub fn ends(&self) -> Ends {
        (self.from, self.to)
    }
}

impl Graph {
    /// Whether a picture of it would still be worth reading.
    pub fn is_drawable(&self) -> bool {
        self.nodes.len() <= limits::DRAWN_STATES && self.edges.len() <= limits::DRAWN_EDGES
    }

    /// Whether its edges are so many that they must cross everywhere, and keeping them apart would take seconds.
    fn is_thicket(&self) -> bool {
        self.edges.len() > 80.max(self.nodes.len() * 4 / 3)
    }
}

/// What is lit on a diagram.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Marks {
    pub active: BTreeSet<usize>,
    pub taken: BTreeSet<Ends>,
    /// A colour from 1 for each node; 0 or absent for none.
    pub tones: Vec<usize>,
    /// The tones are groups, so each node also shows its number.
    pub numbered: bool,
}

impl Marks {
    pub fn on(active: impl IntoIterator<Item = usize>, taken: impl IntoIterator<Item = Ends>) -> Self {
        Self { active: active.into_iter().collect(), taken: taken.into_iter().collect(), ..Self::default() }
    }
}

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
