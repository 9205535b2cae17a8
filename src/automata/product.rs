//! The product construction: two machines run side by side, and a Boolean operator joins their verdicts.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

use super::{Nfa, nfa::Move, subset::determinize};
use crate::{
    Result,
    limits::{self, Meter},
    model::StateId,
};

/// Any of the sixteen, as its truth table: bit `2p + q` is its value at `(p, q)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Operator(pub u8);

impl Operator {
    pub const AND: Self = Self(0b1000);
    pub const OR: Self = Self(0b1110);
    pub const AND_NOT: Self = Self(0b0100);
    pub const XOR: Self = Self(0b0110);

    /// What it is called, with `a` and `b` for its operands.
    pub fn name(self, a: &str, b: &str) -> String {
        let names = [
            "false",
            "not (1 or 2)",
            "2 and not 1",
            "not 1",
            "1 and not 2",
            "not 2",
            "1 xor 2",
            "not (1 and 2)",
            "1 and 2",
            "1 = 2",
            "2",
            "1 => 2",
            "1",
            "2 => 1",
            "1 or 2",
            "true",
        ];
        let operand = |c| match c {
            '1' => a.to_owned(),
            '2' => b.to_owned(),
            _ => c.to_string(),
        };
        names[usize::from(self.0 & 15)].chars().map(operand).collect()
    }

    pub fn of(self, p: bool, q: bool) -> bool {
        self.0 >> (2 * u8::from(p) + u8::from(q)) & 1 == 1
    }

    /// Whether each machine's rejection can be what makes the product accept. If so, that machine must be
    /// deterministic: one rejecting branch of an NFA proves nothing.
    pub fn needs_rejection(self) -> [bool; 2] {
        let falls = |at: &dyn Fn(bool, bool) -> bool| {
            [false, true].into_iter().any(|other| at(false, other) && !at(true, other))
        };
        [falls(&|own, other| self.of(own, other)), falls(&|own, other| self.of(other, own))]
    }
}

/// A state of each machine; `None` for one that has no move left.
pub type Pair = [Option<StateId>; 2];

/// The product of two machines over one alphabet, each deterministic where `operator` needs it, with its states' pairs.
pub fn pair_up(machines: [&Nfa; 2], operator: Operator, meter: &Meter) -> Result<(Nfa, Vec<Pair>)> {
    let accepts = |pair: Pair| {
        operator
            .of(pair[0].is_some_and(|p| machines[0].accepting[p]), pair[1].is_some_and(|q| machines[1].accepting[q]))
    };
    let or_stuck =
        |states: Vec<StateId>| if states.is_empty() { vec![None] } else { states.into_iter().map(Some).collect() };
    let targets = |side: usize, pair: Pair, symbol| -> Vec<StateId> {
        pair[side].iter().flat_map(|&state| machines[side].moves_on(state, symbol)).map(|step| step.to()).collect()
    };
    // No word can be accepted once the machines that the operator needs are stuck.
    let hopeless =
        |[p, q]: Pair| ![false, p.is_some()].iter().any(|&p| [false, q.is_some()].iter().any(|&q| operator.of(p, q)));
    let across = |sides: [Vec<StateId>; 2]| {
        limits::STATES.check(sides[0].len().saturating_mul(sides[1].len()))?;
        let [left, right] = sides.map(or_stuck);
        Ok(left.iter().flat_map(|&p| right.iter().map(move |&q| [p, q])).collect::<Vec<Pair>>())
    };

    let mut pairs: IndexSet<Pair, FxBuildHasher> =
        across(machines.map(|machine| machine.starts.clone()))?.into_iter().collect();
    let starts = (0..pairs.len()).collect();
    let mut moves = Vec::new();
    let mut from = 0;
    while let Some(&pair) = pairs.get_index(from) {
        for symbol in (0..machines[0].alphabet.len()).map(Some).chain([None]) {
            let [left, right] = [0, 1].map(|side| targets(side, pair, symbol));
            let next: Vec<Pair> = match symbol {
                Some(_) => across([left, right])?,
                None => left
                    .into_iter()
                    .map(|p| [Some(p), pair[1]])
                    .chain(right.into_iter().map(|q| [pair[0], Some(q)]))
                    .collect(),
            };
            moves.extend(
                next.into_iter().filter(|&to| !hopeless(to)).map(|to| Move::new(from, symbol, pairs.insert_full(to).0)),
            );
            limits::TRANSITIONS.check(moves.len())?;
        }
        meter.check(limits::STATES, pairs.len())?;
        from += 1;
    }
    let accepting = pairs.iter().map(|&pair| accepts(pair)).collect();
    Ok((Nfa::new(machines[0].alphabet.clone(), starts, accepting, moves), pairs.into_iter().collect()))
}

/// Both machines over the symbols of either.
pub fn over_both(machines: [&Nfa; 2]) -> Result<[Nfa; 2]> {
    let alphabet = machines[0].alphabet.union(&machines[1].alphabet);
    limits::SYMBOLS.check(alphabet.len())?;
    Ok(machines.map(|machine| machine.over(&alphabet)))
}

/// The product of any two machines.
pub fn product(machines: [&Nfa; 2], operator: Operator, meter: &Meter) -> Result<Nfa> {
    let mut machines = over_both(machines)?;
    for (machine, needed) in machines.iter_mut().zip(operator.needs_rejection()) {
        if needed {
            *machine = determinize(machine, meter)?.to_nfa();
        }
    }
    Ok(pair_up(machines.each_ref(), operator, meter)?.0)
}
