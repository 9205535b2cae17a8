//! DOT's syntax: a graph's nodes and edges, with their attributes.

use std::{collections::BTreeMap, rc::Rc};

use indexmap::IndexMap;

use crate::{Error, Result, error::Span, limits};

/// The attributes that say anything about a machine.
const HEEDED: [&str; 7] = ["dir", "label", "xlabel", "shape", "style", "peripheries", "comment"];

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
    pub attributes: Attributes,
    pub nodes: IndexMap<String, Attributes>,
    pub edges: Vec<(usize, usize, Attributes)>,
}

pub fn parse(file: &str) -> Result<DotGraph> {
    let mut parser = Parser::new(file);
    while !parser.take("{") && parser.id()?.is_some() {}
    parser.body(Default::default(), 0)?;
    Ok(DotGraph { attributes: parser.graph, nodes: parser.nodes, edges: parser.edges })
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

    /// A name, a number, a string or an HTML string, if one is next.
    fn id(&mut self) -> Result<Option<String>> {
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
            let untagged = |html: &str| {
                html.split('<').map(|part| part.split_once('>').map_or(part, |(_, after)| after)).collect::<String>()
            };
            end.map(|end| (unescape(&untagged(&rest[1..end])), end + 1))
                .ok_or_else(|| self.expected("an HTML string that ends"))?
        } else {
            let sign = usize::from(
                rest.strip_prefix('-').is_some_and(|digits| digits.starts_with(|c: char| c.is_ascii_digit())),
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
        let mut named = Vec::new();
        while !self.take("}") {
            let start = self.at;
            let mut graph = self.graph.clone();
            match self.id()?.map(|word| (word.to_lowercase(), self.take("="), self.rest().starts_with('['))) {
                Some((name, true, _)) => self.assign(&name, &mut graph)?,
                Some((word, _, true)) if word == "graph" => self.attributes(&mut graph)?,
                Some((word, _, true)) if word == "node" || word == "edge" => {
                    self.attributes(&mut defaults[usize::from(word == "edge")])?
                }
                _ => {
                    self.at = start;
                    named.extend(self.chain(&defaults, depth)?);
                }
            }
            self.graph = graph;
            _ = self.take(";") || self.take(",");
        }
        Ok(named)
    }

    /// A node or a group of them, or several with arrows between.
    fn chain(&mut self, defaults: &[Attributes; 2], depth: usize) -> Result<Vec<usize>> {
        let mut groups = vec![self.group(defaults, depth)?];
        while self.take("->") {
            groups.push(self.group(defaults, depth)?);
        }
        if self.rest().starts_with("--") {
            return Err(self.expected("“->”, since an automaton's edges have a direction"));
        }
        let mut own = if groups.len() > 1 { defaults[1].clone() } else { Attributes::new() };
        self.attributes(&mut own)?;
        if let [nodes] = &groups[..] {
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

    fn group(&mut self, defaults: &[Attributes; 2], depth: usize) -> Result<Vec<usize>> {
        let Some(name) = self.id()?.filter(|name| name != "subgraph") else {
            self.id()?;
            return if self.take("{") {
                self.body(defaults.clone(), depth + 1)
            } else {
                Err(self.expected("a node, an edge or “}”"))
            };
        };
        // A port only says where an arrow lands.
        while self.take(":") {
            self.id()?;
        }
        let entry = self.nodes.entry(name);
        let node = entry.index();
        entry.or_insert_with(|| defaults[0].clone());
        limits::EDITED_STATES.check(node).map(|()| vec![node])
    }
}

fn unescape(raw: &str) -> String {
    let escapes = [("\\\"", "\""), ("\\\n", ""), (r"\n", "\n"), (r"\l", "\n"), (r"\N", "")];
    let entities =
        [("&epsilon;", "ε"), ("&#949;", "ε"), ("&lambda;", "λ"), ("&lt;", "<"), ("&gt;", ">"), ("&amp;", "&")];
    let plain =
        |part: &str| escapes.iter().chain(&entities).fold(part.to_owned(), |part, (from, to)| part.replace(from, to));
    raw.split(r"\\").map(plain).collect::<Vec<_>>().join("\\")
}
