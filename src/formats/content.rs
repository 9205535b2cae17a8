//! What a file turns out to hold.

use super::samples::Samples;
use crate::{
    Dialect, Result,
    automata::regex::Regex,
    diagram::{Note, Point},
    formula::{Notation, tree::Formula},
    grammar::Grammar,
    lustre::program::Program,
    model::Automaton,
    piano::transcript::Transcript,
    sequential::design::Design,
};

#[derive(Debug)]
pub enum Content {
    /// Nothing but white space.
    Empty,
    /// The JSON of a saved document, which `document` restores.
    Saved(String),
    Machine(Automaton),
    Grammar(Written<Grammar>),
    Expression(Written<Regex>, Dialect),
    Formula(Written<Formula>, Notation),
    Premises(Transcript),
    Lustre(Written<Program>),
    Sequential(Design),
}

/// A text for an editor, and what it means. One with a fault still opens, so that it can be mended there.
#[derive(Debug)]
pub struct Written<T> {
    pub text: String,
    pub value: Result<T>,
}

#[derive(Debug)]
pub struct Parsed {
    pub content: Content,
    /// The whole file, if it is in our text form of a machine or a grammar, with its comments and its layout.
    pub source: Option<String>,
    /// Where its author may have meant something else.
    pub warnings: Vec<String>,
    /// That other reading, if there is one.
    pub as_meant: Option<Content>,
    pub samples: Samples,
    /// The further machines of a file that has several.
    pub others: Vec<Self>,
}

impl From<Content> for Parsed {
    fn from(content: Content) -> Self {
        Self {
            content,
            source: None,
            warnings: Vec::new(),
            as_meant: None,
            samples: Samples::default(),
            others: Vec::new(),
        }
    }
}

/// Another tool's notes, each where it had it. Those with no place go above the origin, and blank ones are left out.
pub fn notes<'n>(notes: impl IntoIterator<Item = (&'n str, Option<Point>)>) -> Vec<Note> {
    let mut above = 0.0;
    let note = |(text, place): (&str, Option<Point>)| {
        let text = text.trim().replace("\r\n", "\n").replace('\r', "\n");
        let corner = place.unwrap_or_else(|| {
            above -= 20.0 + 20.0 * text.lines().count() as f64;
            Point::new(0.0, above)
        });
        Note::new(text, corner)
    };
    notes.into_iter().filter(|(text, _)| !text.trim().is_empty()).map(note).collect()
}
