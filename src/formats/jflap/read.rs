//! Reads a `.jff` file into a machine, an expression or a grammar.

use indexmap::{IndexMap, IndexSet};
use roxmltree::Node;

use super::labels::{Interpretation, Labels};
use crate::{
    Dialect, Result,
    diagram::Point,
    formats::{
        content::{Content, Parsed, Written},
        expression, grammar,
        xml::{self, children, fault, value},
    },
    grammar::{Grammar, Item, Rule},
    limits,
    model::{Automaton, BLANK, Edge, Label, MachineKind, State, Stores, Symbol},
    prose::quote,
};

/// Reads it as JFLAP does, with a warning for each sort of thing that its author may have meant otherwise.
pub fn read(text: &str) -> Result<Parsed> {
    let document = xml::parse(text.trim_start())?;
    let root = document.root_element();
    if !root.has_tag_name("structure") {
        return Err(fault(root, "This XML is not a JFLAP file, which would begin with “<structure>”."));
    } else if root.has_attribute("type") {
        return Err(fault(root, "This file is from JFLAP 8, whose format is not supported. Save it from JFLAP 7."));
    }
    let mut labels = Labels::new(Interpretation::AsJflap);
    let content = structure(root, &mut labels)?;
    let warnings: Vec<String> = labels.warnings.into_values().collect();
    // The other reading is only an offer, so it is not made if it fails.
    let as_meant =
        if warnings.is_empty() { None } else { structure(root, &mut Labels::new(Interpretation::AsMeant)).ok() };
    Ok(Parsed { warnings, as_meant, ..content.into() })
}

fn structure(root: Node, labels: &mut Labels) -> Result<Content> {
    let kind = match value(root, "type").trim() {
        "fa" => MachineKind::Finite,
        "mealy" => MachineKind::Mealy,
        "moore" => MachineKind::Moore,
        "pda" => MachineKind::Pushdown,
        "turing" | "turingbb" => MachineKind::Turing,
        "re" => return Ok(expression(value(root, "expression"))),
        "grammar" => return Ok(grammar(root, labels)),
        "lsystem" => return Err(fault(root, "This is an L-system, which Logical Piano does not run.")),
        other if other.contains("pumping") => {
            return Err(fault(root, "This is a pumping lemma, which Logical Piano does not play."));
        }
        other => return Err(fault(root, format!("JFLAP 7 has no type {}.", quote(other)))),
    };
    machine(root, kind, labels).map(Content::Machine)
}

/// All but its six signs are letters.
fn expression(pattern: &str) -> Content {
    let one = |c: char| if c.is_ascii_alphanumeric() || "+*()!λ".contains(c) { c.into() } else { format!("\\{c}") };
    let text: String = pattern.chars().map(one).collect();
    let value = expression::parse(&text, Dialect::Textbook).map(|(regex, _)| regex);
    Content::Expression(Written { text, value }, Dialect::Textbook)
}

fn grammar(root: Node, labels: &mut Labels) -> Content {
    let item = |symbol: Symbol| match symbol.starts_with(|c: char| c.is_ascii_uppercase()) {
        true => Item::Variable(symbol.to_string()),
        false => Item::Terminal(symbol),
    };
    let mut side = |rule, name| labels.word(value(rule, name)).into_iter().map(item).collect();
    let productions = children(root, "production").filter(|&rule| !value(rule, "left").is_empty());
    let rules: Vec<Rule> =
        productions.map(|rule| Rule { left: side(rule, "left"), right: side(rule, "right") }).collect();
    let text = grammar::write_one_to_a_line(&rules);
    Content::Grammar(Written { text, value: Grammar::new(rules).map_err(|error| error.within("its grammar")) })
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
        let remark = || "The stack starts as “Z”, but this machine pops “z”, as OpenFLAP's do.".into();
        if values("pop").any(|value| value == "z") && !has('Z') && labels.warn("bottom", remark) {
            stores.bottom = vec!["z".into()];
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
    Ok(Automaton { states: main.states, edges: main.edges, ..whole })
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
        let coordinate = |name| value(node, name).trim().parse::<f64>().ok();
        start = start.max(has("initial").then_some((id, part.states.len())));
        part.states.push(State {
            name: node.attribute("name").map_or_else(|| format!("q{id}"), String::from),
            caption: value(node, "label").into(),
            start: false,
            accepting: has("final") && !whole.kind.is_moore_or_mealy(),
            output: if whole.kind == MachineKind::Moore { labels.word(value(node, "output")) } else { Vec::new() },
            block: Some(value(node, "tag")).filter(|tag| blocks.contains_key(tag)).unwrap_or_default().into(),
            position: coordinate("x")
                .zip(coordinate("y"))
                .filter(|(x, y)| (x + y).is_finite())
                .map(|(x, y)| Point::new(x, y).clamped()),
        });
    }
    if let Some((_, state)) = start {
        part.states[state].start = true;
    }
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
