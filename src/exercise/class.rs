//! A class's marks as a spreadsheet.

use super::mark::Mark;

/// A spreadsheet would take `=1+1` for a formula and `007` for a number. After an apostrophe, each stays text.
fn cell(text: &str) -> String {
    let is_safe = text.chars().next().is_none_or(|first| first.is_alphabetic() || first == '“');
    format!("\"{}{}\"", if is_safe { "" } else { "'" }, text.replace('"', "\"\""))
}

/// It begins with a byte-order mark, without which Excel would not read it as UTF-8.
pub fn csv<'m>(marks: impl Iterator<Item = (&'m str, &'m Mark)>) -> String {
    let row = |(name, mark): (&str, &Mark)| {
        let witness = mark.witness.as_ref().map(|witness| format!("“{}”", witness.shown)).unwrap_or_default();
        [name, mark.grade.name(), &witness, &mark.feedback, &mark.warnings.join(" ")].map(cell).join(",") + "\r\n"
    };
    marks.map(row).fold("\u{feff}File,Result,Counterexample,Feedback,Warnings\r\n".into(), |all, row| all + &row)
}
