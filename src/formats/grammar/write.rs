//! Writes a grammar, so that it reads back as the same rules.

use super::read::{BARS, EMPTY_SIGNS, after_heading};
use crate::{
    grammar::{Grammar, Item, Rule},
    scanner::enquote,
    spellings::{ARROWS, EMPTY},
};

/// A line for each run of rules with the same left side, such as `S -> aSb | ε`.
pub fn write(grammar: &Grammar) -> String {
    let rules = grammar.rules();
    // `A` and then `1` could be read as the variable `A1`.
    let has_marks =
        |item: &Item| item.is_variable() && !item.to_string().starts_with('<') && item.to_string().len() > 1;
    let gap = if rules.iter().flat_map(|rule| rule.left.iter().chain(&rule.right)).any(has_marks) { " " } else { "" };
    let line = |alike: &[Rule]| {
        let bodies: Vec<String> = alike.iter().map(|rule| side(&rule.right, gap)).collect();
        format!("{} -> {}\n", side(&alike[0].left, gap), bodies.join(" | "))
    };
    rules.chunk_by(|a, b| a.left == b.left).map(line).collect()
}

/// As JFLAP lists them. The rules need not make a grammar.
pub fn write_one_to_a_line(rules: &[Rule]) -> String {
    rules.iter().map(|rule| format!("{} -> {}\n", side(&rule.left, " "), side(&rule.right, " "))).collect()
}

/// Written rules as a file that says what it is.
pub fn with_heading(rules: &str) -> String {
    if after_heading(rules).is_some() { rules.into() } else { format!("grammar\n{rules}") }
}

fn side(items: &[Item], gap: &str) -> String {
    let written: Vec<String> =
        items.iter().map(|item| item.terminal().map_or_else(|| item.to_string(), |symbol| terminal(symbol))).collect();
    match written.join(gap) {
        none if none.is_empty() => "ε".into(),
        // The letters e, p and s are not the empty word.
        joined if EMPTY.contains(&joined.as_str()) => written.join(" "),
        joined => joined,
    }
}

fn terminal(symbol: &str) -> String {
    let plain = |c: char| {
        !(c.is_ascii_uppercase()
            || c.is_whitespace()
            || c.is_control()
            || EMPTY_SIGNS.contains(&c)
            || BARS.contains(&c)
            || ARROWS.iter().any(|arrow| arrow.ends_with(c))
            || "|<>\"“/:;→\u{feff}".contains(c))
    };
    if symbol.parse().is_ok_and(plain) { symbol.to_owned() } else { enquote(symbol) }
}
