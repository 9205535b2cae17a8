//! Writes the text form, so that it reads back as the same machine.

use std::fmt::{self, Write};

use rustc_hash::FxHashMap;

use super::{
    EMPTY, Reference, declarations, range,
    scanner::{bare, enquote},
};
use crate::automata::{Automaton, Label, State, Symbol};

pub fn write_symbol(symbol: &str) -> String {
    let plain = bare(symbol, false) == symbol
        && !EMPTY.contains(&symbol)
        && range(symbol).is_none()
        && !(symbol.starts_with('{') && symbol.len() > 1);
    if plain { symbol.to_owned() } else { enquote(symbol) }
}

pub fn write_word(word: &[Symbol]) -> String {
    let symbols: Vec<String> = word.iter().map(|symbol| write_symbol(symbol)).collect();
    if symbols.is_empty() { EMPTY[0].into() } else { symbols.join(" ") }
}

pub fn write_label(label: &Label) -> String {
    write_labels(&[label])
}

/// Neighbours that write the same share their output: `a, b / x; c / y`.
pub fn write_labels(labels: &[&Label]) -> String {
    let group = |labels: &[&Label]| {
        if let Some(acts) = &labels[0].acts {
            return acts.text.clone();
        }
        let reads = with_ranges(&labels.iter().map(|label| write_word(&label.read)).collect::<Vec<_>>());
        labels[0].write.as_ref().map_or(reads.clone(), |write| format!("{reads} / {}", write_word(write)))
    };
    labels.chunk_by(|a, b| a.write == b.write && a.acts.is_none()).map(group).collect::<Vec<_>>().join("; ")
}

pub fn write_symbols(symbols: &[Symbol]) -> String {
    with_ranges(&symbols.iter().map(|symbol| write_symbol(symbol)).collect::<Vec<_>>())
}

/// Joins items with commas, writing four or more letters or digits in a row as a range.
fn with_ranges(items: &[String]) -> String {
    let code = |item: &String| {
        item.parse::<char>().ok().filter(|c| c.is_alphanumeric() && !EMPTY.contains(&item.as_str())).map(u32::from)
    };
    let runs = items.chunk_by(|a, b| code(a).is_some_and(|a| Some(a + 1) == code(b)));
    let written =
        runs.map(|run| if let [first, _, _, .., last] = run { format!("{first}-{last}") } else { run.join(", ") });
    written.collect::<Vec<_>>().join(", ")
}

impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // With the comma, a name whose brackets stay open is found out.
        let plain = !self.name.is_empty() && bare(&format!("{},", self.name), true) == self.name;
        f.write_str(&if plain { self.name.clone() } else { enquote(&self.name) })?;
        if self.number == 1 { Ok(()) } else { write!(f, "#{}", self.number) }
    }
}

/// How a text refers to each state.
pub fn references(states: &[State]) -> Vec<Reference> {
    let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
    let mut refer =
        |name| Reference { name: String::from(name), number: *counts.entry(name).and_modify(|n| *n += 1).or_insert(1) };
    states.iter().map(|state| refer(&state.name)).collect()
}

pub fn write(automaton: &Automaton) -> String {
    let block = |(name, block): (&String, _)| {
        format!("\nmachine {}\n{}", Reference { name: name.clone(), number: 1 }, lines(block))
    };
    let text = lines(automaton) + &automaton.blocks.iter().map(block).collect::<String>();
    // Or a machine with no states would be an empty file, which says nothing of its format.
    if text.is_empty() { "automaton\n".into() } else { text }
}

fn lines(automaton: &Automaton) -> String {
    let names: Vec<String> = references(&automaton.states).iter().map(Reference::to_string).collect();
    let states = || automaton.states.iter().zip(&names);
    let those = |are: fn(&State) -> bool| {
        states().filter(|(state, _)| are(state)).map(|(_, name)| name.as_str()).collect::<Vec<_>>().join(", ")
    };
    let mut text = String::new();
    let mut line = |line: fmt::Arguments| _ = writeln!(text, "{line}");

    automaton.comments.iter().for_each(|comment| line(format_args!("// {comment}")));
    if automaton.kind.writes() {
        line(format_args!("{}", automaton.kind.name().to_lowercase()));
    }
    automaton
        .apparatus
        .iter()
        .flat_map(declarations::write)
        .for_each(|declaration| line(format_args!("{declaration}")));
    let lists = [
        ("alphabet", write_symbols(&automaton.declared)),
        ("states", those(|_| true)),
        ("start", those(|state| state.start)),
        ("accept", those(|state| state.accepting)),
    ];
    for (keyword, list) in lists.iter().filter(|(_, list)| !list.is_empty()) {
        line(format_args!("{keyword}: {list}"));
    }
    for (state, name) in states().filter(|(state, _)| !state.output.is_empty()) {
        line(format_args!("output {name}: {}", write_word(&state.output)));
    }
    for (state, name) in states().filter(|(state, _)| !state.block.is_empty()) {
        line(format_args!("block {name}: {}", Reference { name: state.block.clone(), number: 1 }));
    }
    for ((from, to), labels) in automaton.bundles() {
        line(format_args!("{} -> {}: {}", names[from], names[to], write_labels(&labels)));
    }
    for (state, name) in states().filter(|(state, _)| !state.caption.is_empty()) {
        line(format_args!("caption {name}: {}", enquote(&state.caption)));
    }
    for (at, name) in states().filter_map(|(state, name)| Some((state.position?, name))) {
        line(format_args!("position {name}: {}, {}", at.x, at.y));
    }
    text
}
