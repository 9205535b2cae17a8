//! The little that is needed of YAML. Scalars stay text, so `007` keeps its digits.

use indexmap::IndexMap;
use saphyr_parser::{Event, Marker, Parser, ScalarStyle};

use crate::{Error, Result, limits};

/// A flat list of nodes. An alias is a second reference to a node, and not a copy.
pub struct Yaml<'t> {
    text: &'t str,
    nodes: Vec<Stored>,
}

struct Stored {
    value: Value,
    place: Marker,
    /// About how many bytes it would take with its aliases written out.
    size: usize,
}

enum Value {
    /// Written as nothing, or as one of these words.
    Null(String),
    Scalar(String),
    Sequence(Vec<usize>),
    /// Keys and values in turn.
    Mapping(Vec<usize>),
}

#[derive(Clone, Copy)]
pub struct Node<'y> {
    yaml: &'y Yaml<'y>,
    index: usize,
}

impl<'t> Yaml<'t> {
    /// Reads the first document of `text`.
    pub fn parse(text: &'t str) -> Result<Self> {
        let mut yaml = Self { text, nodes: Vec::new() };
        let mut anchors = IndexMap::new();
        // The collections that have not ended, each with its anchor.
        let mut open: Vec<(usize, usize)> = Vec::new();
        for event in Parser::new_from_str(text) {
            let (event, span) = event.map_err(|error| {
                yaml.place(Error::syntax(format!("This cannot be read as YAML: {}.", error.info())), *error.marker())
            })?;
            let (index, anchor) = match event {
                Event::Scalar(word, ScalarStyle::Plain, anchor, _) if matches!(&*word, "" | "~" | "null") => {
                    (yaml.add(Value::Null(word.into()), span.start), anchor)
                }
                Event::Scalar(word, _, anchor, _) => (yaml.add(Value::Scalar(word.into()), span.start), anchor),
                Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                    let empty = if matches!(event, Event::MappingStart(..)) { Value::Mapping } else { Value::Sequence };
                    open.push((yaml.add(empty(Vec::new()), span.start), anchor));
                    limits::NESTING.check(open.len()).map_err(|error| yaml.place(error, span.start))?;
                    continue;
                }
                Event::SequenceEnd | Event::MappingEnd => open.pop().expect("the parser pairs starts with ends"),
                Event::Alias(anchor) => {
                    let inside = || yaml.place(Error::invalid("This alias is inside what it names."), span.start);
                    (*anchors.get(&anchor).ok_or_else(inside)?, 0)
                }
                Event::DocumentEnd => break,
                _ => continue,
            };
            anchors.insert(anchor, index);
            let Some(&(parent, _)) = open.last() else { continue };
            yaml.nodes[parent].size += yaml.nodes[index].size;
            limits::EXPANDED_YAML.check(yaml.nodes[parent].size).map_err(|error| yaml.place(error, span.start))?;
            if let Value::Sequence(children) | Value::Mapping(children) = &mut yaml.nodes[parent].value {
                children.push(index);
            }
        }
        if yaml.nodes.is_empty() {
            yaml.add(Value::Null(String::new()), Marker::default());
        }
        Ok(yaml)
    }

    pub fn root(&self) -> Node<'_> {
        Node { yaml: self, index: 0 }
    }

    fn add(&mut self, value: Value, place: Marker) -> usize {
        let size = 4 + if let Value::Scalar(word) = &value { word.len() } else { 0 };
        self.nodes.push(Stored { value, place, size });
        self.nodes.len() - 1
    }

    fn place(&self, error: Error, place: Marker) -> Error {
        let at = self.text.char_indices().nth(place.index()).map_or(self.text.len(), |(at, _)| at);
        error.at(self.text, at..at)
    }
}

impl<'y> Node<'y> {
    fn value(self) -> &'y Value {
        &self.yaml.nodes[self.index].value
    }

    pub fn is_null(self) -> bool {
        matches!(self.value(), Value::Null(_))
    }

    pub fn scalar(self) -> Option<&'y str> {
        if let Value::Scalar(word) = self.value() { Some(word) } else { None }
    }

    /// As a key, `~` and `null` are just what they say.
    pub fn name(self) -> Option<&'y str> {
        if let Value::Scalar(word) | Value::Null(word) = self.value() { Some(word) } else { None }
    }

    pub fn items(self) -> Option<impl Iterator<Item = Self>> {
        let Value::Sequence(items) = self.value() else { return None };
        Some(items.iter().map(move |&index| Self { index, ..self }))
    }

    fn own_entries(self) -> Option<impl Iterator<Item = (Self, Self)>> {
        let Value::Mapping(children) = self.value() else { return None };
        Some(
            children
                .chunks_exact(2)
                .map(move |pair| (Self { index: pair[0], ..self }, Self { index: pair[1], ..self })),
        )
    }

    /// The keys and values of a mapping, followed by those that it takes from others with `<<`.
    pub fn entries(self) -> Option<Vec<(Self, Self)>> {
        let mut entries: Vec<_> = self.own_entries()?.collect();
        let mut names: std::collections::BTreeSet<&str> = entries.iter().filter_map(|(key, _)| key.name()).collect();
        let is_merge = |key: Self| key.name() == Some("<<");
        let mut next = 0;
        while let Some(&(key, value)) = entries.get(next) {
            next += 1;
            if is_merge(key) {
                let sources = value.items().into_iter().flatten().chain([value]);
                let merged = sources.filter_map(Self::own_entries).flatten();
                entries.extend(
                    merged.filter(|&(key, _)| is_merge(key) || key.name().is_none_or(|name| names.insert(name))),
                );
            }
        }
        entries.retain(|&(key, _)| !is_merge(key));
        Some(entries)
    }

    /// The value under `name`, unless it is null.
    pub fn get(self, name: &str) -> Option<Self> {
        let (_, value) = self.entries()?.into_iter().find(|(key, _)| key.name() == Some(name))?;
        (!value.is_null()).then_some(value)
    }

    pub fn fault(self, cause: impl Into<String>) -> Error {
        self.yaml.place(Error::invalid(cause), self.yaml.nodes[self.index].place)
    }
}
