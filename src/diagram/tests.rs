use proptest::{collection::vec, prelude::*};

use std::collections::BTreeMap;

use super::{check::*, *};
use crate::testing::seeded;

fn graph(nodes: usize, edges: impl IntoIterator<Item = (usize, usize, &'static str)>) -> Graph {
    let node = |n| Node { name: format!("q{n}"), start: n == 0, ..Node::default() };
    let edges: BTreeMap<_, _> =
        edges.into_iter().map(|(from, to, label)| ((from % nodes, to % nodes), label)).collect();
    let edges = edges.into_iter().map(|((from, to), label)| Edge::new(from, to, label));
    Graph::new((0..nodes).map(node).collect(), edges.collect())
}

fn row(nodes: usize) -> Layout {
    Layout::at((0..nodes).map(|n| Point::new(110.0 * n as f64, 0.0)).collect())
}

#[test]
fn an_edge_goes_round_the_states_in_its_way() {
    let graph = graph(6, (0..5).map(|n| (n, n + 1, "a")).chain([(0, 5, "b"), (5, 0, "c"), (2, 2, "a, b")]));
    let drawing = draw(&graph, &row(6));
    assert_clean(&graph, &drawing);
    assert!(drawing.routes[0].stroke.points.iter().all(|point| point.y.abs() < 1e-6), "neighbours are joined straight");
}

#[test]
fn the_checker_sees_faults() {
    let graph = graph(3, [(0, 2, "a"), (0, 1, "b")]);
    let mut drawing = draw(&graph, &row(3));
    drawing.routes[1].stroke = Stroke::straight(Point::new(23.0, 0.0), Point::new(197.0, 0.0));
    drawing.routes[1].label = drawing.routes[0].label;
    assert_eq!(
        faults(&graph, &drawing).collisions,
        ["q0 → q2 is on state q1", "label of q0 → q2 is on label of q0 → q1"]
    );
}

#[test]
fn states_on_one_spot_and_empty_graphs_still_draw() {
    let graph = graph(3, [(0, 1, "a"), (1, 0, ""), (1, 2, "b")]);
    let drawing = draw(&graph, &Layout::at(vec![Point::default(); 3]));
    assert!(drawing.routes.len() == 3 && drawing.bounds.size().length().is_finite());
    assert!(draw(&Graph::default(), &Layout::default()).nodes.is_empty());
}

#[test]
fn long_labels_wrap_and_are_cut() {
    assert_eq!(text::label("one, two, three, four, five"), ["one, two, three,", "four, five"]);
    assert_eq!(text::label(&"a\n".repeat(50)), [&["a"; 11][..], &["…"]].concat());
}

/// Up to 15 states, scattered as a hand might leave them, with two edges to a state.
fn scattered() -> impl Strategy<Value = (Graph, Layout)> {
    let cells = Just((0..20).collect::<Vec<u8>>()).prop_shuffle();
    let edge = (0..15usize, 0..15usize, prop::sample::select(vec!["a", "b", "a, b", "ε", "coin"]));
    (1..=15usize, cells, vec((-22.0..22.0, -22.0..22.0), 15), vec(edge, 30)).prop_map(
        |(nodes, cells, jitter, edges)| {
            let centre = |n: usize| Point::new(f64::from(cells[n] % 5), f64::from(cells[n] / 5)) * 140.0;
            let centres = (0..nodes).map(|n| centre(n) + Point::new(jitter[n].0, jitter[n].1));
            (graph(nodes, edges.into_iter().take(2 * nodes)), Layout::at(centres.collect()))
        },
    )
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn nothing_collides_wherever_the_states_are((graph, layout) in scattered()) {
        assert_clean(&graph, &draw(&graph, &layout));
    }
}
