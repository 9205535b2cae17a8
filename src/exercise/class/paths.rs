//! What a file's path says: the student, as a course system writes that, and the exercise, as a student does.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum System {
    Moodle,
    Canvas,
    Blackboard,
}

impl System {
    pub fn name(self) -> &'static str {
        match self {
            Self::Moodle => "Moodle",
            Self::Canvas => "Canvas",
            Self::Blackboard => "Blackboard",
        }
    }
}

/// What a course system puts before a file's own name.
#[derive(Debug, PartialEq, Eq)]
pub struct Tag {
    pub system: System,
    /// Blackboard gives the assignment's title and the username here, joined by `_`.
    pub name: String,
    /// Empty for Blackboard.
    pub id: String,
    pub is_late: bool,
    /// Greater for a later upload.
    pub upload: u64,
    /// The path as the student made it. It is empty for Blackboard's receipt.
    pub own: String,
}

fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// `Given Family_657717_assignsubmission_file_q1.jff`, or a folder so named.
fn moodle(part: &str) -> Option<Tag> {
    let (student, rest) = part.split_once("_assignsubmission_")?;
    let (name, id) = student.rsplit_once('_').filter(|(_, id)| is_number(id))?;
    let own = rest.split_once('_').map_or("", |(_, own)| own).into();
    Some(Tag { system: System::Moodle, name: name.into(), id: id.into(), is_late: false, upload: 0, own })
}

/// `Homework 1_username_attempt_2019-01-31-02-51-33_q1.jff`
fn blackboard(part: &str) -> Option<Tag> {
    part.match_indices("_attempt_").find_map(|(at, sign)| {
        let (time, rest) = part[at + sign.len()..].split_at_checked("2019-01-31-02-51-33".len())?;
        let upload = time.replace('-', "").parse().ok().filter(|_| time.split('-').count() == 6)?;
        let own = if rest == ".txt" { "" } else { rest.strip_prefix('_')? }.into();
        Some(Tag {
            system: System::Blackboard,
            name: part[..at].into(),
            id: String::new(),
            is_late: false,
            upload,
            own,
        })
    })
}

/// `familygiven_LATE_4821_990177_q1.jff`
fn canvas(part: &str) -> Option<Tag> {
    let fields: Vec<&str> = part.split('_').collect();
    let at = (1..fields.len().saturating_sub(2)).find(|&at| is_number(fields[at]) && is_number(fields[at + 1]))?;
    let is_late = at > 1 && fields[at - 1].eq_ignore_ascii_case("late");
    Some(Tag {
        system: System::Canvas,
        name: fields[..at - usize::from(is_late)].join("_"),
        id: fields[at].into(),
        is_late,
        upload: fields[at + 1].parse().ok()?,
        own: fields[at + 2..].join("_"),
    })
}

/// A student's own `hw_1_2_q1.jff` looks like Canvas's. So that is believed only `at_top` of what was dropped, or with
/// an upload's number that no student would choose.
pub fn tag(path: &str, at_top: bool) -> Option<Tag> {
    let parts: Vec<&str> = path.split('/').collect();
    let canvas_at = |place: usize| {
        let is_file = place + 1 == parts.len() || extension(parts[place]) == "zip";
        canvas(parts[place]).filter(|tag| is_file && ((at_top && place == 0) || tag.upload >= 10_000))
    };
    let places = || 0..parts.len();
    let (place, mut tag) = places()
        .find_map(|place| Some((place, moodle(parts[place]).or_else(|| blackboard(parts[place]))?)))
        .or_else(|| places().find_map(|place| Some((place, canvas_at(place)?))))?;
    let own = [tag.own.as_str()].into_iter().chain(parts[place + 1..].iter().copied());
    tag.own = own.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("/");
    Some(tag)
}

pub fn file_name(path: &str) -> &str {
    path.rsplit('/').next().unwrap_or(path)
}

/// In small letters, and empty if there is none.
pub fn extension(path: &str) -> String {
    file_name(path).rsplit_once('.').map_or(String::new(), |(_, extension)| extension.to_lowercase())
}

pub fn stem(name: &str) -> &str {
    name.rsplit_once('.').filter(|(_, extension)| !is_number(extension)).map_or(name, |(stem, _)| stem)
}

/// Words that stand before an exercise's number. "Homework 3" is not among them, since it numbers the whole sheet.
const LABELS: [&str; 20] = [
    "q",
    "qn",
    "question",
    "e",
    "ex",
    "exercise",
    "p",
    "prob",
    "problem",
    "task",
    "answer",
    "part",
    "no",
    "aufgabe",
    "exercice",
    "ejercicio",
    "exercicio",
    "esercizio",
    "opgave",
    "oppgave",
];

/// A name that may hold an exercise's number.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Name {
    /// From 1.
    pub number: Option<usize>,
    /// What is left without the number and its label.
    pub rest: String,
    /// A browser's `(2)` or Canvas's `-2`, which mark a later copy.
    pub copy: usize,
    /// The name without that mark, in small letters.
    pub original: String,
}

/// Runs of digits, of letters, and of other signs. A capital after a small letter begins a new run.
fn runs(text: &str) -> Vec<&str> {
    let sort = |c: char| (c.is_ascii_digit(), c.is_alphabetic());
    let mut runs = Vec::new();
    let mut start = 0;
    for (before, (at, c)) in text.chars().zip(text.char_indices().skip(1)) {
        if sort(before) != sort(c) || (before.is_lowercase() && c.is_uppercase()) {
            runs.push(&text[start..at]);
            start = at;
        }
    }
    runs.push(&text[start..]);
    runs
}

/// The one labelled number in `text`, as in `hw2_q3`, with the rest. `q1a`, `q1.2` and `q1_q2` have none.
fn labelled(text: &str) -> Option<(usize, String)> {
    let runs = runs(text);
    let is_gap = |run: &str| !run.starts_with(char::is_alphanumeric);
    let found = (0..runs.len()).filter(|&at| LABELS.contains(&&*runs[at].to_lowercase())).filter_map(|label| {
        let at = label + 1 + usize::from(is_gap(runs.get(label + 1)?));
        // Alone before a gap, a letter may be someone's initial: "Student E 2".
        let is_initial = at > label + 1 && runs[label].len() == 1 && label > 0;
        Some((label, at, runs.get(at).filter(|run| is_number(run) && !is_initial)?.parse().ok()?))
    });
    let [(label, at, number)] = found.collect::<Vec<_>>()[..] else { return None };
    let has_parts = match runs[at + 1..] {
        [letter, ..] if !is_gap(letter) => letter.chars().count() == 1,
        [_, digits, ..] => is_number(digits) && digits.len() <= 2,
        _ => false,
    };
    let sides = [runs[..label].concat(), runs[at + 1..].concat()];
    let sides = sides.iter().map(|side| side.trim_matches([' ', '_', '-', '.'])).filter(|side| !side.is_empty());
    (!has_parts).then(|| (number, sides.collect::<Vec<_>>().join(" ")))
}

impl Name {
    /// `stem` has no extension.
    pub fn read(stem: &str, system: Option<System>) -> Self {
        let split = |text: &str, sign| {
            let (name, copy) = text.rsplit_once(sign)?;
            Some((name.trim_end().to_owned(), copy.parse().ok()?))
        };
        let by_browser = stem.strip_suffix(')').and_then(|open| split(open, '('));
        let by_canvas = split(stem, '-').filter(|_| system == Some(System::Canvas));
        let (original, copy) = by_browser.clone().or(by_canvas).unwrap_or((stem.into(), 0));
        // In `problem-2`, what looks like Canvas's mark is the exercise's number.
        let (name, copy) =
            if by_browser.is_some() || labelled(&original).is_some() { (&*original, copy) } else { (stem, 0) };
        let (number, rest) = labelled(name).map_or((None, name.into()), |(number, rest)| (Some(number), rest));
        Self { number, rest, copy, original: if number.is_some() { name } else { &original }.to_lowercase() }
    }

    /// Whether it names an exercise and nothing else, as a folder `q1` does.
    pub fn is_just_a_number(&self) -> bool {
        self.number.is_some() && self.rest.is_empty()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_systems_names_are_read() {
        use System::*;
        for (path, expected) in [
            ("Student A_657717_assignsubmission_file/q1.jff", (Moodle, "Student A", "657717", false, "q1.jff")),
            (
                "Student A_657717_assignsubmission_file_/w.zip/q1.jff",
                (Moodle, "Student A", "657717", false, "w.zip/q1.jff"),
            ),
            ("c.zip/G_1-Student A_65_assignsubmission_file_q_1.jff", (Moodle, "G_1-Student A", "65", false, "q_1.jff")),
            ("astudent_4821_990177_q1.jff", (Canvas, "astudent", "4821", false, "q1.jff")),
            ("étudiant_LATE_48_99_my_1_2_q.jff", (Canvas, "étudiant", "48", true, "my_1_2_q.jff")),
            ("s.zip/astudent_4821_990177_all.zip/q1.jff", (Canvas, "astudent", "4821", false, "all.zip/q1.jff")),
            ("HW_1_s_a_attempt_2019-01-31-02-51-33_q1.jff", (Blackboard, "HW_1_s_a", "", false, "q1.jff")),
            ("HW_1_2_s_attempt_2019-01-31-02-51-33.txt", (Blackboard, "HW_1_2_s", "", false, "")),
        ] {
            let tag = tag(path, true).unwrap();
            assert_eq!((tag.system, &*tag.name, &*tag.id, tag.is_late, &*tag.own), expected);
        }
        for path in ["Student A/hw_1_2_q1.jff", "week_1_2_all/q1.jff", "a_attempt_2.jff", "a_1_2", ""] {
            assert_eq!(tag(path, true), None, "{path}");
        }
    }

    #[test]
    fn a_number_is_taken_only_where_it_has_one_meaning() {
        for (stem, number, rest, copy) in [
            ("q1", Some(1), "", 0),
            ("Exercise 12", Some(12), "", 0),
            ("hw2_Q03_final", Some(3), "hw2 final", 0),
            ("studentQ2 (1)", Some(2), "student", 1),
            ("q2-1", Some(2), "", 1),
            ("problem-2", Some(2), "", 0),
            ("q3_20481234", Some(3), "20481234", 0),
            ("dfa-1", None, "dfa-1", 0),
            ("hw3", None, "hw3", 0),
            ("q1a", None, "q1a", 0),
            ("q1.2", None, "q1.2", 0),
            ("q1_q2", None, "q1_q2", 0),
            ("Student E 2", None, "Student E 2", 0),
        ] {
            let name = Name::read(stem, Some(System::Canvas));
            assert_eq!((name.number, &*name.rest, name.copy), (number, rest, copy), "{stem}");
        }
        assert_eq!(Name::read("q2-1", None).number, None);
    }
}
