//! The signs and words with which a table marks its start and its accepting states.

use crate::spellings::{ARROWS, ARROWS_WHERE_DUE, leading};

const STARS: [char; 5] = ['*', '∗', '⋆', '★', '＊'];
/// Some books draw an arrow out of an accepting state, and both arrows if it is the start too.
const OUT: [&str; 2] = ["←", "<-"];
const IN_AND_OUT: [&str; 3] = ["↔", "<->", "⇄"];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marked<'c> {
    pub start: bool,
    pub accepting: bool,
    pub name: &'c str,
}

impl Marked<'_> {
    pub fn has_mark(&self) -> bool {
        self.start || self.accepting
    }

    /// Whether it is marks alone.
    pub fn is_bare(&self) -> bool {
        self.has_mark() && self.name.is_empty()
    }
}

/// `→*p`, `p*`, `*→ p` or `p (start)`.
pub fn marked(cell: &str) -> Marked<'_> {
    let mut found = Marked { name: cell, ..Marked::default() };
    loop {
        // A spreadsheet needs an apostrophe before what would look like a formula.
        let name = found.name.trim_start_matches('\'').trim();
        found.name = name;
        if name.starts_with(char::is_alphanumeric) && name.ends_with(char::is_alphanumeric) {
            return found;
        }
        let after = |signs: &[&str]| leading(signs, name).map(|sign| &name[sign.len()..]);
        let remark = || {
            let (before, words) = name.strip_suffix(')')?.rsplit_once('(')?;
            worded(words).map(|marks| (marks.start, marks.accepting, before))
        };
        let step = (after(&IN_AND_OUT).map(|rest| (true, true, rest)))
            .or_else(|| after(&ARROWS).or(after(&ARROWS_WHERE_DUE)).or(after(&[">"])).map(|rest| (true, false, rest)))
            .or_else(|| name.strip_prefix(STARS).or(name.strip_suffix(STARS)).map(|rest| (false, true, rest)))
            .or_else(|| after(&OUT).map(|rest| (false, true, rest)))
            .or_else(remark);
        let Some((start, accepting, name)) = step else { return found };
        found = Marked { start: found.start || start, accepting: found.accepting || accepting, name };
    }
}

/// The marks that a phrase such as `Final states` or `start, accept` names, if it says nothing else.
pub fn worded(phrase: &str) -> Option<Marked<'static>> {
    let mut found = Marked::default();
    for word in phrase.split([' ', ',', '/', '&', '?', ':', '_']).filter(|word| !word.is_empty()) {
        match word.to_lowercase().as_str() {
            "start" | "starting" | "initial" => found.start = true,
            "accept" | "accepts" | "accepting" | "accepted" | "final" => found.accepting = true,
            "state" | "states" | "state(s)" | "and" | "is" | "the" => {}
            _ => return None,
        }
    }
    found.has_mark().then_some(found)
}

/// What a cell says in a column of marks.
pub fn in_own_column(cell: &str) -> Option<Marked<'_>> {
    Some(marked(cell)).filter(Marked::is_bare).or_else(|| worded(cell))
}

/// What a cell says under a heading such as `Accepting?`.
pub fn yes_or_no(cell: &str) -> Option<bool> {
    match cell.to_lowercase().as_str() {
        "yes" | "y" | "true" | "1" | "x" | "✓" | "✔" | "+" => Some(true),
        "no" | "n" | "false" | "0" | "✗" | "✘" | "-" | "–" | "—" | "" | "reject" => Some(false),
        _ => in_own_column(cell).map(|_| true),
    }
}

/// A line beside the table, such as `Final states: p, q` or `F = {p}`: its marks, with the list as their name.
pub fn declaration(line: &str) -> Option<Marked<'_>> {
    let line = line.trim_matches(|c: char| c.is_whitespace() || ",;|\"".contains(c));
    let (key, list) = line
        .split_once([':', '='])
        .or_else(|| line.split_once([',', ';', '\t', '|']).filter(|(key, _)| key.to_lowercase().contains(" state")))?;
    let marks = if key.trim() == "F" { Marked { accepting: true, ..Marked::default() } } else { worded(key)? };
    Some(Marked { name: list.trim_matches(|c: char| c.is_whitespace() || ",;|\".".contains(c)), ..marks })
}
