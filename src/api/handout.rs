//! What the worker needs to make a package, and what a SCORM package or an iframe needs to keep progress.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;

use super::arguments::{answer, argument};
use crate::{
    Result,
    document::{Document, ExerciseSheet, Work, pairing},
    exercise::handout::{packages, progress},
};

#[wasm_bindgen(js_name = writePackage)]
pub fn write_package(kind: JsValue, sheet: &str, paths: Vec<String>, files: Vec<Uint8Array>) -> Result<Vec<u8>> {
    let site: Vec<_> = paths.into_iter().zip(files.iter().map(Uint8Array::to_vec)).collect();
    packages::write(argument(kind, "package", "scorm or gradescope")?, &Document::read(sheet)?, &site)
}

#[wasm_bindgen(js_name = progressOf)]
pub fn progress_of(sheet: &str) -> Result<JsValue> {
    answer(&progress::of(&ExerciseSheet::read(sheet)?))
}

#[wasm_bindgen(js_name = withProgress)]
pub fn with_progress(sheet: &str, suspend_data: &str) -> Result<String> {
    let work = Work::Exercises(progress::resume(&ExerciseSheet::read(sheet)?, suspend_data)?);
    Ok(Document { work, ..Document::read(sheet)? }.write())
}

/// `sheet` with the answers from whichever of the `earlier` documents is a copy of it and has most.
#[wasm_bindgen(js_name = withAnswers)]
pub fn with_answers(sheet: &str, earlier: Vec<String>) -> Result<Option<String>> {
    let Document { about, work: Work::Exercises(sheet) } = Document::read(sheet)? else { return Ok(None) };
    let resume = |text: &String| match Document::read(text).ok()? {
        Document { about: own, work: Work::Exercises(kept) } => {
            pairing::resume(&sheet, &kept, own.title == about.title)
        }
        _ => None,
    };
    let resumed = earlier.iter().filter_map(resume).max_by_key(ExerciseSheet::answered);
    Ok(resumed.map(|sheet| Document { about, work: Work::Exercises(sheet) }.write()))
}
