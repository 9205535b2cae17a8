//! `truth`.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::arguments::{answer, argument, data};
use crate::{
    Result,
    formula::{self, Notation, Status, Truth},
};

#[wasm_bindgen]
pub fn truth(formula: JsValue, options: JsValue) -> Result<JsValue> {
    #[derive(Deserialize)]
    struct Options {
        notation: Option<Notation>,
    }
    #[derive(Serialize)]
    struct Answer {
        variables: Vec<String>,
        status: Status,
        models: String,
        #[serde(skip_serializing_if = "Option::is_none")]
        column: Option<String>,
        length: usize,
        rank: usize,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        warnings: Vec<String>,
    }
    let shape = r#"an object such as { notation: "infix", "polish", "burks" or "dimacs" }"#;
    let notation = argument::<Option<Options>>(options, "options", shape)?.and_then(|options| options.notation);
    let Truth { variables, status, models, column, length, rank, warnings } =
        formula::truth(data(formula, "formula")?, notation)?;
    answer(&Answer { variables, status, models, column, length, rank, warnings })
}
