//! The plain parts of an exercise, and its id and points. `crate::exercise` sets and marks exercises.

use serde::{Deserialize, Serialize};

use crate::{Error, Result, limits};

/// These are stored as they stand, so a field may be added but never changed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Conditions {
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub deterministic: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_states: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_rank: Option<usize>,
    /// Symbols, as on an edge's label. Empty if none is given.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub alphabet: String,
    /// The id of a `Requirement`, or empty.
    #[serde(skip_serializing_if = "String::is_empty")]
    pub notation: String,
    /// The editor's constructions, which could do the exercise, are hidden.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub by_hand: bool,
    /// Where equivalence cannot be decided, these words are tried, with all up to `length` and longer ones that the marker picks.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub words: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub length: Option<usize>,
    /// A Turing machine must also leave the same on its first tape.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub tape: bool,
    /// With `tape`: a word that the reference rejects is no proper input, and is tried only if it is the teacher's.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub skip_rejected: bool,
    /// A wrong answer earns by the share of words, rows or slips that it gets right.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub partial_credit: bool,
    /// A DFA that is one edit from right is told at which state.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub hint: bool,
}

impl Conditions {
    /// As for a function that is defined on few words.
    pub fn tries_only_own_words(&self) -> bool {
        !self.words.is_empty() && self.length.unwrap_or(0) == 0
    }
}

/// What an assessed copy tells the student in place of holding the reference.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assessed {
    /// The sentence that follows the prompt.
    pub terms: String,
    pub samples: Vec<Sample>,
}

/// One of the teacher's words, and what a right answer does with it. It is stored as it stands.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sample {
    pub word: String,
    /// Absent where only the output counts.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub accept: Option<bool>,
    /// Absent where outputs do not count.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub outputs: Option<Vec<String>>,
}

/// Says whose a lone answer is, and to what. It is stored as it stands, beside the answer's work.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct HandedIn {
    /// The exercise's id.
    pub exercise: String,
    pub student: String,
}

/// The 32-bit FNV-1a hash of `text`. Sheets of version 2 get their ids from it, so it can never change.
pub fn id_from(text: &str) -> String {
    let hash = text.bytes().fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    format!("{hash:08x}")
}

pub fn check_points(points: f64) -> Result<f64> {
    if points.is_nan() || points < 0.0 {
        return Err(Error::invalid("The points must be a number from 0 up."));
    }
    limits::POINTS.check(points.ceil() as usize).map(|()| points)
}
