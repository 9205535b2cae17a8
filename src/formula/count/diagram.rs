//! Counts models with a binary decision diagram. Variables are ordered as they first appear, which keeps related ones
//! close.

use biodivine_lib_bdd::{Bdd, BddVariable, BddVariableSet, op_function};

use super::{
    gates::{Gates, Signal},
    tally::{Method, Tally},
};
use crate::{
    Result,
    limits::{self, Meter},
};

/// Gives up on any diagram of more than `budget` nodes.
pub fn tally(gates: &Gates, budget: usize, meter: &Meter) -> Result<Tally> {
    let list = &gates.list;
    let variables = gates.variables.len();
    let set = BddVariableSet::new_anonymous(variables as u16);
    let literals = (0..variables).map(|variable| set.mk_literal(BddVariable::from_index(variable), true));
    // A node's diagram is dropped after its last reader.
    let mut diagrams: Vec<Option<Bdd>> = [set.mk_false()].into_iter().chain(literals).map(Some).collect();
    let mut last_readers = Vec::new();
    let mut held = 0;
    list.last_readers(gates.output, &mut last_readers);

    for (node, gate) in (list.first..).zip(&list.gates) {
        let [a, b] = gate.inputs;
        let (Some(left), Some(right), 1..) =
            (&diagrams[a as usize >> 1], &diagrams[b as usize >> 1], last_readers[node as usize])
        else {
            diagrams.push(None);
            continue;
        };
        let flip = |value: Option<bool>, signal: Signal| value.map(|value| value != (signal & 1 == 1));
        let operator = if gate.is_xor { op_function::xor } else { op_function::and };
        let made = Bdd::binary_op_with_limit(budget, left, right, |p, q| operator(flip(p, a), flip(q, b)));
        let made = made.ok_or_else(|| limits::DIAGRAM_NODES.refusal())?;
        held += made.size();
        meter.check(limits::DIAGRAM_NODES, made.size())?;
        limits::WORKING_MEMORY.check(3 * held)?;
        diagrams.push(Some(made));
        for input in [a as usize >> 1, b as usize >> 1]
            .into_iter()
            .filter(|&input| input >= list.first as usize && last_readers[input] == node)
        {
            held -= diagrams[input].take().map_or(0, |diagram| diagram.size());
        }
    }
    let plain = diagrams.swap_remove(gates.output as usize >> 1).unwrap_or_else(|| set.mk_false());
    let whole = if gates.output & 1 == 1 { plain.not() } else { plain };
    let row = |diagram: &Bdd| {
        diagram
            .first_valuation()
            .map(|row| (0..variables).map(|variable| row.value(BddVariable::from_index(variable))).collect())
    };
    Ok(Tally {
        models: whole.exact_cardinality(),
        rows: [row(&whole.not()), row(&whole)],
        method: Method::Diagram(whole.size()),
    })
}
