//! Builds the machine that a table describes.

use std::{cmp::Reverse, collections::BTreeSet};

use super::{
    aligned,
    columns::{Column, columns},
    frame::{Frame, marked_row},
    marks::{Marked, in_own_column, marked, yes_or_no},
    names::Names,
    row::{Cut, Grid, MOST_ROWS, Row, is_bar},
    rows,
};
use crate::{
    Error, Result,
    formats::{
        content::{Content, Parsed},
        text,
    },
    limits,
    model::{Automaton, Edge, Label, MachineKind, State, Word, show},
    prose::quote,
    spellings::{ARROWS, ARROWS_WHERE_DUE, DEFINES, is_no_state},
};

fn grids(file: &str) -> impl Iterator<Item = Grid<'_>> {
    rows::grids(file).into_iter().chain(aligned::grids(file))
}

/// Whether some row begins with a mark, so that a fault is best told in a table's terms.
pub fn is_table(file: &str) -> bool {
    grids(file).any(|grid| is_marked(&grid))
}

/// Whether the first arrow begins a cell, below the first line.
pub fn has_mark_for_first_arrow(file: &str) -> bool {
    let arrows = ARROWS.iter().chain(&ARROWS_WHERE_DUE).chain(&DEFINES[..2]);
    let before = arrows.filter_map(|arrow| file.find(arrow)).min().map_or("", |at| &file[..at]);
    before.trim_start().rsplit_once(['\n', '\r']).is_some_and(|(_, line)| {
        let line = line.trim_end_matches(['*', '\'', '"', '$', '`', '<', '\\']);
        line.ends_with("  ") && line.split_whitespace().nth(1).is_some()
            || line.trim_end_matches(' ').chars().last().is_none_or(|c| ",;\t".contains(c) || is_bar(c))
    })
}

fn is_marked(grid: &Grid) -> bool {
    let rows: Vec<&Row> = grid.rows.iter().collect();
    marked_row(&rows).map(|index| rows[index]).is_some_and(|row| {
        let is_telling = |(count, (_, cell)): (usize, (usize, &str))| {
            let marks = marked(cell);
            marks.has_mark() && count == 0 || grid.cut == Cut::AtSigns && marks.start && !marks.is_bare()
        };
        !row.line.contains(':') && row.filled().enumerate().any(is_telling)
    })
}

/// Takes the first way to cut the file that makes a machine. With spaces, one that leaves no doubt is better. If there is
/// none, the fault is that of the way that fits best.
pub fn read(file: &str) -> Result<Parsed> {
    let mut doubtful = None;
    let mut faults = Vec::new();
    for grid in grids(file) {
        match machine(file, &grid) {
            Ok(parsed) if parsed.warnings.is_empty() || grid.cut == Cut::AtSigns => return Ok(parsed),
            Ok(parsed) => doubtful = doubtful.or(Some(parsed)),
            Err(error) => {
                let cut_rows = grid.rows.iter().filter(|row| row.cells.len() > 1).count();
                // Spaces would cut a saved table's titles and remarks too, and make nonsense of its cells.
                let is_sure = is_marked(&grid) && grid.cut == Cut::AtSigns && 2 * cut_rows > grid.rows.len();
                faults.push((Reverse((is_sure, is_marked(&grid), cut_rows)), error));
            }
        }
    }
    let fault = faults.into_iter().min_by_key(|(fit, _)| *fit).map(|(_, error)| error);
    doubtful.ok_or_else(|| fault.unwrap_or_else(no_heading))
}

fn no_heading() -> Error {
    Error::syntax("Expected a row of symbols, and under it a row for each state.")
}

struct Reader<'a, 't> {
    file: &'t str,
    frame: &'a Frame<'a, 't>,
    names: Names,
    machine: Automaton,
    warnings: Vec<String>,
}

fn machine(file: &str, grid: &Grid) -> Result<Parsed> {
    let frame = Frame::find(&grid.rows).ok_or_else(no_heading)?;
    if grid.rows.len() == MOST_ROWS {
        return Err(limits::EDITED_STATES.refusal());
    }
    let mut reader =
        Reader { file, frame: &frame, names: Names::default(), machine: Automaton::default(), warnings: Vec::new() };
    reader.states()?;
    let columns = columns(file, &frame, &reader.names)?;
    let last_moves = columns.iter().rfind(|(_, _, column)| matches!(column, Column::Moves(_)));
    let last_moves = last_moves.ok_or_else(no_heading)?.0;
    let is_short = |row: &&&Row| grid.cut == Cut::InOrder && row.has_several() && row.cells.len() <= last_moves;
    if let Some(row) = frame.body.iter().find(is_short) {
        return Err(reader.fault(row, "This row lacks a cell. Write “-” where there is no move.".into()));
    }
    let mut read =
        columns.iter().flat_map(|(_, _, column)| if let Column::Moves(words) = column { &words[..] } else { &[] });
    let mut seen = BTreeSet::new();
    if let Some(twice) = read.find(|word| !seen.insert(*word)) {
        reader.warnings.push(format!("{} heads two columns, so the moves of both count.", quote(show(twice))));
    }
    for (place, heading, column) in &columns {
        reader.column(*place, heading, column)?;
    }
    for (place, _, column) in &columns {
        if let Column::EdgeOutputs(words) = column {
            reader.edge_outputs(*place, words)?;
        }
    }
    reader.declarations()?;
    reader.finish()
}

impl Reader<'_, '_> {
    fn fault(&self, row: &Row, cause: String) -> Error {
        Error::invalid(cause).at_part(self.file, row.line)
    }

    fn states(&mut self) -> Result<()> {
        if let Some(row) = self.frame.second_heading {
            return Err(self.fault(row, "Another table begins here. Open one at a time.".into()));
        }
        limits::EDITED_STATES.check(self.frame.body.len())?;
        for (state, row) in self.frame.body.iter().enumerate() {
            let marks = marked(row.cell(self.frame.column));
            if marks.name.is_empty() || !self.names.insert(marks.name, state) {
                let cause = format!("Each row needs a state of its own, but this has {}.", quote(marks.name));
                return Err(self.fault(row, cause));
            }
            self.machine.states.push(State::named(marks.name));
            self.mark(state, marks);
        }
        Ok(())
    }

    fn mark(&mut self, state: usize, marks: Marked) {
        self.machine.states[state].start |= marks.start;
        self.machine.states[state].accepting |= marks.accepting;
    }

    fn output(&self, row: &Row, cell: &str) -> Result<Word> {
        let read = if is_no_state(cell) { Ok(Word::new()) } else { text::read_word(cell) };
        read.map_err(|error| self.fault(row, format!("In the output {}: {}", quote(cell), error.message())))
    }

    fn column(&mut self, place: usize, heading: &str, column: &Column) -> Result<()> {
        let edges_before = self.machine.edges.len();
        for (state, row) in self.frame.body.iter().enumerate().filter(|(_, row)| !row.cell(place).is_empty()) {
            let cell = row.cell(place);
            match column {
                Column::Moves(words) => self.moves(state, cell, heading, words)?,
                Column::StateOutputs => self.machine.states[state].output = self.output(row, cell)?,
                Column::Marks => self.mark(state, in_own_column(cell).unwrap_or_default()),
                Column::Answers(marks) if yes_or_no(cell) == Some(true) => {
                    self.mark(state, in_own_column(cell).unwrap_or(*marks))
                }
                Column::Answers(_) | Column::EdgeOutputs(_) | Column::Remarks | Column::Unknown => {}
            }
        }
        match column {
            // The symbol still counts, as for the complement.
            Column::Moves(words) if self.machine.edges.len() == edges_before => {
                self.machine.declared.extend(words.concat())
            }
            Column::StateOutputs => self.machine.kind = MachineKind::Moore,
            Column::Unknown if self.warnings.len() < 3 => {
                let column = if heading.is_empty() {
                    "A column with no heading".into()
                } else {
                    format!("The column {}", quote(heading))
                };
                self.warnings.push(format!("{column} names no state that has a row, so it is left out."));
            }
            _ => {}
        }
        Ok(())
    }

    fn moves(&mut self, from: usize, cell: &str, heading: &str, words: &[Word]) -> Result<()> {
        let row = self.frame.body[from];
        let targets = self.names.targets(cell).map_err(|name| {
            let has_direction = cell.contains(',') && cell.trim_end_matches(')').ends_with(['L', 'R']);
            let cause = match has_direction {
                true => "This is a Turing machine's table. Write its moves as “δ(p, a) = (q, b, R)”.".into(),
                false => format!("{}, under {}, has no row.", quote(name), quote(heading)),
            };
            self.fault(row, cause)
        })?;
        for target in targets {
            let write = target.output.map(|output| self.output(row, output)).transpose()?;
            self.machine.states[target.state].accepting |= target.accepting;
            let label = |read: &Word| Label { read: read.clone(), write: write.clone(), instruction: None };
            self.machine.edges.extend(words.iter().map(|read| Edge { from, to: target.state, label: label(read) }));
            limits::WRITTEN_OUT.check(self.machine.edges.len())?;
        }
        Ok(())
    }

    fn edge_outputs(&mut self, place: usize, words: &[Word]) -> Result<()> {
        let outputs = self.frame.body.iter().map(|row| self.output(row, row.cell(place)));
        let outputs = outputs.collect::<Result<Vec<Word>>>()?;
        for edge in self.machine.edges.iter_mut().filter(|edge| words.contains(&edge.label.read)) {
            edge.label.write = Some(outputs[edge.from].clone());
        }
        Ok(())
    }

    fn declarations(&mut self) -> Result<()> {
        for &(row, marks) in &self.frame.declarations {
            match self.names.targets(marks.name) {
                Ok(targets) => targets.iter().for_each(|target| self.mark(target.state, marks)),
                // As in `Final: *`, it only explains a mark.
                Err(_)
                    if marked(marks.name).is_bare()
                        || marks.name.split(' ').count() > 2 && !marks.name.contains(',') => {}
                Err(name) => return Err(self.fault(row, format!("{} has no row in the table.", quote(name)))),
            }
        }
        Ok(())
    }

    fn finish(self) -> Result<Parsed> {
        let Self { mut machine, mut warnings, .. } = self;
        if machine.edges.iter().any(|edge| edge.label.write.is_some()) {
            if machine.kind == MachineKind::Moore {
                return Err(Error::invalid("This table has outputs both for its states and for its moves."));
            }
            machine.kind = MachineKind::Mealy;
            machine.edges.iter_mut().for_each(|edge| _ = edge.label.write.get_or_insert_default());
        }
        let accepts = machine.states.iter().any(|state| state.accepting);
        if machine.edges.is_empty() && !accepts && machine.starts().next().is_none() {
            return Err(no_heading());
        } else if accepts && machine.kind.is_moore_or_mealy() {
            machine.states.iter_mut().for_each(|state| state.accepting = false);
            warnings.push(format!("The table has outputs, and a {} has no accepting states.", machine.kind.noun()));
        } else if !accepts && machine.kind == MachineKind::Finite {
            warnings.push("No state is marked with “*” as accepting, so every word is rejected.".into());
        }
        machine.edges.sort_by_key(|edge| edge.from);
        machine.declared.sort();
        machine.declared.dedup();
        Ok(Parsed { warnings, ..Content::Machine(machine).into() })
    }
}
