//! `verify`.

use serde::{Serialize, Serializer};
use wasm_bindgen::prelude::*;

use super::arguments::{answer, argument, text};
use crate::{
    Result,
    lustre::{self, Verification},
};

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
        #[serde(skip_serializing_if = "Vec::is_empty")]
        warnings: Vec<String>,
    }
    let program = text(program, "program")?;
    let node: Option<String> = argument(node, "node", "a string")?;
    let Verification { counterexample, warnings } = lustre::verify_with_warnings(&program, node.as_deref())?;
    let counterexample = counterexample.map(|run| run.into_iter().map(Inputs).collect());
    answer(&Answer { holds: counterexample.is_none(), counterexample, warnings })
}
