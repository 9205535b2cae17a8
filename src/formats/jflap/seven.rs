//! Reads the `.jff` files of JFLAP 7 and before.

use indexmap::{IndexMap, IndexSet};
use roxmltree::Node;

use super::{content, fit::remove_decoy, labels::Labels};
use crate::{
    Result,
    formats::{
        content::{Content, notes},
        xml::{children, fault, value},
    },
    grammar::{Item, Rule},
    limits,
    model::{Automaton, BLANK, Edge, Label, MachineKind, State, Stores, Symbol},
    prose::quote,
};

pub fn structure(root: Node, labels: &mut Labels) -> Result<Content> {
    let kind = match value(root, "type").trim() {
        "fa" => MachineKind::Finite,
        "mealy" => MachineKind::Mealy,
        "moore" => MachineKind::Moore,
        "pda" => MachineKind::Pushdown,
        "turing" | "turingbb" => MachineKind::Turing,
        "re" => return Ok(content::expression(value(root, "expression"))),
        "grammar" => return Ok(grammar(root, labels)),
        other => return Err(content::refusal(root, 7, other)),
    };
    machine(root, kind, labels).map(Content::Machine)
}

fn grammar(root: Node, labels: &mut Labels) -> Content {
    let item = |symbol: Symbol| match symbol.starts_with(|c: char| c.is_ascii_uppercase()) {
        true => Item::Variable(symbol.to_string()),
        false => Item::Terminal(symbol),
    };
    let mut side = |rule, name| labels.word(value(rule, name)).into_iter().map(item).collect();
    let productions = children(root, "production").filter(|&rule| !value(rule, "left").is_empty());
    content::grammar(productions.map(|rule| Rule { left: side(rule, "left"), right: side(rule, "right") }).collect())
}

fn machine(root: Node, kind: MachineKind, labels: &mut Labels) -> Result<Automaton> {
    let mut whole = Automaton::of_kind(kind);
    let values = |name| {
        root.descendants().filter(move |node| node.has_tag_name(name)).map(|node| node.text().unwrap_or_default())
    };
    if kind.needs_engine() {
        let stores = &mut whole.stores;
        if let (Ok(tapes @ 2..), true) = (value(root, "tapes").trim().parse(), stores.word_on_tape) {
            limits::STORES.check(tapes)?;
            stores.tapes = Stores::numbered("tape", tapes);
        }
        let has = |letter| values("pop").chain(values("push")).any(|value| value.contains(letter));
        let remark = || {
            "The stack starts as “Z”, but this machine pops “z”. Files made with OpenFLAP use that letter for the bottom.".into()
        };
        if values("pop").any(|value| value == "z") && !has('Z') && labels.warn("bottom", remark) {
            stores.bottom = vec!["z".into()];
        }
        labels.blank =
            values("read").chain(values("write")).all(|value| !value.is_empty() && value != BLANK).then_some("#");
    }
    let body = children(root, "automaton").next().unwrap_or(root);

    // A block's tag names the first element so called. One that could not start is a plain state.
    let mut elements = IndexMap::new();
    root.descendants()
        .filter(|node| node.is_element() && kind == MachineKind::Turing)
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
    let notes = notes(children(body, "note").map(|note| (value(note, "text"), content::position(note))), &main.states);
    let mut machine = Automaton { states: main.states, edges: main.edges, notes, ..whole };
    remove_decoy(&mut machine);
    Ok(machine)
}

fn states<'a, 't>(body: Node<'a, 't>) -> impl Iterator<Item = Node<'a, 't>> {
    body.children().filter(|node| node.has_tag_name("state") || node.has_tag_name("block"))
}

/// The states and edges under `body`, for a machine like `whole`.
fn part(body: Node, whole: &Automaton, blocks: &IndexMap<&str, Node>, labels: &mut Labels) -> Result<Automaton> {
    let mut part = Automaton::default();
    let mut ids = IndexSet::new();
    let mut start = None;
    for node in states(body) {
        let id: i64 = node
            .attribute("id")
            .and_then(|id| id.trim().parse().ok())
            .ok_or_else(|| fault(node, "This state has no number for its id."))?;
        if !ids.insert(id) {
            return Err(fault(node, format!("Two states have the id {id}.")));
        }
        let has = |name| children(node, name).next().is_some();
        start = start.max(has("initial").then_some((id, part.states.len())));
        part.states.push(State {
            name: node.attribute("name").map_or_else(|| format!("q{id}"), String::from),
            caption: value(node, "label").into(),
            start: false,
            accepting: has("final") && !whole.kind.is_moore_or_mealy(),
            rejecting: false,
            output: if whole.kind == MachineKind::Moore { labels.word(value(node, "output")) } else { Vec::new() },
            block: Some(value(node, "tag")).filter(|tag| blocks.contains_key(tag)).unwrap_or_default().into(),
            position: content::position(node),
        });
    }
    if let Some((_, state)) = start {
        part.states[state].start = true;
    }
    part.unplace_if_piled();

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
        let from = end("from")?;
        let to = end("to")?;
        let read = transition(node, whole, labels)
            .map_err(|error| fault(node, format!("In this transition: {}", error.message())))?;
        edges.extend(read.into_iter().map(|label| Edge { from, to, label }));
        limits::NAMED_TRANSITIONS.check(edges.len())?;
    }
    Ok(Automaton { edges: edges.into_iter().collect(), ..part })
}

fn transition(node: Node, whole: &Automaton, labels: &mut Labels) -> Result<Vec<Label>> {
    let read = value(node, "read");
    Ok(match whole.kind {
        MachineKind::Turing => {
            let on = |name, tape: usize| {
                let own =
                    children(node, name).find(|part| part.attribute("tape").map_or(Ok(1), str::parse) == Ok(tape));
                own.and_then(|part| part.text()).unwrap_or_default()
            };
            let action = |tape| match node.attribute("block") == Some("true") {
                true => labels.tape(on("read", tape), "~", "S"),
                false => labels.tape(on("read", tape), on("write", tape), on("move", tape)),
            };
            vec![Label::turing(&(1..=whole.stores.tapes.len()).map(action).collect::<Result<Vec<_>>>()?)]
        }
        MachineKind::Pushdown => {
            let [pop, push] = ["pop", "push"].map(|name| labels.word(value(node, name)));
            labels.alternatives(read).into_iter().map(|read| Label::pushdown(read, pop.clone(), push.clone())).collect()
        }
        MachineKind::Mealy => {
            let write = labels.word(value(node, "transout"));
            labels.alternatives(read).into_iter().map(|read| Label::writing(read, write.clone())).collect()
        }
        MachineKind::Moore => labels.alternatives(read).into_iter().map(Label::reading).collect(),
        _ => labels.ranged(read)?.into_iter().map(Label::reading).collect(),
    })
}
