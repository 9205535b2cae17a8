//! What the cells of a transition table say, and how what is typed in one is read.

use std::ops::Range;

use indexmap::IndexSet;

use super::analysis::Analysis;
use crate::{
    Result,
    formats::text,
    model::{Automaton, Edge, Edit, MachineKind, Reference, StateId, TapeAction, Word, write_square, write_word},
};

pub enum Columns {
    Reads(Vec<Word>),
    /// What a Turing machine's heads see.
    Looks(Vec<Vec<TapeAction>>),
}

pub type ReadEdit = Box<dyn Fn(&str) -> Result<Edit>>;

pub struct TableCell {
    pub heading: String,
    pub text: String,
    pub class: &'static str,
    pub placeholder: &'static str,
    pub read: ReadEdit,
}

impl Columns {
    pub fn of(Analysis { automaton, runner, .. }: &Analysis) -> Self {
        if automaton.kind == MachineKind::Turing {
            return Self::Looks(automaton.table_columns());
        }
        let symbols = runner.nfa.alphabet.iter().map(|symbol| vec![symbol.clone()]);
        let words = automaton.edges.iter().map(|edge| &edge.label.read).filter(|read| read.len() > 1).cloned();
        Self::Reads(symbols.chain(words).chain([Word::new()]).collect::<IndexSet<_>>().into_iter().collect())
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Reads(words) => words.len(),
            Self::Looks(looks) => looks.len(),
        }
    }

    pub fn heading(&self, machine: &Automaton, column: usize) -> String {
        match self {
            Self::Reads(words) => machine.empty_sign.in_labels(&write_word(&words[column])),
            Self::Looks(looks) => {
                looks[column].iter().map(|look| look.write_look(&machine.stores)).collect::<Vec<_>>().join(" | ")
            }
        }
    }

    pub fn row(
        &self,
        machine: &Automaton,
        from: StateId,
        columns: Range<usize>,
        names: &[Reference],
    ) -> Vec<TableCell> {
        let headings = columns.clone().map(|column| self.heading(machine, column));
        match self {
            Self::Reads(words) => {
                let edges: Vec<&Edge> = machine.edges.iter().filter(|edge| edge.from == from).collect();
                let cell = |(read, heading): (&Word, _)| reading(machine, (from, &edges), read.clone(), heading, names);
                words[columns].iter().zip(headings).map(cell).collect()
            }
            Self::Looks(looks) => {
                let moves = machine.table_row(from);
                let cell = |(look, heading): (&Vec<TapeAction>, _)| {
                    let own = moves.iter().filter(|(column, ..)| column == look);
                    let entries: Vec<String> =
                        own.map(|(_, to, actions)| entry(machine, &names[*to], actions)).collect();
                    let look = look.clone();
                    let read = move |text: &str| Ok(Edit::SetMoves(from, look.clone(), text::read_moves(text, &look)?));
                    let class = if entries.len() > 1 { "contradiction" } else { "" };
                    TableCell { heading, text: entries.join("; "), class, placeholder: "–", read: Box::new(read) }
                };
                looks[columns].iter().zip(headings).map(cell).collect()
            }
        }
    }
}

/// `q, b, R`.
fn entry(machine: &Automaton, to: &Reference, actions: &[TapeAction]) -> String {
    let puts =
        actions.iter().map(|action| action.put.as_ref().map_or("~".into(), |put| write_square(put, &machine.stores)));
    let ways = actions.iter().map(|action| action.direction.letter().to_owned());
    [to.to_string()].into_iter().chain(puts).chain(ways).collect::<Vec<_>>().join(", ")
}

fn reading(
    machine: &Automaton,
    (from, edges): (StateId, &[&Edge]),
    read: Word,
    heading: String,
    names: &[Reference],
) -> TableCell {
    let kind = machine.kind;
    let target = |edge: &&Edge| match &edge.label.write {
        Some(write) => format!("{} / {}", names[edge.to], machine.empty_sign.in_labels(&write_word(write))),
        None => names[edge.to].to_string(),
    };
    let targets: Vec<String> = edges.iter().filter(|edge| edge.label.read == read).map(target).collect();
    let (class, placeholder) = match (read.len(), targets.len()) {
        (1, 0) => ("omission", "none"),
        (1, 1) | (_, 0) => ("", ""),
        (2.., 1) if kind.is_moore_or_mealy() => ("", ""),
        _ => ("contradiction", ""),
    };
    let read = move |text: &str| Ok(Edit::SetTargets(from, read.clone(), text::read_targets(text, &read, kind)?));
    TableCell { heading, text: targets.join(", "), class, placeholder, read: Box::new(read) }
}
