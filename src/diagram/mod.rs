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
    geometry::{Oval, Point, Rect, Stroke, segments},
    graph::{Column, Edge, Ends, Graph, Marks, Node},
    layout::{Drawing, Layout, NodeDrawing, Route},
    router::draw,
    tree::TreeDrawing,
};
