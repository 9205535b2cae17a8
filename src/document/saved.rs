//! A document as it is stored. Each view's part has a file, but a sheet's is here, since it holds saved work itself.

use std::rc::Rc;

use serde::{Deserialize, Serialize, de::DeserializeOwned};

use super::{
    answer_kind::SavedKind,
    automata, compose,
    exercises::{Assessed, Conditions, HandedIn, Sample, check_points},
    machine_tab::MachineTab,
    piano, polish, pumping, sequential,
    work::{About, Answer, Document, Exercise, ExerciseSheet, Work},
    workbench::Workbench,
};
use crate::{Error, Result, json::to_pretty_json, limits, model::MachineKind};

const FORMAT: &str = "logical-piano";
const VERSION: u32 = 4;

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
    #[serde(rename = "handedIn", skip_serializing_if = "Option::is_none")]
    handed_in: Option<HandedIn>,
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
    pumping: Option<pumping::Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    exercises: Option<SavedSheet>,
}

/// The part of `Saved` that the piano needs. The code that reads all the rest is larger than the piano's own.
#[derive(Default, Deserialize)]
#[serde(default)]
struct SavedPiano {
    title: String,
    hint: String,
    source: String,
    piano: Option<piano::Saved>,
}

impl From<SavedPiano> for Saved {
    fn from(SavedPiano { title, hint, source, piano }: SavedPiano) -> Self {
        Self { title, hint, source, piano, ..Self::default() }
    }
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
            Work::Pumping(game) => saved.pumping = Some(game.into()),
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
        let Self { automata, compose, polish, eilenberg, sequential, pumping, exercises, .. } = self;
        (automata.map(|saved| saved.restore(&MachineKind::FINITE).map(Work::Automata)))
            .or_else(|| eilenberg.map(|saved| saved.restore(&MachineKind::ALL).map(Work::Eilenberg)))
            .or_else(|| sequential.map(|saved| saved.restore().map(Work::Sequential)))
            .or_else(|| compose.map(|saved| saved.restore().map(Work::Compose)))
            .or_else(|| polish.map(|saved| Ok(Work::Polish(saved.restore()))))
            .or_else(|| pumping.map(|saved| Ok(Work::Pumping(saved.restore()))))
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
        Self::read_with::<Saved>(text, Saved::restore)
    }

    /// Also says whose answer it is and to what, if it was handed in alone.
    pub fn read_answer(text: &str) -> Result<(Self, Option<HandedIn>)> {
        let mut handed_in = None;
        let document = Self::read_with::<Saved>(text, |mut saved| {
            handed_in = saved.handed_in.take();
            saved.restore()
        });
        Ok((document?, handed_in))
    }

    /// Refuses all other work, and so needs no code but the piano's.
    pub fn read_piano(text: &str) -> Result<Self> {
        Self::read_with::<SavedPiano>(text, Saved::restore_piano)
    }

    fn read_with<S: DeserializeOwned + Into<Saved>>(
        text: &str,
        restore: impl FnOnce(Saved) -> Result<Work>,
    ) -> Result<Self> {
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
        let saved: Saved = json::<S>(text)?.into();
        let about = About { title: saved.title.clone(), hint: saved.hint.clone(), source: saved.source.clone() };
        Ok(Self { about, work: restore(saved)? })
    }

    pub fn write(&self) -> String {
        self.write_with(Saved::from(&self.work))
    }

    pub fn write_answer(&self, handed_in: HandedIn) -> String {
        self.write_with(Saved { handed_in: Some(handed_in), ..Saved::from(&self.work) })
    }

    /// Leaves out all other work, and so needs no code but the piano's.
    pub fn write_piano(&self) -> String {
        let piano = if let Work::Piano(transcript) = &self.work { Some(transcript.into()) } else { None };
        self.write_with(Saved { piano, ..Saved::default() })
    }

    fn write_with(&self, work: Saved) -> String {
        let About { title, hint, source } = self.about.clone();
        let saved =
            Saved { format: FORMAT.into(), version: Some(version_for(&self.work)), title, hint, source, ..work };
        to_pretty_json(&saved) + "\n"
    }
}

/// Work is written in the earliest version that can hold it, which more releases can read.
fn version_for(work: &Work) -> u32 {
    match work {
        Work::Automata(bench) | Work::Eilenberg(bench) if bench.tabs.iter().any(MachineTab::needs_version_4) => 4,
        Work::Pumping(_) => 4,
        Work::Exercises(sheet) => {
            let set = sheet.exercises().flat_map(|exercise| [&exercise.reference].into_iter().chain(&exercise.start));
            let answers = sheet.items.iter().filter_map(|(_, answer)| answer.work.as_deref());
            set.chain(answers).map(version_for).fold(3, u32::max)
        }
        _ => 1,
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

#[derive(Serialize, Deserialize)]
struct SavedSheet {
    #[serde(default, skip_serializing_if = "String::is_empty")]
    student: String,
    items: Vec<SavedItem>,
    #[serde(default)]
    shown: usize,
}

#[derive(Serialize, Deserialize)]
struct SavedItem {
    #[serde(default)]
    id: String,
    prompt: String,
    points: Option<f64>,
    kind: SavedKind,
    #[serde(default)]
    conditions: Conditions,
    #[serde(skip_serializing_if = "Option::is_none")]
    reference: Option<Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    assessed: Option<SavedAssessed>,
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    answer: Option<Saved>,
    #[serde(skip_serializing_if = "Option::is_none")]
    right: Option<bool>,
    /// Only of an answer that earns part of the points.
    #[serde(skip_serializing_if = "Option::is_none")]
    score: Option<f64>,
}

#[derive(Serialize, Deserialize)]
struct SavedAssessed {
    editor: Saved,
    terms: String,
    #[serde(default)]
    samples: Vec<Sample>,
}

impl From<&ExerciseSheet> for SavedSheet {
    fn from(sheet: &ExerciseSheet) -> Self {
        let item = |(exercise, answer): &(Rc<Exercise>, Answer)| SavedItem {
            id: exercise.id.clone(),
            prompt: exercise.prompt.clone(),
            points: Some(exercise.points),
            kind: exercise.kind.into(),
            conditions: exercise.conditions.clone(),
            reference: exercise.assessed.is_none().then(|| (&exercise.reference).into()),
            assessed: exercise.assessed.clone().map(|Assessed { terms, samples }| SavedAssessed {
                editor: (&exercise.reference).into(),
                terms,
                samples,
            }),
            start: exercise.start.as_ref().map(Into::into),
            answer: answer.work.as_deref().map(Into::into),
            right: answer.is_right(),
            score: answer.score.filter(|&score| 0.0 < score && score < 1.0),
        };
        Self { student: sheet.student.clone(), items: sheet.items.iter().map(item).collect(), shown: sheet.shown }
    }
}

impl SavedSheet {
    fn restore(self) -> Result<ExerciseSheet> {
        limits::EXERCISES.check(self.items.len())?;
        let last = self.items.len().checked_sub(1).ok_or_else(|| Error::invalid("This sheet has no exercises."))?;
        let item = |(item, number): (SavedItem, usize)| {
            item.restore().map_err(|error| error.within(&format!("exercise {number}")))
        };
        let items = self.items.into_iter().zip(1..).map(item).collect::<Result<_>>()?;
        Ok(ExerciseSheet { shown: self.shown.min(last), student: self.student, ..ExerciseSheet::new(items) })
    }
}

impl SavedItem {
    fn restore(self) -> Result<(Rc<Exercise>, Answer)> {
        let Self { id, prompt, points, kind, conditions, reference, assessed, start, answer, right, score } = self;
        let work = |saved: Saved| match saved.restore()? {
            Work::Compose(_) | Work::Exercises(_) => Err(Error::invalid("An exercise cannot hold that kind of work.")),
            work => Ok(work),
        };
        let (reference, assessed) = match (reference, assessed) {
            (Some(reference), _) => (work(reference)?, None),
            (None, Some(SavedAssessed { editor, terms, samples })) => {
                limits::SAMPLE_WORDS.check(samples.len())?;
                (work(editor)?, Some(Assessed { terms, samples }))
            }
            (None, None) => return Err(Error::invalid("It has no reference answer.")),
        };
        let kind = kind.restore(reference.workbench().map(|bench| bench.tab().automaton.kind));
        let points = check_points(points.unwrap_or(1.0))?;
        let start = start.map(work).transpose()?;
        let part = score.filter(|score| (0.0..1.0).contains(score)).unwrap_or(0.0);
        let score = right.map(|right| if right { 1.0 } else { part });
        // A machine that was cleared away would open in the grammar view.
        let is_blank = |bench: &Workbench| bench.tabs.iter().all(|tab| tab.has_no_machine() && tab.grammar.is_empty());
        let is_lost = |work: &Work| kind.has_states() && matches!(work, Work::Eilenberg(bench) if is_blank(bench));
        let answer = Answer { work: answer.map(work).transpose()?.filter(|work| !is_lost(work)).map(Rc::new), score };
        Ok((Rc::new(Exercise { id, prompt, points, kind, reference, conditions, start, assessed }), answer))
    }
}

impl ExerciseSheet {
    /// The sheet in a document.
    pub fn read(text: &str) -> Result<Self> {
        match Document::read(text)?.work {
            Work::Exercises(sheet) => Ok(sheet),
            _ => Err(Error::invalid("This document holds no exercise.")),
        }
    }
}

impl Exercise {
    /// A document with just this exercise.
    pub fn written(&self) -> String {
        Document::from(Work::Exercises(ExerciseSheet::of(self.clone()))).write()
    }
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
        ExerciseSheet::of(self.clone()).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Exercise {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Ok((**ExerciseSheet::deserialize(deserializer)?.exercise()).clone())
    }
}

impl Serialize for ExerciseSheet {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        SavedSheet::from(self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for ExerciseSheet {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        SavedSheet::deserialize(deserializer)?.restore().map_err(serde::de::Error::custom)
    }
}
