//! Filling one column of a course system's own CSV. Every other byte stays, so its language does not matter.

use std::collections::BTreeMap;

use super::{
    students::{Student, System, titles},
    table::{Table, hundredths, points_for},
};
use crate::{
    Error, Result,
    formats::{
        spreadsheet::{Cell, Spreadsheet, without_formulas},
        zip,
    },
};

pub struct Gradebook {
    cells: Spreadsheet,
    /// `None` for a teacher's own list.
    pub system: Option<System>,
    /// The row of headings.
    top: usize,
    /// Canvas's row that is no student, and holds each column's maximum.
    maxima: Option<usize>,
    /// Those that take grades.
    pub columns: Vec<GradeColumn>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct GradeColumn {
    place: usize,
    pub heading: String,
    /// The greatest grade, if the file gives it.
    pub most: Option<f64>,
}

/// Which row is whose.
#[derive(Debug, PartialEq, Eq)]
pub struct Roster {
    /// The heading of the column by which they were matched.
    pub by: String,
    /// For each of the table's students, their row. It is `None` if they have none, or if that is not certain.
    pub rows: Vec<Option<usize>>,
}

fn number(text: &str) -> Option<f64> {
    text.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Canvas's `Homework 1 (123)`.
fn is_canvas_assignment(heading: &str) -> bool {
    heading.strip_suffix(')').and_then(|open| open.rsplit_once(" (")).is_some_and(|(_, id)| is_digits(id))
}

/// Blackboard's `Homework 1 [Total Pts: 65 Score] |3229258`.
fn is_blackboard_column(heading: &str) -> bool {
    heading.rsplit_once('|').is_some_and(|(_, id)| is_digits(id))
}

/// The number in Moodle's `Participant 657717`, in any language.
fn participant(text: &str) -> Option<&str> {
    let word = text.trim_end_matches(|c: char| c.is_ascii_digit());
    Some(&text[word.len()..]).filter(|id| !id.is_empty() && word.starts_with(char::is_alphabetic))
}

/// A name as it is compared: the order of its words, their case and the signs between them do not matter.
fn folded(name: &str) -> String {
    let name = name.to_lowercase();
    let mut words: Vec<&str> = name.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.sort_unstable();
    words.join(" ")
}

impl Gradebook {
    pub fn read(file: &[u8]) -> Result<Self> {
        if zip::is_zip(file) {
            return Err(Error::invalid("This is a workbook or a zip. Export the gradebook as CSV."));
        }
        let cells = Spreadsheet::read(file)?;
        // A title, or Excel's `sep=;`, may stand above the headings.
        let has_headings = |row: &Vec<_>| row.iter().filter(|cell: &&Cell| !cell.text.trim().is_empty()).count() > 1;
        let top = cells.rows.iter().position(has_headings).filter(|top| top + 1 < cells.rows.len());
        let top =
            top.ok_or_else(|| Error::invalid("This is no gradebook: it needs a row of headings, and students."))?;
        let maxima = (top..cells.rows.len()).find(|&row| folded(cells.text(row, 0)) == "points possible");
        let mut book = Self { cells, system: None, top, maxima, columns: Vec::new() };
        book.system = book.recognise();
        book.columns = book.grade_columns();
        Ok(book)
    }

    fn width(&self) -> usize {
        self.cells.rows[self.top].len()
    }

    fn heading(&self, column: usize) -> &str {
        self.cells.text(self.top, column)
    }

    fn headed(&self, heading: &str) -> Option<usize> {
        (0..self.width()).find(|&column| self.heading(column).eq_ignore_ascii_case(heading))
    }

    fn student_rows(&self) -> impl Iterator<Item = usize> {
        let is_filled = |row: usize| self.cells.rows[row].iter().any(|cell| !cell.text.trim().is_empty());
        (self.top + 1..self.cells.rows.len()).filter(move |&row| Some(row) != self.maxima && is_filled(row))
    }

    /// Moodle's `Maximum grade`, in any language: the last column that has the same number in every row.
    fn moodle_maximum(&self) -> Option<(usize, f64)> {
        let participants = || self.student_rows().filter(|&row| participant(self.cells.text(row, 0)).is_some());
        let constant = |column: usize| {
            let mut values = participants().map(|row| number(self.cells.text(row, column)));
            let first = values.next()??;
            (first > 0.0 && values.all(|value| value == Some(first))).then_some((column, first))
        };
        self.headed("Maximum grade").and_then(constant).or_else(|| (2..self.width()).rev().find_map(constant))
    }

    fn recognise(&self) -> Option<System> {
        let word = |row: usize| Some(self.cells.text(row, 0)).and_then(|text| text.strip_suffix(participant(text)?));
        // The same whole word in every row, and not a letter or two, as before a student's number.
        let first = self.student_rows().next().and_then(word).filter(|word| word.len() > 4);
        let names_participants = first.is_some() && self.student_rows().all(|row| word(row) == first);
        let has_section = self.headed("Section").is_some();
        if self.headed("ID").is_some() && (self.maxima.is_some() || (self.heading(0) == "Student" && has_section)) {
            Some(System::Canvas)
        } else if (0..self.width()).any(|column| is_blackboard_column(self.heading(column))) {
            Some(System::Blackboard)
        } else if self.heading(0) == "Identifier" || (names_participants && self.moodle_maximum().is_some()) {
            Some(System::Moodle)
        } else {
            None
        }
    }

    fn grade_columns(&self) -> Vec<GradeColumn> {
        let maximum = self.moodle_maximum().filter(|_| self.system == Some(System::Moodle));
        let moodle_grade = self.headed("Grade").or(maximum.map(|(column, _)| column.saturating_sub(1)));
        let column = |place: usize| {
            let heading = self.heading(place);
            let (takes_grades, most) = match self.system {
                Some(System::Canvas) => {
                    (is_canvas_assignment(heading), self.maxima.and_then(|row| number(self.cells.text(row, place))))
                }
                Some(System::Blackboard) => {
                    let words = heading.rsplit_once('[').map_or("", |(_, after)| after).split([' ', ']']);
                    (is_blackboard_column(heading), words.filter_map(number).next())
                }
                Some(System::Moodle) => (Some(place) == moodle_grade, maximum.map(|(_, most)| most)),
                None => (place > 0 && !heading.is_empty(), None),
            };
            takes_grades.then(|| GradeColumn { place, heading: heading.into(), most: most.filter(|&most| most > 0.0) })
        };
        (0..self.width()).filter_map(column).collect()
    }

    /// A column after the last. Canvas offers it as a new assignment; Moodle and Blackboard would make no grade of it.
    pub fn new_column(&self, title: &str) -> Option<GradeColumn> {
        let place = self.cells.rows.iter().map(Vec::len).max()?;
        let heading = without_formulas(if title.is_empty() { "Exercises" } else { title });
        matches!(self.system, None | Some(System::Canvas)).then_some(GradeColumn { place, heading, most: None })
    }

    /// The column for a sheet of this title, if there is no doubt: the only one so named, or the only one at all.
    pub fn likely_column(&self, title: &str) -> Option<usize> {
        let is_named = |column: &GradeColumn| {
            let name = column.heading.rsplit_once(['(', '[']).filter(|_| self.system.is_some());
            name.map_or(&*column.heading, |(name, _)| name).trim().to_lowercase() == title.trim().to_lowercase()
        };
        let named: Vec<usize> = (0..self.columns.len()).filter(|&index| is_named(&self.columns[index])).collect();
        match named[..] {
            [only] => Some(only),
            _ => (self.columns.len() == 1 && self.system.is_some()).then_some(0),
        }
    }

    /// Matches by the course system's id. Students who have none are matched by name, in the column that has most.
    pub fn roster(&self, table: &Table) -> Result<Roster> {
        let students: Vec<&Student> = table.rows.iter().map(|row| &row.student).collect();
        let accounts = || students.iter().map(|student| student.account.as_ref());
        let system = accounts().flatten().map(|account| account.system).next();
        if let Some((theirs, own)) = system.zip(self.system).filter(|(theirs, own)| theirs != own) {
            let [theirs, own] = [theirs, own].map(System::name);
            return Err(Error::invalid(format!("The answers came from {theirs}, but this gradebook is from {own}.")));
        }
        let ids = || accounts().map(|account| Some(account?.id.as_str())).collect();
        let keys: Vec<Vec<Option<&str>>> = match system {
            None => vec![students.iter().map(|student| Some(student.name.as_str())).collect()],
            // The title is the same for all, so it ends wherever that leaves the most usernames that are on the roster.
            Some(System::Blackboard) => {
                let labels: Vec<&str> = accounts().flatten().map(|account| account.label.as_str()).collect();
                let after = |title| accounts().map(|account| account?.label.strip_prefix(title)).collect();
                let titles = Vec::from_iter(titles(&labels));
                [ids()].into_iter().chain(titles.into_iter().rev().map(after)).collect()
            }
            Some(_) => vec![ids()],
        };
        let known = match system {
            Some(System::Moodle) => self.system.map(|_| 0),
            Some(System::Canvas) => self.headed("ID"),
            Some(System::Blackboard) => self.headed("Username"),
            None => None,
        };
        let columns = known.map_or(0..self.width(), |column| column..column + 1);
        let rosters = columns.flat_map(|column| keys.iter().map(move |keys| self.matched(column, keys, system)));
        let best = rosters.max_by_key(|roster| roster.rows.iter().flatten().count());
        best.filter(|roster| roster.rows.iter().any(Option::is_some))
            .ok_or_else(|| Error::invalid("None of these students is in this gradebook. Is it of the same class?"))
    }

    fn matched(&self, column: usize, keys: &[Option<&str>], system: Option<System>) -> Roster {
        let compared = |text: &str| match system {
            Some(System::Moodle) => participant(text).unwrap_or(text).to_owned(),
            // A spreadsheet may have given an id a fraction.
            Some(System::Canvas) => text.trim_end_matches(".0").to_owned(),
            Some(System::Blackboard) => text.to_lowercase(),
            None => folded(text),
        };
        // For each key, its rows and how many students have it.
        let mut holders: BTreeMap<String, (Vec<usize>, usize)> = BTreeMap::new();
        for row in self.student_rows() {
            holders.entry(compared(self.cells.text(row, column))).or_default().0.push(row);
        }
        for key in keys.iter().flatten() {
            holders.entry(compared(key)).or_default().1 += 1;
        }
        holders.remove("");
        let row = |key: &Option<&str>| match holders.get(&compared((*key)?))? {
            (rows, 1) if rows.len() == 1 => Some(rows[0]),
            _ => None,
        };
        Roster { by: self.heading(column).into(), rows: keys.iter().map(row).collect() }
    }

    /// How many of the roster's cells in `column` hold something already.
    pub fn occupied(&self, roster: &Roster, column: &GradeColumn) -> usize {
        roster.rows.iter().flatten().filter(|&&row| !self.cells.text(row, column.place).is_empty()).count()
    }

    /// As the file's own numbers are written or, if it has none with a fraction, as its separator suggests.
    fn has_decimal_commas(&self) -> bool {
        let cells = self.cells.rows.iter().flatten().map(|cell| cell.text.trim());
        let mut fractions = cells.filter(|text| text.contains([',', '.']) && number(text).is_some());
        fractions.next().map_or(self.cells.separator == b';', |text| text.contains(','))
    }

    /// The file with each total in its student's row. If `is_scaled`, full marks become the column's maximum.
    pub fn filled(&self, table: &Table, roster: &Roster, column: &GradeColumn, is_scaled: bool) -> Vec<u8> {
        let sign = if self.has_decimal_commas() { "," } else { "." };
        let written = |points: f64| points.to_string().replace('.', sign);
        let grade = |total: f64| match column.most.filter(|_| is_scaled && table.most() > 0.0) {
            Some(most) if total <= table.most() => points_for(total / table.most(), most),
            Some(most) => hundredths(total / table.most() * most),
            None => total,
        };
        let mut cells = BTreeMap::new();
        if column.place >= self.width() {
            cells.extend(self.student_rows().map(|row| (row, String::new())));
            cells.insert(self.top, column.heading.clone());
            cells.extend(self.maxima.map(|row| (row, written(table.most()))));
        }
        let rows = roster.rows.iter().zip(&table.rows);
        cells.extend(rows.filter_map(|(&row, marks)| Some((row?, written(grade(marks.total()))))));
        self.cells.with_column(column.place, &Vec::from_iter(cells))
    }
}
