//! What a file holds beside its machine.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Test {
    pub word: String,
    pub accept: bool,
    /// What a Moore or Mealy machine should write, or a Turing machine leave on its first tape.
    pub output: String,
}

/// Only the page has a place for these.
#[derive(Debug, Default)]
pub struct Samples {
    pub title: String,
    pub word: String,
    pub tests: Vec<Test>,
    /// What to tell whoever opens it. Unlike a warning, none of it casts doubt on the machine.
    pub remarks: Vec<String>,
}

impl Test {
    pub fn accepting(word: &str) -> Self {
        Self { word: word.into(), accept: true, output: String::new() }
    }
}

pub const NO_VERDICTS: &str = "The file does not say which words should be accepted, so every test expects that.";
