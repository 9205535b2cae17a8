//! What part of the drawing the canvas shows.

use crate::diagram::{Point, Rect};

/// Screen places are measured from the middle of the canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub centre: Point,
    pub scale: f64,
}

impl Camera {
    /// Shows all of `bounds` in a canvas of `size`, but never much larger than life.
    pub fn fitting(bounds: Rect, size: Point) -> Self {
        let needed = bounds.grown(6.0).size();
        Self { centre: bounds.centre(), scale: (size.x / needed.x).min(size.y / needed.y).clamp(0.02, 1.15) }
    }

    /// Whether all of `bounds` is in a canvas of `size`, but for its margin.
    pub fn shows(self, bounds: Rect, size: Point) -> bool {
        let sight = Rect::around(self.centre, size * (1.0 / self.scale)).grown(8.0);
        sight.union(bounds) == sight
    }

    pub fn in_drawing(self, screen: Point) -> Point {
        self.centre + screen * (1.0 / self.scale)
    }

    pub fn on_screen(self, point: Point) -> Point {
        (point - self.centre) * self.scale
    }

    /// Moves the drawing by a distance on the screen.
    pub fn panned(self, by: Point) -> Self {
        Self { centre: self.centre - by * (1.0 / self.scale), ..self }
    }

    /// Zooms, keeping still whatever is at `screen`.
    pub fn zoomed(self, factor: f64, screen: Point) -> Self {
        let scale = (self.scale * factor).clamp(self.scale.min(0.1), 4.0);
        Self { centre: self.in_drawing(screen) - screen * (1.0 / scale), scale }
    }
}
