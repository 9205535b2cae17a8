//! The YAML of turingmachine.io: the editor's text, or a download that wraps it with a name and positions.

use indexmap::IndexMap;

use super::turing::{Builder, lines, opening_comments};
use crate::{
    Result,
    diagram::Point,
    formats::{
        content::Parsed,
        yaml::{Node, Yaml},
    },
    model::{Direction, StateId, Symbol, TapeAction},
    prose::quote,
};

const TOOL: &str = "turingmachine.io";

/// What is missing stays as it is.
#[derive(Clone)]
struct Instruction {
    put: Option<Symbol>,
    direction: Direction,
    next: Option<StateId>,
}

pub fn is_document(text: &str) -> bool {
    let has = |key: &str| {
        lines(text).filter_map(|line| line.split_once(':')).any(|(own, _)| own.trim().trim_matches(['"', '\'']) == key)
    };
    has("source code") || has("table") && (has("start state") || has("blank"))
}

pub fn read(text: &str) -> Result<Parsed> {
    let yaml = Yaml::parse(text)?;
    let root = yaml.root();
    let (mut machine, word) = match root.get("source code").and_then(Node::scalar) {
        Some(source) => {
            let inner = Yaml::parse(source).and_then(|inner| machine(inner.root(), source));
            inner.map_err(|error| error.within("its source code"))?
        }
        None => machine(root, text)?,
    };
    for (name, place) in root.get("positions").and_then(Node::entries).unwrap_or_default() {
        let coordinate = |axis| place.get(axis)?.scalar()?.parse().ok().filter(|value: &f64| value.is_finite());
        if let Some(state) = name.name().and_then(|name| machine.states.get_mut(name)) {
            state.position = coordinate("x").zip(coordinate("y")).map(|(x, y)| Point::new(x, y).clamped());
        }
    }
    let mut parsed = machine.finish_accepting_by_name(TOOL);
    parsed.samples.title = root.get("name").and_then(Node::scalar).unwrap_or_default().into();
    parsed.samples.word = word;
    Ok(parsed)
}

/// With its sample input.
fn machine(root: Node, text: &str) -> Result<(Builder, String)> {
    let needed = |key| root.get(key).ok_or_else(|| root.fault(format!("A machine from {TOOL} needs a “{key}”.")));
    let mut machine = Builder::new(one_character(needed("blank")?)?);
    machine.comments = opening_comments(text, "#");
    let table = mapping(needed("table")?, "states")?;
    for &(key, _) in &table {
        let name = key.name().ok_or_else(|| key.fault("Expected a state's name."))?;
        if machine.states.contains_key(name) {
            return Err(key.fault(format!("The table has {} twice.", quote(name))));
        }
        machine.state(name);
    }
    let start = listed_state(needed("start state")?, &machine)?;
    machine.states[start].start = true;

    let mut synonyms = IndexMap::new();
    for (name, meaning) in root.get("synonyms").map_or(Ok(Vec::new()), |node| mapping(node, "synonyms"))? {
        synonyms.insert(name.name().unwrap_or_default(), instruction(meaning, &IndexMap::new(), &machine)?);
    }
    for (from, &(_, row)) in table.iter().enumerate().filter(|(_, (_, row))| !row.is_null()) {
        let entries = mapping(row, "symbols")?;
        // A symbol under two keys obeys the later.
        let mut owners = IndexMap::new();
        for (place, &(key, _)) in entries.iter().enumerate() {
            owners.extend(symbols(key)?.into_iter().map(|symbol| (symbol, place)));
        }
        for (place, &(key, value)) in entries.iter().enumerate() {
            let Instruction { put, direction, next } = instruction(value, &synonyms, &machine)?;
            let own = symbols(key)?.into_iter().filter(|symbol| owners[symbol] == place);
            let seen: Vec<Symbol> = own.map(|symbol| machine.square(symbol)).collect();
            for symbol in &seen {
                let action = TapeAction { put: put.clone(), direction, ..TapeAction::seeing(symbol) };
                machine.edge(from, next.unwrap_or(from), &[action])?;
            }
        }
    }
    Ok((machine, root.get("input").and_then(Node::scalar).unwrap_or_default().into()))
}

fn mapping<'y>(node: Node<'y>, keys: &str) -> Result<Vec<(Node<'y>, Node<'y>)>> {
    node.entries().ok_or_else(|| node.fault(format!("Expected {keys}, each followed by a colon and a space.")))
}

fn one_character(node: Node<'_>) -> Result<&str> {
    let symbol = node.scalar().filter(|symbol| symbol.chars().count() == 1);
    symbol.ok_or_else(|| node.fault("Expected one character, such as 0 or ' '."))
}

fn listed_state(node: Node, machine: &Builder) -> Result<StateId> {
    let name = node.scalar().ok_or_else(|| node.fault("Expected a state's name."))?;
    machine.states.get_index_of(name).ok_or_else(|| node.fault(format!("The table has no state {}.", quote(name))))
}

/// A key is `a`, `[a, b]` or `a,b`. In the last form, two commas more stand for a comma.
fn symbols(key: Node<'_>) -> Result<Vec<&str>> {
    let mut symbols = Vec::new();
    for item in key.items().map_or_else(|| vec![key], Iterator::collect) {
        let listed = item.name().ok_or_else(|| item.fault("Expected a symbol, or a list of them."))?;
        symbols.extend(listed.split(',').filter(|symbol| !symbol.is_empty()));
        symbols.extend((listed.split(',').filter(|symbol| symbol.is_empty()).count() > 1).then_some(","));
    }
    match symbols.iter().find(|symbol| symbol.chars().count() > 1) {
        Some(long) => Err(key.fault(format!("A symbol is one character, unlike {}.", quote(long)))),
        None => Ok(symbols),
    }
}

fn instruction(node: Node, synonyms: &IndexMap<&str, Instruction>, machine: &Builder) -> Result<Instruction> {
    let way = |letter: Option<&str>| [Some("L"), Some("R")].iter().position(|known| *known == letter);
    let expected = || node.fault("Expected L, R, a synonym, or an instruction such as “{write: 1, L: next}”.");
    if let Some(word) = node.scalar() {
        let plain = way(Some(word)).map(|way| Instruction { put: None, direction: Direction::ALL[way], next: None });
        return plain.or_else(|| synonyms.get(word).cloned()).ok_or_else(expected);
    }
    let mut put = None;
    let mut moves = Vec::new();
    for (key, value) in node.entries().ok_or_else(expected)? {
        match way(key.name()) {
            Some(way) => moves.push((Direction::ALL[way], value)),
            None if key.name() == Some("write") => put = Some(machine.square(one_character(value)?)),
            None => return Err(key.fault("Expected “write”, “L” or “R”. A colon needs a space after it.")),
        }
    }
    let [(direction, next)] = moves[..] else { return Err(node.fault("An instruction has just one move, L or R.")) };
    let next = (!next.is_null()).then(|| listed_state(next, machine)).transpose()?;
    Ok(Instruction { put, direction, next })
}
