//! Draws edges, labels, start arrows and captions around states that stay where they are.
//!
//! An edge that the user has bent stays so, and stored routes that still fit are kept. Everything else is placed
//! greedily, cheapest shape first, and whatever ends up at fault is then lifted and placed again, a few times over.

use super::{
    geometry::{Oval, Point, Rect, Stroke, segments},
    graph::Graph,
    layout::{Drawing, Layout, NodeDrawing, Route},
    occupancy::{COLLISION, FAULT, Occupancy},
    shapes, text,
};

const REPAIR_ROUNDS: usize = 4;

#[derive(Clone, Copy)]
enum Piece {
    Edge(usize),
    StartArrow(usize),
    Caption(usize),
}

/// One way to draw a piece.
#[derive(Clone, Default)]
struct Placing {
    stroke: Option<Stroke>,
    line: Vec<Point>,
    text: Option<Rect>,
}

struct Router<'g> {
    graph: &'g Graph,
    layout: &'g Layout,
    states: Vec<Oval>,
    occupancy: Occupancy,
}

/// Draws `graph`. `layout` must have a centre for each node.
pub fn draw(graph: &Graph, layout: &Layout) -> Drawing {
    let states: Vec<Oval> =
        graph.nodes.iter().zip(&layout.centres).map(|(node, &at)| text::outline(&node.title(), at)).collect();
    let mut router = Router { graph, layout, occupancy: Occupancy::new(&states, !graph.is_dense()), states };
    graph.notes.iter().for_each(|note| router.occupancy.add(usize::MAX, &[], Some(text::note_box(note))));
    let pieces = router.pieces();

    let mut placings: Vec<Option<Placing>> = vec![None; pieces.len()];
    for (owner, &piece) in pieces.iter().enumerate() {
        placings[owner] = router.stored(piece).map(|placing| router.put(owner, placing));
    }
    let mut fresh: Vec<bool> = placings.iter().map(Option::is_none).collect();
    let mut placings: Vec<Placing> = (placings.into_iter().enumerate())
        .map(|(owner, stored)| stored.unwrap_or_else(|| router.put(owner, router.best(pieces[owner]).1)))
        .collect();
    let large = pieces.len() > 120;
    for round in 0..if graph.is_dense() {
        0
    } else if large {
        1
    } else {
        REPAIR_ROUNDS
    } {
        let mut faults = 0;
        for (owner, placing) in placings.iter_mut().enumerate() {
            router.occupancy.remove(owner);
            let cost = router.cost(pieces[owner], placing);
            // Each new piece gets one second look, now that all the others are there.
            if cost >= if fresh[owner] && round == 0 && !large { 1.0 } else { FAULT } {
                // A stored line stays if it can, and only its label moves.
                let kept = router
                    .stored(pieces[owner])
                    .filter(|kept| !fresh[owner] && router.cost(pieces[owner], kept) < COLLISION);
                fresh[owner] = kept.is_none();
                *placing = kept.unwrap_or_else(|| router.best(pieces[owner]).1);
                faults += 1;
            }
            router.occupancy.add(owner, &placing.line, placing.text);
        }
        if faults == 0 {
            break;
        }
    }
    router.assemble(&pieces, placings)
}

impl Router<'_> {
    /// In the order of placing: those with the least freedom first.
    fn pieces(&self) -> Vec<Piece> {
        let Graph { nodes, edges, .. } = self.graph;
        let length = |edge: usize| (self.states[edges[edge].to].centre - self.states[edges[edge].from].centre).length();
        let (loops, mut links): (Vec<usize>, Vec<usize>) =
            (0..edges.len()).partition(|&e| edges[e].from == edges[e].to);
        links.sort_by(|&a, &b| length(a).total_cmp(&length(b)));
        (links.into_iter().chain(loops).map(Piece::Edge))
            .chain((0..nodes.len()).filter(|&node| !nodes[node].caption.is_empty()).map(Piece::Caption))
            .chain((0..nodes.len()).filter(|&node| nodes[node].start).map(Piece::StartArrow))
            .collect()
    }

    fn put(&mut self, owner: usize, placing: Placing) -> Placing {
        self.occupancy.add(owner, &placing.line, placing.text);
        placing
    }

    fn ends(&self, piece: Piece) -> [usize; 2] {
        match piece {
            Piece::Edge(edge) => [self.graph.edges[edge].from, self.graph.edges[edge].to],
            Piece::StartArrow(node) | Piece::Caption(node) => [node, node],
        }
    }

    fn cost(&self, piece: Piece, placing: &Placing) -> f64 {
        let text_cost = placing.text.map_or(0.0, |text| self.label_cost(text, &placing.line));
        self.occupancy.line_cost(&placing.line, self.ends(piece), f64::INFINITY) + text_cost
    }

    fn label_cost(&self, text: Rect, own_line: &[Point]) -> f64 {
        self.occupancy.text_cost(text) + FAULT * f64::from(segments(own_line).any(|segment| text.touches(segment)))
    }

    /// The piece's stored route, if it still joins its states and clears the others. Its label may have to move.
    fn stored(&self, piece: Piece) -> Option<Placing> {
        let Piece::Edge(edge) = piece else { return None };
        let edge = &self.graph.edges[edge];
        if self.layout.bends.contains_key(&edge.ends()) {
            return Some(self.best(piece).1);
        }
        let Route { stroke, label } = self.layout.routes.get(&edge.ends())?;
        let on_rim = |state: Oval, point| state.grown(3.0).contains(point) && !state.grown(-3.0).contains(point);
        let line = stroke.polyline();
        if !on_rim(self.states[edge.from], stroke.points[0])
            || !on_rim(self.states[edge.to], stroke.tip)
            || self.occupancy.line_cost(&line, [edge.from, edge.to], f64::INFINITY) >= COLLISION
        {
            return None;
        }
        let size = text::label_size(&edge.label);
        let mut text = Rect::around(*label, size);
        let adrift = !segments(&line).any(|segment| text.grown(14.0).touches(segment));
        if adrift || self.label_cost(text, &line) >= FAULT {
            text = self.best_text(shapes::labels(&line, size), size, &line).1;
        }
        Some(Placing { stroke: Some(stroke.clone()), line, text: Some(text) })
    }

    fn best(&self, piece: Piece) -> (f64, Placing) {
        let [from, to] = self.ends(piece).map(|node| self.states[node]);
        match piece {
            Piece::Caption(node) => {
                let size = text::caption_size(&self.graph.nodes[node].caption);
                let (cost, text) = self.best_text(shapes::captions(from, size), size, &[]);
                (cost, Placing { text: Some(text), ..Placing::default() })
            }
            Piece::StartArrow(_) => self.best_stroke(piece, shapes::start_arrows(from), None),
            Piece::Edge(edge) => {
                let edge = &self.graph.edges[edge];
                let label = Some(text::label_size(&edge.label));
                if let Some(bend) = self.layout.bends.get(&edge.ends()) {
                    let stroke = shapes::bent(from, to, bend.point([from.centre, to.centre]));
                    return self.best_stroke(piece, vec![(0.0, stroke)], label);
                } else if edge.from == edge.to {
                    return self.best_stroke(piece, shapes::loops(from), label);
                }
                let paired = self.graph.edges.iter().any(|other| other.ends() == (edge.to, edge.from));
                let arc = self.best_stroke(piece, shapes::arcs(from, to, paired), label);
                if arc.0 < COLLISION {
                    return arc;
                }
                let bows = [8.0, -8.0, 50.0, -50.0, 110.0, -110.0, 200.0, -200.0];
                let detours = bows.map(|bow: f64| (bow.abs(), shapes::detour(from, to, &self.states, bow)));
                let detour = self.best_stroke(piece, detours.into(), label);
                if detour.0 < arc.0 { detour } else { arc }
            }
        }
    }

    /// The cheapest of `strokes`, which come in order of their own cost, with a label if it has a size.
    fn best_stroke(&self, piece: Piece, strokes: Vec<(f64, Stroke)>, label: Option<Point>) -> (f64, Placing) {
        let mut best = (f64::INFINITY, Placing::default());
        for (mut cost, stroke) in strokes {
            if cost >= best.0 {
                break;
            }
            let line = stroke.polyline();
            cost += self.occupancy.line_cost(&line, self.ends(piece), best.0 - cost);
            if cost >= best.0 {
                continue;
            }
            let label = label.map(|size| self.best_text(shapes::labels(&line, size), size, &line));
            cost += label.map_or(0.0, |(cost, _)| cost);
            if cost < best.0 {
                best = (cost, Placing { stroke: Some(stroke), line, text: label.map(|(_, text)| text) });
            }
        }
        best
    }

    fn best_text(&self, places: impl Iterator<Item = (f64, Point)>, size: Point, own_line: &[Point]) -> (f64, Rect) {
        places.fold((f64::INFINITY, Rect::default()), |best, (cost, centre)| {
            let text = Rect::around(centre, size);
            let cost = if cost < best.0 { cost + self.label_cost(text, own_line) } else { cost };
            if cost < best.0 { (cost, text) } else { best }
        })
    }

    fn assemble(&self, pieces: &[Piece], placings: Vec<Placing>) -> Drawing {
        let lines = placings.iter().flat_map(|placing| segments(&placing.line)).map(|segment| segment.bounds());
        let texts =
            placings.iter().filter_map(|placing| placing.text).chain(self.graph.notes.iter().map(text::note_box));
        let bounds = self.states.iter().map(|state| state.bounds()).chain(lines).chain(texts).reduce(Rect::union);

        let mut nodes: Vec<_> =
            self.states.iter().map(|&outline| NodeDrawing { outline, start_arrow: None, caption: None }).collect();
        let mut routes = vec![None; self.graph.edges.len()];
        for (&piece, Placing { stroke, text, .. }) in pieces.iter().zip(placings) {
            match piece {
                Piece::Edge(edge) => {
                    routes[edge] = stroke.zip(text).map(|(stroke, text)| Route { stroke, label: text.centre() })
                }
                Piece::StartArrow(node) => nodes[node].start_arrow = stroke,
                Piece::Caption(node) => nodes[node].caption = text.map(Rect::centre),
            }
        }
        Drawing { nodes, routes: routes.into_iter().flatten().collect(), bounds: bounds.unwrap_or_default().grown(8.0) }
    }
}
