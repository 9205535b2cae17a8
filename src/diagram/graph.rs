//! What a diagram says, and what is lit on it.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::geometry::Point;
use crate::limits;

/// What a diagram says, with no geometry.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Graph {
    pub nodes: Vec<Node>,
    /// At most one for each ordered pair of nodes: parallel edges share a label.
    pub edges: Vec<Edge>,
    pub notes: Vec<Note>,
}

/// Free text. Nothing but its author can say where it belongs, so it has its own place: that of its top left corner.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Note {
    pub text: String,
    corner: [i32; 2],
}

impl Note {
    pub fn new(text: impl Into<String>, corner: Point) -> Self {
        let Point { x, y } = corner.clamped();
        Self { text: text.into(), corner: [x.round() as i32, y.round() as i32] }
    }

    pub fn corner(&self) -> Point {
        Point::new(self.corner[0].into(), self.corner[1].into())
    }
}

/// Something on a diagram that can be picked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Item {
    State(usize),
    Edge(Ends),
    Note(usize),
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
    pub fn new(nodes: Vec<Node>, edges: Vec<Edge>) -> Self {
        Self { nodes, edges, notes: Vec::new() }
    }

    pub fn has(&self, item: Item) -> bool {
        match item {
            Item::State(node) => node < self.nodes.len(),
            Item::Edge(ends) => self.edges.iter().any(|edge| edge.ends() == ends),
            Item::Note(note) => note < self.notes.len(),
        }
    }

    /// Whether a picture of it would still be worth reading.
    pub fn is_drawable(&self) -> bool {
        self.nodes.len() <= limits::DRAWN_STATES && self.edges.len() <= limits::DRAWN_EDGES
    }

    /// Whether its edges are so many that they must cross everywhere, and keeping them apart would take seconds.
    pub(super) fn is_dense(&self) -> bool {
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
