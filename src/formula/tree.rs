//! A formula as a tree, kept flat so that nothing done to it recurses.

use std::sync::Arc;

use indexmap::IndexSet;

use super::operator::{Definition, Operator};
use crate::{Result, limits};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Node {
    /// A place in the formula's variables.
    Variable(usize),
    Constant(bool),
    /// With its arguments' places in the formula's nodes.
    Apply(Operator, Vec<usize>),
}

impl Node {
    pub fn arguments(&self) -> &[usize] {
        if let Self::Apply(_, arguments) = self { arguments } else { &[] }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Formula {
    /// In postfix order from the left, and never empty: the root is the last.
    pub nodes: Vec<Node>,
    /// In order. One that is declared need not be used.
    pub variables: Vec<String>,
}

/// Makes a formula from the leaves up. Nodes that the root does not reach are dropped.
#[derive(Default)]
pub struct Builder {
    nodes: Vec<Node>,
    names: IndexSet<String>,
}

impl Builder {
    pub fn add(&mut self, node: Node) -> usize {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    pub fn apply(&mut self, operator: Operator, arguments: &[usize]) -> usize {
        self.add(Node::Apply(operator, arguments.into()))
    }

    pub fn declare(&mut self, name: &str) -> usize {
        self.names.get_index_of(name).unwrap_or_else(|| self.names.insert_full(name.to_owned()).0)
    }

    pub fn variable(&mut self, name: &str) -> usize {
        let variable = self.declare(name);
        self.add(Node::Variable(variable))
    }

    /// Call this as the formula grows.
    pub fn check(&self) -> Result<()> {
        limits::VARIABLES.check(self.names.len())?;
        limits::EXPRESSION_SIZE.check(self.nodes.len())
    }

    /// Adds all of `formula`, with each operator's node made by `apply` from the nodes made for its arguments.
    pub fn copy(&mut self, formula: &Formula, mut apply: impl FnMut(&mut Self, &Operator, &[usize]) -> usize) -> usize {
        let variables: Vec<usize> = formula.variables.iter().map(|name| self.declare(name)).collect();
        let copies = formula.fold(|node, arguments: &[usize]| match node {
            Node::Variable(variable) => self.add(Node::Variable(variables[*variable])),
            Node::Constant(_) => self.add(node.clone()),
            Node::Apply(operator, _) => apply(self, operator, arguments),
        });
        copies[formula.root()]
    }

    /// Puts `parts` together with `operator`, each inside the one before, which keeps the rank low.
    pub fn chain(&mut self, operator: Operator, parts: Vec<usize>, if_none: bool) -> usize {
        let chained = parts.into_iter().rev().reduce(|rest, part| self.apply(operator.clone(), &[part, rest]));
        chained.unwrap_or_else(|| self.add(Node::Constant(if_none)))
    }

    pub fn finish(self, root: usize) -> Formula {
        let mut variables = self.names.clone();
        variables.sort_by_cached_key(|name| sort_key(name));
        let mut nodes = Vec::new();
        let mut made = Vec::new();
        let mut tasks = vec![(root, false)];
        while let Some((index, ready)) = tasks.pop() {
            let node = match &self.nodes[index] {
                Node::Apply(_, arguments) if !ready => {
                    tasks.push((index, true));
                    tasks.extend(arguments.iter().rev().map(|&argument| (argument, false)));
                    continue;
                }
                Node::Apply(operator, arguments) => {
                    Node::Apply(operator.clone(), made.split_off(made.len() - arguments.len()))
                }
                Node::Variable(old) => {
                    Node::Variable(variables.get_index_of(&self.names[*old]).expect("each name has been listed"))
                }
                constant => constant.clone(),
            };
            made.push(nodes.len());
            nodes.push(node);
        }
        Formula { nodes, variables: variables.into_iter().collect() }
    }
}

/// Alphabetical whatever the case, with `x2` before `x10`.
fn sort_key(name: &str) -> (String, usize, String) {
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    (stem.to_lowercase(), name.len() - stem.len(), name.to_owned())
}

impl Formula {
    /// The report's L.
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    pub fn root(&self) -> usize {
        self.len() - 1
    }

    /// A value for each node, from the values of its arguments.
    pub fn fold<T: Copy>(&self, mut of: impl FnMut(&Node, &[T]) -> T) -> Vec<T> {
        let mut values: Vec<T> = Vec::with_capacity(self.len());
        let mut arguments: Vec<T> = Vec::new();
        for node in &self.nodes {
            arguments.clear();
            arguments.extend(node.arguments().iter().map(|&argument| values[argument]));
            values.push(of(node, &arguments));
        }
        values
    }

    /// Plain evaluation: each node's truth value, given each variable's.
    pub fn values(&self, assignment: &[bool]) -> Vec<bool> {
        self.fold(|node, arguments| match node {
            Node::Variable(variable) => assignment[*variable],
            Node::Constant(value) => *value,
            Node::Apply(operator, _) => operator.of(arguments.iter().copied()),
        })
    }

    pub fn lengths(&self) -> Vec<usize> {
        self.fold(|_, arguments: &[usize]| 1 + arguments.iter().sum::<usize>())
    }

    pub fn ranks(&self) -> Vec<usize> {
        self.fold(|_, arguments| rank_of(arguments))
    }

    /// The report's R.
    pub fn rank(&self) -> usize {
        self.ranks()[self.root()]
    }

    /// The nodes under `root`, in the order of Polish notation.
    pub fn prefix(&self, root: usize) -> impl Iterator<Item = usize> {
        let mut stack = vec![root];
        std::iter::from_fn(move || stack.pop().inspect(|&node| stack.extend(self.nodes[node].arguments().iter().rev())))
    }

    /// The user's operators that it uses.
    pub fn definitions(&self) -> IndexSet<&Arc<Definition>> {
        let mut letters = IndexSet::new();
        let defined = self
            .nodes
            .iter()
            .filter_map(|node| if let Node::Apply(Operator::Defined(own), _) = node { Some(own) } else { None });
        defined.filter(|definition| letters.insert(definition.letter)).collect()
    }

    /// Both formulas under one operator.
    pub fn joined(&self, operator: Operator, other: &Self) -> Result<Self> {
        let mut builder = Builder::default();
        let arguments = [self, other].map(|formula| {
            builder.copy(formula, |builder, operator, arguments| builder.apply(operator.clone(), arguments))
        });
        let root = builder.apply(operator, &arguments);
        builder.check().map(|()| builder.finish(root))
    }
}

/// Definition 1B. Each argument is evaluated while those to its right wait in the register.
pub fn rank_of(arguments: &[usize]) -> usize {
    arguments.iter().rev().enumerate().map(|(waiting, rank)| rank + waiting).max().unwrap_or(1)
}
