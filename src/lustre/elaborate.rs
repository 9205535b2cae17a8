//! Writes a node out as gates, with a fresh copy of the callee for every call, and puts the gates in order.

use super::{
    gate::{Call, Gate, Wire},
    program::{Binary, Node, Program, Role, Term},
};
use crate::{Result, error::Span, limits, prose::quote};

/// Gates in the order of making. A variable's gate is a copy of its expression's, filled in once that is made.
pub struct Netlist<'p> {
    program: &'p Program,
    pub gates: Vec<Gate>,
    /// The name and place of each variable's gate, and the place of each `pre`.
    pub origins: Vec<Option<(&'p str, &'p Span)>>,
    pub assertions: Vec<Wire>,
    /// What to call each property, and its wire.
    pub properties: Vec<(String, Wire)>,
    /// The calls that the top node itself makes.
    pub calls: Vec<Call>,
    /// Copies of nodes whose equations are still to write out, each with the gate of its first variable.
    pending: Vec<(&'p Node, Wire)>,
}

impl<'p> Netlist<'p> {
    /// The top node's variables are the first gates.
    pub fn new(program: &'p Program, top: &'p Node) -> Result<Self> {
        let mut netlist = Self {
            program,
            gates: Vec::new(),
            origins: Vec::new(),
            assertions: Vec::new(),
            properties: Vec::new(),
            calls: Vec::new(),
            pending: Vec::new(),
        };
        netlist.instantiate(top, (0..top.inputs).map(Gate::Input));
        while let Some((node, base)) = netlist.pending.pop() {
            netlist.write_out(node, base, std::ptr::eq(node, top))?;
        }
        Ok(netlist)
    }

    fn add(&mut self, gate: Gate) -> Wire {
        self.gates.push(gate);
        self.origins.push(None);
        self.gates.len() - 1
    }

    fn instantiate(&mut self, node: &'p Node, inputs: impl Iterator<Item = Gate>) -> Wire {
        let base = self.gates.len();
        for (gate, (name, span)) in inputs.chain(std::iter::repeat(Gate::Constant(false))).zip(&node.variables) {
            let wire = self.add(gate);
            self.origins[wire] = Some((name, span));
        }
        self.pending.push((node, base));
        base
    }

    fn write_out(&mut self, node: &'p Node, base: Wire, is_top: bool) -> Result<()> {
        let variable = |name: &String| base + node.variables.get_index_of(name).expect("the program has been checked");
        for equation in &node.equations {
            let mut stack: Vec<Vec<Wire>> = Vec::new();
            for (term, span) in &equation.terms {
                let operands = stack.split_off(stack.len() - term.operands());
                stack.push(match term {
                    Term::Variable(name) => vec![variable(name)],
                    Term::Call(name) => self.call(name, operands.concat(), is_top),
                    _ => self.operate(term, span, operands),
                });
                limits::GATES.check(self.gates.len())?;
            }
            let values = stack.concat();
            for ((name, span), &value) in equation.defines.iter().zip(&values) {
                self.gates[variable(name)] = Gate::Copy(value);
                self.origins[variable(name)] = Some((name.as_str(), span));
            }
            match &equation.role {
                Role::Definition => {}
                Role::Assertion => self.assertions.push(values[0]),
                Role::Assumption(_) if is_top => self.assertions.push(values[0]),
                Role::Property(name) if is_top => self.properties.push((quote(name), values[0])),
                Role::Property(name) | Role::Assumption(name) => {
                    let owner = &self.program.text[node.name.clone()];
                    self.properties.push((format!("{} in {}", quote(name), quote(owner)), values[0]));
                }
            }
        }
        Ok(())
    }

    fn call(&mut self, name: &str, arguments: Vec<Wire>, from_top: bool) -> Vec<Wire> {
        let callee = &self.program.nodes[name];
        let first = self.instantiate(callee, arguments.iter().copied().map(Gate::Copy)) + callee.inputs;
        let results: Vec<Wire> = (first..first + callee.outputs).collect();
        self.calls.extend(from_top.then(|| Call { node: name.to_owned(), arguments, results: results.clone() }));
        results
    }

    fn operate(&mut self, term: &Term, span: &'p Span, operands: Vec<Vec<Wire>>) -> Vec<Wire> {
        let pairs = |first: usize| operands[first].iter().copied().zip(operands[first + 1].iter().copied());
        let one = |operand: usize| operands[operand][0];
        let gate = match *term {
            Term::Constant(value) => Gate::Constant(value),
            Term::Not => Gate::Not(one(0)),
            Term::Binary(Binary::And) => Gate::And(one(0), one(1)),
            Term::Binary(Binary::Or) => Gate::Or(one(0), one(1)),
            Term::Binary(Binary::Xor) => Gate::Xor(one(0), one(1)),
            Term::Binary(Binary::Implies) => Gate::Or(self.add(Gate::Not(one(0))), one(1)),
            Term::Binary(comparison @ (Binary::Equal | Binary::Unequal)) => {
                let differences: Vec<Wire> = pairs(0).map(|(a, b)| self.add(Gate::Xor(a, b))).collect();
                let any = self.any(&differences);
                if comparison == Binary::Equal { Gate::Not(any) } else { Gate::Copy(any) }
            }
            Term::NoneOf => Gate::Not(self.any(&operands[0])),
            Term::AtMostOne => {
                let mut seen = self.add(Gate::Constant(false));
                let clash = |&wire: &Wire| {
                    let clash = self.add(Gate::And(seen, wire));
                    seen = self.add(Gate::Or(seen, wire));
                    clash
                };
                let clashes: Vec<Wire> = operands[0].iter().map(clash).collect();
                Gate::Not(self.any(&clashes))
            }
            Term::Binary(Binary::Initially) => {
                let first = self.add(Gate::First);
                return pairs(0).map(|(a, b)| self.add(Gate::If(first, a, b))).collect();
            }
            Term::If => return pairs(1).map(|(a, b)| self.add(Gate::If(one(0), a, b))).collect(),
            Term::Pre => {
                let delayed: Vec<Wire> = operands[0].iter().map(|&wire| self.add(Gate::Pre(wire))).collect();
                delayed.iter().for_each(|&wire| self.origins[wire] = Some(("", span)));
                return delayed;
            }
            Term::Tuple(_) | Term::Variable(_) | Term::Call(_) => return operands.concat(),
        };
        vec![self.add(gate)]
    }

    fn any(&mut self, wires: &[Wire]) -> Wire {
        wires.iter().fold(self.add(Gate::Constant(false)), |any, &wire| self.add(Gate::Or(any, wire)))
    }

    /// The gates in an order in which each comes after those that it reads in the same instant.
    pub fn schedule(&self) -> Result<Vec<Wire>> {
        let mut order = Vec::new();
        let mut done = vec![false; self.gates.len()];
        let mut open = vec![false; self.gates.len()];
        for root in 0..self.gates.len() {
            let mut path = Vec::from_iter((!done[root]).then_some(root));
            while let Some(&wire) = path.last() {
                open[wire] = true;
                match self.gates[wire].reads_now().find(|&read| !done[read]) {
                    Some(read) if open[read] => {
                        return Err(self.cycle(&path[path.iter().position(|&on| on == read).unwrap_or(0)..]));
                    }
                    Some(read) => path.push(read),
                    None => {
                        done[wire] = true;
                        order.extend(path.pop());
                    }
                }
            }
        }
        Ok(order)
    }

    fn cycle(&self, wires: &[Wire]) -> crate::Error {
        let variables: Vec<(&str, &Span)> = wires.iter().filter_map(|&wire| self.origins[wire]).collect();
        let names: Vec<&str> = variables.iter().chain(variables.first()).map(|(name, _)| *name).collect();
        let message = format!(
            "A combinational loop: {}, each needing the next in the same instant. Break it with “pre”.",
            quote(names.join(" → "))
        );
        self.program.fault(variables.first().map_or(&(0..0), |(_, span)| span), message)
    }
}
