//! One line of a table, cut into cells.

use crate::limits;

/// A table may have this many rows that are not states.
pub const ASIDES: usize = 100;
/// One more than a table may have, so that a longer one is refused and not cut short.
pub const MOST_ROWS: usize = limits::EDITED_STATES.most + 2 * ASIDES;

#[derive(Clone, Debug)]
pub struct Row<'t> {
    /// Its first line, as a slice of the file.
    pub line: &'t str,
    /// Trimmed.
    pub cells: Vec<String>,
    pub is_after_gap: bool,
}

/// The rows that are not empty, in one reading of the file.
pub struct Grid<'t> {
    pub rows: Vec<Row<'t>>,
    pub cut: Cut,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cut {
    AtSigns,
    /// At spaces, with each cell in the next column. No cell can then be left out.
    InOrder,
    /// At spaces, with each cell in the column that it stands under.
    ByPosition,
}

impl Row<'_> {
    /// Empty past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// The cells that are not empty, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        self.cells.iter().map(String::as_str).enumerate().filter(|(_, cell)| !cell.is_empty())
    }

    pub fn has_several(&self) -> bool {
        self.filled().nth(1).is_some()
    }
}

/// Drops the empty rows, and notes where they were.
pub fn without_gaps<'t>(rows: impl Iterator<Item = Row<'t>>) -> Vec<Row<'t>> {
    let mut is_after_gap = false;
    let kept = rows.filter_map(|row| {
        let is_empty = row.filled().next().is_none();
        let was_gap = std::mem::replace(&mut is_after_gap, is_empty);
        (!is_empty).then_some(Row { is_after_gap: was_gap || row.is_after_gap, ..row })
    });
    kept.take(MOST_ROWS).collect()
}

/// The lines of a drawn table, without its rules and its fences.
pub fn drawn_lines(file: &str) -> impl Iterator<Item = &str> {
    let is_rule = |line: &str| {
        line.contains(['-', '=', '_', '─', '━', '═'])
            && line.chars().all(|c| c.is_whitespace() || "-=_+|:".contains(c) || ('─'..='╿').contains(&c))
    };
    let lines = file.split('\n').flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'));
    lines.filter(move |line| !is_rule(line) && !line.trim_start().starts_with("```"))
}

pub fn is_bar(c: char) -> bool {
    matches!(c, '|' | '│' | '┃' | '║')
}
