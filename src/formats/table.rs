//! A transition table from a spreadsheet: a column for each symbol, and a row for each state, marked `→` or `*`.

use csv::{ReaderBuilder, StringRecord, Trim};
use indexmap::IndexMap;

use crate::{
    Error, Result, limits,
    model::{Automaton, Edge, Label, State},
    prose::quote,
    spellings::{ARROWS, is_empty_word, is_no_state},
};

/// Whether a state's cell marks it as a start and as accepting, and its name.
fn marked(mut cell: &str) -> (bool, bool, &str) {
    let mut start = false;
    let mut accepting = false;
    loop {
        // A spreadsheet needs an apostrophe before what would look like a formula.
        cell = cell.trim_start_matches('\'').trim();
        if let Some(rest) = ARROWS.iter().chain(&[">"]).find_map(|arrow| cell.strip_prefix(arrow)) {
            start = true;
            cell = rest;
        } else if let Some(rest) = cell.strip_prefix(['*', '∗']).or(cell.strip_suffix(['*', '∗'])) {
            accepting = true;
            cell = rest;
        } else {
            return (start, accepting, cell);
        }
    }
}

/// From the heading on, without empty rows.
fn rows(file: &str, delimiter: u8) -> Vec<StringRecord> {
    let mut reader = ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .trim(Trim::All)
        .from_reader(file.as_bytes());
    let filled = reader.records().flatten().filter(|row| {
        row.iter().any(|cell| !cell.is_empty()) && !["sep=", "```"].iter().any(|aside| row[0].starts_with(aside))
    });
    filled.skip_while(|row| row.iter().skip(1).all(str::is_empty)).take(limits::EDITED_STATES.most + 2).collect()
}

/// A title may have a delimiter of its own, so the right one is that which splits the most rows.
fn best_rows(file: &str) -> Vec<StringRecord> {
    let tables = [b',', b';', b'\t'].map(|delimiter| rows(file, delimiter));
    tables.into_iter().max_by_key(|rows| rows.iter().filter(|row| row.len() > 1).count()).unwrap_or_default()
}

/// Whether some row is marked as a start or as accepting.
pub fn is_table(file: &str) -> bool {
    let is_marked = |row: &StringRecord| row.iter().take(2).map(marked).any(|(start, accepting, _)| start || accepting);
    best_rows(file).iter().skip(1).any(is_marked)
}

pub fn read(file: &str) -> Result<Automaton> {
    let rows = best_rows(file);
    let fault = |row: &StringRecord, cause: String| {
        let after = file
            .get(row.position().map_or(0, |position| position.byte() as usize)..)
            .unwrap_or_default()
            .trim_start_matches(['\r', '\n']);
        Error::invalid(cause).at(file, file.len() - after.len()..file.len() - after.len())
    };
    let (heading, body) = rows.split_first().ok_or_else(|| Error::syntax("Expected a row of symbols."))?;
    // The marks may have a column of their own.
    let names = usize::from(body.iter().all(|row| marked(&row[0]).2.is_empty()));
    let mut states = IndexMap::new();
    for row in body {
        let (start, accepting, name) = marked(row.get(names).unwrap_or_default());
        let (also_start, also_accepting, _) = marked(&row[0]);
        let state = State { start: start || also_start, accepting: accepting || also_accepting, ..State::named(name) };
        if row.len() == 1 && !start && !accepting {
            return Err(fault(row, format!("{} has no cells. If it is a state, give it empty ones.", quote(name))));
        } else if name.is_empty() || states.insert(name, state).is_some() {
            return Err(fault(row, format!("Each row needs a state of its own, but this has {}.", quote(name))));
        }
    }
    limits::EDITED_STATES.check(states.len())?;
    let mut edges = Vec::new();
    for (from, row) in body.iter().enumerate() {
        let is_move = |cell: &str| states.contains_key(cell) || !is_no_state(cell);
        for (column, cell) in row.iter().enumerate().skip(names + 1).filter(|(_, cell)| is_move(cell)) {
            let symbol = heading.get(column).filter(|symbol| !symbol.is_empty());
            let symbol = symbol.ok_or_else(|| {
                fault(row, format!("{} is in a column that has no symbol. A list of states needs quotes.", quote(cell)))
            })?;
            if ["start", "initial", "accept", "accepts", "accepting", "final"].contains(&symbol.to_lowercase().as_str())
            {
                let advice = format!(
                    "The column {} would be read as a symbol. Mark states with “->” and “*” instead.",
                    quote(symbol)
                );
                return Err(fault(heading, advice));
            }
            let label = Label::reading(if is_empty_word(symbol) { Vec::new() } else { vec![symbol.into()] });
            let listed = cell.trim_matches(['{', '}']).split([',', ' ']).filter(|name| !name.is_empty());
            for name in if states.contains_key(cell) { vec![cell] } else { listed.collect() } {
                let to = states
                    .get_index_of(name)
                    .ok_or_else(|| fault(row, format!("{}, under {}, has no row.", quote(name), quote(symbol))))?;
                edges.push(Edge { from, to, label: label.clone() });
            }
        }
    }
    Ok(Automaton { states: states.into_values().collect(), edges, ..Automaton::default() })
}
