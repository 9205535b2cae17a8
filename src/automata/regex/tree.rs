//! A regular expression, in the programmer's dialect or the textbook's.

use serde::{Deserialize, Serialize};

use crate::{
    Result, limits,
    model::{Alphabet, Symbol, symbol},
};

/// How a regular expression is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Dialect {
    /// `| * + ? . [a-z] [^a] {m,n}` and escapes.
    #[default]
    Programming,
    /// `+` or `∪` for union, `*`, `ε`, `λ` or `!` for the empty word, and `∅`.
    Textbook,
}

/// A syntax tree, kept flat so that nothing done to it recurses, not even dropping it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Regex {
    /// In postfix order, and never empty: the root is the last.
    pub nodes: Vec<Node>,
    pub dialect: Dialect,
}

/// Operands are places in `Regex::nodes`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Node {
    Nothing,
    Empty,
    Symbol(Symbol),
    Class(Class),
    Concatenation(usize, usize),
    Union(usize, usize),
    Repeat { inner: usize, min: usize, max: Option<usize> },
}

/// One symbol out of some ranges, or out of the rest of the alphabet. `.` is the rest of no ranges.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Class {
    pub negated: bool,
    /// Sorted, and apart from each other.
    pub ranges: Vec<(char, char)>,
}

impl Class {
    pub fn new(negated: bool, ranges: impl IntoIterator<Item = (char, char)>) -> Self {
        let mut merged: Vec<(char, char)> = Vec::new();
        for (first, last) in std::collections::BTreeSet::from_iter(ranges) {
            match merged.last_mut() {
                Some((_, end)) if u32::from(first) <= u32::from(*end) + 1 => *end = last.max(*end),
                _ => merged.push((first, last)),
            }
        }
        Self { negated, ranges: merged }
    }

    fn characters(&self) -> impl Iterator<Item = char> {
        self.ranges.iter().flat_map(|&(first, last)| first..=last)
    }

    /// Its symbols' places in `alphabet`.
    pub fn members(&self, alphabet: &Alphabet) -> Vec<usize> {
        let listed = self.characters().filter_map(|c| alphabet.index(c.encode_utf8(&mut [0; 4])));
        if !self.negated {
            return listed.collect();
        }
        let listed: rustc_hash::FxHashSet<usize> = listed.collect();
        (0..alphabet.len()).filter(|symbol| !listed.contains(symbol)).collect()
    }
}

impl Node {
    pub fn operands(&self) -> Vec<usize> {
        match *self {
            Self::Concatenation(left, right) | Self::Union(left, right) => vec![left, right],
            Self::Repeat { inner, .. } => vec![inner],
            _ => Vec::new(),
        }
    }
}

impl Regex {
    pub fn root(&self) -> usize {
        self.nodes.len() - 1
    }

    /// `declared`, and every other symbol that the expression names.
    pub fn alphabet(&self, declared: &[Symbol]) -> Result<Alphabet> {
        let mut named = Vec::new();
        let mut ranges = Vec::new();
        for node in &self.nodes {
            match node {
                Node::Symbol(symbol) => named.push(symbol.clone()),
                Node::Class(class) => ranges.extend(&class.ranges),
                _ => {}
            }
        }
        named.extend(Class::new(false, ranges).characters().take(limits::SYMBOLS.most + 1).map(symbol));
        let alphabet = Alphabet::new(declared, &named);
        limits::SYMBOLS.check(alphabet.len())?;
        Ok(alphabet)
    }

    /// Whether it has a `.` or a `[^…]`, whose meaning depends on the alphabet.
    pub fn is_open(&self) -> bool {
        self.nodes.iter().any(|node| matches!(node, Node::Class(Class { negated: true, .. })))
    }

    /// The same, with each `.` and `[^…]` written out as the symbols of `alphabet` that it allows.
    pub fn closed_over(&self, alphabet: &Alphabet) -> Result<Self> {
        let mut nodes = Vec::new();
        let mut places: Vec<usize> = Vec::new();
        for node in &self.nodes {
            match *node {
                Node::Class(ref class) if class.negated => {
                    nodes.push(Node::Nothing);
                    for (earlier, member) in class.members(alphabet).into_iter().enumerate() {
                        let symbol = Node::Symbol(alphabet[member].clone());
                        let last = nodes.len() - 1;
                        match earlier {
                            0 => nodes[last] = symbol,
                            _ => nodes.extend([symbol, Node::Union(last, last + 1)]),
                        }
                    }
                    limits::EXPRESSION_SIZE.check(nodes.len())?;
                }
                Node::Concatenation(left, right) => nodes.push(Node::Concatenation(places[left], places[right])),
                Node::Union(left, right) => nodes.push(Node::Union(places[left], places[right])),
                Node::Repeat { inner, min, max } => nodes.push(Node::Repeat { inner: places[inner], min, max }),
                _ => nodes.push(node.clone()),
            }
            places.push(nodes.len() - 1);
        }
        Ok(Self { nodes, dialect: self.dialect })
    }
}
