//! Diagrams as data. A machine gives a [`Graph`]; with a [`Layout`], the router makes a [`Drawing`] of it.

mod board;
#[cfg(test)]
pub mod check;
mod geometry;
mod router;
mod shapes;
#[cfg(test)]
mod tests;
pub mod text;

use std::collections::BTreeMap;

pub use geometry::{Oval, Point, Rect, Stroke};
pub use router::draw;
use serde::{Deserialize, Serialize};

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
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

/// An edge's two nodes, which identify it.
pub type Ends = (usize, usize);

impl Edge {
    pub fn ends(&self) -> Ends {
        (self.from, self.to)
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
}

#[derive(Clone, Debug, PartialEq)]
pub struct Route {
    pub stroke: Stroke,
    /// The centre of the label.
    pub label: Point,
}

/// All the geometry, in the order of the graph's nodes and edges.
#[derive(Clone, Debug, PartialEq)]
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
