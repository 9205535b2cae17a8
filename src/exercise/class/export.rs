//! A class's table as CSV, as JSON, and as Gradescope's results.

use serde_json::{Value, json};

use super::table::{Cell, Column, MarkedAnswer, Row, Table};
use crate::{
    Error,
    formats::spreadsheet::{quoted, text_cell, without_formulas},
    prose::{list, quote, shorten},
};

fn id(row: &Row) -> Option<&str> {
    row.student.account.as_ref().map(|account| account.id.as_str())
}

fn notes(row: &Row) -> String {
    let note = |files: &[String], why: &str| {
        (!files.is_empty()).then(|| format!("Not marked, since {why}: {}.", list(files.iter().map(quote), "and")))
    };
    let notes = [
        note(&row.unmatched, "nothing says which exercise it answers"),
        note(&row.unreadable, "it holds no answer that can be read"),
    ];
    Vec::from_iter(notes.into_iter().flatten()).join(" ")
}

/// The result, the feedback and any warnings.
fn report(cell: &Cell) -> Vec<String> {
    let given = cell.is_overridden.then(|| "The teacher set the points.".into());
    let warnings = cell.answer.iter().flat_map(MarkedAnswer::warnings).map(String::from);
    [format!("{}. {}", cell.result(), cell.feedback())].into_iter().chain(warnings).chain(given).collect()
}

/// It begins with a byte-order mark, without which Excel would not read it as UTF-8.
pub fn csv(table: &Table) -> String {
    let numbered = |what: &'static str| (1..=table.columns.len()).map(move |number| format!("{what} {number}"));
    let headings = ["Student", "ID"].map(String::from).into_iter().chain(numbered("Exercise"));
    let headings = headings.chain(["Total", "Out of", "Late", "Notes"].map(String::from)).chain(numbered("Feedback"));
    let line = |row: &Row| {
        let mut cells = vec![text_cell(&row.student.name), quoted(&without_formulas(id(row).unwrap_or("")))];
        cells
            .extend(row.cells.iter().map(|cell| cell.points).chain([row.total(), table.most()]).map(|n| n.to_string()));
        cells.push(if row.is_late() { "late" } else { "" }.into());
        cells.push(text_cell(&notes(row)));
        cells.extend(row.cells.iter().map(|cell| text_cell(&report(cell).join(" "))));
        cells
    };
    let lines = [headings.collect()].into_iter().chain(table.rows.iter().map(line));
    lines.fold("\u{feff}".into(), |all: String, cells: Vec<String>| all + &cells.join(",") + "\r\n")
}

pub fn json(table: &Table) -> String {
    let answer = |((cell, column), number): ((&Cell, &Column), usize)| {
        let mark = cell.answer.as_ref().map(|answer| &answer.mark);
        json!({
            "number": number,
            "exercise": column.id,
            "file": cell.answer.as_ref().map(|answer| &answer.file),
            "result": cell.result().to_lowercase(),
            "correct": mark.is_some_and(|mark| mark.grade.is_right()),
            "score": mark.map_or(0.0, |mark| mark.score),
            "points": cell.points,
            "max": column.points,
            "feedback": cell.feedback(),
            "witness": mark.and_then(|mark| mark.witness.as_ref()).map(|witness| &witness.parts),
            "warnings": Vec::from_iter(cell.answer.iter().flat_map(MarkedAnswer::warnings)),
        })
    };
    let student = |row: &Row| {
        let answers: Value = row.cells.iter().zip(&table.columns).zip(1..).map(answer).collect();
        json!({
            "student": row.student.name,
            "id": id(row),
            "total": row.total(),
            "max": table.most(),
            "answers": answers,
        })
    };
    format!("{:#}\n", Value::from_iter(table.rows.iter().map(student)))
}

/// Gradescope shows HTML unless it is told otherwise, and a student's text must stay text.
fn results(score: f64, output: &str, tests: Value) -> String {
    let results = json!({
        "score": score,
        "output": output,
        "output_format": "text",
        "test_output_format": "text",
        "test_name_format": "text",
        "tests": tests,
    });
    format!("{results:#}\n")
}

/// The results of one student. `notes` are on files that count for nothing.
pub fn gradescope(columns: &[Column], row: &Row, notes: &[String]) -> String {
    let test = |((cell, column), number): ((&Cell, &Column), usize)| {
        let is_right = cell.answer.as_ref().is_some_and(|answer| answer.mark.grade.is_right());
        let source = match &cell.answer {
            Some(answer) => format!("From {}.", answer.file),
            None => format!("Hand in the saved sheet, or a file with a name such as q{number}.jff."),
        };
        json!({
            "name": shorten(&column.prompt.split_whitespace().collect::<Vec<_>>().join(" "), 80),
            "number": number.to_string(),
            "score": cell.points,
            "max_score": column.points,
            "status": if is_right { "passed" } else { "failed" },
            "output": format!("{}\n{source}", report(cell).join("\n")),
        })
    };
    results(row.total(), &notes.join("\n"), row.cells.iter().zip(columns).zip(1..).map(test).collect())
}

/// The results of a student whose files could not be unpacked at all.
pub fn gradescope_refusal(error: &Error) -> String {
    results(0.0, &format!("Nothing could be marked. {error}"), json!([]))
}
