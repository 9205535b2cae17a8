//! Whose each file is. A course system's tag says so; else its folder; else the name inside it, or its own name.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

pub use super::paths::System;
use super::paths::{self, Name, Tag};

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Student {
    pub name: String,
    pub account: Option<Account>,
}

/// How a course system knows a student.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Account {
    pub system: System,
    pub id: String,
    /// Blackboard's title and username together, if only the gradebook can say for sure where the title ends.
    pub label: String,
}

/// What is known of a file before its student is.
pub struct Clue<'f> {
    /// Less the folders that all the files share.
    pub path: &'f str,
    pub text: Option<&'f str>,
    /// The student's name as it is written inside, or empty.
    pub signature: &'f str,
}

#[derive(Default)]
pub struct Origin {
    pub student: Student,
    pub is_late: bool,
    /// Greater for a later upload.
    pub upload: u64,
    /// The file's own name, with the number of any folder that has one.
    pub name: Name,
    /// Blackboard's record of an attempt, which is no answer.
    pub is_receipt: bool,
}

/// `shared` is the last of the folders that all the files are in, and `most` how many files one student might hand in.
pub fn identify(clues: &[Clue], shared: &str, most: usize) -> Vec<Origin> {
    let tags: Vec<Option<Tag>> = clues.iter().map(|clue| paths::tag(clue.path, true)).collect();
    let usernames = Usernames::new(clues, &tags);
    let mut origins: Vec<Origin> =
        tags.iter().map(|tag| tag.as_ref().map_or_else(Origin::default, |tag| tagged(tag, &usernames))).collect();
    let untagged = (0..clues.len()).filter(|&file| tags[file].is_none());
    // Each is some files, and how many of their folders are known to hold more than one student.
    let mut groups = vec![(untagged.collect::<Vec<_>>(), 0)];
    while let Some((files, depth)) = groups.pop() {
        let mut by_folder: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for file in files {
            match folders(clues[file].path).nth(depth) {
                Some(folder) => by_folder.entry(folder).or_default().push(file),
                None => origins[file] = loose(&clues[file], shared),
            }
        }
        for files in by_folder.into_values() {
            if !is_one_student(files.iter().map(|&file| &clues[file]), depth, most) {
                groups.push((files, depth + 1));
                continue;
            }
            for file in files {
                let path = clues[file].path;
                let name = folders(path).take(depth + 1).map(without_zip).collect::<Vec<_>>().join("/");
                let student = Student { name, account: None };
                origins[file] = Origin { student, name: own_name(path, None), ..Origin::default() };
            }
        }
    }
    origins
}

pub fn without_zip(folder: &str) -> &str {
    if paths::extension(folder) == "zip" { paths::stem(folder) } else { folder }
}

/// The number of the deepest folder that is named for an exercise.
fn folder_number(path: &str) -> Option<usize> {
    let names = path.rsplit('/').skip(1).map(|folder| Name::read(without_zip(folder), None));
    names.filter(Name::is_just_a_number).find_map(|name| name.number)
}

/// The folders that a file is in, but for those named for an exercise.
fn folders(path: &str) -> impl Iterator<Item = &str> {
    let folders = path.rsplit_once('/').into_iter().flat_map(|(folders, _)| folders.split('/'));
    folders.filter(|folder| !Name::read(without_zip(folder), None).is_just_a_number())
}

/// Not if it has too many files, two signatures, or the same file in two of its own folders.
fn is_one_student<'c>(clues: impl Iterator<Item = &'c Clue<'c>>, depth: usize, most: usize) -> bool {
    let mut signatures = BTreeSet::new();
    let mut homes = BTreeMap::new();
    let mut answers = 0;
    for clue in clues {
        answers += usize::from(clue.text.is_some());
        signatures.extend(Some(clue.signature.to_lowercase()).filter(|name| !name.is_empty()));
        if let Some(folder) = folders(clue.path).nth(depth + 1)
            && *homes.entry(paths::file_name(clue.path)).or_insert(folder) != folder
        {
            return false;
        }
    }
    answers <= most && signatures.len() <= 1
}

/// Of a file whose student is known, so that a bare `2.jff` can only mean the exercise.
pub fn own_name(path: &str, system: Option<System>) -> Name {
    let name = Name::read(paths::stem(paths::file_name(path)), system);
    Name { number: name.number.or_else(|| name.rest.parse().ok()).or_else(|| folder_number(path)), ..name }
}

/// A file in no student's folder.
fn loose(clue: &Clue, shared: &str) -> Origin {
    let name = Name::read(paths::stem(paths::file_name(clue.path)), None);
    let folder = folders(clue.path).map(without_zip).collect::<Vec<_>>().join("/");
    // Two students may both hand in `answers.json`, which a browser then tells apart as `answers (1).json`.
    let by_name = match name.copy {
        0 => name.rest.clone(),
        copy => format!("{} ({copy})", name.rest).trim().into(),
    };
    let by_path = format!("{folder}/{by_name}");
    let names = [clue.signature, by_path.trim_matches('/'), shared];
    let student = names.into_iter().find(|name| !name.is_empty()).unwrap_or("Unnamed").into();
    let name = Name { number: name.number.or_else(|| folder_number(clue.path)), ..name };
    Origin { student: Student { name: student, account: None }, name, ..Origin::default() }
}

fn tagged(tag: &Tag, usernames: &Usernames) -> Origin {
    let (name, id, label) = match tag.system {
        System::Blackboard => {
            let (name, username) = usernames.find(&tag.name);
            (name, username, if usernames.receipts.is_empty() { tag.name.as_str() } else { "" })
        }
        _ => (tag.name.as_str(), tag.id.as_str(), ""),
    };
    let account = Account { system: tag.system, id: id.into(), label: label.into() };
    Origin {
        student: Student { name: name.into(), account: Some(account) },
        is_late: tag.is_late,
        upload: tag.upload,
        name: own_name(&tag.own, Some(tag.system)),
        is_receipt: tag.system == System::Blackboard && tag.own.is_empty(),
    }
}

/// Separates Blackboard's `title_username`, either of which may hold `_`.
struct Usernames<'f> {
    /// From the receipts that begin `Name: Given Family (username)`.
    receipts: BTreeMap<&'f str, (&'f str, &'f str)>,
    /// With its `_`: as a receipt shows it, or else the most that all labels share.
    title: &'f str,
}

impl<'f> Usernames<'f> {
    fn new(clues: &[Clue<'f>], tags: &'f [Option<Tag>]) -> Self {
        let tagged = || {
            let all = clues.iter().zip(tags).filter_map(|(clue, tag)| Some((clue, tag.as_ref()?)));
            all.filter(|(_, tag)| tag.system == System::Blackboard)
        };
        let receipt = |(clue, tag): (&Clue<'f>, &'f Tag)| {
            let line = clue.text.filter(|_| tag.own.is_empty())?.lines().next()?;
            let (name, username) = line.split_once(':')?.1.trim().strip_suffix(')')?.rsplit_once(" (")?;
            tag.name.ends_with(&format!("_{username}")).then_some((tag.name.as_str(), (name, username)))
        };
        let receipts: BTreeMap<_, _> = tagged().filter_map(receipt).collect();
        let shown = receipts.first_key_value().and_then(|(label, (_, username))| label.strip_suffix(username));
        let shared = || {
            let labels: Vec<&str> = tagged().map(|(_, tag)| tag.name.as_str()).collect();
            titles(&labels).last()
        };
        Self { title: shown.or_else(shared).unwrap_or(""), receipts }
    }

    /// The student's name and username.
    fn find<'l>(&'l self, label: &'l str) -> (&'l str, &'l str) {
        let username = label.strip_prefix(self.title).unwrap_or(label);
        self.receipts.get(label).copied().unwrap_or((username, username))
    }
}

/// Each beginning that all `labels` share and that ends in `_`, the shortest first.
pub fn titles<'l>(labels: &[&'l str]) -> impl Iterator<Item = &'l str> {
    let first = labels.first().copied().unwrap_or("");
    let beginnings = first.match_indices('_').map(|(at, _)| &first[..=at]);
    beginnings.take_while(|title| labels.iter().all(|label| label.starts_with(title)))
}
