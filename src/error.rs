//! The one error type. It serves the editors' underline and the JavaScript exception alike.

use std::{fmt, ops::Range};

use serde::{Deserialize, Serialize};

/// A stretch of text, in bytes.
pub(crate) type Span = Range<usize>;

/// The result of anything that reads a user's input.
pub type Result<T> = std::result::Result<T, Error>;

/// The sort of fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text does not follow its grammar.
    Syntax,
    /// The input can be read, but makes no sense or is not supported.
    Invalid,
    /// The input, or the work that it asks for, is past a documented limit.
    Limit,
    /// For a sequential machine, J's index error: a number out of range, or a word that is not open.
    Index,
    /// J's length error: too many or too few of something.
    Length,
    /// J's domain error: the wrong sort of thing.
    Domain,
}

/// What was wrong with an input and, for text, where.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    place: Option<Place>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
struct Place {
    span: Span,
    line: usize,
    column: usize,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), place: None }
    }

    pub(crate) fn syntax(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Syntax, message)
    }

    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, message)
    }

    pub(crate) fn limit(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, message)
    }

    /// Places the error at `span` of `text`.
    pub(crate) fn at(self, text: &str, span: Span) -> Self {
        let before = text.get(..span.start).unwrap_or(text);
        let line = 1 + before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let column = 1 + before.chars().rev().take_while(|c| !matches!(c, '\n' | '\r')).count();
        Self { place: Some(Place { span, line, column }), ..self }
    }

    /// Places the error at `part`, which must be a slice of `text`: its address gives its place.
    pub(crate) fn at_part(self, text: &str, part: &str) -> Self {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        self.at(text, start..start + part.len())
    }

    /// The same error, with one more sentence.
    pub(crate) fn adding(self, remark: &str) -> Self {
        Self { message: format!("{} {remark}", self.message), ..self }
    }

    /// The error of a text that lies inside something larger, where its line and column would mislead.
    pub(crate) fn within(self, what: &str) -> Self {
        Self { kind: self.kind, message: format!("In {what}: {self}"), place: None }
    }

    /// The sort of fault.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The cause, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The line of the fault, from 1.
    pub fn line(&self) -> Option<usize> {
        self.place.as_ref().map(|place| place.line)
    }

    /// The column of the fault, in characters from 1.
    pub fn column(&self) -> Option<usize> {
        self.place.as_ref().map(|place| place.column)
    }

    pub(crate) fn span(&self) -> Option<Span> {
        self.place.as_ref().map(|place| place.span.clone())
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Place { line, column, .. }) = &self.place {
            write!(f, "Line {line}, column {column}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn places_count_characters_and_every_kind_of_line_end() {
        for (text, line, column) in [("é⇒x", 1, 3), ("a\nbx", 2, 2), ("a\r\n\r\nx", 3, 1), ("a\rb\rx", 3, 1)] {
            let at = text.find('x').unwrap();
            let error = Error::syntax("no").at(text, at..at + 1);
            assert_eq!(error.to_string(), format!("Line {line}, column {column}: no"));
        }
    }
}
