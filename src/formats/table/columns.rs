//! What each column of a table holds, going by its headings and its cells.

use super::{
    frame::Frame,
    marks::{Marked, in_own_column, worded, yes_or_no},
    names::Names,
    row::Row,
};
use crate::{
    Error, Result,
    formats::text,
    model::{Symbol, Word, is_named, range},
    prose::quote,
    spellings::{DELTAS, is_empty_word, is_no_state},
};

const REMARKS: [&str; 8] = ["remark", "comment", "note", "description", "meaning", "explanation", "invariant", "why"];

pub enum Column {
    /// The states that each of these words leads to.
    Moves(Vec<Word>),
    /// What a Mealy machine writes on each of these.
    EdgeOutputs(Vec<Word>),
    StateOutputs,
    Marks,
    /// Yes or no, for these marks.
    Answers(Marked<'static>),
    Remarks,
    /// It names no state, though its heading does not say why.
    Unknown,
}

fn is_output(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    heading == "out" || heading == "o/p" || heading.starts_with("output")
}

/// Each column but the states', with its place and its heading.
pub fn columns<'f>(file: &str, frame: &Frame<'f, '_>, names: &Names) -> Result<Vec<(usize, &'f str, Column)>> {
    let width = frame.body.iter().chain([&frame.heading]).map(|row| row.cells.len()).max().unwrap_or(0);
    let mut filled: Vec<Vec<(&Row, &str)>> = vec![Vec::new(); width];
    for &row in &frame.body {
        row.filled().for_each(|(column, cell)| filled[column].push((row, cell)));
    }
    let shared = shared_name(frame.heading);
    let mut columns = Vec::new();
    let mut group = "";
    for (place, cells) in filled.iter().enumerate() {
        let own = frame.heading.cell(place);
        let upper = frame.upper_heading.map_or("", |row| row.cell(place));
        // A merged cell is saved in the first of its columns.
        group = if upper.is_empty() { group } else { upper };
        let heading = if own.is_empty() { upper } else { own };
        if place == frame.column || cells.is_empty() && own.is_empty() {
            continue;
        }
        let moves = cells.iter().filter(|(_, cell)| names.is_move(cell)).count();
        let strays = cells.iter().filter(|(_, cell)| names.targets(cell).is_err()).count();
        let lower = heading.to_lowercase();
        let reads = || symbols(own, shared).map_err(|error| error.at_part(file, frame.heading.line));
        let column = match worded(heading) {
            Some(marks) if cells.iter().all(|(_, cell)| yes_or_no(cell).is_some()) && (moves == 0 || strays > 0) => {
                Column::Answers(marks)
            }
            _ if moves == 0 && strays > 0 && cells.iter().all(|(_, cell)| is_mark(cell)) => Column::Marks,
            Some(_) => {
                let advice = "could be a symbol. Mark states with “->” and “*”, or with “yes” and “no”.";
                let error = Error::invalid(format!("The column {} {advice}", quote(heading)));
                return Err(error.at_part(file, frame.heading.line));
            }
            None if is_output(heading) && (strays > 0 || lower != "out") => match heading.rsplit_once(['=', '(']) {
                Some((_, symbol)) if symbol.starts_with(|c: char| c.is_ascii_digit() || c == ' ') => {
                    Column::EdgeOutputs(symbols(symbol.trim_matches([' ', ')']), None)?)
                }
                _ => Column::StateOutputs,
            },
            None if is_output(group) && !own.is_empty() => {
                let is_symbol = frame.heading.filled().any(|(other, cell)| other != place && cell == own);
                if is_symbol { Column::EdgeOutputs(reads()?) } else { Column::StateOutputs }
            }
            None if lower.contains("closure") || lower.starts_with("eclose") => Column::Remarks,
            None if REMARKS.iter().any(|word| lower.contains(word)) && (strays > 0 || moves == 0) => Column::Remarks,
            None if moves == 0 && strays > 0 && (is_wordy(own, shared) || own.is_empty() || is_numbering(cells)) => {
                Column::Unknown
            }
            None if own.is_empty() => match cells.iter().find(|(_, cell)| !is_no_state(cell) || names.is_move(cell)) {
                Some((row, cell)) => {
                    let advice = "is in a column that has no symbol. A list of states needs braces.";
                    return Err(Error::invalid(format!("{} {advice}", quote(cell))).at_part(file, row.line));
                }
                None => continue,
            },
            None => Column::Moves(reads()?),
        };
        columns.push((place, heading, column));
    }
    Ok(columns)
}

fn is_mark(cell: &str) -> bool {
    is_no_state(cell) || in_own_column(cell).is_some()
}

fn is_wordy(heading: &str, shared: Option<&str>) -> bool {
    let symbol = bare_symbol(heading, shared);
    is_named(symbol) && !is_empty_word(symbol) && symbol.starts_with(char::is_alphabetic)
}

fn is_numbering(cells: &[(&Row, &str)]) -> bool {
    cells.len() > 1 && cells.iter().zip(1..).all(|((_, cell), number)| cell.trim_end_matches('.').parse() == Ok(number))
}

/// The `x` of the headings `x=0` and `x=1`.
fn shared_name<'r>(heading: &'r Row) -> Option<&'r str> {
    let mut names = heading.filled().filter_map(|(_, cell)| Some(cell.split_once('=')?.0.trim()));
    let first = names.next().filter(|name| name.starts_with(char::is_alphabetic))?;
    names.all(|name| name == first || is_output(name)).then_some(first)
}

/// The `0` of `x=0`, `δ(q, 0)`, `on 0`, `Input 0` or `'0'`.
fn bare_symbol<'h>(heading: &'h str, shared: Option<&str>) -> &'h str {
    let assigned = || heading.strip_prefix(shared?)?.trim_start().strip_prefix('=');
    let applied = || {
        let arguments = DELTAS.iter().find_map(|delta| heading.strip_prefix(delta)?.strip_prefix('('))?;
        Some(arguments.strip_suffix(')')?.split_once(',')?.1)
    };
    let introduced = || {
        let (words, last) = heading.rsplit_once(' ')?;
        let is_filler = |word: &str| {
            ["input", "input:", "on", "next", "state", "for", "symbol", "read"].contains(&&*word.to_lowercase())
        };
        (words.split(' ').all(is_filler) && !is_filler(last)).then_some(last)
    };
    let symbol = assigned().or_else(applied).or_else(introduced).map_or(heading, str::trim);
    let unquoted = symbol.strip_prefix('\'').map(|rest| rest.strip_suffix('\'').unwrap_or(rest));
    [unquoted, Some(symbol)].into_iter().flatten().find(|symbol| !symbol.is_empty()).unwrap_or(heading)
}

/// A heading is one symbol, unless it is a list `a, b` or a range `0-9`.
fn symbols(heading: &str, shared: Option<&str>) -> Result<Vec<Word>> {
    let symbol = bare_symbol(heading, shared);
    let is_list = symbol.contains(',') && symbol.split(',').all(|part| part.trim().chars().count() == 1);
    let one =
        |symbol: &str| Vec::from_iter((!symbol.is_empty() && !is_empty_word(symbol)).then(|| Symbol::from(symbol)));
    let is_spaced_list = symbol.contains(' ') && symbol.split(' ').all(|part| !is_named(part));
    if !is_list && (is_spaced_list || symbol.contains("  ")) {
        return Err(Error::invalid(format!("{} looks like several symbols. Give each a column.", quote(symbol))));
    }
    Ok(match range(symbol) {
        Some(_) => text::read_symbols(symbol)?.into_iter().map(|symbol| vec![symbol]).collect(),
        None if is_list => symbol.split(',').map(str::trim).map(one).collect(),
        None => vec![one(symbol)],
    })
}
