//! `exercise` and `mark`.

use std::{cell::RefCell, rc::Rc};

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::{
    arguments::{answer, argument, argument_with, data, text},
    machine::Handle,
};
use crate::{
    ExerciseOptions, Result,
    exercise::{Examiner, Mark},
};

/// An exercise's document, and its number there.
type Key = (String, Option<usize>);

thread_local! {
    /// A script marks a class one call at a time, and the reference need be run only once.
    static LAST: RefCell<Option<(Key, Rc<Examiner>)>> = const { RefCell::new(None) };
}

fn marked(key: Key, submission: JsValue) -> Result<Mark> {
    let known =
        LAST.with_borrow(|last| last.as_ref().filter(|(own, _)| *own == key).map(|(_, examiner)| examiner.clone()));
    let examiner = known.map_or_else(|| Examiner::read(&key.0, key.1).map(Rc::new), Ok)?;
    LAST.set(Some((key, examiner.clone())));
    match data(submission, "answer") {
        Err(error) if error.kind() == crate::ErrorKind::Limit => Ok(Mark::unreadable(&error)),
        data => Ok(examiner.mark_file(&data?)),
    }
}

#[wasm_bindgen]
pub fn exercise(reference: &Handle, given: JsValue) -> Result<String> {
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Given {
        prompt: String,
        deterministic: Option<bool>,
        max_states: Option<u32>,
        alphabet: Option<String>,
        words: Option<Vec<String>>,
        length: Option<u32>,
        points: Option<f64>,
        partial_credit: Option<bool>,
    }
    let given: Given = argument_with(
        given,
        "exercise",
        "an object such as { prompt: \"…\", reference, deterministic: true, maxStates: 3 }",
        &["reference"],
    )?;
    let options = ExerciseOptions {
        deterministic: given.deterministic == Some(true),
        max_states: given.max_states.map(|most| most as usize),
        alphabet: given.alphabet,
        words: given.words.unwrap_or_default(),
        length: given.length.map(|length| length as usize),
        points: given.points,
        partial_credit: given.partial_credit == Some(true),
    };
    crate::exercise(&given.prompt, &reference.0, &options)
}

#[wasm_bindgen]
pub fn mark(exercise: JsValue, submission: JsValue, options: JsValue) -> Result<JsValue> {
    #[derive(Deserialize)]
    struct Options {
        number: Option<usize>,
    }
    let number = argument::<Option<Options>>(options, "options", "an object such as { number: 2 }")?
        .and_then(|options| options.number);
    answer(&marked((text(exercise, "exercise")?, number), submission)?.summary())
}
