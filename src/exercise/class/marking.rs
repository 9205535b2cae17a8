//! Marking many answers by one sheet.

use std::collections::{BTreeMap, btree_map::Entry};

use crate::{
    Result,
    document::ExerciseSheet,
    exercise::{Examiner, Mark},
    limits::Meter,
};

/// Each answer is an exercise's place and a file's text. Each reference is made ready once, and each text marked once.
pub fn mark_all(sheet: &ExerciseSheet, answers: &[(usize, Result<String>)], meter: &Meter) -> Result<Vec<Mark>> {
    let mut examiners = BTreeMap::new();
    let mut known: BTreeMap<(usize, &str), Mark> = BTreeMap::new();
    let mut marks = Vec::new();
    for (place, text) in answers {
        meter.reached(marks.len(), answers.len(), "answers marked");
        let examiner = match examiners.entry(place) {
            Entry::Occupied(ready) => ready.into_mut(),
            Entry::Vacant(empty) => {
                let examiner = Examiner::new(sheet.items[*place].0.clone());
                empty.insert(examiner.map_err(|error| error.within(&format!("exercise {}", place + 1)))?)
            }
        };
        marks.push(match text {
            Ok(text) => known.entry((*place, text)).or_insert_with(|| examiner.mark_file(text.as_bytes())).clone(),
            Err(error) => Mark::unreadable(error),
        });
    }
    Ok(marks)
}
