//! What a file turns out to hold.

use super::samples::Samples;
use crate::{
    Dialect, Result,
    automata::regex::Regex,
    diagram::{Note, Point, Rect, text::note_box},
    formula::{Notation, tree::Formula},
    grammar::Grammar,
    limits,
    lustre::program::Program,
    model::{Automaton, State},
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
pub fn notes<'n>(notes: impl IntoIterator<Item = (&'n str, Option<Point>)>, states: &[State]) -> Vec<Note> {
    let mut above = 0.0;
    let note = |(text, place): (&str, Option<Point>)| {
        let text = text.trim().replace("\r\n", "\n").replace('\r', "\n");
        let corner = place.unwrap_or_else(|| {
            above -= 20.0 + 20.0 * text.lines().count() as f64;
            Point::new(0.0, above)
        });
        beside_states(Note::new(text, corner), states)
    };
    notes.into_iter().filter(|(text, _)| !text.trim().is_empty()).map(note).collect()
}

/// Our states are larger than other tools', so a note that one would hide moves to the nearest free spot.
fn beside_states(note: Note, states: &[State]) -> Note {
    let centres = states.iter().take(limits::DRAWN_STATES).filter_map(|state| state.position);
    let discs: Vec<Rect> = centres.map(|centre| Rect::around(centre, Point::new(54.0, 54.0))).collect();
    let Rect { min, max } = note_box(&note);
    let is_free = |&by: &Point| !discs.iter().any(|disc| disc.overlaps(Rect { min: min + by, max: max + by }));
    let mut nearby = (0..48).map(|tried| Point::toward(90.0 * f64::from(tried % 4)) * (6.0 * f64::from(tried / 4)));
    Note::new(note.text, min + nearby.find(is_free).unwrap_or_default())
}
