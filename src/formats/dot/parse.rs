//! DOT's syntax: a graph's nodes and edges, with their attributes.

use std::{collections::BTreeMap, rc::Rc};

use indexmap::{IndexMap, IndexSet};

use super::strings::{html, unescape};
use crate::{Error, Result, error::Span, limits};

/// The attributes that say anything about a machine.
#[rustfmt::skip]
const HEEDED: [&str; 13] = [
    "dir", "label", "xlabel", "headlabel", "taillabel", "shape", "style", "peripheries", "width", "comment",
    "is_start", "is_final", "initial",
];

/// Each value with its place.
pub type Attributes = BTreeMap<&'static str, (Rc<str>, Span)>;

struct Parser<'t> {
    text: &'t str,
    at: usize,
    graph: Attributes,
    nodes: IndexMap<String, Attributes>,
    edges: Vec<(usize, usize, Attributes)>,
}

pub struct DotGraph {
    pub name: String,
    /// Another graph follows it.
    pub has_more: bool,
    pub attributes: Attributes,
    pub nodes: IndexMap<String, Attributes>,
    pub edges: Vec<(usize, usize, Attributes)>,
}

pub fn parse(file: &str) -> Result<DotGraph> {
    let mut parser = Parser::new(file);
    let mut name = String::new();
    while !parser.take("{") {
        name = parser.id()?.ok_or_else(|| parser.expected("“{”"))?;
    }
    parser.body(Default::default(), 0)?;
    parser.take(";");
    let has_more = is_dot(parser.rest());
    Ok(DotGraph { name, has_more, attributes: parser.graph, nodes: parser.nodes, edges: parser.edges })
}

pub fn is_dot(text: &str) -> bool {
    let mut parser = Parser::new(text);
    let mut words = std::iter::from_fn(|| parser.id().ok()?)
        .take(3)
        .map(|word| word.to_lowercase())
        .skip_while(|word| word == "strict");
    let is_graph = words.next().is_some_and(|word| word == "digraph" || word == "graph");
    words.for_each(drop);
    is_graph && parser.take("{")
}

impl<'t> Parser<'t> {
    fn new(text: &'t str) -> Self {
        Self { text, at: 0, graph: Attributes::new(), nodes: IndexMap::new(), edges: Vec::new() }
    }

    /// What is left, after any spaces and comments.
    fn rest(&mut self) -> &'t str {
        loop {
            let rest = self.text[self.at..].trim_start();
            let length = match rest.strip_prefix("/*") {
                Some(inside) => inside.find("*/").map_or(rest.len(), |end| end + 4),
                None if rest.starts_with("//") || rest.starts_with('#') => {
                    rest.find(['\n', '\r']).unwrap_or(rest.len())
                }
                None => 0,
            };
            self.at = self.text.len() - rest.len() + length;
            if length == 0 {
                return rest;
            }
        }
    }

    fn take(&mut self, sign: &str) -> bool {
        let found = self.rest().starts_with(sign);
        self.at += if found { sign.len() } else { 0 };
        found
    }

    fn expected(&self, what: &str) -> Error {
        Error::syntax(format!("Expected {what}, as DOT has it.")).at(self.text, self.at..self.at)
    }

    /// A name, a number, an HTML string, or strings with `+` between them, if one is next.
    fn id(&mut self) -> Result<Option<String>> {
        let is_string = self.rest().starts_with('"');
        let Some(mut id) = self.single_id()? else { return Ok(None) };
        let mut end = self.at;
        while is_string && self.take("+") {
            if !self.rest().starts_with('"') {
                return Err(self.expected("a string after “+”"));
            }
            id.extend(self.single_id()?);
            end = self.at;
        }
        self.at = end;
        Ok(Some(id))
    }

    /// The next word in small letters, unless it has quotes, which keep it from being a keyword.
    fn keyword(&mut self) -> Result<Option<String>> {
        let is_bare = !self.rest().starts_with(['"', '<']);
        Ok(self.id()?.filter(|_| is_bare).map(|word| word.to_lowercase()))
    }

    fn single_id(&mut self) -> Result<Option<String>> {
        let rest = self.rest();
        let mut escaped = false;
        let mut depth = 0;
        let (inside, length) = if let Some(body) = rest.strip_prefix('"') {
            let end = body.find(|c| {
                let closes = c == '"' && !escaped;
                escaped = c == '\\' && !escaped;
                closes
            });
            end.map(|end| (unescape(&body[..end]), end + 2)).ok_or_else(|| self.expected("a string that ends"))?
        } else if rest.starts_with('<') {
            let end = rest.find(|c| {
                depth += i32::from(c == '<') - i32::from(c == '>');
                depth == 0
            });
            end.map(|end| (html(&rest[1..end]), end + 1)).ok_or_else(|| self.expected("an HTML string that ends"))?
        } else {
            let sign = usize::from(
                rest.strip_prefix('-')
                    .is_some_and(|digits| digits.starts_with(|c: char| c.is_ascii_digit() || c == '.')),
            );
            let end = rest[sign..]
                .find(|c: char| c.is_whitespace() || (c.is_ascii() && !c.is_alphanumeric() && !"_.".contains(c)));
            let word = &rest[..end.map_or(rest.len(), |end| sign + end)];
            (word.to_owned(), word.len())
        };
        self.at += length;
        Ok((length > 0).then_some(inside))
    }

    /// After a name and its `=`.
    fn assign(&mut self, name: &str, attributes: &mut Attributes) -> Result<()> {
        self.rest();
        let start = self.at;
        let value = self.id()?.ok_or_else(|| self.expected("a value"))?;
        attributes.extend(
            HEEDED.into_iter().find(|heeded| *heeded == name).map(|name| (name, (value.into(), start..self.at))),
        );
        Ok(())
    }

    fn attributes(&mut self, attributes: &mut Attributes) -> Result<()> {
        while self.take("[") {
            while !self.take("]") {
                let name = self.id()?.filter(|_| self.take("=")).ok_or_else(|| self.expected("“name=value” or “]”"))?;
                self.assign(&name, attributes)?;
                _ = self.take(",") || self.take(";");
            }
        }
        Ok(())
    }

    /// Statements up to a closing brace, with the defaults for nodes and edges. Gives the nodes that they name.
    fn body(&mut self, mut defaults: [Attributes; 2], depth: usize) -> Result<Vec<usize>> {
        limits::NESTING.check(depth).map_err(|error| error.at(self.text, self.at..self.at))?;
        let mut named = IndexSet::new();
        while !self.take("}") {
            let start = self.at;
            let mut graph = Attributes::new();
            let word = self.keyword()?.unwrap_or_default();
            match (word.as_str(), self.rest().starts_with('[')) {
                _ if self.take("=") => self.assign(&word, &mut graph)?,
                ("graph", true) => self.attributes(&mut graph)?,
                ("node" | "edge", true) => self.attributes(&mut defaults[usize::from(word == "edge")])?,
                _ => {
                    self.at = start;
                    named.extend(self.chain(&defaults, depth)?);
                }
            }
            self.graph.extend(graph.into_iter().filter(|_| depth == 0));
            _ = self.take(";") || self.take(",");
        }
        Ok(named.into_iter().collect())
    }

    /// A node or a group of them, or several with arrows between.
    fn chain(&mut self, defaults: &[Attributes; 2], depth: usize) -> Result<Vec<usize>> {
        let is_subgraph = self.is_at_subgraph()?;
        let mut groups = vec![self.group(defaults, depth)?];
        while self.take("->") {
            groups.push(self.group(defaults, depth)?);
        }
        if self.rest().starts_with("--") {
            return Err(self.expected("“->”, since an automaton's edges have a direction"));
        }
        let mut own = if groups.len() > 1 { defaults[1].clone() } else { Attributes::new() };
        self.attributes(&mut own)?;
        if let ([nodes], false) = (&groups[..], is_subgraph) {
            nodes.iter().for_each(|&node| self.nodes[node].extend(own.clone()));
        }
        for pair in groups.windows(2) {
            limits::EDITED_TRANSITIONS.check(self.edges.len() + pair[0].len().saturating_mul(pair[1].len()))?;
            self.edges.extend(
                pair[0]
                    .iter()
                    .flat_map(|&from| pair[1].iter().map(move |&to| (from, to)))
                    .map(|(from, to)| (from, to, own.clone())),
            );
        }
        Ok(groups.concat())
    }

    fn is_at_subgraph(&mut self) -> Result<bool> {
        let start = self.at;
        let found = self.take("{") || self.keyword()?.is_some_and(|word| word == "subgraph");
        self.at = start;
        Ok(found)
    }

    /// A subgraph, or nodes with commas between them.
    fn group(&mut self, defaults: &[Attributes; 2], depth: usize) -> Result<Vec<usize>> {
        if self.is_at_subgraph()? {
            self.id()?;
            self.id()?;
            return if self.take("{") { self.body(defaults.clone(), depth + 1) } else { Err(self.expected("“{”")) };
        }
        let mut nodes = vec![self.node(&defaults[0])?];
        while self.take(",") && !self.rest().starts_with(['}', ';']) {
            nodes.push(self.node(&defaults[0])?);
        }
        Ok(nodes)
    }

    fn node(&mut self, defaults: &Attributes) -> Result<usize> {
        let name = self.id()?.ok_or_else(|| self.expected("a node, an edge or “}”"))?;
        // A port only says where an arrow lands.
        while self.take(":") {
            self.id()?;
        }
        let entry = self.nodes.entry(name);
        let node = entry.index();
        entry.or_insert_with(|| defaults.clone());
        limits::EDITED_STATES.check(node).map(|()| node)
    }
}

/// Empty if it is not set.
pub fn value<'a>(attributes: &'a Attributes, name: &str) -> &'a str {
    attributes.get(name).map_or("", |(value, _)| value)
}
