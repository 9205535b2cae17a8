//! The ways that each thing could be drawn, best first, each with what it costs in looks.

use super::geometry::{Oval, Point, Rect, Segment, Stroke, segments};

/// Curves from one state to another. `paired`: an edge also comes back, so each should bow to its own left.
pub fn arcs(from: Oval, to: Oval, paired: bool) -> Vec<(f64, Stroke)> {
    let chord = to.centre - from.centre;
    let arc = |first: f64, second: f64| {
        let control = |t, bow: f64| from.centre.lerp(to.centre, t) + chord.unit().left() * bow;
        let a = control(0.3, first);
        let b = control(0.7, second);
        let start = from.rim(a - from.centre);
        let end = to.rim(b - to.centre);
        let control = |t, bow: f64| start.lerp(end, t) + chord.unit().left() * bow;
        let depth = |bow: f64, rim: Point, own: Oval| bow - (rim - own.centre).dot(chord.unit().left());
        Stroke::arrow(vec![start, control(0.3, depth(first, start, from)), control(0.7, depth(second, end, to)), end])
    };
    let gentle = (chord.length() * 0.14).clamp(16.0, 36.0);
    let mut arcs = vec![(if paired { 200.0 } else { 0.0 }, Stroke::straight(from.rim(chord), to.rim(chord * -1.0)))];
    for (step, bow) in
        [0.0, 18.0, 40.0, 66.0, 96.0, 130.0, 175.0, 230.0].map(|extra| gentle + extra).into_iter().enumerate()
    {
        let cost = 14.0 * (step + 1) as f64 + 3.0 * (step * step) as f64;
        let wrong_side = if paired { 80.0 } else { 2.0 };
        arcs.extend([(cost, arc(bow, bow)), (cost + wrong_side, arc(-bow, -bow))]);
        if step % 2 == 1 {
            let lopsided = [(bow, bow / 4.0), (bow / 4.0, bow), (-bow, -bow / 4.0), (-bow / 4.0, -bow)];
            arcs.extend(lopsided.map(|(first, second)| (cost + 40.0 + wrong_side, arc(first, second))));
        }
    }
    arcs.sort_by(|a, b| a.0.total_cmp(&b.0));
    arcs
}

/// A winding line for when no arc is clear: a taut band, bowed by `bow`, that the other states push aside.
pub fn detour(from: Oval, to: Oval, states: &[Oval], bow: f64) -> Stroke {
    let chord = Segment(from.centre, to.centre);
    let joints = ((to.centre - from.centre).length() / 24.0).clamp(6.0, 40.0) as usize;
    let aside = (to.centre - from.centre).unit().left();
    let mut band: Vec<Point> = (0..=joints)
        .map(|joint| joint as f64 / joints as f64)
        .map(|t| chord.0.lerp(chord.1, t) + aside * (4.0 * bow * t * (1.0 - t)))
        .collect();
    let others: Vec<Oval> =
        states.iter().filter(|&&state| state != from && state != to).map(|state| state.grown(15.0)).collect();
    for _ in 0..12 {
        for joint in 1..joints {
            let slack = band[joint].lerp(band[joint - 1].lerp(band[joint + 1], 0.5), 0.5);
            band[joint] = others
                .iter()
                .find(|state| state.contains(slack))
                .map_or(slack, |state| state.rim(slack - state.centre));
        }
    }
    band.retain(|&point| !from.grown(16.0).contains(point) && !to.grown(22.0).contains(point));
    band.insert(0, from.rim(*band.first().unwrap_or(&to.centre) - from.centre));
    band.push(to.rim(band[band.len() - 1] - to.centre));

    // Catmull-Rom through the joints.
    let tangent = |joint: usize| (band[(joint + 1).min(band.len() - 1)] - band[joint.saturating_sub(1)]) * (1.0 / 6.0);
    let curves = (1..band.len())
        .flat_map(|joint| [band[joint - 1] + tangent(joint - 1), band[joint] - tangent(joint), band[joint]]);
    Stroke::arrow([band[0]].into_iter().chain(curves).collect())
}

/// Directions around a state, starting at `best` degrees and spreading out. Square ones look tidier.
fn around(best: f64) -> impl Iterator<Item = (f64, f64)> {
    let turns =
        [0.0, 180.0, -45.0, 45.0, -135.0, 135.0, 90.0, -90.0, -22.0, 22.0, -68.0, 68.0, -112.0, 112.0, -158.0, 158.0];
    turns.into_iter().enumerate().map(move |(rank, turn)| (6.0 * rank as f64, best + turn))
}

pub fn loops(state: Oval) -> Vec<(f64, Stroke)> {
    around(90.0).map(|(cost, degrees)| (cost, loop_towards(state, Point::toward(degrees)))).collect()
}

fn loop_towards(state: Oval, outward: Point) -> Stroke {
    let root = state.rim(outward);
    let foot = |side: f64| state.rim(root + outward.left() * (11.0 * side) - state.centre);
    let control = |side: f64| root + outward * 44.0 + outward.left() * (30.0 * side);
    Stroke::arrow(vec![foot(1.0), control(1.0), control(-1.0), foot(-1.0)])
}

/// The edge that the user has dragged to `point`: a parabola through it, or a loop that faces it.
pub fn bent(from: Oval, to: Oval, point: Point) -> Stroke {
    if from == to {
        return loop_towards(from, (point - from.centre).unit());
    }
    let control = |start: Point, end: Point| point * 2.0 - start.lerp(end, 0.5);
    let aim = control(from.centre, to.centre);
    let start = from.rim(aim - from.centre);
    let end = to.rim(aim - to.centre);
    let aim = control(start, end);
    Stroke::arrow(vec![start, start.lerp(aim, 2.0 / 3.0), end.lerp(aim, 2.0 / 3.0), end])
}

pub fn start_arrows(state: Oval) -> Vec<(f64, Stroke)> {
    let from = |(cost, degrees): (f64, f64)| {
        let outward = Point::toward(degrees);
        let tip = state.rim(Point::toward(degrees));
        // An arrow that points leftwards does not read as a way in.
        (cost + if outward.x > 0.1 { 90.0 } else { 0.0 }, Stroke::straight(tip + outward * 32.0, tip))
    };
    let mut arrows: Vec<_> = around(180.0).map(from).collect();
    arrows.sort_by(|a, b| a.0.total_cmp(&b.0));
    arrows
}

/// The centre of a box of `size` that stands `gap` clear of `point`, towards the unit vector `direction`.
fn beside(point: Point, direction: Point, size: Point, gap: f64) -> Point {
    point + direction * (Rect::around(point, size).reach(direction) + gap)
}

pub fn captions(state: Oval, size: Point) -> impl Iterator<Item = (f64, Point)> {
    [(0.0, 7.0), (40.0, 17.0), (50.0, 26.0), (150.0, 40.0)].into_iter().flat_map(move |(far, gap)| {
        around(270.0).map(move |(cost, degrees)| {
            (far + 3.0 * cost, beside(state.rim(Point::toward(degrees)), Point::toward(degrees), size, gap))
        })
    })
}

/// Places for a label along `line`: near its middle and on the outside of its bend, or failing that anywhere.
pub fn labels(line: &[Point], size: Point) -> impl Iterator<Item = (f64, Point)> {
    let length: f64 = segments(line).map(|segment| (segment.1 - segment.0).length()).sum();
    let chord = Segment(line[0], line[line.len() - 1]);
    let at = move |fraction: f64| {
        let mut remaining = fraction * length;
        let found = segments(line).find_map(|Segment(a, b)| {
            remaining -= (b - a).length();
            (remaining <= 0.0).then(|| (b + (b - a).unit() * remaining, (b - a).unit().left()))
        });
        found.unwrap_or((chord.1, Point::toward(90.0)))
    };
    let fractions: [f64; 11] = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9];
    [(0.0, 3.0), (120.0, 11.0), (500.0, 24.0), (900.0, 42.0)].into_iter().flat_map(move |(far, gap)| {
        fractions.into_iter().flat_map(move |fraction| {
            let (point, left) = at(fraction);
            let bulge = point - chord.nearest(point);
            let favoured = if bulge.length() > 4.0 { bulge } else { Point::new(0.2, -1.0) };
            let outward = if left.dot(favoured) >= 0.0 { left } else { left * -1.0 };
            let cost = far + 60.0 * (fraction - 0.5).abs();
            // The inside of a loop is no place for its label.
            let inside = if (chord.1 - chord.0).length() < length / 3.0 { 5_000.0 } else { 9.0 };
            [(cost, beside(point, outward, size, gap)), (cost + inside, beside(point, outward * -1.0, size, gap))]
        })
    })
}
