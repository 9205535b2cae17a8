//! Reads a program, and makes the checks that need no circuit: names, counts of values, and recursion.

use indexmap::{IndexMap, IndexSet};

use super::{
    parse::parse,
    program::{Binary, Equation, Node, Program, Term},
};
use crate::{
    Error, Result,
    error::Span,
    limits,
    prose::{count, quote},
};

impl Program {
    pub fn read(text: &str) -> Result<Self> {
        limits::INPUT_BYTES.check(text.len())?;
        let program = parse(text)?;
        program.check().map(|()| program)
    }

    pub(super) fn check(&self) -> Result<()> {
        self.nodes.values().try_for_each(|node| self.check_node(node))?;
        self.refuse_recursion()
    }

    /// Every output and local must have one equation, and every expression the number of values that its place needs.
    fn check_node(&self, node: &Node) -> Result<()> {
        let mut defined = vec![false; node.variables.len()];
        for equation in &node.equations {
            for (name, span) in &equation.defines {
                match node.variables.get_index_of(name) {
                    None => return Err(self.unknown(name, span)),
                    Some(input) if input < node.inputs => {
                        return Err(self.fault(span, format!("{} is an input, so it cannot be defined.", quote(name))));
                    }
                    Some(index) if defined[index] => {
                        return Err(self.fault(span, format!("{} is defined twice.", quote(name))));
                    }
                    Some(index) => defined[index] = true,
                }
            }
            self.expect_width(equation.defines.len().max(1), self.width(node, equation)?, &equation.span)?;
        }
        match node.variables.iter().zip(defined).skip(node.inputs).find(|(_, defined)| !defined) {
            Some(((name, span), _)) => Err(self.fault(span, format!("{} has no equation.", quote(name)))),
            None => Ok(()),
        }
    }

    fn unknown(&self, name: &str, span: &Span) -> Error {
        self.fault(span, format!("{} is unknown here. Declare it as an input, an output or a “var”.", quote(name)))
    }

    fn expect_width(&self, needed: usize, given: usize, span: &Span) -> Result<()> {
        if needed == given {
            Ok(())
        } else {
            Err(self.fault(span, format!("Expected {} here, but found {given}.", count(needed, "value"))))
        }
    }

    /// How many values an equation's expression has.
    fn width(&self, node: &Node, equation: &Equation) -> Result<usize> {
        let mut stack: Vec<usize> = Vec::new();
        for (term, span) in &equation.terms {
            let operands = stack.split_off(stack.len() - term.operands());
            let expect = |needed, operand: usize| self.expect_width(needed, operands[operand], span);
            stack.push(match term {
                Term::Variable(name) if !node.variables.contains_key(name) => return Err(self.unknown(name, span)),
                Term::Constant(_) | Term::Variable(_) | Term::AtMostOne | Term::NoneOf => 1,
                Term::Pre | Term::Tuple(_) => operands.iter().sum(),
                Term::Not => expect(1, 0).map(|()| 1)?,
                Term::Binary(Binary::Initially) => expect(operands[0], 1).map(|()| operands[0])?,
                Term::Binary(Binary::Equal | Binary::Unequal) => expect(operands[0], 1).map(|()| 1)?,
                Term::Binary(_) => expect(1, 0).and(expect(1, 1)).map(|()| 1)?,
                Term::If => expect(1, 0).and(expect(operands[1], 2)).map(|()| operands[1])?,
                Term::Call(name) => {
                    let callee = self.node(name).map_err(|error| error.at(&self.text, span.clone()))?;
                    expect(callee.inputs, 0).map(|()| callee.outputs)?
                }
            });
        }
        Ok(stack.iter().sum())
    }

    fn refuse_recursion(&self) -> Result<()> {
        let mut done: IndexSet<&String> = IndexSet::new();
        for (root, node) in &self.nodes {
            // The nodes being called, each with the calls that it has still to make.
            let mut path = IndexMap::from([(root, node.calls())]);
            while let Some((_, calls)) = path.last_mut() {
                let Some((callee, span)) = calls.find(|(callee, _)| !done.contains(callee)) else {
                    done.extend(path.pop().map(|(name, _)| name));
                    continue;
                };
                if let Some(first) = path.get_index_of(callee) {
                    let cycle: Vec<&str> = path.keys().skip(first).chain([&callee]).map(|name| name.as_str()).collect();
                    return Err(self.fault(span, format!("Recursion is not allowed: {}.", quote(cycle.join(" → ")))));
                }
                path.insert(callee, self.nodes[callee].calls());
            }
        }
        Ok(())
    }
}
