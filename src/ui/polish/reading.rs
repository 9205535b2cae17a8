//! A formula that could be read, with what the view shows of it whatever the step.

use std::rc::Rc;

use crate::{
    Result,
    formula::{
        Notation,
        notation::{
            infix::{self, Style},
            polish,
        },
        tree::{Formula, Node},
    },
    prose::shorten,
    warning::Warning,
};

pub struct Reading {
    pub text: Rc<str>,
    pub notation: Notation,
    pub formula: Formula,
    pub rank: usize,
    pub warnings: Vec<Warning>,
    /// The bracketed reading, or its beginning.
    pub echo: String,
}

impl Reading {
    pub fn new(text: &str, notation: Notation) -> Result<Self> {
        let (formula, warnings) = notation.read_with_fixes(text)?;
        // A file of clauses would be little but brackets.
        let style = if notation == Notation::Dimacs { Style::Plain } else { Style::Bracketed };
        let echo = shorten(&infix::write(&formula, formula.root(), style), 2_000);
        Ok(Self { text: text.into(), notation, rank: formula.rank(), formula, warnings, echo })
    }

    /// A node's letter in the Polish notations, and its sign in the others.
    pub fn symbol(&self, node: usize) -> String {
        match (&self.formula.nodes[node], self.notation) {
            (Node::Apply(operator, _), Notation::Burks | Notation::Polish) => {
                polish::letter(operator, self.notation).into()
            }
            _ => infix::sign(&self.formula, node, Style::Plain),
        }
    }
}

pub const NOTATIONS: [(Notation, &str); 4] = [
    (Notation::Burks, "Burks"),
    (Notation::Polish, "Polish"),
    (Notation::Infix, "Infix"),
    (Notation::Dimacs, "DIMACS"),
];
