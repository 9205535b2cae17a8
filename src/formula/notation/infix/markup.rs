//! Takes out what a formula has for looks alone: LaTeX's spacing and fonts, and characters that take no room.

use crate::spellings::{LATEX_FONTS, LATEX_SPACING, leading_length};

/// `text` with a space for each byte of markup, so that every place in it is the same place in `text`.
pub fn blank_out(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    // For each brace that is open, whether a font opened it.
    let mut braces = Vec::new();
    while let Some(first) = text[plain.len()..].chars().next() {
        let rest = &text[plain.len()..];
        let markup = match first {
            '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{fe0e}' | '\u{fe0f}' | '\u{feff}' => {
                Some(first.len_utf8())
            }
            '{' => {
                braces.push(false);
                None
            }
            '}' => (braces.pop() == Some(true)).then_some(1),
            // The backslash of “/\” begins no command.
            '\\' if plain.ends_with('/') => None,
            '\\' if rest[1..].starts_with(['{', '}', ' ']) => Some(1),
            '\\' | '$' => match font(rest) {
                Some(length) => {
                    braces.push(true);
                    Some(length)
                }
                None => leading_length(&LATEX_SPACING, rest),
            },
            _ => None,
        };
        match markup {
            Some(length) => plain.extend(std::iter::repeat_n(' ', length)),
            None => plain.push(first),
        }
    }
    plain
}

/// The length of a command such as `\text`, with its opening brace.
fn font(text: &str) -> Option<usize> {
    let argument = text[leading_length(&LATEX_FONTS, text)?..].trim_start().strip_prefix('{')?;
    Some(text.len() - argument.len())
}
