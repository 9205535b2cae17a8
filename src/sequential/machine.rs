//! A machine's arguments, checked as J checks them. Each fault begins with J's name for it.

use super::classes::{Classifier, Ranges};
use crate::{Error, ErrorKind, Result, prose::count};

/// How items become classes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mapping {
    /// The input is class numbers already.
    None,
    /// A character's class is the first group that holds it, or else the number of groups.
    Groups(Vec<String>),
    /// A class for each of the 256 bytes.
    Bytes(Vec<i64>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub next: u32,
    pub code: u8,
}

/// A state table, a mapping and initial values.
#[derive(Clone, Debug)]
pub struct Machine {
    /// Row by row.
    pub(super) cells: Vec<Cell>,
    pub(super) columns: usize,
    pub(super) classifier: Option<Classifier>,
    /// i, j, r and d.
    pub(super) initial: [i32; 4],
}

pub fn fault(kind: ErrorKind, cause: impl std::fmt::Display) -> Error {
    Error::new(kind, format!("{kind:?} error: {cause}"))
}

/// What is wrong with a cell, in a table of so many `states`.
pub fn cell_fault([next, code]: [i64; 2], states: usize) -> Option<String> {
    match (usize::try_from(next).is_ok_and(|next| next < states), (0..=10).contains(&code)) {
        (false, _) => Some(format!("goes to state {next}, but the states are 0 to {}", states - 1)),
        (_, false) => Some(format!("has output code {code}, but the codes are 0 to 10")),
        _ => None,
    }
}

impl Machine {
    /// `table` has a row for each state, and in it a next state and an output code for each class.
    /// `ijrd` has the first few of the position, the word's start, the state and the class at the end, by default 0,
    /// -1, 0 and -1.
    pub fn new(table: &[impl AsRef<[[i64; 2]]>], mapping: Mapping, ijrd: &[i64]) -> Result<Self> {
        let columns = table.first().map_or(0, |row| row.as_ref().len());
        let too_high = |class: i64| {
            fault(
                ErrorKind::Index,
                format!("the mapping gives class {class}, but the table has {}.", count(columns, "column")),
            )
        };
        let checked = |class: i64| {
            u32::try_from(class).ok().filter(|&class| (class as usize) < columns).ok_or_else(|| too_high(class))
        };
        let classifier = match mapping {
            Mapping::Groups(groups) if !groups.is_empty() => {
                let groups: Vec<Ranges> = groups.iter().map(|group| group.chars().map(|c| (c, c)).collect()).collect();
                Some(Classifier::of_groups(&groups, checked(groups.len() as i64)?))
            }
            Mapping::Bytes(classes) if !classes.is_empty() => {
                let short = || {
                    fault(
                        ErrorKind::Length,
                        format!("a numeric mapping has 256 classes, and this has {}.", classes.len()),
                    )
                };
                let all = <&[i64; 256]>::try_from(&classes[..]).map_err(|_| short())?;
                all.iter().try_for_each(|&class| checked(class).map(drop))?;
                Some(Classifier::of_bytes(all.map(|class| class as u32)))
            }
            _ => None,
        };
        Self::classifying(table, classifier, ijrd)
    }

    /// The classifier must keep within the table's columns.
    pub(super) fn classifying(
        table: &[impl AsRef<[[i64; 2]]>],
        classifier: Option<Classifier>,
        ijrd: &[i64],
    ) -> Result<Self> {
        let states = table.len();
        let columns = table.first().map_or(0, |row| row.as_ref().len());
        if columns == 0 {
            return Err(fault(ErrorKind::Length, "the table needs at least one state and one class."));
        }
        let mut cells = Vec::new();
        for (state, row) in table.iter().map(AsRef::as_ref).enumerate() {
            if row.len() != columns {
                return Err(fault(
                    ErrorKind::Length,
                    format!("row {state} has {}, but row 0 has {columns}.", count(row.len(), "cell")),
                ));
            }
            for (class, &[next, code]) in row.iter().enumerate() {
                if let Some(cause) = cell_fault([next, code], states) {
                    return Err(fault(
                        ErrorKind::Index,
                        format!("the cell for state {state} and class {class} {cause}."),
                    ));
                }
                cells.push(Cell { next: next as u32, code: code as u8 });
            }
        }
        let mut initial = [0, -1, 0, -1];
        let given = initial
            .get_mut(..ijrd.len())
            .ok_or_else(|| fault(ErrorKind::Length, "there are only four initial values: i, j, r and d."))?;
        given.copy_from_slice(ijrd);
        let ranges = [
            ('i', 0, i32::MAX.into()),
            ('j', -1, initial[0]),
            ('r', 0, states as i64 - 1),
            ('d', -1, columns as i64 - 1),
        ];
        for (value, (name, least, most)) in initial.into_iter().zip(ranges) {
            if !(least..=most).contains(&value) {
                let most = if name == 'i' { "the input's length".into() } else { most.to_string() };
                return Err(fault(
                    ErrorKind::Index,
                    format!("{name} starts at {value}, but must be from {least} to {most}."),
                ));
            }
        }
        Ok(Self { cells, columns, classifier, initial: initial.map(|value| value as i32) })
    }

    pub(super) fn states(&self) -> usize {
        self.cells.len() / self.columns
    }
}
