//! `verify`.

use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

use super::arguments::{answer, text};
use crate::{Result, lustre};

/// An instant as an object, with the inputs in their own order.
struct Inputs(lustre::Instant);

impl Serialize for Inputs {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(name, value)| (name, value)))
    }
}

#[wasm_bindgen]
pub fn verify(program: JsValue, node: JsValue) -> Result<JsValue> {
    #[derive(Serialize)]
    struct Answer {
        holds: bool,
        #[serde(skip_serializing_if = "Option::is_none")]
        counterexample: Option<Vec<Inputs>>,
    }
    let run = lustre::verify(&text(program, "program")?, &text(node, "node")?)?;
    answer(&Answer { holds: run.is_none(), counterexample: run.map(|run| run.into_iter().map(Inputs).collect()) })
}
