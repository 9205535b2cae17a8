//! A machine that is too large to draw, as rows.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{
    automaton::StateId,
    label::{Label, write_label},
};

/// A machine as rows of text, which can be sent and paged without building millions of states.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub states: usize,
    /// A line for each of the first states: its name, its moves and its notes, with tabs between them.
    pub rows: Rc<str>,
}

const LISTED_BYTES: usize = 4 << 20;

impl Listing {
    pub fn new(states: usize, row: impl Fn(StateId) -> String) -> Self {
        let mut rows = String::new();
        for state in 0..states {
            rows += &row(state);
            if rows.len() > LISTED_BYTES {
                break;
            }
        }
        Self { states, rows: rows.into() }
    }

    pub fn row(name: &str, moves: impl Iterator<Item = (Label, String)>, start: bool, accepting: bool) -> String {
        let moves: Vec<String> = moves.map(|(label, to)| format!("{} → {to}", write_label(&label))).collect();
        let notes: Vec<&str> = [(start, "start"), (accepting, "accepting")]
            .into_iter()
            .filter_map(|(is, note)| is.then_some(note))
            .collect();
        format!("{name}\t{}\t{}\n", moves.join(";\u{2003}"), notes.join(", "))
    }
}
