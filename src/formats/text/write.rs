//! Writes the text form, so that it reads back as the same machine.

use std::fmt::{self, Write};

use super::declarations;
use crate::{
    model::{Automaton, EmptySign, Reference, State, references, write_labels, write_symbols, write_word},
    scanner::enquote,
};

pub fn write(automaton: &Automaton) -> String {
    let block = |(name, block): (&String, _)| {
        format!("\nmachine {}\n{}", Reference { name: name.clone(), number: 1 }, lines(block, automaton.empty_sign))
    };
    let text = lines(automaton, automaton.empty_sign) + &automaton.blocks.iter().map(block).collect::<String>();
    // Or a machine with no states would be an empty file, which says nothing of its format.
    if text.is_empty() { "automaton\n".into() } else { text }
}

fn lines(automaton: &Automaton, empty: EmptySign) -> String {
    let names: Vec<String> = references(&automaton.states).iter().map(Reference::to_string).collect();
    let states = || automaton.states.iter().zip(&names);
    let those = |are: fn(&State) -> bool| {
        states().filter(|(state, _)| are(state)).map(|(_, name)| name.as_str()).collect::<Vec<_>>().join(", ")
    };
    let mut text = String::new();
    let mut line = |line: fmt::Arguments| _ = writeln!(text, "{line}");

    automaton.comments.iter().for_each(|comment| line(format_args!("// {comment}")));
    for declaration in declarations::write(automaton.kind, &automaton.stores) {
        line(format_args!("{declaration}"));
    }
    if automaton.empty_sign != EmptySign::default() {
        line(format_args!("empty word: {}", empty.sign()));
    }
    let lists = [
        ("alphabet", write_symbols(&automaton.declared)),
        ("states", those(|_| true)),
        ("start", those(|state| state.start)),
        ("accept", those(|state| state.accepting)),
        ("reject", those(|state| state.rejecting)),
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
        line(format_args!("{} -> {}: {}", names[from], names[to], empty.in_labels(&write_labels(&labels))));
    }
    for (state, name) in states().filter(|(state, _)| !state.caption.is_empty()) {
        line(format_args!("caption {name}: {}", enquote(&state.caption)));
    }
    for note in &automaton.notes {
        line(format_args!("note {}, {}: {}", note.corner().x, note.corner().y, enquote(&note.text)));
    }
    for (at, name) in states().filter_map(|(state, name)| Some((state.position?, name))) {
        line(format_args!("position {name}: {}, {}", at.x, at.y));
    }
    text
}
