//! A node as a synchronous circuit, and one instant of it in any logic.

use super::{elaborate::Netlist, program::Program, simulate::first_uninitialised};
use crate::{Result, model::Symbol, prose::quote};

/// A gate's place in the circuit, and so the wire that it drives.
pub type Wire = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gate {
    Input(usize),
    Constant(bool),
    /// True at the first instant only.
    First,
    /// What a wire was at the instant before: a register.
    Pre(Wire),
    Copy(Wire),
    Not(Wire),
    And(Wire, Wire),
    Or(Wire, Wire),
    Xor(Wire, Wire),
    If(Wire, Wire, Wire),
}

impl Gate {
    pub fn reads_now(self) -> impl Iterator<Item = Wire> {
        let (wires, count) = match self {
            Self::Input(_) | Self::Constant(_) | Self::First | Self::Pre(_) => ([0; 3], 0),
            Self::Copy(a) | Self::Not(a) => ([a; 3], 1),
            Self::And(a, b) | Self::Or(a, b) | Self::Xor(a, b) => ([a, b, b], 2),
            Self::If(a, b, c) => ([a, b, c], 3),
        };
        wires.into_iter().take(count)
    }
}

/// What a wire can carry: a truth value that may be unknown, or 64 of them at once.
pub trait Logic: Copy {
    fn constant(value: bool) -> Self;
    fn choose(self, then: Self, otherwise: Self) -> Self;
    fn and(self, other: Self) -> Self;

    fn not(self) -> Self {
        self.choose(Self::constant(false), Self::constant(true))
    }
}

impl Logic for u64 {
    fn constant(value: bool) -> Self {
        if value { !0 } else { 0 }
    }

    fn choose(self, then: Self, otherwise: Self) -> Self {
        self & then | !self & otherwise
    }

    fn and(self, other: Self) -> Self {
        self & other
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Variable {
    pub name: String,
    /// What it is called when it becomes a symbol.
    pub symbol: Symbol,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub node: String,
    pub arguments: Vec<Wire>,
    pub results: Vec<Wire>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Circuit {
    pub name: String,
    /// The node's inputs, outputs and locals. Variable `n` is on wire `n`.
    pub variables: Vec<Variable>,
    inputs: usize,
    outputs: usize,
    pub assertions: Vec<Wire>,
    /// The calls in the node's own equations, in the order of the text's postfix form.
    pub calls: Vec<Call>,
    gates: Vec<Gate>,
    /// The gates that are evaluated, in order.
    order: Vec<Wire>,
    /// For each register among them, its own wire and the wire that it stores.
    pub registers: Vec<(Wire, Wire)>,
}

impl Circuit {
    /// Refuses a combinational loop, and an output or assertion that can depend on an uninitialised `pre`.
    pub fn new(program: &Program, name: &str) -> Result<Self> {
        let node = program.node(name)?;
        let netlist = Netlist::new(program, node)?;
        let order = netlist.schedule()?;
        let Netlist { gates, origins, assertions, calls, .. } = netlist;
        let variable = |name: &String| Variable {
            name: name.clone(),
            symbol: program.symbols.get(name).cloned().unwrap_or_else(|| name.as_str().into()),
        };
        let (variables, name) = (node.variables.keys().map(variable).collect(), name.to_owned());
        let whole = Self {
            name,
            variables,
            inputs: node.inputs,
            outputs: node.outputs,
            assertions,
            calls,
            gates,
            order,
            registers: Vec::new(),
        };
        let circuit = whole.keeping(|_| true);

        if let Some((wire, register)) = first_uninitialised(&circuit.cone(circuit.output_wires(), true)) {
            let what = circuit.variables.get(wire).filter(|_| circuit.output_wires().contains(&wire));
            let what = what.map_or("An assertion".into(), |output| format!("The output {}", quote(&output.name)));
            let message = format!(
                "{what} can depend on this “pre” while it is uninitialised. Give it a first value, as in “false \
                 -> pre x”."
            );
            return Err(program.fault(origins[register].map_or(&(0..0), |(_, span)| span), message));
        }
        Ok(circuit)
    }

    pub fn inputs(&self) -> &[Variable] {
        &self.variables[..self.inputs]
    }

    pub fn output_wires(&self) -> std::ops::Range<Wire> {
        self.inputs..self.inputs + self.outputs
    }

    pub fn wires(&self) -> usize {
        self.gates.len()
    }

    pub fn evaluates(&self) -> &[Wire] {
        &self.order
    }

    fn keeping(&self, kept: impl Fn(Wire) -> bool) -> Self {
        let order: Vec<Wire> = self.order.iter().copied().filter(|&wire| kept(wire)).collect();
        let register =
            |&wire: &Wire| if let Gate::Pre(stored) = self.gates[wire] { Some((wire, stored)) } else { None };
        Self { registers: order.iter().filter_map(register).collect(), order, ..self.clone() }
    }

    /// Only the gates on which `roots` and the assertions depend: in the same instant, or `over_time` too.
    pub fn cone(&self, roots: impl IntoIterator<Item = Wire>, over_time: bool) -> Self {
        let mut needed = vec![false; self.gates.len()];
        let mut stack: Vec<Wire> = roots.into_iter().chain(self.assertions.iter().copied()).collect();
        while let Some(wire) = stack.pop() {
            match self.gates[wire] {
                _ if std::mem::replace(&mut needed[wire], true) => {}
                Gate::Pre(stored) if over_time => stack.push(stored),
                gate => stack.extend(gate.reads_now()),
            }
        }
        self.keeping(|wire| needed[wire])
    }

    /// One instant. `values` has a place for each wire, with the registers' already filled in. Returns whether the
    /// assertions hold.
    pub fn react<L: Logic>(&self, values: &mut [L], inputs: &[L], first: L) -> L {
        for &wire in &self.order {
            values[wire] = match self.gates[wire] {
                Gate::Input(input) => inputs[input],
                Gate::Constant(value) => L::constant(value),
                Gate::First => first,
                Gate::Pre(_) => continue,
                Gate::Copy(a) => values[a],
                Gate::Not(a) => values[a].not(),
                Gate::And(a, b) => values[a].and(values[b]),
                Gate::Or(a, b) => values[a].not().and(values[b].not()).not(),
                Gate::Xor(a, b) => values[a].choose(values[b].not(), values[b]),
                Gate::If(test, a, b) => values[test].choose(values[a], values[b]),
            };
        }
        self.assertions.iter().fold(L::constant(true), |all, &wire| all.and(values[wire]))
    }

    /// What each register will hold at the next instant.
    pub fn stored<L: Logic>(&self, values: &[L]) -> Vec<L> {
        self.registers.iter().map(|&(_, stored)| values[stored]).collect()
    }

    pub fn load<L: Logic>(&self, values: &mut [L], registers: impl IntoIterator<Item = L>) {
        self.registers.iter().zip(registers).for_each(|(&(wire, _), value)| values[wire] = value);
    }
}
