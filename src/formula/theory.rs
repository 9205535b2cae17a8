//! Reducta (section 3.2), and the report's estimates of time (sections 2.3 and 4).

use super::tree::{Formula, Node};
use crate::prose::{count, number};

/// An evaluant, part of the way to its value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reductum {
    /// How many of the formula's symbols, from the left, are not yet reduced. The last of them is an operator.
    pub untouched: usize,
    /// The uninterrupted bits after those, from the left. Their number is Lus.
    pub bits: Vec<bool>,
}

/// The complete sequence of reducta of the evaluant that `assignment` makes of `formula`.
pub fn reducta(formula: &Formula, assignment: &[bool]) -> Vec<Reductum> {
    let mut sequence = Vec::new();
    let mut bits = Vec::new();
    for (place, node) in formula.prefix(formula.root()).collect::<Vec<_>>().into_iter().enumerate().rev() {
        let value = match &formula.nodes[node] {
            Node::Variable(variable) => assignment[*variable],
            Node::Constant(value) => *value,
            Node::Apply(operator, _) if operator.degree() == 0 => operator.in_row(0),
            Node::Apply(operator, _) => {
                sequence.push(Reductum { untouched: place + 1, bits: bits.clone() });
                operator.of(bits.drain(..operator.degree()))
            }
        };
        bits.insert(0, value);
    }
    sequence.push(Reductum { untouched: 0, bits });
    sequence
}

/// The relay machine's minor cycle, in seconds.
pub const RELAY_CYCLE: f64 = 1.0 / 30.0;
/// The delay lines' pulse period.
pub const PULSE: f64 = 1e-6;
/// How many characters a delay line holds.
pub const LINE: usize = 1000;

/// T = tL2ⁿ, in seconds.
pub fn time(cycle: f64, length: usize, variables: usize) -> f64 {
    cycle * length as f64 * (variables as f64).exp2()
}

/// A formula stored in the delay lines as many times as it will go, each time with its star.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DelayLines {
    pub copies: usize,
    /// Out of `LINE`.
    pub waste: usize,
}

impl DelayLines {
    /// `None` if it does not fit once.
    pub fn holding(length: usize) -> Option<Self> {
        (length < LINE).then(|| Self { copies: LINE / (length + 1), waste: LINE % (length + 1) })
    }

    /// Each turn of the lines reduces one evaluant for each copy.
    pub fn time(self, variables: usize) -> f64 {
        ((variables as f64).exp2() / self.copies as f64).ceil() * LINE as f64 * PULSE
    }
}

/// A time in the unit that suits it.
pub fn duration(seconds: f64) -> String {
    const YEAR: f64 = 365.25 * 86_400.0;
    let units = [
        (1e-3, 1.0, "ms"),
        (1.0, 120.0, "seconds"),
        (60.0, 9_000.0, "minutes"),
        (3_600.0, 172_800.0, "hours"),
        (86_400.0, 2.0 * YEAR, "days"),
    ];
    match units.into_iter().find(|&(_, below, _)| seconds < below) {
        _ if (0.995..1.05).contains(&seconds) => "1 second".into(),
        Some((unit, _, name)) if seconds < 100.0 * unit => format!("{} {name}", (seconds / unit * 10.0).round() / 10.0),
        Some((unit, _, name)) => format!("{} {name}", number((seconds / unit).round() as usize)),
        None if seconds < 1e9 * YEAR => count((seconds / YEAR).round() as usize, "year"),
        None => "over a billion years".into(),
    }
}
