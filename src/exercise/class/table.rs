//! A class's marks: a row for each student, and a column for each exercise.

use std::{cmp::Reverse, collections::BTreeMap, rc::Rc};

use super::{
    gather::{Class, Submission},
    marking::mark_all,
    placement::{Chosen, Placement},
    students::Student,
};
use crate::{
    Result,
    document::ExerciseSheet,
    exercise::{Grade, Mark},
    limits::Meter,
};

/// By submission and exercise.
pub type Marks = BTreeMap<(usize, usize), Rc<Mark>>;
/// The points that the teacher has given in place of a mark, by student and exercise.
pub type Overrides = BTreeMap<(usize, usize), f64>;

#[derive(Debug, PartialEq)]
pub struct Table {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

#[derive(Debug, PartialEq)]
pub struct Column {
    pub id: String,
    pub prompt: String,
    pub points: f64,
}

#[derive(Debug, PartialEq)]
pub struct Row {
    pub student: Student,
    pub cells: Vec<Cell>,
    /// The student's files that count for nothing yet, since nothing says what they answer.
    pub unmatched: Vec<String>,
    /// Those that could answer nothing, such as a PDF.
    pub unreadable: Vec<String>,
}

#[derive(Debug, PartialEq)]
pub struct Cell {
    pub answer: Option<MarkedAnswer>,
    pub points: f64,
    pub is_overridden: bool,
}

#[derive(Debug, PartialEq)]
pub struct MarkedAnswer {
    pub submission: usize,
    pub file: String,
    pub mark: Rc<Mark>,
    pub is_late: bool,
    pub encoding_warning: Option<String>,
    pub uncertainty: Option<String>,
}

/// `share` of `most`, to a hundredth. Less than all is never rounded up to all.
pub fn points_for(share: f64, most: f64) -> f64 {
    if share >= 1.0 { most } else { hundredths(share * most).min(hundredths(most - 0.01)).max(0.0) }
}

/// Rounded, so that it prints short.
pub fn hundredths(points: f64) -> f64 {
    (points * 100.0).round() / 100.0 + 0.0
}

/// The submissions and exercises that `placement` needs marks for.
pub fn unmarked(placement: &Placement, marks: &Marks) -> Vec<(usize, usize)> {
    let needed = placement.chosen.iter().map(|(&(_, exercise), chosen)| (chosen.submission, exercise));
    needed.filter(|pair| !marks.contains_key(pair)).collect()
}

/// What `mark_all` takes, for those.
pub fn texts(class: &Class, pairs: &[(usize, usize)]) -> Vec<(usize, Result<String>)> {
    pairs.iter().map(|&(submission, exercise)| (exercise, class.submissions[submission].text.clone())).collect()
}

impl Table {
    /// Marks all that counts.
    pub fn mark(sheet: &ExerciseSheet, class: &Class, placement: &Placement) -> Result<Self> {
        let pairs = unmarked(placement, &Marks::new());
        let marks = mark_all(sheet, &texts(class, &pairs), &Meter::default())?;
        let marks = pairs.into_iter().zip(marks.into_iter().map(Rc::new)).collect();
        Ok(Self::new(sheet, class, placement, &marks, &Overrides::new()))
    }

    /// An answer that is still `unmarked` is left out.
    pub fn new(
        sheet: &ExerciseSheet,
        class: &Class,
        placement: &Placement,
        marks: &Marks,
        overrides: &Overrides,
    ) -> Self {
        let columns =
            sheet.exercises().map(|own| Column { id: own.id.clone(), prompt: own.prompt.clone(), points: own.points });
        let columns: Vec<Column> = columns.collect();
        let cell = |student: usize, exercise: usize| {
            let answer = placement.chosen.get(&(student, exercise)).and_then(|Chosen { submission, uncertainty }| {
                Some(MarkedAnswer {
                    submission: *submission,
                    file: class.submissions[*submission].name.clone(),
                    mark: marks.get(&(*submission, exercise))?.clone(),
                    is_late: class.submissions[*submission].is_late,
                    encoding_warning: class.submissions[*submission].encoding_warning.clone(),
                    uncertainty: uncertainty.clone(),
                })
            });
            let earned = answer.as_ref().map_or(0.0, |answer| points_for(answer.mark.score, columns[exercise].points));
            let given = overrides.get(&(student, exercise)).copied();
            Cell { answer, points: given.unwrap_or(earned), is_overridden: given.is_some() }
        };
        let row = |(index, student): (usize, &Student)| Row {
            student: student.clone(),
            cells: (0..columns.len()).map(|exercise| cell(index, exercise)).collect(),
            unmatched: Vec::new(),
            unreadable: Vec::new(),
        };
        let mut rows: Vec<Row> = class.students.iter().enumerate().map(row).collect();
        for index in placement.unclaimed() {
            let Submission { student, name, text, .. } = &class.submissions[index];
            let Row { unmatched, unreadable, .. } = &mut rows[*student];
            if text.is_ok() { unmatched } else { unreadable }.push(name.clone());
        }
        Self { columns, rows }
    }

    pub fn most(&self) -> f64 {
        hundredths(self.columns.iter().map(|column| column.points).sum())
    }

    pub fn answers(&self, exercise: usize) -> impl Iterator<Item = (usize, &MarkedAnswer)> {
        self.rows
            .iter()
            .enumerate()
            .filter_map(move |(student, row)| Some((student, row.cells[exercise].answer.as_ref()?)))
    }

    /// The counterexamples to an exercise's answers, each with the students that it refutes, the commonest first.
    pub fn counterexamples(&self, exercise: usize) -> Vec<(&str, Vec<usize>)> {
        let mut refuted: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for (student, answer) in self.answers(exercise).filter(|(_, answer)| answer.mark.grade == Grade::Wrong) {
            if let Some(witness) = &answer.mark.witness {
                refuted.entry(&witness.shown).or_default().push(student);
            }
        }
        let mut all = Vec::from_iter(refuted);
        all.sort_by_key(|(shown, students)| (Reverse(students.len()), shown.len()));
        all
    }
}

impl Row {
    pub fn total(&self) -> f64 {
        hundredths(self.cells.iter().map(|cell| cell.points).sum())
    }

    pub fn is_late(&self) -> bool {
        self.cells.iter().flat_map(|cell| &cell.answer).any(|answer| answer.is_late)
    }

    /// Whether the total may be too low, or rest on the wrong file.
    pub fn needs_a_look(&self) -> bool {
        self.cells.iter().any(Cell::needs_a_look) || self.has_a_gap() && self.files_not_marked() > 0
    }

    fn has_a_gap(&self) -> bool {
        self.cells.iter().any(|cell| cell.answer.is_none() && !cell.is_overridden)
    }

    /// One that cannot be read counts only while an answer is missing. Otherwise it is likely a write-up.
    pub fn files_not_marked(&self) -> usize {
        self.unmatched.len() + if self.has_a_gap() { self.unreadable.len() } else { 0 }
    }
}

impl Cell {
    /// Whether the file or its mark is in doubt, and the teacher has not settled that.
    pub fn needs_a_look(&self) -> bool {
        let is_in_doubt = |own: &MarkedAnswer| own.uncertainty.is_some() || own.is_unsettled() || own.may_be_misread();
        !self.is_overridden && self.answer.as_ref().is_some_and(is_in_doubt)
    }

    pub fn result(&self) -> &'static str {
        self.answer.as_ref().map_or("Missing", |answer| answer.mark.grade.name())
    }

    pub fn feedback(&self) -> &str {
        self.answer.as_ref().map_or("No answer was found.", |answer| &answer.mark.feedback)
    }
}

impl MarkedAnswer {
    /// It was found neither right nor wrong.
    pub fn is_unsettled(&self) -> bool {
        !self.mark.grade.is_right() && self.mark.grade != Grade::Wrong
    }

    /// It is wrong as it was read, but a warning says that the student may have meant something else.
    fn may_be_misread(&self) -> bool {
        self.mark.grade == Grade::Wrong && !(self.mark.warnings.is_empty() && self.encoding_warning.is_none())
    }

    pub fn warnings(&self) -> Vec<&str> {
        let late = self.is_late.then_some("It was handed in late.");
        self.uncertainty
            .iter()
            .chain(&self.encoding_warning)
            .chain(&self.mark.warnings)
            .map(String::as_str)
            .chain(late)
            .collect()
    }
}
