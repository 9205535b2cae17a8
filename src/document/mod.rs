//! What the user made, and the one versioned format in which it is kept. `docs/documents.md` describes the format.

mod answer_kind;
mod automata;
mod compose;
pub mod examples;
mod exercises;
pub mod link;
mod machine_tab;
mod open;
mod piano;
mod polish;
mod sequential;
#[cfg(test)]
mod tests;
pub mod typed;
mod workbench;

pub use answer_kind::AnswerKind;
pub use compose::Composition;
pub use exercises::{Answer, Conditions, Exercise, ExerciseSheet};
pub use machine_tab::{Arrangement, MachineTab, Test};
pub use open::Opened;
pub use polish::{Evaluation, Tab};
use serde::{Deserialize, Serialize};
pub use workbench::Workbench;

use crate::{
    Error, Result, json::to_pretty_json, limits, model::MachineKind, piano::transcript::Transcript,
    sequential::design::Design,
};

const FORMAT: &str = "logical-piano";
/// Version 2 adds exercises. All other work is still written as version 1, which more releases can read.
const VERSION: u32 = 2;

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub about: About,
    pub work: Work,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct About {
    pub title: String,
    /// A line that says what to try.
    pub hint: String,
    /// Whose problem it is.
    pub source: String,
}

/// The content, which belongs to one view.
#[derive(Clone, Debug, PartialEq)]
pub enum Work {
    Piano(Transcript),
    Automata(Workbench),
    Compose(Composition),
    Polish(Evaluation),
    Eilenberg(Workbench),
    Sequential(Design),
    Exercises(ExerciseSheet),
}

impl Work {
    /// Sets what it runs on, if it runs on a word.
    pub fn set_word(&mut self, word: &str) {
        match self {
            Self::Automata(bench) | Self::Eilenberg(bench) => bench.tab_mut().word = word.into(),
            Self::Sequential(design) => design.input = word.into(),
            _ => {}
        }
    }
}

/// The part of a document that every version shares.
#[derive(Deserialize)]
struct Envelope {
    format: Option<String>,
    version: Option<u32>,
}

/// A document as it is stored or, less its envelope, a piece of work inside an exercise.
/// Saved types are apart from the core's, so that they can stay still while it changes.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Saved {
    #[serde(skip_serializing_if = "String::is_empty")]
    format: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    version: Option<u32>,
    #[serde(skip_serializing_if = "String::is_empty")]
    title: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    hint: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    source: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    piano: Option<piano::Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    automata: Option<automata::Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    compose: Option<compose::Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    polish: Option<polish::Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    eilenberg: Option<automata::Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sequential: Option<sequential::Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    exercises: Option<exercises::Saved>,
}

impl From<&Work> for Saved {
    fn from(work: &Work) -> Self {
        let mut saved = Self::default();
        match work {
            Work::Piano(transcript) => saved.piano = Some(transcript.into()),
            Work::Automata(workbench) => saved.automata = Some(workbench.into()),
            Work::Compose(composition) => saved.compose = Some(composition.into()),
            Work::Eilenberg(workbench) => saved.eilenberg = Some(workbench.into()),
            Work::Sequential(design) => saved.sequential = Some(design.into()),
            Work::Polish(evaluation) => saved.polish = Some(evaluation.into()),
            Work::Exercises(sheet) => saved.exercises = Some(sheet.into()),
        }
        saved
    }
}

impl Saved {
    fn restore(self) -> Result<Work> {
        if self.piano.is_some() {
            return self.restore_piano();
        }
        let Self { automata, compose, polish, eilenberg, sequential, exercises, .. } = self;
        (automata.map(|saved| saved.restore(&MachineKind::FINITE).map(Work::Automata)))
            .or_else(|| eilenberg.map(|saved| saved.restore(&MachineKind::ALL).map(Work::Eilenberg)))
            .or_else(|| sequential.map(|saved| saved.restore().map(Work::Sequential)))
            .or_else(|| compose.map(|saved| saved.restore().map(Work::Compose)))
            .or_else(|| polish.map(|saved| Ok(Work::Polish(saved.restore()))))
            .or_else(|| exercises.map(|saved| saved.restore().map(Work::Exercises)))
            .ok_or_else(holds_nothing)?
    }

    fn restore_piano(self) -> Result<Work> {
        self.piano.ok_or_else(holds_nothing)?.restore().map(Work::Piano)
    }
}

fn holds_nothing() -> Error {
    Error::invalid("This document holds nothing for any view of this release.")
}

impl Document {
    pub fn read(text: &str) -> Result<Self> {
        Self::read_with(text, Saved::restore)
    }

    /// Refuses all other work, and so needs no code but the piano's.
    pub fn read_piano(text: &str) -> Result<Self> {
        Self::read_with(text, Saved::restore_piano)
    }

    fn read_with(text: &str, restore: fn(Saved) -> Result<Work>) -> Result<Self> {
        limits::INPUT_BYTES.check(text.len())?;
        let envelope: Envelope = json(text)?;
        match (envelope.format.as_deref(), envelope.version) {
            (Some(FORMAT), Some(1..=VERSION)) => {}
            (Some(FORMAT), Some(later @ 1..)) => {
                return Err(Error::invalid(format!(
                    "This document is in version {later} of the format. This release of Logical Piano reads up to \
                     version {VERSION}."
                )));
            }
            _ => {
                return Err(Error::invalid("This is not a Logical Piano document: it lacks their format and version."));
            }
        }
        let saved: Saved = json(text)?;
        let about = About { title: saved.title.clone(), hint: saved.hint.clone(), source: saved.source.clone() };
        Ok(Self { about, work: restore(saved)? })
    }

    pub fn write(&self) -> String {
        self.write_with(Saved::from(&self.work))
    }

    /// Leaves out all other work, and so needs no code but the piano's.
    pub fn write_piano(&self) -> String {
        let piano = if let Work::Piano(transcript) = &self.work { Some(transcript.into()) } else { None };
        self.write_with(Saved { piano, ..Saved::default() })
    }

    fn write_with(&self, work: Saved) -> String {
        let About { title, hint, source } = self.about.clone();
        let version = Some(if matches!(self.work, Work::Exercises(_)) { 2 } else { 1 });
        let saved = Saved { format: FORMAT.into(), version, title, hint, source, ..work };

        to_pretty_json(&saved) + "\n"
    }
}

fn json<'t, T: Deserialize<'t>>(text: &'t str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| {
        let line_start: usize = text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let mut at = (line_start + error.column().saturating_sub(1)).min(text.len());
        while !text.is_char_boundary(at) {
            at -= 1;
        }
        let cause = error.to_string();
        let cause =
            if error.is_eof() { "it is cut off" } else { cause.rsplit_once(" at line").map_or(&*cause, |c| c.0) };
        Error::syntax(format!("This cannot be read as a Logical Piano document: {cause}.")).at(text, at..at)
    })
}

/// Work crosses to the worker as it is saved.
impl Serialize for Work {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        Saved::from(self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Work {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Saved::deserialize(deserializer)?.restore().map_err(serde::de::Error::custom)
    }
}

/// So does an exercise, as a sheet of one.
impl Serialize for Exercise {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        exercises::Saved::from(&ExerciseSheet::of(self.clone())).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Exercise {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let sheet = exercises::Saved::deserialize(deserializer)?.restore().map_err(serde::de::Error::custom)?;
        Ok((**sheet.exercise()).clone())
    }
}
