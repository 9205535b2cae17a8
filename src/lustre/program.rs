//! A program as it is written.

use std::collections::BTreeMap;

use indexmap::IndexMap;

use crate::{
    Error, Result,
    error::Span,
    model::Symbol,
    prose::{list, quote},
    warning::Warning,
};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Program {
    pub text: String,
    pub nodes: IndexMap<String, Node>,
    /// What inputs are called as symbols, from comments such as `-- symbol Zs: 0s`.
    pub symbols: BTreeMap<String, Symbol>,
    /// The node that `--%MAIN` marks.
    pub main: Option<String>,
    pub warnings: Vec<Warning>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    /// Where its name stands.
    pub name: Span,
    /// Inputs, then outputs, then locals, each with the place of its declaration.
    pub variables: IndexMap<String, Span>,
    pub inputs: usize,
    pub outputs: usize,
    pub equations: Vec<Equation>,
    /// Only the verifier reads these. To everything else they are comments.
    pub annotations: Vec<Annotation>,
}

/// Where a node says what should be true of it.
#[derive(Clone, Debug, PartialEq)]
pub enum Annotation {
    /// What follows `check` or `--%PROPERTY`.
    Property(Span),
    /// Assumptions, guarantees, modes and their variables.
    Contract(Span),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Role {
    Definition,
    Assertion,
    /// To be shown true at every instant. It holds what to call it.
    Property(String),
    /// An assertion of the node that is verified, and a property of any node that it calls.
    Assumption(String),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Equation {
    pub role: Role,
    /// Empty, unless it is a definition.
    pub defines: Vec<Name>,
    /// In postfix order, so that no later pass recurses.
    pub terms: Vec<(Term, Span)>,
    /// Of the expression.
    pub span: Span,
}

pub type Name = (String, Span);

/// Each takes its operands from a stack. An operand may be several values, as a call's result is.
#[derive(Clone, Debug, PartialEq)]
pub enum Term {
    Constant(bool),
    Variable(String),
    Not,
    Pre,
    Binary(Binary),
    If,
    /// So many operands, as one.
    Tuple(usize),
    /// `#`, of one operand's values.
    AtMostOne,
    /// `nor`, likewise.
    NoneOf,
    /// Of one operand, which holds the arguments.
    Call(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Binary {
    And,
    Or,
    Xor,
    Implies,
    Equal,
    Unequal,
    /// `->`
    Initially,
}

impl Term {
    pub fn operands(&self) -> usize {
        match self {
            Self::Constant(_) | Self::Variable(_) => 0,
            Self::Not | Self::Pre | Self::AtMostOne | Self::NoneOf | Self::Call(_) => 1,
            Self::Binary(_) => 2,
            Self::If => 3,
            Self::Tuple(operands) => *operands,
        }
    }
}

impl Node {
    pub fn has_properties(&self) -> bool {
        self.equations.iter().any(|equation| matches!(equation.role, Role::Property(_)))
    }

    pub fn calls(&self) -> impl Iterator<Item = (&String, &Span)> {
        let terms = self.equations.iter().flat_map(|equation| &equation.terms);
        terms.filter_map(|(term, span)| if let Term::Call(name) = term { Some((name, span)) } else { None })
    }
}

impl Program {
    pub fn fault(&self, span: &Span, message: String) -> Error {
        Error::invalid(message).at(&self.text, span.clone())
    }

    /// The node that stands for the whole program: the one that is marked, or else the last.
    pub fn main_node(&self) -> Option<&str> {
        self.main.as_ref().or(self.nodes.keys().last()).map(String::as_str)
    }

    pub fn node(&self, name: &str) -> Result<&Node> {
        self.nodes.get(name).ok_or_else(|| {
            let others = if self.nodes.is_empty() { "none".into() } else { list(self.nodes.keys().map(quote), "and") };
            Error::invalid(format!("There is no node {}. The program has {others}.", quote(name)))
        })
    }
}
