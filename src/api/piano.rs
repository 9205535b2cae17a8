//! `piano`, `follows` and `premisesFor`.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::arguments::{answer, argument, text};
use crate::{
    Result,
    piano::{self, Entailment, Notation, Options, Solution},
};

fn options(value: JsValue) -> Result<Options> {
    #[derive(Default, Deserialize)]
    struct Given {
        notation: Option<Notation>,
        terms: Option<String>,
    }
    let shape = r#"an object such as { notation: "letters" or "words", terms: "ABC" }"#;
    let Given { notation, terms } = argument::<Option<Given>>(value, "options", shape)?.unwrap_or_default();
    let options = notation.into_iter().fold(Options::default(), Options::notation);
    Ok(terms.into_iter().fold(options, Options::terms))
}

#[wasm_bindgen]
pub fn piano(problem: JsValue, given: JsValue) -> Result<JsValue> {
    #[derive(Serialize)]
    struct Face {
        survivors: Vec<String>,
        vanished: Vec<String>,
    }
    let Solution { survivors, vanished } = piano::solve(&text(problem, "problem")?, &options(given)?)?;
    answer(&Face { survivors, vanished })
}

#[wasm_bindgen]
pub fn follows(problem: JsValue, conclusion: JsValue, given: JsValue) -> Result<JsValue> {
    #[derive(Serialize)]
    struct Answer {
        holds: bool,
        #[serde(skip_serializing_if = "Option::is_none")]
        counterexample: Option<String>,
    }
    let Entailment { holds, counterexample } =
        piano::follows(&text(problem, "problem")?, &text(conclusion, "conclusion")?, &options(given)?)?;
    answer(&Answer { holds, counterexample })
}

#[wasm_bindgen(js_name = premisesFor)]
pub fn premises_for(survivors: JsValue) -> Result<String> {
    piano::premises_for(&argument::<Vec<String>>(survivors, "survivors", "an array of strings")?)
}
