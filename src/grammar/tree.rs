//! A parse tree, which can grow from the root down or from the leaves up.

use super::{
    derivation::{Rewrite, Side},
    rules::{Grammar, ItemId},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    /// `None` for the empty word.
    pub item: Option<ItemId>,
    pub children: Vec<usize>,
    /// The rule that gave it its children.
    pub rule: Option<usize>,
    /// The step that made it.
    pub step: usize,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tree {
    pub nodes: Vec<Node>,
    /// From left to right. There are several only while it grows upwards.
    pub roots: Vec<usize>,
}

impl Tree {
    /// Just the start.
    pub fn planted() -> Self {
        let mut tree = Self::default();
        tree.shift(0, 0);
        tree
    }

    /// Each rewrite is a step.
    pub fn of_derivation(grammar: &Grammar, derivation: &[Rewrite]) -> Self {
        let mut tree = Self::planted();
        let mut form = vec![0];
        for (&Rewrite { at, rule }, step) in derivation.iter().zip(1..) {
            let children = tree.expand(grammar, form[at], rule, step);
            form.splice(at..=at, children);
        }
        tree
    }

    /// From the rules of its leftmost derivation.
    pub fn of_rules(grammar: &Grammar, rules: &[usize]) -> Self {
        let mut tree = Self::planted();
        let mut waiting = vec![0];
        for (&rule, step) in rules.iter().zip(1..) {
            let Some(node) = waiting.pop() else { break };
            let children = tree.expand(grammar, node, rule, step).zip(grammar.body(rule)).rev();
            waiting.extend(children.filter(|&(_, &item)| grammar.is_variable(item)).map(|(child, _)| child));
        }
        tree
    }

    fn leaf(&mut self, item: Option<ItemId>, step: usize) -> usize {
        self.nodes.push(Node { item, children: Vec::new(), rule: None, step });
        self.nodes.len() - 1
    }

    /// Gives a leaf its children, and returns those for the symbols of the rule.
    pub fn expand(&mut self, grammar: &Grammar, node: usize, rule: usize, step: usize) -> std::ops::Range<usize> {
        let first = self.nodes.len();
        let body = grammar.body(rule);
        let children = (0..body.len().max(1)).map(|place| self.leaf(body.get(place).copied(), step)).collect();
        self.nodes[node] = Node { children, rule: Some(rule), ..self.nodes[node] };
        first..first + body.len()
    }

    pub fn shift(&mut self, item: ItemId, step: usize) {
        let leaf = self.leaf(Some(item), step);
        self.roots.push(leaf);
    }

    /// Joins the last roots under the rule's variable.
    pub fn reduce(&mut self, grammar: &Grammar, rule: usize, step: usize) {
        let children = match grammar.body(rule).len() {
            0 => vec![self.leaf(None, step)],
            length => self.roots.split_off(self.roots.len() - length),
        };
        self.roots.push(self.nodes.len());
        self.nodes.push(Node { item: Some(grammar.head(rule)), children, rule: Some(rule), step });
    }

    /// Of a tree with one root.
    pub fn derivation(&self, grammar: &Grammar, side: Side) -> Vec<Rewrite> {
        let mut derivation = Vec::new();
        let mut length = 1;
        // How many symbols of the form, from that side, are final.
        let mut passed = 0;
        let mut waiting = self.roots.clone();
        while let Some(node) = waiting.pop() {
            let Node { item, children, rule, .. } = &self.nodes[node];
            let &Some(rule) = rule else {
                passed += usize::from(item.is_some());
                continue;
            };
            match side {
                Side::Leftmost => waiting.extend(children.iter().rev()),
                Side::Rightmost => waiting.extend(children),
            }
            derivation.push(Rewrite { at: if side == Side::Leftmost { passed } else { length - 1 - passed }, rule });
            length = length - 1 + grammar.body(rule).len();
        }
        derivation
    }

    /// Its nodes from left to right, each after its children.
    pub fn postorder(&self) -> Vec<usize> {
        let mut order = Vec::new();
        let mut waiting = self.roots.clone();
        while let Some(node) = waiting.pop() {
            order.push(node);
            waiting.extend(&self.nodes[node].children);
        }
        order.reverse();
        order
    }
}
