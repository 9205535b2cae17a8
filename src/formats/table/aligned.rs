//! Cuts a table whose columns are made with spaces.

use std::ops::Range;

use super::{
    marks::marked,
    row::{ASIDES, Cut, Grid, MOST_ROWS, Row, drawn_lines, is_bar, without_gaps},
};

/// No one lines up a wider table by hand.
const LONGEST_LINE: usize = 2_000;

struct Line<'t> {
    text: &'t str,
    /// Each with the places of its characters in the line.
    cells: Vec<(Range<usize>, String)>,
}

/// Cells may be two spaces apart and hold phrases, or else be single words.
pub fn grids(file: &str) -> impl Iterator<Item = Grid<'_>> {
    let ways = [(2, Cut::InOrder), (1, Cut::InOrder), (2, Cut::ByPosition), (1, Cut::ByPosition)];
    ways.into_iter().filter_map(|(gap, cut)| {
        let line = |text| (str::len(text) <= LONGEST_LINE).then(|| Line { text, cells: cells(text, gap) });
        let lines: Vec<Line> = drawn_lines(file).take(3 * MOST_ROWS).map(line).collect::<Option<_>>()?;
        let is_marked = |line: &Line| line.cells.len() > 1 && line.cells.iter().any(|(_, cell)| marked(cell).start);
        let first = lines.iter().position(is_marked).or_else(|| lines.iter().rposition(|line| line.cells.len() > 1))?;
        let rows = if cut == Cut::InOrder { in_order(&lines, first) } else { by_position(&lines, first)? };
        Some(Grid { rows: without_gaps(rows.into_iter()), cut })
    })
}

/// A set stays whole, and a mark stays with the name after it.
fn cells(line: &str, gap: usize) -> Vec<(Range<usize>, String)> {
    let mut cells: Vec<(Range<usize>, String)> = Vec::new();
    let mut place = 0;
    let mut is_walled = false;
    for c in line.chars() {
        let next = if c == '\t' { (place / 8 + 1) * 8 } else { place + 1 };
        if c.is_whitespace() || is_bar(c) {
            is_walled |= c == '\t' || is_bar(c);
        } else {
            let is_first = cells.len() == 1;
            let runs_on = |(span, cell): &&mut (Range<usize>, String)| {
                let is_open = || cell.len() > 1 && cell.ends_with(',') || cell.rfind('{') > cell.rfind('}');
                place == span.end
                    || !is_walled && (place - span.end < gap || is_open())
                    || is_first && marked(cell).is_bare()
            };
            match cells.last_mut().filter(runs_on) {
                Some((span, cell)) => {
                    cell.extend((place > span.end).then_some(' '));
                    cell.push(c);
                    span.end = next;
                }
                None => cells.push((place..next, c.into())),
            }
            is_walled = false;
        }
        place = next;
    }
    cells
}

/// `first` is a line of the table's body. A line above it that is one cell short, or begins past its first, is a heading with no corner.
fn in_order<'t>(lines: &[Line<'t>], first: usize) -> Vec<Row<'t>> {
    let row = |(index, line): (usize, &Line<'t>)| {
        let is_indented = line.cells.first().is_some_and(|(span, _)| span.start >= lines[first].cells[0].0.end);
        let corner =
            (index < first && (is_indented || line.cells.len() + 1 == lines[first].cells.len())).then(String::new);
        let cells = corner.into_iter().chain(line.cells.iter().map(|(_, cell)| cell.clone())).collect();
        Row { line: line.text, cells, is_after_gap: false }
    };
    lines.iter().enumerate().map(row).collect()
}

/// The columns are where the cells stand, from the line above `first` down. `None` if they do not line up.
fn by_position<'t>(lines: &[Line<'t>], first: usize) -> Option<Vec<Row<'t>>> {
    let above = lines[..first].iter().rposition(|line| !line.cells.is_empty())?;
    let below = lines[first..].iter().take_while(|line| !line.cells.is_empty()).take(ASIDES);
    let is_prose = |line: &&Line| line.cells.len() < 2 || line.text.contains([':', '=']) && !line.text.contains("=>");
    let models: Vec<&Line> = [&lines[above]].into_iter().chain(below.filter(|line| !is_prose(line))).collect();
    let mut spans: Vec<Range<usize>> =
        models.iter().flat_map(|line| &line.cells).map(|(span, _)| span.clone()).collect();
    spans.sort_by_key(|span| span.start);
    spans.dedup_by(|next, column| {
        let overlaps = next.start < column.end;
        column.end = if overlaps { column.end.max(next.end) } else { column.end };
        overlaps
    });
    let column_of = |cell: &Range<usize>| spans.partition_point(|column| column.end <= cell.start);
    let is_lined_up = |line: &&Line| line.cells.windows(2).all(|pair| column_of(&pair[0].0) < column_of(&pair[1].0));
    let row = |line: &Line<'t>| {
        let mut cells = Vec::new();
        for (span, cell) in &line.cells {
            cells.resize(cells.len().max(column_of(span)), String::new());
            cells.push(cell.clone());
        }
        Row { line: line.text, cells, is_after_gap: false }
    };
    models.iter().all(is_lined_up).then(|| lines.iter().map(row).collect())
}
