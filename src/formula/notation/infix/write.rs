//! Writes a formula in infix notation, with brackets.

use super::signs;
use crate::{
    formula::{
        operator::Operator,
        tree::{Formula, Node},
    },
    latex,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    /// Brackets round every part, to show how a text was read.
    Bracketed,
    /// The same, but none within a chain of "and" or of "or".
    Plain,
    Latex,
}

impl Style {
    pub fn name(self, name: &str) -> String {
        match self {
            Self::Latex => latex::variable(name),
            _ => name.to_owned(),
        }
    }
}

/// The node alone: a name, a digit or a sign.
pub fn sign(formula: &Formula, node: usize, style: Style) -> String {
    match &formula.nodes[node] {
        Node::Variable(variable) => style.name(&formula.variables[*variable]),
        Node::Constant(value) => u8::from(*value).to_string(),
        Node::Apply(Operator::Defined(definition), _) => definition.letter.to_string(),
        Node::Apply(operator, _) => signs::sign(operator, style == Style::Latex).to_owned(),
    }
}

/// The part of `formula` under `root`, or all of it if there is no such node. A dummy argument is left out.
pub fn write(formula: &Formula, root: usize, style: Style) -> String {
    enum Task {
        /// A node, and whether it needs brackets if it is dyadic.
        Node(usize, bool),
        Text(String),
    }
    let text = |piece: &str| Task::Text(piece.into());
    let mut written = String::new();
    let mut tasks = vec![Task::Node(root.min(formula.root()), false)];
    while let Some(task) = tasks.pop() {
        let (node, bracketed) = match task {
            Task::Node(node, bracketed) => (node, bracketed),
            Task::Text(piece) => {
                written.push_str(&piece);
                continue;
            }
        };
        let sign = sign(formula, node, style);
        let parts = match (&formula.nodes[node], formula.nodes[node].arguments()) {
            (Node::Apply(Operator::Not | Operator::DummyNot, _), &[.., last]) => {
                vec![Task::Text(sign + if style == Style::Latex { " " } else { "" }), Task::Node(last, true)]
            }
            (Node::Apply(Operator::Defined(_), _), arguments @ [_, ..]) => {
                let listed = arguments.iter().flat_map(|&argument| [text(", "), Task::Node(argument, false)]).skip(1);
                [Task::Text(sign + "(")].into_iter().chain(listed).chain([text(")")]).collect()
            }
            (Node::Apply(operator, _), &[left, right]) => {
                let chained = |part: usize| {
                    let alike = matches!(&formula.nodes[part], Node::Apply(inner, _) if inner == operator);
                    style != Style::Bracketed && alike && matches!(operator, Operator::And | Operator::Or)
                };
                let [opening, closing] = if bracketed { ["(", ")"] } else { ["", ""] }.map(text);
                vec![
                    opening,
                    Task::Node(left, !chained(left)),
                    Task::Text(format!(" {sign} ")),
                    Task::Node(right, !chained(right)),
                    closing,
                ]
            }
            _ => vec![Task::Text(sign)],
        };
        tasks.extend(parts.into_iter().rev());
    }
    written
}
