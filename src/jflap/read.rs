//! Reads a `.jff` file into our text forms, which then check it as they would anything typed.

use indexmap::{IndexMap, IndexSet};
use roxmltree::Node;

use super::labels::{Labels, Reading};
use crate::{
    Result,
    automata::{
        Automaton, Edge, Kind, Label, State,
        apparatus::{Apparatus, BLANK, Preset},
        grammar::terminal,
        text::{self, write_word},
    },
    diagram::Point,
    limits,
    prose::quote,
    xml::{self, children, fault, value},
};

pub enum Content {
    /// In the text form.
    Machine(String),
    /// In the textbook dialect.
    Expression(String),
    Grammar(String),
}

/// With a remark on each sort of thing that `Reading::AsMeant` takes differently.
pub fn read(text: &str, reading: Reading) -> Result<(Content, Vec<String>)> {
    let document = xml::parse(text.trim_start())?;
    let root = document.root_element();
    if !root.has_tag_name("structure") {
        return Err(fault(root, "This XML is not a JFLAP file, which would begin with “<structure>”."));
    } else if root.has_attribute("type") {
        return Err(fault(root, "This file is from JFLAP 8, whose format is not supported. Save it from JFLAP 7."));
    }
    let mut labels = Labels { reading, doubts: IndexMap::new(), blank: None };
    let mut machine = |kind, preset: Option<Preset>| {
        machine(root, kind, preset, &mut labels).map(|machine| Content::Machine(text::write(&machine)))
    };
    let content = match value(root, "type").trim() {
        "fa" => machine(Kind::Acceptor, None)?,
        "mealy" => machine(Kind::Mealy, None)?,
        "moore" => machine(Kind::Moore, None)?,
        "pda" => machine(Kind::Acceptor, Some(Preset::Pushdown))?,
        "turing" | "turingbb" => machine(Kind::Acceptor, Some(Preset::Turing))?,
        "re" => Content::Expression(expression(value(root, "expression"))),
        "grammar" => Content::Grammar(grammar(root, &mut labels)),
        "lsystem" => return Err(fault(root, "This is an L-system, which Logical Piano does not run.")),
        other if other.contains("pumping") => {
            return Err(fault(root, "This is a pumping lemma, which Logical Piano does not play."));
        }
        other => return Err(fault(root, format!("JFLAP 7 has no type {}.", quote(other)))),
    };
    Ok((content, labels.doubts.into_values().collect()))
}

/// All but its six signs are letters.
fn expression(pattern: &str) -> String {
    let one = |c: char| if c.is_ascii_alphanumeric() || "+*()!λ".contains(c) { c.into() } else { format!("\\{c}") };
    pattern.chars().map(one).collect()
}

fn grammar(root: Node, labels: &mut Labels) -> String {
    let mut side = |value: &str| {
        let item = |symbol: &str| {
            if symbol.starts_with(|c: char| c.is_ascii_uppercase()) { symbol.into() } else { terminal(symbol) }
        };
        let items: Vec<String> = labels.word(value).iter().map(|symbol| item(symbol)).collect();
        if items.is_empty() { "ε".into() } else { items.join(" ") }
    };
    let rules = children(root, "production").filter(|&rule| !value(rule, "left").is_empty());
    rules.map(|rule| format!("{} -> {}\n", side(value(rule, "left")), side(value(rule, "right")))).collect()
}

fn machine(root: Node, kind: Kind, preset: Option<Preset>, labels: &mut Labels) -> Result<Automaton> {
    let mut whole = Automaton { kind, apparatus: preset.map(Apparatus::of), ..Automaton::default() };
    let values = |name| {
        root.descendants().filter(move |node| node.has_tag_name(name)).map(|node| node.text().unwrap_or_default())
    };
    if let Some(apparatus) = &mut whole.apparatus {
        if let Ok(tapes @ 2..) = value(root, "tapes").trim().parse() {
            limits::STORES.check(tapes)?;
            apparatus.tapes =
                (1..=tapes).filter(|_| apparatus.word_on_tape).map(|tape| format!("tape{tape}")).collect();
        }
        let has = |letter| values("pop").chain(values("push")).any(|value| value.contains(letter));
        let remark = || "The stack starts as “Z”, but this machine pops “z”, as OpenFLAP's do.".into();
        if values("pop").any(|value| value == "z") && !has('Z') && labels.doubt("bottom", remark) {
            apparatus.bottom = vec!["z".into()];
        }
        labels.blank =
            values("read").chain(values("write")).all(|value| !value.is_empty() && value != BLANK).then_some("#");
    }
    let body = children(root, "automaton").next().unwrap_or(root);
    let notes = children(body, "note").flat_map(|note| value(note, "text").split(['\n', '\r']));
    whole.comments = notes.map(str::trim).filter(|line| !line.is_empty()).map(String::from).collect();

    // A block's tag names the first element so called. One that could not start is a plain state.
    let mut elements = IndexMap::new();
    root.descendants()
        .filter(|node| node.is_element() && preset == Some(Preset::Turing))
        .for_each(|node| _ = elements.entry(node.tag_name().name()).or_insert(node));
    elements.retain(|_, &mut inner| states(inner).any(|state| children(state, "initial").next().is_some()));
    let main = part(body, &whole, &elements, labels)?;
    let mut wanted: IndexSet<String> =
        main.states.iter().map(|state| state.block.clone()).filter(|name| !name.is_empty()).collect();
    while let Some(name) = wanted.get_index(whole.blocks.len()).cloned() {
        limits::BLOCKS.check(wanted.len())?;
        let block = part(elements[name.as_str()], &whole, &elements, labels)?;
        wanted.extend(block.states.iter().map(|state| state.block.clone()).filter(|name| !name.is_empty()));
        whole.blocks.insert(name, block);
    }
    Ok(Automaton { states: main.states, edges: main.edges, ..whole })
}

fn states<'a, 't>(body: Node<'a, 't>) -> impl Iterator<Item = Node<'a, 't>> {
    body.children().filter(|node| node.has_tag_name("state") || node.has_tag_name("block"))
}

/// The states and edges under `body`, for a machine like `whole`.
fn part(body: Node, whole: &Automaton, blocks: &IndexMap<&str, Node>, labels: &mut Labels) -> Result<Automaton> {
    let (mut part, mut ids, mut start) = (Automaton::default(), IndexSet::new(), None);
    for node in states(body) {
        let id: i64 = node
            .attribute("id")
            .and_then(|id| id.trim().parse().ok())
            .ok_or_else(|| fault(node, "This state has no number for its id."))?;
        if !ids.insert(id) {
            return Err(fault(node, format!("Two states have the id {id}.")));
        }
        let (has, coordinate) =
            (|name| children(node, name).next().is_some(), |name| value(node, name).trim().parse::<f64>().ok());
        start = start.max(has("initial").then_some((id, part.states.len())));
        part.states.push(State {
            name: node.attribute("name").map_or_else(|| format!("q{id}"), String::from),
            caption: value(node, "label").into(),
            start: false,
            accepting: has("final") && !whole.kind.writes(),
            output: if whole.kind == Kind::Moore { labels.word(value(node, "output")) } else { Vec::new() },
            block: Some(value(node, "tag")).filter(|tag| blocks.contains_key(tag)).unwrap_or_default().into(),
            position: coordinate("x")
                .zip(coordinate("y"))
                .filter(|(x, y)| (x + y).is_finite())
                .map(|(x, y)| Point::new(x, y).clamped()),
        });
    }
    start.inspect(|&(_, state)| part.states[state].start = true);
    // Files that programs make may have no places, or one for all. Those are laid out afresh.
    let places: IndexSet<_> =
        part.states.iter().filter_map(|state| state.position).map(|at| (at.x as i64, at.y as i64)).collect();
    if places.len() < part.states.len() {
        part.states.iter_mut().for_each(|state| state.position = None);
    }

    let mut edges = IndexSet::new();
    for node in children(body, "transition") {
        let end = |name| {
            let state = value(node, name).trim().parse::<i64>().ok().and_then(|id| ids.get_index_of(&id));
            state.ok_or_else(|| {
                fault(
                    node,
                    format!(
                        "This transition's “{name}” is {}, which no state has as its id.",
                        quote(value(node, name))
                    ),
                )
            })
        };
        let (from, to) = (end("from")?, end("to")?);
        let read = transition(node, whole, labels)
            .map_err(|error| fault(node, format!("In this transition: {}", error.message())))?;
        edges.extend(read.into_iter().map(|label| Edge { from, to, label }));
        limits::NAMED_TRANSITIONS.check(edges.len())?;
    }
    Ok(Automaton { edges: edges.into_iter().collect(), ..part })
}

fn transition(node: Node, whole: &Automaton, labels: &mut Labels) -> Result<Vec<Label>> {
    let (read, tapes) = (value(node, "read"), whole.apparatus.as_ref().map_or(0, |apparatus| apparatus.tapes.len()));
    let typed = match (whole.preset(), whole.kind) {
        (None, Kind::Acceptor) => return Ok(labels.ranged(read)?.into_iter().map(Label::reading).collect()),
        (None, kind) => {
            let write = (kind == Kind::Mealy).then(|| labels.word(value(node, "transout")));
            return Ok(labels
                .alternatives(read)
                .into_iter()
                .map(|read| Label { read, write: write.clone(), acts: None })
                .collect());
        }
        (Some(Preset::Pushdown), _) => {
            let [pop, push] = ["pop", "push"].map(|name| write_word(&labels.word(value(node, name))));
            labels
                .alternatives(read)
                .iter()
                .map(|read| format!("{}, {pop} / {push}", write_word(read)))
                .collect::<Vec<_>>()
                .join("; ")
        }
        _ => {
            let on = |name, tape: usize| {
                let own =
                    children(node, name).find(|part| part.attribute("tape").map_or(Ok(1), str::parse) == Ok(tape));
                own.and_then(|part| part.text()).unwrap_or_default()
            };
            let only_reads = node.attribute("block") == Some("true");
            let part = |tape| {
                if only_reads {
                    labels.tape(on("read", tape), "~", "S")
                } else {
                    labels.tape(on("read", tape), on("write", tape), on("move", tape))
                }
            };
            (1..=tapes).map(part).collect::<Vec<_>>().join(" | ")
        }
    };
    text::read_labels(&typed, whole)
}
