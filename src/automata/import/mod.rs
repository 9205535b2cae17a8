//! Machines from other programs' files. Each becomes the text form.

mod dot;
mod table;
#[cfg(test)]
mod tests;

use super::{Automaton, Kind, text};
use crate::{Result, diagram::export, limits};

/// The text form of a graph in DOT or a spreadsheet's transition table. `None` if `file` looks like neither.
pub fn import(file: &str) -> Option<Result<String>> {
    if dot::is_dot(file) {
        return Some(dot::read(file));
    }
    // A line of the text form can look like a row, so that form has the first try.
    table::read(file).filter(|_| text::read(file, [limits::STATES, limits::TRANSITIONS]).is_err())
}

/// What a drawing does not show goes in the graph's comment, where `import` finds it.
pub fn to_dot(machine: &Automaton) -> String {
    let bare = Automaton { kind: machine.kind, apparatus: machine.apparatus.clone(), ..Automaton::default() };
    let comment = match machine.kind == Kind::Acceptor && machine.apparatus.is_none() {
        true => String::new(),
        false if machine.blocks.is_empty() => format!("{}{}", dot::HEADING, text::write(&bare)),
        false => dot::WITHOUT_BLOCKS.into(),
    };
    export::dot(&machine.graph(), &comment)
}
