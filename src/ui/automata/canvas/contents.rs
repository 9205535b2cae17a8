//! What is on the canvas, and where.

use std::collections::BTreeSet;

use crate::{
    diagram::{Drawing, Ends, Graph, Item, Point, Rect, Route, segments, text},
    model::StateId,
    ui::automata::action::Reshaping,
};

/// Lined up, states are at least this far apart.
const PITCH: f64 = 110.0;

pub struct Contents<'s> {
    pub graph: &'s Graph,
    pub drawing: &'s Drawing,
    pub selection: &'s BTreeSet<Item>,
    pub size: Point,
}

impl Contents<'_> {
    /// The selected item, if there is just one.
    pub fn only(&self) -> Option<Item> {
        self.selection.first().copied().filter(|_| self.selection.len() == 1)
    }

    pub fn selected_states(&self) -> BTreeSet<StateId> {
        self.selection
            .iter()
            .filter_map(|&item| if let Item::State(state) = item { Some(state) } else { None })
            .collect()
    }

    pub fn state_at(&self, point: Point) -> Option<StateId> {
        self.drawing.nodes.iter().rposition(|node| node.outline.grown(4.0).contains(point))
    }

    pub fn item_at(&self, point: Point, reach: f64) -> Option<Item> {
        let edges = || self.graph.edges.iter().zip(&self.drawing.routes);
        let spot = Rect::around(point, Point::new(reach, reach));
        let by_label =
            || edges().find(|(edge, route)| Rect::around(route.label, text::label_size(&edge.label)).overlaps(spot));
        let by_line = || edges().find(|(_, route)| is_near(route, point, reach));
        let note = || self.graph.notes.iter().rposition(|note| text::note_box(note).overlaps(spot)).map(Item::Note);
        let edge = || by_label().or_else(by_line).map(|(edge, _)| Item::Edge(edge.ends()));
        self.state_at(point).map(Item::State).or_else(edge).or_else(note)
    }

    pub fn states_in(&self, area: Rect) -> impl Iterator<Item = Item> {
        (0..self.drawing.nodes.len())
            .filter(move |&state| self.drawing.nodes[state].outline.overlaps(area))
            .map(Item::State)
    }

    pub fn centre(&self, state: StateId) -> Point {
        self.drawing.nodes.get(state).map_or_else(Point::default, |node| node.outline.centre)
    }

    fn route(&self, ends: Ends) -> Option<&Route> {
        self.drawing.routes.get(self.graph.edges.iter().position(|edge| edge.ends() == ends)?)
    }

    /// Where an item's name or label is.
    pub fn place(&self, item: Item) -> Point {
        match item {
            Item::State(state) => self.centre(state),
            Item::Edge(ends) => {
                self.route(ends).map_or(self.centre(ends.0).lerp(self.centre(ends.1), 0.5), |route| route.label)
            }
            Item::Note(note) => {
                self.graph.notes.get(note).map_or_else(Point::default, |note| text::note_box(note).centre())
            }
        }
    }

    /// The point of an edge that follows a drag: its middle.
    pub fn handle(&self, ends: Ends) -> Point {
        let line = self.route(ends).map(|route| route.stroke.polyline()).unwrap_or_default();
        line.get(line.len().saturating_sub(1) / 2).copied().unwrap_or_default()
    }

    pub fn moved(&self, states: impl IntoIterator<Item = StateId>, by: Point) -> Reshaping {
        Reshaping::Move(states.into_iter().map(|state| (state, self.centre(state) + by)).collect())
    }

    /// Puts the selected states on one line that runs `along`, in the order that they have, and none too near the next.
    pub fn lined_up(&self, along: Point) -> Reshaping {
        let mut states: Vec<StateId> = self.selected_states().into_iter().collect();
        states.sort_by(|&a, &b| self.centre(a).dot(along).total_cmp(&self.centre(b).dot(along)));
        let across =
            states.iter().map(|&state| self.centre(state).dot(along.left())).sum::<f64>() / states.len() as f64;
        let mut reached = f64::NEG_INFINITY;
        let place = |state: StateId| {
            reached = self.centre(state).dot(along).max(reached + PITCH);
            (state, along * reached + along.left() * across)
        };
        Reshaping::Move(states.into_iter().map(place).collect())
    }
}

fn is_near(route: &Route, point: Point, reach: f64) -> bool {
    segments(&route.stroke.polyline()).any(|segment| segment.distance(point) < reach)
}
