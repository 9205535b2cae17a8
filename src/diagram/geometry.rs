//! Plane geometry, in CSS pixels with y downwards.

use serde::{Deserialize, Serialize};

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The unit vector at `degrees`, anticlockwise from the right as seen on screen.
    pub fn toward(degrees: f64) -> Self {
        Self::new(degrees.to_radians().cos(), -degrees.to_radians().sin())
    }

    /// Reads `x,y`.
    pub fn parse(text: &str) -> Option<Self> {
        let (x, y) = text.split_once(',')?;
        Some(Self::new(x.parse().ok()?, y.parse().ok()?).clamped()).filter(|point| point.length().is_finite())
    }

    /// Brought onto a sheet small enough that no arithmetic on it overflows.
    pub fn clamped(self) -> Self {
        Self::new(self.x.clamp(-1e6, 1e6), self.y.clamp(-1e6, 1e6))
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// The same direction at length 1. The zero vector points right.
    pub fn unit(self) -> Self {
        if self.length() < 1e-9 { Self::new(1.0, 0.0) } else { self * (1.0 / self.length()) }
    }

    /// A quarter turn to the left, as seen on screen.
    pub fn left(self) -> Self {
        Self::new(self.y, -self.x)
    }

    pub fn lerp(self, other: Self, t: f64) -> Self {
        self + (other - self) * t
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Segment(pub Point, pub Point);

impl Segment {
    pub fn nearest(self, point: Point) -> Point {
        let along = self.1 - self.0;
        self.0.lerp(self.1, ((point - self.0).dot(along) / along.dot(along).max(1e-9)).clamp(0.0, 1.0))
    }

    pub fn distance(self, point: Point) -> f64 {
        (self.nearest(point) - point).length()
    }

    fn parts(self, a: Point, b: Point) -> bool {
        let normal = (self.1 - self.0).left();
        (normal.dot(a - self.0) > 0.0) != (normal.dot(b - self.0) > 0.0)
    }

    pub fn crosses(self, other: Self) -> bool {
        self.parts(other.0, other.1) && other.parts(self.0, self.1)
    }

    pub fn bounds(self) -> Rect {
        Rect::around(self.0, Point::default()).union(Rect::around(self.1, Point::default()))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn around(centre: Point, size: Point) -> Self {
        Self { min: centre - size * 0.5, max: centre + size * 0.5 }
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        self.min.lerp(self.max, 0.5)
    }

    pub fn grown(self, margin: f64) -> Self {
        Self { min: self.min - Point::new(margin, margin), max: self.max + Point::new(margin, margin) }
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            min: Point::new(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: Point::new(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.min.x <= other.max.x && other.min.x <= self.max.x && self.min.y <= other.max.y && other.min.y <= self.max.y
    }

    /// How far its edge reaches from its centre along the unit vector `direction`.
    pub fn reach(self, direction: Point) -> f64 {
        (self.size().x * direction.x.abs() + self.size().y * direction.y.abs()) / 2.0
    }

    pub fn touches(self, segment: Segment) -> bool {
        let normal = (segment.1 - segment.0).unit().left();
        self.overlaps(segment.bounds()) && normal.dot(self.centre() - segment.0).abs() <= self.reach(normal)
    }
}

/// A node's outline: an upright ellipse.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Oval {
    pub centre: Point,
    pub radii: Point,
}

impl Oval {
    pub fn grown(self, margin: f64) -> Self {
        Self { radii: self.radii + Point::new(margin, margin), ..self }
    }

    pub fn bounds(self) -> Rect {
        Rect::around(self.centre, self.radii * 2.0)
    }

    /// `point`, in the plane where this oval is the unit circle.
    fn normalised(self, point: Point) -> Point {
        Point::new((point.x - self.centre.x) / self.radii.x, (point.y - self.centre.y) / self.radii.y)
    }

    pub fn contains(self, point: Point) -> bool {
        self.normalised(point).length() < 1.0
    }

    /// Where a ray from the centre along `direction` meets the outline.
    pub fn rim(self, direction: Point) -> Point {
        let direction = direction.unit();
        self.centre + direction * (1.0 / self.normalised(self.centre + direction).length())
    }

    pub fn touches(self, segment: Segment) -> bool {
        Segment(self.normalised(segment.0), self.normalised(segment.1)).distance(Point::default()) < 1.0
    }

    pub fn overlaps(self, rect: Rect) -> bool {
        self.contains(Point::new(
            self.centre.x.max(rect.min.x).min(rect.max.x),
            self.centre.y.max(rect.min.y).min(rect.max.y),
        ))
    }
}

/// An arrow: a chain of cubic Bézier curves, and then a head.
#[derive(Clone, Debug, PartialEq)]
pub struct Stroke {
    /// The start, then two control points and an end for each curve. The last is the base of the head.
    pub points: Vec<Point>,
    pub tip: Point,
}

impl Stroke {
    pub const HEAD_LENGTH: f64 = 10.0;

    /// `None` unless `points` make whole curves.
    pub fn new(points: Vec<Point>, tip: Point) -> Option<Self> {
        (points.len() >= 4 && points.len() % 3 == 1).then_some(Self { points, tip })
    }

    /// The curves of `points`, with their end drawn back to make room for the head.
    pub fn arrow(mut points: Vec<Point>) -> Self {
        let last = points.len() - 1;
        let tip = points[last];
        let back = (points[last - 1] - tip).unit() * Self::HEAD_LENGTH;
        points[last] = tip + back;
        points[last - 1] = points[last - 1] + back * 0.5;
        Self { points, tip }
    }

    pub fn straight(from: Point, to: Point) -> Self {
        Self::arrow(vec![from, from.lerp(to, 0.2), from.lerp(to, 0.4), to])
    }

    /// Points along the line, close enough to stand for it, ending at the tip.
    pub fn polyline(&self) -> Vec<Point> {
        let curves = self.points.len() / 3;
        let steps = (20 / curves.max(1)).max(4);
        let mut line = vec![self.points[0]];
        for curve in self.points.windows(4).step_by(3) {
            line.extend((1..=steps).map(|step| {
                let t = step as f64 / steps as f64;
                let [a, b, c] = [0, 1, 2].map(|i| curve[i].lerp(curve[i + 1], t));
                a.lerp(b, t).lerp(b.lerp(c, t), t)
            }));
        }
        line.push(self.tip);
        line
    }

    /// The three corners of the head.
    pub fn head(&self) -> [Point; 3] {
        let base = self.points[self.points.len() - 1];
        let wing = (self.tip - base).unit().left() * 4.0;
        [self.tip, base + wing, base - wing]
    }
}

pub fn segments(line: &[Point]) -> impl Iterator<Item = Segment> {
    line.windows(2).map(|pair| Segment(pair[0], pair[1]))
}
