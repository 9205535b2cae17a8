//! What is legal in a text but perhaps not meant, and how one press would mend it.

use serde::{Deserialize, Serialize};

use crate::error::Span;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Warning {
    /// It names the sign and says what to write, since only the page has buttons.
    pub message: String,
    pub fix: Option<Fix>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fix {
    /// Its button's.
    pub label: String,
    /// The whole text, mended.
    pub text: String,
}

impl Warning {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), fix: None }
    }

    pub fn with_fix(self, label: impl Into<String>, text: String) -> Self {
        Self { fix: Some(Fix { label: label.into(), text }), ..self }
    }
}

/// As the public lists have them.
pub fn messages(warnings: impl IntoIterator<Item = Warning>) -> Vec<String> {
    warnings.into_iter().map(|warning| warning.message).collect()
}

/// `text` with each span replaced. Of two spans that overlap, the earlier wins.
pub fn replaced(text: &str, edits: impl IntoIterator<Item = (Span, impl AsRef<str>)>) -> String {
    let mut edits: Vec<_> = edits.into_iter().collect();
    edits.sort_by_key(|(span, _)| span.start);
    let mut mended = String::new();
    let mut copied = 0;
    for (span, replacement) in edits {
        if span.start >= copied {
            mended += &text[copied..span.start];
            mended += replacement.as_ref();
            copied = span.end;
        }
    }
    mended + &text[copied..]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spans_are_replaced_in_any_order() {
        assert_eq!(replaced("a # b #", [(6..7, "ε"), (2..3, "ε"), (2..5, "lost"), (0..0, "!")]), "!a ε b ε");
    }
}
