//! Counts a formula's models: by enumerating its rows many at a time or, past that, with a decision diagram.

mod blocks;
pub(super) mod diagram;
pub(super) mod enumerate;
pub(super) mod gates;
mod tally;

use serde::{Deserialize, Serialize};

use self::gates::Gates;
pub use self::tally::Method;
use super::{operator::Operator, tree::Formula};
use crate::{
    Result,
    limits::{self, Meter},
};

/// Whether a formula is always, never or sometimes true.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// True in every row.
    Tautology,
    /// False in every row.
    Contradiction,
    /// True in some rows and false in others.
    Contingent,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Count {
    /// In decimal.
    pub models: String,
    /// A row in which it is false, and one in which it is true.
    pub rows: [Option<Vec<bool>>; 2],
    pub method: Method,
}

impl Count {
    pub fn status(&self) -> Status {
        match &self.rows {
            [None, _] => Status::Tautology,
            [_, None] => Status::Contradiction,
            _ => Status::Contingent,
        }
    }
}

pub fn count(formula: &Formula, meter: &Meter) -> Result<Count> {
    let gates = Gates::new(formula)?;
    let used = gates.variables.len();
    // Near its limit, enumeration can take minutes that a small diagram would spare.
    let tally = match used {
        0..=30 => enumerate::tally(&gates, meter),
        _ if used > limits::ENUMERATED_VARIABLES => diagram::tally(&gates, limits::DIAGRAM_NODES.most, meter)?,
        _ => diagram::tally(&gates, 1 << 14, meter).unwrap_or_else(|_| enumerate::tally(&gates, meter)),
    };
    let widen = |row: Vec<bool>| {
        let mut whole = vec![false; formula.variables.len()];
        gates.variables.iter().zip(row).for_each(|(&variable, value)| whole[variable] = value);
        whole
    };
    Ok(Count {
        models: (tally.models << (formula.variables.len() - used)).to_string(),
        rows: tally.rows.map(|row| row.map(widen)),
        method: tally.method,
    })
}

/// How two formulas stand to each other.
#[derive(Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Comparison {
    /// Those of both.
    pub variables: Vec<String>,
    /// A row in which only the first is true, and one in which only the second is.
    pub only: [Option<Vec<bool>>; 2],
}

pub fn compare(first: &Formula, second: &Formula, meter: &Meter) -> Result<Comparison> {
    let forth = first.joined(Operator::Implies, second)?;
    let back = first.joined(Operator::ImpliedBy, second)?;
    let refutation =
        |conditional: &Formula| count(conditional, meter).map(|Count { rows: [refuting, _], .. }| refuting);
    Ok(Comparison { only: [refutation(&forth)?, refutation(&back)?], variables: forth.variables })
}

/// The value in each row, for a formula of few variables. It may be followed by spare values.
pub fn column(formula: &Formula) -> Vec<bool> {
    let Ok(gates) = Gates::new(formula) else { return Vec::new() };
    let bits: Vec<u32> =
        gates.variables.iter().map(|&variable| (formula.variables.len() - 1 - variable) as u32).collect();
    let words = blocks::Evaluator::new(&bits).evaluate(&gates.list, gates.output).words();
    words.iter().flat_map(|word| (0..64).map(move |bit| word >> bit & 1 == 1)).collect()
}
