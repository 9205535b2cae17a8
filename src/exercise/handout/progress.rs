//! What a SCORM package tells its course system: a score, and enough to resume from. `docs/documents.md` gives the
//! format.

use std::{cmp::Reverse, rc::Rc};

use serde::{Deserialize, Serialize};

use crate::{
    Error, Result,
    document::{Answer, Document, ExerciseSheet, Work, id_from, link},
    exercise::class::table::points_for,
    json::to_json,
    limits,
};

const VERSION: &str = "1.";

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Progress {
    /// From 0 to 100.
    pub score: f64,
    /// Every answer is right.
    pub is_complete: bool,
    pub suspend_data: String,
    /// The numbers of the exercises whose answers did not fit in it. Their scores did.
    pub left_out: Vec<usize>,
}

#[derive(Serialize, Deserialize)]
struct Saved {
    shown: usize,
    /// Each is the hash of an exercise's id, its score, and its answer as a document.
    answers: Vec<(String, Option<f64>, Option<String>)>,
}

pub fn of(sheet: &ExerciseSheet) -> Progress {
    let slim = |work: &Work| link::compact(&link::slimmed(work.clone().into()).write());
    let answers =
        sheet.items.iter().map(|(own, answer)| (id_from(&own.id), answer.score, answer.work.as_deref().map(slim)));
    let mut saved = Saved { shown: sheet.shown, answers: answers.collect() };
    let packed = |saved: &Saved| VERSION.to_owned() + &link::pack(&to_json(saved));

    // A right answer is missed least, since it needs no more work.
    let mut spare: Vec<usize> = (0..saved.answers.len()).filter(|&index| saved.answers[index].2.is_some()).collect();
    let size = |index: usize| saved.answers[index].2.as_ref().map_or(0, String::len);
    spare.sort_by_key(|&index| Reverse((sheet.items[index].1.is_right() == Some(true), size(index))));
    let mut left_out = Vec::new();
    let mut suspend_data = packed(&saved);
    for index in spare {
        if suspend_data.len() <= limits::SUSPEND_CHARACTERS {
            break;
        }
        saved.answers[index].2 = None;
        left_out.push(index + 1);
        suspend_data = packed(&saved);
    }
    left_out.sort_unstable();

    let is_complete = sheet.right() == sheet.items.len();
    let earned: f64 = sheet.items.iter().map(|(exercise, answer)| exercise.points * answer.score.unwrap_or(0.0)).sum();
    let share = if sheet.points() > 0.0 { earned / sheet.points() } else { is_complete.into() };
    Progress { score: points_for(share, 100.0), is_complete, suspend_data, left_out }
}

/// `sheet` as it stood. Exercises are found by id, so the teacher may have replaced the package since.
pub fn resume(sheet: &ExerciseSheet, suspend_data: &str) -> Result<ExerciseSheet> {
    let unread = || Error::invalid("It is damaged, or from a later release.");
    let json = link::unpack(suspend_data.strip_prefix(VERSION).ok_or_else(unread)?).map_err(|_| unread())?;
    let saved: Saved = serde_json::from_str(&json).map_err(|_| unread())?;
    let mut sheet = ExerciseSheet { shown: saved.shown.min(sheet.items.len() - 1), ..sheet.clone() };
    for (exercise, answer) in &mut sheet.items {
        let Some((_, score, text)) = saved.answers.iter().find(|(id, ..)| *id == id_from(&exercise.id)) else {
            continue;
        };
        let work = match text.as_deref().map(Document::read).transpose()?.map(|document| document.work) {
            Some(Work::Compose(_) | Work::Exercises(_)) => return Err(unread()),
            work => work.map(Rc::new),
        };
        *answer = Answer { work, score: score.map(|score| score.clamp(0.0, 1.0)) };
    }
    Ok(sheet)
}
