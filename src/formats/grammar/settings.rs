//! The heading `grammar`, and the lines that say how to read the rules: `symbols:`, `notation:` and `start:`.

use crate::{error::Span, scanner::Scanner, warning::replaced};

/// What an unquoted `abc` is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbols {
    Letters,
    Words,
}

impl Symbols {
    pub fn line(self) -> &'static str {
        if self == Self::Letters { "symbols: letters" } else { "symbols: words" }
    }
}

/// What the text says of itself. The rest is guessed.
#[derive(Default)]
pub struct Settings {
    /// With its line.
    pub symbols: Option<(Symbols, Span)>,
    pub is_ebnf: Option<bool>,
    /// Where the start is named, if it is not the first rule's variable.
    pub start: Option<Span>,
}

/// Where the rules begin, if the first line of `text` that is not a comment says `grammar`.
pub fn after_heading(text: &str) -> Option<usize> {
    let mut scanner = Scanner::new(text);
    while !scanner.rest().is_empty() && scanner.at_line_end() {
        scanner.end_line("").ok()?;
    }
    (scanner.take("grammar") && scanner.at_line_end()).then_some(scanner.at)
}

pub fn without_heading(text: &str) -> &str {
    text[after_heading(text).unwrap_or(0)..].trim_start()
}

/// Written rules as a file that says what it is.
pub fn with_heading(rules: &str) -> String {
    if after_heading(rules).is_some() { rules.into() } else { format!("grammar\n{rules}") }
}

/// `text` with `line` above its rules.
pub fn with_line(text: &str, line: &str) -> String {
    match after_heading(text) {
        Some(end) => replaced(text, [(end..end, format!("\n{line}"))]),
        None => format!("{line}\n{text}"),
    }
}

/// `text` without the line at `span`.
pub fn without_line(text: &str, span: Span) -> String {
    let after = &text[span.end..];
    [&text[..span.start], after.trim_start_matches(' ').trim_start_matches(['\r', '\n'])].concat()
}
