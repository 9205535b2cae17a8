//! What is worked out from the program: the node's circuit and block diagram, and its run.

use std::collections::BTreeSet;

use indexmap::IndexSet;

use crate::{
    Result,
    lustre::{
        blocks::{Schematic, schematic},
        circuit::{Circuit, Wire},
        program::Program,
        simulate::{Moment, Value, simulate},
    },
    prose::{list, quote},
};

/// The most flows that the timing diagram shows.
pub const MOST_ROWS: usize = 80;
/// The most gates that are evaluated for it, over all its instants.
const MOST_WORK: usize = 1 << 23;

#[derive(Default)]
pub struct Built {
    pub program: Program,
    pub circuit: Circuit,
    /// `None` if there is too much to draw.
    pub schematic: Option<Schematic>,
}

impl Built {
    pub fn new(program: Program, node: &str) -> Result<Self> {
        let circuit = Circuit::new(&program, node)?;
        Ok(Self { schematic: schematic(&program, &circuit), program, circuit })
    }

    /// The flows of the timing diagram, from the top: inputs, locals and outputs.
    pub fn rows(&self) -> Vec<Wire> {
        let outputs = self.circuit.output_wires();
        let earlier = (0..outputs.start).chain(outputs.end..self.circuit.variables.len());
        earlier.take(MOST_ROWS.saturating_sub(outputs.len())).chain(outputs.take(MOST_ROWS)).collect()
    }
}

#[derive(Default)]
pub struct Simulation {
    /// The inputs at each instant.
    pub run: Vec<Vec<bool>>,
    watched: IndexSet<Wire>,
    pub moments: Vec<Moment>,
}

impl Simulation {
    pub fn new(built: &Built, named: &[BTreeSet<String>]) -> Self {
        let circuit = &built.circuit;
        let values =
            |names: &BTreeSet<String>| circuit.inputs().iter().map(|input| names.contains(&input.name)).collect();
        let run: Vec<Vec<bool>> = named.iter().take(MOST_WORK / circuit.wires().max(1)).map(values).collect();
        let drawn = built.schematic.iter().flat_map(|schematic| &schematic.nets).map(|net| net.wire);
        let watched: IndexSet<Wire> = built.rows().into_iter().chain(drawn).collect();
        Self { moments: simulate(circuit, &run, &Vec::from_iter(watched.clone())), run, watched }
    }

    /// `None` where the wire has no value: outside the run, or while it is uninitialised.
    pub fn value(&self, instant: usize, wire: Wire) -> Option<bool> {
        let value = self.moments.get(instant)?.values[self.watched.get_index_of(&wire)?];
        if let Value::Known(value) = value { Some(value) } else { None }
    }

    /// One sentence on the instant that ends `step`.
    pub fn explain(&self, circuit: &Circuit, step: usize) -> String {
        let Some(instant) = step.checked_sub(1).filter(|&instant| instant < self.moments.len()) else {
            return "No instant has passed yet.".into();
        };
        let name = |wire: Wire| quote(&circuit.variables[wire].name);
        let raised = (0..circuit.inputs().len()).filter(|&input| self.run[instant][input]).map(name);
        let raised = Some(list(raised, "and")).filter(|list| !list.is_empty()).unwrap_or_else(|| "no input".into());
        let outputs = circuit
            .output_wires()
            .filter_map(|wire| Some(format!("{} is {}", name(wire), u8::from(self.value(instant, wire)?))));
        let broken = if self.moments[instant].assertions_hold { "" } else { " These inputs break an assertion." };
        match list(outputs, "and") {
            outputs if outputs.is_empty() => format!("At instant {step}, the node has {raised} true.{broken}"),
            outputs => format!("At instant {step}, with {raised} true, {outputs}.{broken}"),
        }
    }
}
