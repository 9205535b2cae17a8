//! What the teacher has decided by hand. `docs/documents.md` gives the form in which the page keeps it.
//!
//! A decision belongs to one text by one student. So it outlasts a new download of the class, but not a new answer.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{
    gather::Class,
    placement::{Assignments, Placement},
    table::Overrides,
};
use crate::document::{ExerciseSheet, id_from};

/// The keys are hashes, so that no name or answer is left in the browser.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Decisions {
    /// For a file, the id of the exercise that it answers, or nothing if it is set aside.
    exercises: BTreeMap<String, Option<String>>,
    points: BTreeMap<String, f64>,
}

fn student_key(class: &Class, student: usize) -> String {
    let student = &class.students[student];
    id_from(student.account.as_ref().map_or(&student.name, |account| &account.id))
}

fn file_key(class: &Class, submission: usize) -> String {
    let submission = &class.submissions[submission];
    let text = submission.text.as_deref().unwrap_or_else(|error| error.message());
    [student_key(class, submission.student), id_from(&submission.name), id_from(text)].concat()
}

fn cell_key(sheet: &ExerciseSheet, class: &Class, placement: &Placement, cell: (usize, usize)) -> String {
    let (student, exercise) = cell;
    let chosen = placement.chosen.get(&cell);
    let whose = chosen.map_or_else(|| student_key(class, student), |chosen| file_key(class, chosen.submission));
    format!("{whose} {}", sheet.items[exercise].0.id)
}

impl Decisions {
    pub fn assign(&mut self, sheet: &ExerciseSheet, class: &Class, submission: usize, exercise: Option<usize>) {
        self.exercises.insert(file_key(class, submission), exercise.map(|place| sheet.items[place].0.id.clone()));
    }

    /// `cell` is a student and an exercise. With no `points`, the marker's stand again.
    pub fn give(
        &mut self,
        sheet: &ExerciseSheet,
        class: &Class,
        placed: &Placement,
        cell: (usize, usize),
        points: Option<f64>,
    ) {
        let key = cell_key(sheet, class, placed, cell);
        match points {
            Some(points) => self.points.insert(key, points),
            None => self.points.remove(&key),
        };
    }

    pub fn assignments(&self, sheet: &ExerciseSheet, class: &Class) -> Assignments {
        let assignment = |submission: usize| match self.exercises.get(&file_key(class, submission))? {
            Some(id) => Some((submission, Some(sheet.exercises().position(|exercise| exercise.id == *id)?))),
            None => Some((submission, None)),
        };
        (0..class.submissions.len()).filter(|_| !self.exercises.is_empty()).filter_map(assignment).collect()
    }

    pub fn overrides(&self, sheet: &ExerciseSheet, class: &Class, placement: &Placement) -> Overrides {
        let students = (0..class.students.len()).filter(|_| !self.points.is_empty());
        let cells = students.flat_map(|student| (0..sheet.items.len()).map(move |exercise| (student, exercise)));
        cells.filter_map(|cell| Some((cell, *self.points.get(&cell_key(sheet, class, placement, cell))?))).collect()
    }
}
