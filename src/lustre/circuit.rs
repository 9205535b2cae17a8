//! A node as a synchronous circuit, and one instant of it in any logic.

pub use super::gate::{Call, Wire};
use super::{elaborate::Netlist, gate::Gate, program::Program};
use crate::{Result, model::Symbol, prose::quote};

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

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Circuit {
    pub name: String,
    /// The node's inputs, outputs and locals. Variable `n` is on wire `n`.
    pub variables: Vec<Variable>,
    inputs: usize,
    outputs: usize,
    pub assertions: Vec<Wire>,
    /// What verifying must show to be always true, each with what to call it: the properties, and also the outputs
    /// if the node has no property of its own.
    pub goals: Vec<(String, Wire)>,
    /// The calls in the node's own equations, in the order of the text's postfix form.
    pub calls: Vec<Call>,
    gates: Vec<Gate>,
    /// The gates that are evaluated, in order.
    order: Vec<Wire>,
    /// For each register among them, its own wire and the wire that it stores.
    pub registers: Vec<(Wire, Wire)>,
}

impl Circuit {
    /// The node `name`, whose gates `netlist` has. Refuses a combinational loop.
    pub(super) fn scheduled(program: &Program, name: &str, netlist: &Netlist) -> Result<Self> {
        let node = program.node(name)?;
        let order = netlist.schedule()?;
        let variable = |name: &String| Variable {
            name: name.clone(),
            symbol: program.symbols.get(name).cloned().unwrap_or_else(|| name.as_str().into()),
        };
        let variables = node.variables.keys().map(variable).collect();
        let name = name.to_owned();
        let outputs = node.variables.keys().zip(0..).skip(node.inputs).take(node.outputs);
        let outputs = outputs.filter(|_| !node.has_properties()).map(|(name, wire)| (quote(name), wire));
        let whole = Self {
            goals: outputs.chain(netlist.properties.iter().cloned()).collect(),
            name,
            variables,
            inputs: node.inputs,
            outputs: node.outputs,
            assertions: netlist.assertions.clone(),
            calls: netlist.calls.clone(),
            gates: netlist.gates.clone(),
            order,
            registers: Vec::new(),
        };
        Ok(whole.keeping(|_| true))
    }

    pub fn inputs(&self) -> &[Variable] {
        &self.variables[..self.inputs]
    }

    pub fn output_wires(&self) -> std::ops::Range<Wire> {
        self.inputs..self.inputs + self.outputs
    }

    pub fn goal_wires(&self) -> impl Iterator<Item = Wire> {
        self.goals.iter().map(|&(_, wire)| wire)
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
