//! Diagrams as data. A machine gives a [`Graph`]; with a [`Layout`], the router makes a [`Drawing`] of it.

#[cfg(test)]
pub mod check;
pub mod export;
mod geometry;
mod graph;
pub mod graphviz;
mod layout;
mod occupancy;
mod router;
mod shapes;
#[cfg(test)]
mod tests;
pub mod text;
mod tree;

pub use self::{
    geometry::{Point, Rect, Segment, Stroke, segments},
    graph::{Column, Edge, Ends, Graph, Item, Marks, Node, Note},
    layout::{Bend, Drawing, Layout, NodeDrawing, Route},
    router::draw,
    tree::TreeDrawing,
};
