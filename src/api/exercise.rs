//! `exercise` and `mark`, and the worker's marking of a class.

use std::{cell::RefCell, rc::Rc};

use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::{
    arguments::{answer, argument, data, text},
    machine::Handle,
};
use crate::{
    Error, Result,
    document::{AnswerKind, Exercise},
    exercise::{Examiner, Mark},
    json::to_json,
};

/// An exercise's document, and its number there.
type Key = (String, Option<usize>);

thread_local! {
    /// A class is marked one call at a time, and the reference need be run only once.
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
    }
    let given: Given = argument(
        given,
        "exercise",
        "an object such as { prompt: \"…\", reference, deterministic: true, maxStates: 3 }",
    )?;
    let work = reference.0.to_work()?;
    let kind =
        AnswerKind::offered(&work).first().copied().ok_or_else(|| Error::invalid("The reference has no states."))?;
    let mut exercise = Exercise { prompt: given.prompt, ..Exercise::from_work(&work, kind)? };
    let conditions = &mut exercise.conditions;
    conditions.deterministic = given.deterministic == Some(true);
    conditions.max_states = given.max_states.map(|most| most as usize);
    conditions.length = given.length.map(|length| length as usize).or(conditions.length);
    conditions.words = given.words.unwrap_or_default();
    given.alphabet.into_iter().for_each(|alphabet| conditions.alphabet = alphabet);
    Examiner::new(Rc::new(exercise.clone())).map(|_| exercise.written())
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

/// Gives the JSON of a `Mark`.
#[wasm_bindgen(js_name = markFile)]
pub fn mark_file(exercise: String, file: JsValue) -> Result<String> {
    Ok(to_json(&marked((exercise, None), file)?))
}
