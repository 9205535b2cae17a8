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
};

pub struct Reading {
    pub text: Rc<str>,
    pub notation: Notation,
    pub formula: Formula,
    pub rank: usize,
    pub warnings: Vec<String>,
    /// The bracketed reading, or its beginning.
    pub echo: String,
}

impl Reading {
    pub fn new(text: &str, notation: Notation) -> Result<Self> {
        let (formula, warnings) = notation.read(text)?;
        // A file of clauses would be little but brackets.
        let style = if notation == Notation::Dimacs { Style::Plain } else { Style::Bracketed };
        let echo = shorten(&infix::write(&formula, formula.root(), style), 2_000);
        Ok(Self { text: text.into(), notation, rank: formula.rank(), formula, warnings, echo })
    }

    /// In `notation` if it can be, and else in the one that it looks like.
    pub fn leniently(text: &str, notation: Notation) -> Result<Self> {
        let detected = Self::new(text, Notation::detect(text));
        if notation == Notation::Dimacs {
            detected
        } else {
            Self::new(text, notation).or_else(|error| detected.or(Err(error)))
        }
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
