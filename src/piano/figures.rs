//! JE, SA and SE as diagrams, after Amblard's figures 3 to 5.

use super::{
    automata::{Evaluation, Position, State, Symbol, Syntax},
    key::Side,
};
use crate::diagram::{Edge, Graph, Layout, Node, Point};

/// An automaton that has a figure.
pub trait Figure: State {
    /// Each state's centre, in the order of `ALL`.
    const CENTRES: &[(f64, f64)];

    /// The same for a narrow screen.
    const FOLDED: &[(f64, f64)] = Self::CENTRES;

    fn caption(self) -> String;

    /// Edges that only say "the grammar is broken" are left out, as in the paper.
    fn shows(self, _symbol: Symbol) -> bool {
        true
    }

    fn figure(folded: bool) -> (Graph, Layout) {
        Self::figure_of(Self::next, folded)
    }

    /// The figure of a machine with these states and the moves of `next`.
    fn figure_of(next: impl Fn(Self, Symbol) -> Self, folded: bool) -> (Graph, Layout) {
        let node = |&state: &Self| Node {
            name: state.name(),
            caption: state.caption(),
            start: state == Self::START,
            accepting: state == Self::ACCEPTING,
            ..Node::default()
        };
        let edge = |from: Self, to: Self| {
            let symbols: Vec<_> = Symbol::ALL.into_iter().filter(|&s| from.shows(s) && next(from, s) == to).collect();
            (!symbols.is_empty()).then(|| Edge::new(from.index(), to.index(), label(&symbols)))
        };
        let edges = Self::ALL.iter().flat_map(|&from| Self::ALL.iter().filter_map(move |&to| edge(from, to)));
        let graph = Graph::new(Self::ALL.iter().map(node).collect(), edges.collect());
        let centres = if folded { Self::FOLDED } else { Self::CENTRES };
        (graph, Layout::at(centres.iter().map(|&(x, y)| Point::new(x, y)).collect()))
    }
}

/// A symbol loses its subscript where the same symbol of the other side is there too.
pub fn label(symbols: &[Symbol]) -> String {
    if symbols.len() == Symbol::ALL.len() {
        return "any".into();
    }
    let spell = |&symbol: &Symbol| {
        let (side, twin) = match symbol {
            Symbol::Constant(side, value) => (side, Symbol::Constant(side.other(), value)),
            Symbol::Or(side) => (side, Symbol::Or(side.other())),
            _ => return Some(symbol.glyph().to_owned()),
        };
        match (side, symbols.contains(&twin)) {
            (Side::Subject, true) => Some(symbol.glyph().to_owned()),
            (Side::Predicate, true) => None,
            (Side::Subject, false) => Some(format!("{}ₛ", symbol.glyph())),
            (Side::Predicate, false) => Some(format!("{}ₐ", symbol.glyph())),
        }
    };
    symbols.iter().filter_map(spell).collect::<Vec<_>>().join(", ")
}

impl Figure for Position {
    const CENTRES: &[(f64, f64)] = &[(250.0, 0.0), (0.0, 0.0), (500.0, 0.0), (700.0, 0.0)];
    const FOLDED: &[(f64, f64)] = &[(190.0, 0.0), (0.0, 0.0), (190.0, 180.0), (0.0, 180.0)];

    fn caption(self) -> String {
        // The view fills in the count.
        format!("00 slips {}", self.meaning())
    }
}

impl Figure for Syntax {
    const CENTRES: &[(f64, f64)] = &[(0.0, 0.0), (160.0, 0.0), (300.0, 0.0), (460.0, 0.0), (590.0, 0.0), (720.0, 0.0)];
    const FOLDED: &[(f64, f64)] =
        &[(0.0, 0.0), (150.0, 0.0), (290.0, 0.0), (290.0, 140.0), (150.0, 140.0), (20.0, 140.0)];

    fn caption(self) -> String {
        if self == Self::Dead { "after any other key".into() } else { String::new() }
    }

    fn shows(self, symbol: Symbol) -> bool {
        self.next(symbol) != Self::Dead
    }
}

impl Figure for Evaluation {
    const CENTRES: &[(f64, f64)] = &[
        (0.0, 105.0),
        (110.0, -10.0),
        (290.0, 105.0),
        (150.0, 215.0),
        (260.0, -10.0),
        (540.0, 10.0),
        (820.0, 215.0),
        (760.0, 105.0),
        (620.0, 165.0),
        (810.0, 0.0),
        (470.0, 115.0),
        (990.0, 0.0),
    ];

    fn caption(self) -> String {
        if self == Self::Nfa { "or after any other key".into() } else { String::new() }
    }

    fn shows(self, symbol: Symbol) -> bool {
        self.next(symbol) != Self::Nfa || (self, symbol) == (Self::Mp0, Symbol::FullStop)
    }
}
