//! What a right answer does with a word, and how to say that an answer does not.

use super::subject::{Ending, Subject};
use crate::{
    prose::{list, quote, shorten},
    sequential::recording::visible,
};

#[derive(Clone, Debug, PartialEq)]
pub struct Expectation {
    /// `None` where only the output counts.
    pub accept: Option<bool>,
    /// `None` where outputs do not count.
    pub outputs: Option<Vec<String>>,
}

/// Such as `“ab”`, or "the empty word".
pub fn name(word: &str) -> String {
    if matches!(word, "" | "ε") { "the empty word".into() } else { quote(word) }
}

/// A machine's outputs, or the words that a sequential machine cuts.
pub fn written(outputs: &[String]) -> String {
    let shown =
        |output: &String| name(&output.chars().map(|c| if c == ' ' { c } else { visible(c) }).collect::<String>());
    if outputs.is_empty() { "nothing".into() } else { shorten(&list(outputs.iter().map(shown), "and"), 200) }
}

impl Expectation {
    pub fn is_to_reject(&self) -> bool {
        self.accept == Some(false)
    }

    /// The verdict that `answer` must give. One that only halts gives its result by its tape alone.
    fn verdict_for(&self, answer: &Subject) -> Option<bool> {
        self.accept.filter(|_| !(self.outputs.is_some() && answer.only_halts()))
    }

    pub(super) fn is_met(&self, answer: &Subject, ending: &Ending) -> bool {
        self.verdict_for(answer).is_none_or(|accept| accept == ending.accepts)
            && self.outputs.as_ref().is_none_or(|outputs| *outputs == ending.outputs)
            && !self.is_refused(ending)
    }

    /// A result is wanted, and the answer says that it has none.
    fn is_refused(&self, ending: &Ending) -> bool {
        ending.has_failed && self.outputs.is_some() && !self.is_to_reject()
    }

    /// A sentence on how `ending` falls short on the word that is shown.
    pub(super) fn complaint(&self, shown: &str, answer: &Subject, ending: &Ending) -> String {
        let word = name(shown);
        let is_sequential = matches!(answer, Subject::Sequential { .. });
        match (&self.outputs, self.verdict_for(answer).is_some_and(|accept| accept != ending.accepts)) {
            (Some(wanted), true) if is_sequential => {
                format!("On {word} it gives an error, but should give {}.", written(wanted))
            }
            (None, _) if is_sequential => {
                format!("On {word} it gives {}, but should give an error.", written(&ending.outputs))
            }
            (Some(wanted), _) if self.is_refused(ending) => {
                format!("On {word} it halts in a rejecting state, but should give {}.", written(wanted))
            }
            (Some(wanted), false) => {
                format!("On {word} it gives {}, but should give {}.", written(&ending.outputs), written(wanted))
            }
            _ if ending.accepts => format!("It accepts {word}, but should reject it."),
            _ => format!("It rejects {word}, but should accept it."),
        }
    }
}
