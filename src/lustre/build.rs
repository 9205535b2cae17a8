//! Builds a node's circuit, and checks that nothing in it is read before it has a value.

use super::{
    circuit::{Circuit, Wire},
    elaborate::Netlist,
    program::Program,
    simulate::{Value, uninitialised},
};
use crate::{Result, prose::quote};

impl Circuit {
    /// Refuses a combinational loop, and an output or assertion that can depend on an uninitialised `pre`.
    pub fn new(program: &Program, name: &str) -> Result<Self> {
        let netlist = Netlist::new(program, program.node(name)?)?;
        let circuit = Self::scheduled(program, name, &netlist)?;
        if let Some((wire, register)) =
            first_uninitialised(&circuit.cone(circuit.output_wires().chain(circuit.goal_wires()), true))
        {
            let what = circuit.variables.get(wire).filter(|_| circuit.output_wires().contains(&wire));
            let what = what.map_or_else(
                || if circuit.goal_wires().any(|goal| goal == wire) { "A property" } else { "An assertion" }.into(),
                |output| format!("The output {}", quote(&output.name)),
            );
            let message = format!(
                "{what} can depend on this “pre” while it is uninitialised. Give it a first value, as in “false \
                 -> pre x”."
            );
            return Err(program.fault(netlist.origins[register].map_or(&(0..0), |(_, span)| span), message));
        }
        Ok(circuit)
    }
}

/// An output or assertion that can show an uninitialised register, and that register.
///
/// It simulates with every input unknown, until no register is uninitialised or nothing changes. After some instants it
/// stops telling them apart, which can only err on the side of refusing.
fn first_uninitialised(circuit: &Circuit) -> Option<(Wire, Wire)> {
    const EXACT_INSTANTS: usize = 64;
    const MOST_GATE_VISITS: usize = 1 << 26;
    let mut values = vec![Value::Either; circuit.wires()];
    let mut registers = uninitialised(circuit);
    let inputs = vec![Value::Either; circuit.inputs().len()];
    let nil = |values: &[Value], wire: Wire| {
        if let Value::Nil(register) = values[wire] { Some((wire, register)) } else { None }
    };
    for time in 0..=MOST_GATE_VISITS / circuit.evaluates().len().max(1) {
        circuit.load(&mut values, registers.iter().copied());
        circuit.react(&mut values, &inputs, Value::Known(time == 0));
        if let Some(found) = circuit
            .output_wires()
            .chain(circuit.goal_wires())
            .chain(circuit.assertions.iter().copied())
            .find_map(|wire| nil(&values, wire))
        {
            return Some(found);
        }
        let mut next = circuit.stored(&values);
        if time >= EXACT_INSTANTS {
            next.iter_mut().zip(&registers).for_each(|(next, before)| *next = before.join(*next));
        }
        if !next.iter().any(|value| value.is_nil()) || time > 0 && next == registers {
            return None;
        }
        registers = next;
    }
    (0..registers.len())
        .find_map(|index| nil(&registers, index))
        .map(|(_, register)| (circuit.output_wires().start, register))
}
