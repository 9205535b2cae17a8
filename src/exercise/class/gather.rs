//! From a class's files to its students and their answers, each with the exercise that it seems to be for.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::{
    paths,
    students::{self, Clue, Origin, Student},
    unpack::File,
};
use crate::{
    Error, Result,
    document::{Document, Exercise, ExerciseSheet, HandedIn, Work, pairing},
    exercise::attempt::Attempt,
    limits::{self, Meter},
};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Class {
    /// In order of name.
    pub students: Vec<Student>,
    pub submissions: Vec<Submission>,
}

/// One answer: a file, or one exercise's part of a saved sheet.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Submission {
    /// Its path, less the folders that all the files share.
    pub name: String,
    /// Its name as the student gave it, with no folder and no tag.
    pub own_name: String,
    pub student: usize,
    pub text: Result<String>,
    pub encoding_warning: Option<String>,
    /// The name inside it, if that is another student's.
    pub other_signature: Option<String>,
    pub claim: Option<Claim>,
    pub is_late: bool,
    pub version: Version,
}

/// The exercise that an answer seems to be for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Claim {
    /// Its place on the sheet.
    pub exercise: usize,
    /// Whether the answer can be read as what that exercise asks for.
    pub fits: bool,
    /// If the claim is a guess, what it rests on.
    pub guess: Option<String>,
}

/// What tells a file from another that the student handed in for the same exercise.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Version {
    /// Greater for a later one: the upload, and then the copy.
    pub order: (u64, usize),
    /// Of two with the same, the later replaces the earlier: the name without its copy, or nothing on Blackboard, where
    /// each attempt replaces the last.
    pub series: String,
}

/// A file's content, as far as it says whose it is and what for.
enum Content {
    Sheet(ExerciseSheet),
    /// Handed in alone: with its exercise's id, if it has one, and the number in its title.
    Answer {
        id: Option<String>,
        number: Option<usize>,
        student: String,
    },
    Plain,
}

impl Content {
    /// A file with a fault is plain here. Marking it will name the fault.
    fn of(text: &Result<String>) -> Self {
        let document = text.as_ref().ok().filter(|text| text.trim_start().starts_with('{'));
        let Some(Ok((Document { about, work }, handed_in))) = document.map(|text| Document::read_answer(text)) else {
            return Self::Plain;
        };
        if let Work::Exercises(sheet) = work {
            let titled = about.title.strip_suffix(" answers").filter(|_| sheet.student.is_empty());
            return Self::Sheet(ExerciseSheet { student: titled.unwrap_or(&sheet.student).into(), ..sheet });
        }
        // "Student A answer 2"
        let titled = about.title.rsplit_once("answer ").and_then(|(name, number)| Some((name, number.parse().ok()?)));
        let number = titled.map(|(_, number)| number);
        match (handed_in, titled) {
            (Some(HandedIn { exercise, student }), _) => Self::Answer { id: Some(exercise), number, student },
            (None, Some((name, _))) => Self::Answer { id: None, number, student: name.into() },
            (None, None) => Self::Plain,
        }
    }

    fn signature(&self) -> &str {
        match self {
            Self::Sheet(ExerciseSheet { student, .. }) | Self::Answer { student, .. } => student.trim(),
            Self::Plain => "",
        }
    }
}

/// The folders that all `files` are in, with a final `/`. A course system's folder for one student is not among them.
fn shared_folders(files: &[File]) -> &str {
    let first = files.first().map_or("", |file| &file.path);
    let folders = first.match_indices('/').map(|(at, _)| &first[..=at]).take_while(|folders| {
        let (above, last) =
            folders.trim_end_matches('/').rsplit_once('/').unwrap_or(("", folders.trim_end_matches('/')));
        let is_inside_a_zip = paths::extension(above) == "zip";
        let holds_a_class = paths::tag(&first[folders.len()..], false).is_some();
        let is_a_students = paths::tag(last, is_inside_a_zip).is_some() && !holds_a_class;
        !is_a_students && files.iter().all(|file| file.path.starts_with(folders))
    });
    folders.last().unwrap_or("")
}

impl Class {
    /// If `is_one_student`, the files are taken to be all one student's, whatever their names.
    pub fn gather(sheet: &ExerciseSheet, files: &[File], is_one_student: bool, meter: &Meter) -> Result<Self> {
        let read = |(done, file): (usize, &File)| {
            meter.reached(done, files.len(), "files read");
            Content::of(&file.text)
        };
        let contents: Vec<Content> = files.iter().enumerate().map(read).collect();
        let shared = shared_folders(files);
        let clues = files.iter().zip(&contents).map(|(file, content)| Clue {
            path: &file.path[shared.len()..],
            text: file.text.as_deref().ok(),
            signature: content.signature(),
        });
        let clues: Vec<Clue> = clues.collect();
        let origins = if is_one_student {
            clues.iter().map(|clue| Origin { name: students::own_name(clue.path, None), ..Origin::default() }).collect()
        } else {
            let folder = students::without_zip(paths::file_name(shared.trim_end_matches('/')));
            students::identify(&clues, folder, 2 * sheet.items.len() + 3)
        };

        let mut students = Vec::from_iter(BTreeSet::from_iter(origins.iter().map(|origin| origin.student.clone())));
        students.sort_by_cached_key(|student| by_name(&student.name));
        let places: BTreeMap<&Student, usize> = students.iter().zip(0..).collect();
        let names: BTreeSet<String> =
            students.iter().map(|student| student.name.to_lowercase()).filter(|name| !name.is_empty()).collect();
        let mut submissions = Vec::new();
        for (file, origin) in origins.iter().enumerate().filter(|(_, origin)| !origin.is_receipt) {
            meter.reached(file, files.len(), "files sorted");
            let path = clues[file].path;
            let own_path = paths::tag(path, true).map_or(path.into(), |tag| tag.own);
            let series = match origin.student.account.as_ref().map(|account| account.system) {
                Some(paths::System::Blackboard) => String::new(),
                _ => format!("{}.{}", origin.name.original, paths::extension(path)),
            };
            let signature = contents[file].signature();
            let is_anothers = signature.to_lowercase() != origin.student.name.to_lowercase()
                && names.contains(&signature.to_lowercase());
            let answers = answers(sheet, &files[file].text, &contents[file], origin.name.number);
            submissions.extend(answers.into_iter().map(|(part, text, claim)| Submission {
                name: format!("{path}{part}"),
                own_name: format!("{}{part}", paths::file_name(&own_path)),
                student: places[&origin.student],
                text,
                encoding_warning: files[file].encoding_warning.clone(),
                other_signature: is_anothers.then(|| signature.into()),
                claim,
                is_late: origin.is_late,
                version: Version { order: (origin.upload, origin.name.copy), series: series.clone() },
            }));
            limits::ANSWERS.check(submissions.len())?;
        }
        Ok(Self { students, submissions })
    }
}

/// Sorts "Student 2" before "Student 10".
fn by_name(name: &str) -> (String, usize) {
    (name.trim_end_matches(|c: char| c.is_ascii_digit()).to_lowercase(), name.len())
}

fn fits(exercise: &Exercise, text: &Result<String>) -> bool {
    let work = text.as_ref().ok().and_then(|text| exercise.read_answer(text.as_bytes()).ok());
    work.is_some_and(|(work, _)| Attempt::of(&work, exercise).is_ok())
}

/// A file's answers: what to add to its name, the text to mark, and the claim. `named` is the number in its name.
fn answers(
    sheet: &ExerciseSheet,
    text: &Result<String>,
    content: &Content,
    named: Option<usize>,
) -> Vec<(String, Result<String>, Option<Claim>)> {
    let claim = |exercise: usize, guess| Claim { exercise, fits: fits(&sheet.items[exercise].0, text), guess };
    let by_number = |number: Option<usize>| number?.checked_sub(1).filter(|&place| place < sheet.items.len());
    let claim = match content {
        Content::Sheet(theirs) => return parts(sheet, theirs),
        Content::Answer { id: Some(id), number, .. } => match sheet.exercises().position(|own| own.id == *id) {
            Some(exercise) => Some(claim(exercise, None)),
            None => by_number(*number).map(|exercise| {
                claim(exercise, Some("It was made on another sheet, for the exercise of this number.".into()))
            }),
        },
        Content::Answer { number, .. } if by_number(*number).is_some() => by_number(*number).map(|at| claim(at, None)),
        _ if by_number(named).is_some() => by_number(named).map(|exercise| claim(exercise, None)),
        _ if sheet.items.len() == 1 => {
            Some(claim(0, named.map(|number| format!("Its name says exercise {number}, but the sheet has only one."))))
        }
        _ if named.is_some() => None,
        _ => by_kind(sheet, text),
    };
    vec![(String::new(), text.clone(), claim)]
}

/// The only exercise that `text` could answer, if there is just one.
fn by_kind(sheet: &ExerciseSheet, text: &Result<String>) -> Option<Claim> {
    let mut fitting = sheet.exercises().enumerate().filter(|(_, exercise)| fits(exercise, text));
    let (exercise, only) = fitting.next().filter(|_| fitting.next().is_none())?;
    let guess =
        format!("Its name gives no exercise. It is taken for the only one that asks for {}.", only.kind.phrase());
    Some(Claim { exercise, fits: true, guess: Some(guess) })
}

/// The answers on a student's copy of the sheet. They are marked by the teacher's exercises, never by that copy's.
fn parts(sheet: &ExerciseSheet, theirs: &ExerciseSheet) -> Vec<(String, Result<String>, Option<Claim>)> {
    let pairs = pairing::pair(sheet.exercises().map(|exercise| &**exercise), theirs);
    let part = |(index, work): (usize, &Work)| {
        let claim = pairs.iter().enumerate().find_map(|(exercise, paired)| {
            let paired = paired.filter(|paired| paired.index == index)?;
            Some(Claim { exercise, fits: true, guess: paired.warning() })
        });
        (format!(", answer {}", index + 1), Ok(Document::from(work.clone()).write()), claim)
    };
    let works =
        theirs.items.iter().enumerate().filter_map(|(index, (_, answer))| Some((index, answer.work.as_deref()?)));
    let parts: Vec<_> = works.map(part).collect();
    if parts.is_empty() {
        return vec![(String::new(), Err(Error::invalid("This sheet has no answers on it.")), None)];
    }
    parts
}
