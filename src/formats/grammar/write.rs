//! Writes a grammar, so that it reads back as the same rules.

use super::{alternative::Alternative, read::reading};
use crate::{
    grammar::{Grammar, Item, Rule},
    scanner::enquote,
    spellings::{ARROWS, BARS, EMPTY, has_char, is_empty_word},
};

/// How much is put in quotes and brackets.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Marking {
    Least,
    Signs,
    Everything,
}

/// A line for each run of rules with the same left side, such as `S -> aSb | ε`.
pub fn write(grammar: &Grammar) -> String {
    let rules = grammar.rules();
    // `A` and then `1` could be read as the variable `A1`.
    let has_marks =
        |item: &Item| item.is_variable() && !item.to_string().starts_with('<') && item.to_string().len() > 1;
    let gap = if rules.iter().flat_map(|rule| rule.left.iter().chain(&rule.right)).any(has_marks) { " " } else { "" };
    plainest(&rules, |marking| {
        let line = |alike: &[Rule]| {
            let bodies: Vec<String> = alike.iter().map(|rule| side(&rule.right, gap, marking)).collect();
            format!("{} -> {}\n", side(&alike[0].left, gap, marking), bodies.join(" | "))
        };
        rules.chunk_by(|a, b| a.left == b.left).map(line).collect()
    })
}

/// As JFLAP lists them. The rules need not make a grammar.
pub fn write_one_to_a_line(rules: &[Rule]) -> String {
    plainest(rules, |marking| {
        let line = |rule: &Rule| format!("{} -> {}\n", side(&rule.left, " ", marking), side(&rule.right, " ", marking));
        rules.iter().map(line).collect()
    })
}

/// The reader decides from the whole text, so only reading it back shows that a text is clear.
fn plainest(rules: &[Rule], written: impl Fn(Marking) -> String) -> String {
    let is_clear = |text: &String| {
        reading(text).is_ok_and(|back| {
            back.warnings.is_empty() && back.alternatives.iter().map(Alternative::rule).eq(rules.iter().cloned())
        })
    };
    let plain = [Marking::Least, Marking::Signs].into_iter().map(&written).find(is_clear);
    plain.unwrap_or_else(|| written(Marking::Everything))
}

fn side(items: &[Item], gap: &str, marking: Marking) -> String {
    let write = |item: &Item| match item {
        Item::Terminal(symbol) => terminal(symbol, marking),
        Item::Variable(name) if marking == Marking::Everything => format!("<{name}>"),
        Item::Variable(_) => item.to_string(),
    };
    let written: Vec<String> = items.iter().map(write).collect();
    match written.join(gap) {
        none if none.is_empty() => EMPTY[0].into(),
        // The letters e, p and s are not the empty word.
        joined if is_empty_word(&joined) => written.join(" "),
        joined => joined,
    }
}

fn terminal(symbol: &str, marking: Marking) -> String {
    let is_special = |c: char| {
        c.is_ascii_uppercase()
            || c.is_whitespace()
            || c.is_control()
            || has_char(&BARS, c)
            || ARROWS.iter().any(|arrow| arrow.ends_with(c))
            || "<\"“/:;\u{feff}".contains(c)
    };
    let is_plain = |c: char| match marking {
        Marking::Least => !is_special(c) && !is_empty_word(symbol),
        Marking::Signs => c.is_ascii_digit() || c.is_ascii_lowercase() && c != 'e',
        Marking::Everything => false,
    };
    if symbol.parse().is_ok_and(is_plain) { symbol.to_owned() } else { enquote(symbol) }
}
