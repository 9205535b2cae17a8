//! A table of texts as a file. Its first row is its headings, and whatever the user wrote stays text.

use crate::{
    formats::spreadsheet::{quoted, without_formulas},
    latex,
};

fn lines(rows: &[Vec<String>], cell: impl Fn(&str) -> String, separator: &str) -> Vec<String> {
    rows.iter().map(|row| row.iter().map(|text| cell(text)).collect::<Vec<_>>().join(separator)).collect()
}

/// The mark in front tells a spreadsheet that it is UTF-8.
pub fn csv(rows: &[Vec<String>]) -> String {
    format!("\u{feff}{}\r\n", lines(rows, |text| quoted(&without_formulas(text)), ",").join("\r\n"))
}

pub fn markdown(rows: &[Vec<String>]) -> String {
    let escaped = |c: char| match c {
        '\\' | '`' | '*' | '_' | '[' | ']' | '<' | '>' | '|' | '&' | '$' | '~' => format!("\\{c}"),
        _ if c.is_control() => " ".into(),
        _ => c.into(),
    };
    let mut lines = lines(rows, |text| text.chars().map(escaped).collect(), " | ");
    lines.insert(1, vec!["---"; rows[0].len()].join(" | "));
    lines.iter().map(|line| format!("| {line} |\n")).collect()
}

/// With a remark if pdfLaTeX cannot show all its text.
pub fn latex(rows: &[Vec<String>]) -> (String, Option<String>) {
    // In braces, a `[` or a `*` that begins a row is no part of the line break before it.
    let lines = lines(rows, |text| format!("{{{}}}", latex::text(text)), " & ");
    let body: String = lines.iter().map(|line| format!("  {line} \\\\ \\hline\n")).collect();
    let document = format!(
        "\\documentclass{{standalone}}\n\\usepackage{{amssymb}}\n\\begin{{document}}\n\
         \\begin{{tabular}}{{|{}}}\n  \\hline\n{body}\\end{{tabular}}\n\\end{{document}}\n",
        "l|".repeat(rows[0].len())
    );
    (document, latex::remark(rows.iter().flatten().map(String::as_str)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn symbols_stay_text() {
        let rows = [["=", "a|b"], ["*", "S → \"&"]].map(|row| row.map(String::from).to_vec());
        assert_eq!(csv(&rows), "\u{feff}\"'=\",\"a|b\"\r\n\"*\",\"S → \"\"&\"\r\n");
        assert_eq!(markdown(&rows), "| = | a\\|b |\n| --- | --- |\n| \\* | S → \"\\& |\n");
        assert!(latex(&rows).0.contains(r"{*} & {S $\to$ \texttt{\char34}\&} \\ \hline"));
    }
}
