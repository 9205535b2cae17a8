//! Cuts a table at signs: as a spreadsheet saves it, and as Markdown and LaTeX write it.

use std::cmp::Reverse;

use csv::{ReaderBuilder, StringRecord, Trim};

use super::row::{Cut, Grid, Row, drawn_lines, is_bar, without_gaps};

/// A title may have a sign of its own, so the way that cuts the most rows comes first.
pub fn grids(file: &str) -> Vec<Grid<'_>> {
    let saved = ['\t', ';', ','].into_iter().filter(|&sign| file.contains(sign)).map(|sign| delimited(file, sign));
    let barred = file.contains(is_bar).then_some(markdown as fn(&str) -> Vec<String>);
    let typeset = (file.contains('&') && file.contains(r"\\")).then_some(latex as fn(&str) -> Vec<String>);
    let drawn = barred
        .into_iter()
        .chain(typeset)
        .map(|cut| without_gaps(drawn_lines(file).map(|line| Row { line, cells: cut(line), is_after_gap: false })));
    let mut grids: Vec<Grid> = saved.chain(drawn).map(|rows| Grid { rows, cut: Cut::AtSigns }).collect();
    grids.sort_by_cached_key(|grid| Reverse(grid.rows.iter().filter(|row| row.cells.len() > 1).count()));
    grids
}

fn delimited(file: &str, delimiter: char) -> Vec<Row<'_>> {
    let mut builder = ReaderBuilder::new();
    builder.delimiter(delimiter as u8).has_headers(false).flexible(true).trim(Trim::All);
    let row = |record: StringRecord| {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let from = file.get(start..).unwrap_or(file);
        let rest = from.trim_start_matches(['\r', '\n']);
        let skipped = &from[..from.len() - rest.len()];
        let ends_last_line = skipped == "\n" && file[..start].ends_with('\r');
        let is_after_gap = !skipped.is_empty() && !ends_last_line;
        let line = &rest[..rest.find(['\r', '\n']).unwrap_or(rest.len())];
        Row { line, cells: with_whole_sets(&record), is_after_gap }
    };
    let records = builder.from_reader(file.as_bytes()).into_records().flatten();
    without_gaps(records.map(row).filter(|row| !["sep=", "```"].iter().any(|aside| row.cell(0).starts_with(aside))))
}

/// Whoever types a table by hand puts no quotes round `{p,q}`.
fn with_whole_sets(record: &StringRecord) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    let mut opened = None;
    for cell in record {
        cells.push(cell.into());
        if cell.contains('{') {
            opened = (!cell.contains('}') && !cell.ends_with('{')).then_some(cells.len() - 1);
        } else if let Some(first) = opened.take_if(|_| cell.contains('}')) {
            let set = cells.split_off(first).join(",");
            cells.push(set);
        }
    }
    cells
}

fn markdown(line: &str) -> Vec<String> {
    // No table holds a null, so it can stand for an escaped bar.
    line.replace(r"\|", "\0").split(is_bar).map(|cell| unmarked(&cell.replace('\0', "|"))).collect()
}

/// A cell without the signs of bold type, code and mathematics.
fn unmarked(cell: &str) -> String {
    let mut cell = cell.trim();
    for sign in ["**", "__", "`"] {
        let inside = cell.strip_prefix(sign).and_then(|rest| rest.strip_suffix(sign));
        cell = inside.filter(|inside| !inside.is_empty()).unwrap_or(cell);
    }
    let escapes = [(r"\*", "*"), (r"\_", "_"), (r"\>", ">"), ("&rarr;", "→"), ("&gt;", ">"), ("&nbsp;", " ")];
    let tags = ["<sub>", "</sub>", "`"].map(|tag| (tag, "")).into_iter().filter(|_| cell.len() > 1);
    let plain = escapes.into_iter().chain(tags).fold(cell.to_owned(), |cell, (old, new)| cell.replace(old, new));
    without_mathematics(&plain)
}

fn without_mathematics(cell: &str) -> String {
    let cell = if cell.matches('$').count() > 1 { cell.replace('$', "") } else { cell.into() };
    let signs = [(r"\{", "{"), (r"\}", "}"), (r"\ast", "*"), (r"\star", "*"), ("^{*}", "*"), ("^*", "*"), ("{*}", "*")];
    signs.into_iter().fold(cell, |cell, (old, new)| cell.replace(old, new)).trim().into()
}

fn latex(line: &str) -> Vec<String> {
    let line = [r"\hline", r"\toprule", r"\midrule", r"\bottomrule"]
        .iter()
        .fold(line.to_owned(), |line, rule| line.replace(rule, ""));
    let row = line.split(r"\\").next().filter(|row| row.contains('&'));
    row.into_iter().flat_map(|row| row.split('&')).map(without_mathematics).collect()
}
