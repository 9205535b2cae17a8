//! How symbols and words are shown, on a diagram and in the text form alike.

use serde::{Deserialize, Serialize};

use super::alphabet::{Symbol, is_named};
use crate::{
    scanner::{Scanner, bare, enquote},
    spellings::{EMPTY, is_empty_word},
    warning::replaced,
};

/// A word for a reader: `ε` if empty, and with spaces if any symbol is named or needs quotes.
pub fn show(word: &[Symbol]) -> String {
    let symbols: Vec<String> = word.iter().map(|symbol| write_symbol(symbol)).collect();
    if word.is_empty() {
        "ε".into()
    } else {
        symbols.join(if symbols.iter().any(|symbol| is_named(symbol)) { " " } else { "" })
    }
}

pub fn write_symbol(symbol: &str) -> String {
    let plain = bare(symbol, false) == symbol
        && !is_empty_word(symbol)
        && range(symbol).is_none()
        && !(symbol.starts_with('{') && symbol.len() > 1)
        && !(symbol.starts_with('(') && symbol.len() > 1 && !symbol.contains(')'));
    if plain { symbol.to_owned() } else { enquote(symbol) }
}

pub fn write_word(word: &[Symbol]) -> String {
    let symbols: Vec<String> = word.iter().map(|symbol| write_symbol(symbol)).collect();
    if symbols.is_empty() { EMPTY[0].into() } else { symbols.join(" ") }
}

pub fn write_symbols(symbols: &[Symbol]) -> String {
    with_ranges(&symbols.iter().map(|symbol| write_symbol(symbol)).collect::<Vec<_>>())
}

/// Joins items with commas, writing four or more letters or digits in a row as a range.
pub(super) fn with_ranges(items: &[String]) -> String {
    let code = |item: &String| {
        item.parse::<char>().ok().filter(|c| c.is_alphanumeric() && !is_empty_word(item)).map(u32::from)
    };
    let runs = items.chunk_by(|a, b| code(a).is_some_and(|a| Some(a + 1) == code(b)));
    let written =
        runs.map(|run| if let [first, _, _, .., last] = run { format!("{first}-{last}") } else { run.join(", ") });
    written.collect::<Vec<_>>().join(", ")
}

/// The ends of a range, if a bare `token` is written as one: `a-z` or `[a-z]`.
pub fn range(token: &str) -> Option<(char, char)> {
    let inner = token.strip_prefix('[').and_then(|token| token.strip_suffix(']')).unwrap_or(token);
    match inner.chars().take(4).collect::<Vec<_>>()[..] {
        [first, '-' | '–', last] => Some((first, last)),
        _ => None,
    }
}

/// How a machine's author writes the empty word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum EmptySign {
    #[default]
    Epsilon,
    Lambda,
}

impl EmptySign {
    pub const ALL: [Self; 2] = [Self::Epsilon, Self::Lambda];

    pub fn sign(self) -> &'static str {
        EMPTY[self as usize]
    }

    /// `labels` with this sign for each `ε` that is the empty word, and not a symbol or a part of one.
    pub fn in_labels(self, labels: &str) -> String {
        if self == Self::Epsilon {
            return labels.into();
        }
        let scanner = &mut Scanner::new(labels);
        let mut places = Vec::new();
        while !scanner.at_line_end() {
            match scanner.token(false) {
                Ok(Some(token)) if token.quoted || token.text != EMPTY[0] => {}
                Ok(Some(token)) => places.push((token.span, self.sign())),
                _ => _ = scanner.take_arrow() || scanner.next_char().is_some(),
            }
        }
        replaced(labels, places)
    }

    /// The same for a text that will never be read back.
    pub fn in_prose(self, prose: &str) -> String {
        prose.replace(EMPTY[0], self.sign())
    }
}
