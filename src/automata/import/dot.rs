//! Automata as they are usually drawn in Graphviz's DOT: double circles accept, and an arrow from nowhere marks the
//! start.

use std::{collections::BTreeMap, rc::Rc};

use indexmap::IndexMap;

use crate::{
    Error, Result,
    automata::{Edge, Kind, State, sheet, text},
    error::Span,
    limits,
    prose::quote,
};

pub const HEADING: &str = "Logical Piano: ";
pub const WITHOUT_BLOCKS: &str = "The machines that its building blocks run are left out.";
/// The attributes that say anything about a machine.
const HEEDED: [&str; 7] = ["dir", "label", "xlabel", "shape", "style", "peripheries", "comment"];

/// Each value with its place.
type Attributes = BTreeMap<&'static str, (Rc<str>, Span)>;

struct Parser<'t> {
    text: &'t str,
    at: usize,
    graph: Attributes,
    nodes: IndexMap<String, Attributes>,
    edges: Vec<(usize, usize, Attributes)>,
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
        let (rest, mut escaped, mut depth) = (self.rest(), false, 0);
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
        let (_, start) = (self.rest(), self.at);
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
            let (start, mut graph) = (self.at, self.graph.clone());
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

pub fn read(file: &str) -> Result<String> {
    let mut parser = Parser::new(file);
    while !parser.take("{") && parser.id()?.is_some() {}
    parser.body(Default::default(), 0)?;
    let Parser { graph, nodes, edges: drawn, .. } = parser;
    let mut edges = Vec::new();
    for (from, to, mut edge) in drawn {
        edge.remove("xlabel").into_iter().for_each(|aside| _ = edge.entry("label").or_insert(aside));
        let ways: &[_] = match edge.get("dir").map(|(way, _)| &**way) {
            Some("both") => &[(from, to), (to, from)],
            Some("back") => &[(to, from)],
            _ => &[(from, to)],
        };
        edges.extend(ways.iter().map(|&(from, to)| (from, to, edge.clone())));
    }
    let get =
        |attributes: &Attributes, name| attributes.get(name).map(|(value, _)| value.to_string()).unwrap_or_default();
    if get(&graph, "comment") == WITHOUT_BLOCKS {
        return Err(Error::invalid(format!("This is only a picture of a Turing machine. {WITHOUT_BLOCKS}")));
    }
    let (comment, writes) = (
        get(&graph, "comment"),
        edges.iter().all(|(.., edge)| !edge.contains_key("label") || get(edge, "label").contains('/')),
    );
    let usual =
        if writes && edges.iter().any(|(.., edge)| get(edge, "label").len() > 2) { "mealy" } else { "automaton" };
    let mut machine = sheet::read(comment.strip_prefix(HEADING).unwrap_or(usual))
        .map_err(|error| error.within("the graph's comment"))?;

    let mut states = Vec::new();
    for (index, (id, node)) in nodes.iter().enumerate() {
        let (shape, label) = (get(node, "shape"), get(node, "label"));
        let unseen = ["point", "none", "plaintext", "plain"].contains(&shape.as_str())
            || get(node, "style").contains("invis")
            || id.is_empty();
        let is_marker = unseen
            && edges.iter().all(|(from, to, edge)| {
                *to != index && (*from != index || ["", "start"].contains(&&*get(edge, "label")))
            });
        let title = if label.is_empty() { id } else { &label };
        let (name, output) = title.rsplit_once(" / ").filter(|_| machine.kind == Kind::Moore).unwrap_or((title, ""));
        let accepting = !machine.kind.writes() && (shape.starts_with("double") || get(node, "peripheries") == "2");
        let state =
            State { accepting, caption: get(node, "xlabel"), output: text::read_word(output)?, ..State::named(name) };
        states.push((!is_marker).then_some(machine.states.len()));
        machine.states.extend((!is_marker).then_some(state));
    }
    for (from, to, edge) in edges.iter().filter(|(.., edge)| !get(edge, "style").contains("invis")) {
        let (Some(from), Some(to)) = (states[*from], states[*to]) else {
            states[*to].inspect(|&start| machine.states[start].start = true);
            continue;
        };
        let (label, span) = (get(edge, "label"), edge.get("label").map_or(0..0, |(_, span)| span.clone()));
        let unread =
            |error: Error| Error::syntax(format!("In the label {}: {}", quote(&label), error.message())).at(file, span);
        let labels =
            text::read_labels(&label.trim().lines().collect::<Vec<_>>().join("; "), &machine).map_err(unread)?;
        machine.edges.extend(labels.into_iter().map(|label| Edge { from, to, label }));
        limits::TRANSITIONS.check(machine.edges.len())?;
    }
    Ok(text::write(&machine))
}
