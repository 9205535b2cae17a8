//! What has been drawn so far, and what it would cost to draw something more.

use rustc_hash::FxHashMap;

use super::geometry::{Oval, Point, Rect, Segment, segments};

/// Costs at or above this are faults that a reader would notice, not matters of taste.
pub const FAULT: f64 = 1_000.0;
/// Text or a line on a state, or text on text.
pub const COLLISION: f64 = 20.0 * FAULT;
const CROSSING: f64 = 30.0;
/// For each pixel that a line runs alongside another.
const CROWDING: f64 = 3.0;

#[derive(Clone, Copy)]
enum Mark {
    State(usize, Oval),
    Line(Segment),
    Text(Rect),
}

/// Marks, filed in a grid by the cells that they touch. Each belongs to an owner, who can take it back.
pub struct Occupancy {
    cell: f64,
    /// If not, lines are let cross anything but states.
    minds_lines: bool,
    cells: FxHashMap<(i32, i32), Vec<usize>>,
    marks: Vec<Option<(usize, Mark)>>,
}

impl Occupancy {
    pub fn new(states: &[Oval], minds_lines: bool) -> Self {
        let extent = states.iter().map(|state| state.bounds()).reduce(Rect::union).unwrap_or_default().size();
        let cell = (extent.x.max(extent.y) / 48.0).max(64.0);
        let mut occupancy = Self { cell, minds_lines, cells: FxHashMap::default(), marks: Vec::new() };
        for (node, &outline) in states.iter().enumerate() {
            occupancy.file(usize::MAX, Mark::State(node, outline), outline.bounds());
        }
        occupancy
    }

    fn cells_under(&self, rect: Rect) -> impl Iterator<Item = (i32, i32)> + use<> {
        // No route of ours spans more cells than this; a stored one that does is not worth checking.
        let cell = |at: f64| (at / self.cell).floor() as i32;
        let x = cell(rect.min.x);
        let y = cell(rect.min.y);
        let right = cell(rect.max.x).min(x.saturating_add(64));
        let bottom = cell(rect.max.y).min(y.saturating_add(64));
        (x..=right).flat_map(move |x| (y..=bottom).map(move |y| (x, y)))
    }

    fn file(&mut self, owner: usize, mark: Mark, bounds: Rect) {
        for cell in self.cells_under(bounds.grown(10.0)) {
            self.cells.entry(cell).or_default().push(self.marks.len());
        }
        self.marks.push(Some((owner, mark)));
    }

    pub fn add(&mut self, owner: usize, line: &[Point], text: Option<Rect>) {
        segments(if self.minds_lines { line } else { &[] })
            .for_each(|segment| self.file(owner, Mark::Line(segment), segment.bounds()));
        text.into_iter().for_each(|rect| self.file(owner, Mark::Text(rect), rect));
    }

    pub fn remove(&mut self, owner: usize) {
        self.marks.iter_mut().filter(|mark| mark.is_some_and(|(own, _)| own == owner)).for_each(|mark| *mark = None);
    }

    fn near(&self, rect: Rect) -> impl Iterator<Item = Mark> {
        let mut found: Vec<usize> =
            self.cells_under(rect).filter_map(|cell| self.cells.get(&cell)).flatten().copied().collect();
        found.sort_unstable();
        found.dedup();
        found.into_iter().filter_map(|index| self.marks[index].map(|(_, mark)| mark))
    }

    /// The cost of a line that joins the nodes `ends`, or some cost above `bound` if it is that dear.
    pub fn line_cost(&self, line: &[Point], ends: [usize; 2], bound: f64) -> f64 {
        let mut cost = 0.0;
        for segment in segments(line) {
            let middle = segment.0.lerp(segment.1, 0.5);
            let mut crowded = false;
            for mark in self.near(segment.bounds()) {
                cost += match mark {
                    Mark::State(node, state) if ends.contains(&node) => {
                        COLLISION * f64::from(state.grown(-3.0).touches(segment))
                    }
                    Mark::State(_, state) if state.grown(2.0).touches(segment) => COLLISION,
                    Mark::State(_, state) if state.grown(10.0).touches(segment) => 2.0 * CROSSING,
                    Mark::Text(text) if self.minds_lines && text.touches(segment) => FAULT,
                    Mark::Line(other) => {
                        crowded |= other.distance(middle) < 6.0;
                        CROSSING * f64::from(other.crosses(segment))
                    }
                    _ => 0.0,
                };
            }
            cost += f64::from(crowded) * CROWDING * (segment.1 - segment.0).length().min(20.0);
            if cost > bound {
                break;
            }
        }
        cost
    }

    pub fn text_cost(&self, text: Rect) -> f64 {
        let cost = |mark| match mark {
            Mark::State(_, state) if state.grown(1.0).overlaps(text) => COLLISION,
            Mark::Text(other) if other.grown(1.0).overlaps(text) => COLLISION,
            Mark::Line(segment) if text.touches(segment) => FAULT,
            // Near something else, a label might be taken for that thing's.
            Mark::Text(other) if other.grown(8.0).overlaps(text) => 15.0,
            Mark::Line(segment) if text.grown(7.0).touches(segment) => 8.0,
            _ => 0.0,
        };
        self.near(text).map(cost).sum()
    }
}
