//! Finds a table's state column, its headings and its rows, among the titles, names and legends on the same sheet.

use rustc_hash::FxHashSet;

use super::{
    marks::{Marked, declaration, in_own_column, marked, worded},
    names::{Names, members},
    row::{ASIDES, Row},
};
use crate::{
    model::StateId,
    spellings::{DELTAS, is_no_state},
};

pub struct Frame<'g, 't> {
    /// The column that names the states.
    pub column: usize,
    /// The row of symbols, and any other that heads the columns.
    pub heading: &'g Row<'t>,
    pub upper_heading: Option<&'g Row<'t>>,
    pub body: Vec<&'g Row<'t>>,
    /// A row among the body's that begins another table.
    pub second_heading: Option<&'g Row<'t>>,
    /// Lines such as `Final states: p, q`.
    pub declarations: Vec<(&'g Row<'t>, Marked<'t>)>,
}

/// Whether a cell is the heading of the state column.
pub fn is_corner(cell: &str) -> bool {
    let cell = cell.to_lowercase();
    let first = cell.split(['/', '\\', '↓', '(']).next().unwrap_or_default().trim();
    let names = ["state", "states", "present state", "current state", "state name", "from", "ps", "q/σ", "q\\σ"];
    names.contains(&first) || names.contains(&cell.replace(' ', "").as_str()) || cell != "d" && DELTAS.contains(&&*cell)
}

/// A row of the body that has a mark: the start's if there is one. Some row above it must be able to head it.
pub fn marked_row(rows: &[&Row]) -> Option<usize> {
    let heading = rows.iter().position(|row| row.filled().any(|(column, _)| column > 0) || row.has_several())?;
    let first_with = |has: fn(Marked) -> bool| {
        (heading + 1..rows.len()).find(|&index| {
            let row = rows[index];
            let is_legend =
                row.filled().all(|(_, cell)| in_own_column(marked(cell).name).is_some() || marked(cell).is_bare());
            let is_named = row.filled().any(|(_, cell)| !marked(cell).name.is_empty());
            let may_be_alone = row.cells.len() > 1 && !row.line.contains([' ', '=']);
            (row.has_several() || may_be_alone)
                && is_named
                && (!is_legend || row.filled().nth(2).is_some() || !row.is_after_gap)
                && row.filled().any(|(_, cell)| has(marked(cell)))
        })
    };
    first_with(|marks| marks.start).or_else(|| first_with(|marks| marks.accepting))
}

/// A row of the body, and the state column.
fn anchor(rows: &[&Row]) -> Option<(usize, usize)> {
    let corner = |above: &[&Row]| {
        let found = |(index, row): (usize, &&Row)| Some((index, row.filled().find(|(_, cell)| is_corner(cell))?.0));
        above.iter().enumerate().take(ASIDES).find_map(found)
    };
    let Some(index) = marked_row(rows) else {
        let empty_corner = || {
            let found = |(index, row): (usize, &&Row)| Some((index, row.filled().next()?.0.checked_sub(1)?));
            rows.iter().enumerate().take(ASIDES).find_map(found)
        };
        let (heading, column) = corner(rows).or_else(empty_corner)?;
        let is_state = |cell: &str| !cell.is_empty() && !is_corner(cell);
        return Some(((heading + 1..rows.len()).find(|&index| is_state(rows[index].cell(column)))?, column));
    };
    let named = || rows[index].filled().filter(|(_, cell)| !marked(cell).name.is_empty());
    let headed = corner(&rows[..index]).map(|(_, column)| column);
    let (column, _) = (named().find(|(_, cell)| marked(cell).start))
        .or_else(|| named().find(|&(column, _)| Some(column) == headed))
        .or_else(|| named().next())?;
    Some((index, column))
}

/// What the whole sheet says of the names in the state column.
struct Sheet {
    column: usize,
    names: Names,
    /// Those that some other column leads to.
    reached: FxHashSet<StateId>,
}

impl Sheet {
    fn new(rows: &[&Row], column: usize) -> Self {
        let mut sheet = Self { column, names: Names::default(), reached: FxHashSet::default() };
        for (index, row) in rows.iter().enumerate().filter(|(_, row)| !marked(row.cell(column)).name.is_empty()) {
            sheet.names.insert(marked(row.cell(column)).name, index);
        }
        // Under a gap may be a legend, whose words are no targets.
        let tabular = rows.iter().filter(|row| !row.is_after_gap || sheet.has_moves(row));
        let cells = tabular.flat_map(|row| sheet.others(row));
        let reached = cells.flat_map(|cell| sheet.names.targets(cell).into_iter().flatten()).map(|target| target.state);
        Self { reached: reached.collect(), ..sheet }
    }

    fn name<'r>(&self, row: &'r Row) -> &'r str {
        marked(row.cell(self.column)).name
    }

    fn others<'r>(&self, row: &'r Row) -> impl Iterator<Item = &'r str> + use<'r> {
        let own = self.column;
        row.filled().filter(move |&(column, _)| column != own).map(|(_, cell)| cell)
    }

    fn has_moves(&self, row: &Row) -> bool {
        self.others(row).any(|cell| self.names.is_move(cell))
    }

    fn is_reached(&self, row: &Row) -> bool {
        self.names.get(self.name(row)).is_some_and(|state| self.reached.contains(&state))
    }

    /// Whether `heading` has a cell over each of the moves of `row`.
    fn covers(&self, heading: &Row, row: &Row) -> bool {
        let mut moves = row.filled().filter(|&(column, cell)| column != self.column && self.names.is_move(cell));
        self.others(heading).next().is_some() && moves.all(|(column, _)| !heading.cell(column).is_empty())
    }

    /// Whether the `lower` of two headings says the same of each column, or is all in brackets, and `upper` has the symbols.
    fn only_explains(&self, lower: &Row, upper: &Row) -> bool {
        let cells: Vec<&str> = self.others(lower).collect();
        let is_repeated = cells.len() > 1 && cells.iter().all(|cell| *cell == cells[0]);
        let is_bracketed = cells.iter().all(|cell| cell.starts_with('(') && cell.ends_with(')') && !cell.contains(','));
        (is_repeated || is_bracketed) && self.others(upper).count() >= cells.len()
    }

    /// Whether the last of `rows`, which is above a row of the body, is one too. States may be numbers, as symbols are.
    fn extends_body(&self, rows: &[&Row]) -> bool {
        let [above @ .., row] = rows else { return false };
        let name = self.name(row);
        let is_under_symbols = above.last().is_some_and(|last| {
            (self.name(last).is_empty() || is_corner(self.name(last)))
                && self.others(last).count() >= self.others(row).count()
                && self.others(last).all(|cell| cell.chars().count() == 1)
        });
        let is_under_state = || {
            let mut nearest = above.iter().rev().take(ASIDES);
            nearest.any(|other| {
                marked(other.cell(self.column)).has_mark() && !self.name(other).is_empty() && self.has_moves(other)
            })
        };
        let has_cells_of_one = self.has_moves(row) || self.others(row).all(is_no_state);
        let is_state =
            self.is_reached(row) || !is_corner(name) && (has_cells_of_one || is_under_symbols || is_under_state());
        let is_marked = marked(row.cell(self.column)).has_mark() && !is_corner(name);
        !name.is_empty()
            && (is_state || is_marked)
            && above.iter().take(ASIDES).any(|heading| self.covers(heading, row))
    }

    /// Whether a row below the body's first is a legend or a note. No word can reach a state that is left out so.
    fn is_aside(&self, index: usize, row: &Row) -> bool {
        let name = self.name(row);
        let is_first = self.names.get(name) == Some(index);
        if name.is_empty() {
            return row.is_after_gap || !self.has_moves(row);
        } else if is_first && self.is_reached(row) {
            return false;
        }
        let is_wordy = |cell: &str| {
            cell.ends_with([':', '=', '.']) || cell.starts_with('=') || members(cell).any(|word| word.len() > 4)
        };
        if self.has_moves(row) {
            let is_stray = |cell: &str| self.names.targets(cell).is_err();
            let is_defined = name.ends_with([':', '=']) || self.others(row).next().is_some_and(|cell| cell == "=");
            return is_defined
                || row.is_after_gap && self.others(row).take(2).any(is_stray) && self.others(row).count() > 2;
        } else if is_first && self.others(row).all(is_no_state) {
            let is_title = worded(name).is_some() || ["legend", "key", "notes"].contains(&&*name.to_lowercase());
            let is_bare = self.others(row).next().is_none();
            let is_unmarked = !marked(row.cell(self.column)).has_mark();
            return is_bare && (is_title || name.contains([' ', ':', '=']) || row.is_after_gap && is_unmarked);
        }
        row.is_after_gap || !is_first && !row.has_several() || row.filled().any(|(_, cell)| is_wordy(cell))
    }
}

impl<'g, 't> Frame<'g, 't> {
    pub fn find(all: &'g [Row<'t>]) -> Option<Self> {
        let is_declaration = |row: &Row<'t>| declaration(row.line).filter(|marks| !marks.name.is_empty());
        let declarations = all.iter().filter_map(|row| Some((row, is_declaration(row)?))).collect();
        let rows: Vec<&Row> = all.iter().filter(|row| is_declaration(row).is_none()).collect();
        let (mut first, column) = anchor(&rows)?;
        let sheet = Sheet::new(&rows, column);
        while sheet.extends_body(&rows[..first]) {
            first -= 1;
        }
        let mut headings = rows[..first].iter().rev().filter(|row| sheet.others(row).next().is_some());
        let mut heading = *headings.next()?;
        let mut upper_heading = headings.next().filter(|_| !heading.is_after_gap).copied();
        if let Some(upper) = upper_heading.as_mut().filter(|upper| sheet.only_explains(heading, upper)) {
            std::mem::swap(&mut heading, upper);
        }
        let mut frame =
            Self { column, heading, upper_heading, body: vec![rows[first]], second_heading: None, declarations };
        let mut last_aside: Option<&Row> = None;
        for (index, &row) in rows.iter().enumerate().skip(first + 1) {
            // A legend goes on until a row has moves again.
            let is_in_legend = last_aside.is_some() && !sheet.has_moves(row) && !sheet.is_reached(row);
            let explains =
                last_aside.is_some() && sheet.names.get(sheet.name(row)) != Some(index) && !sheet.has_moves(row);
            if is_in_legend || explains || sheet.is_aside(index, row) {
                last_aside = Some(row);
                continue;
            }
            // A long table may repeat its heading.
            let is_new = |aside: &&Row| aside.has_several() && sheet.covers(aside, row) && aside.cells != heading.cells;
            frame.second_heading = frame.second_heading.or(last_aside.take().filter(is_new));
            frame.body.push(row);
        }
        Some(frame)
    }
}
