//! What the class `Machine` wraps.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use super::arguments::{answer, argument, data, text};
use crate::{Dialect, Error, Format, Machine, Result, Run, Verdict};

#[wasm_bindgen]
pub struct Handle(pub(super) Machine);

#[wasm_bindgen]
impl Handle {
    pub fn load(given: JsValue) -> Result<Handle> {
        Machine::load(data(given, "data")?).map(Self)
    }

    pub fn example(id: JsValue) -> Result<Handle> {
        Machine::example(&text(id, "id")?).map(Self)
    }

    #[wasm_bindgen(js_name = fromRegex)]
    pub fn from_regex(pattern: JsValue, options: JsValue) -> Result<Handle> {
        #[derive(Deserialize)]
        struct Options {
            dialect: Option<Dialect>,
        }
        let options: Option<Options> =
            argument(options, "options", r#"an object such as { dialect: "programming" or "textbook" }"#)?;
        Machine::from_regex(&text(pattern, "pattern")?, options.and_then(|options| options.dialect).unwrap_or_default())
            .map(Self)
    }

    pub fn segmenter(lexicon: JsValue) -> Result<Handle> {
        Machine::segmenter(argument::<Vec<String>>(lexicon, "lexicon", "an array of strings")?).map(Self)
    }

    #[wasm_bindgen(js_name = stateCount)]
    pub fn state_count(&self) -> usize {
        self.0.state_count()
    }

    pub fn warnings(&self) -> Result<JsValue> {
        answer(&self.0.warnings())
    }

    pub fn run(&self, word: JsValue, options: JsValue) -> Result<JsValue> {
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Options {
            max_steps: Option<f64>,
        }
        #[derive(Serialize)]
        struct Ran {
            verdict: &'static str,
            outputs: Vec<String>,
            steps: usize,
        }
        let options: Option<Options> = argument(options, "options", "an object such as { maxSteps: 1000 }")?;
        let budget = match options.and_then(|options| options.max_steps) {
            Some(steps) if steps >= 0.0 => Some(steps as usize),
            Some(_) => return Err(Error::invalid("maxSteps must be a number from 0 up.")),
            None => None,
        };
        let Run { verdict, outputs, steps } = match word.as_string() {
            Some(word) => self.0.run(&word, budget),
            None => {
                self.0.run_symbols(&argument::<Vec<String>>(word, "word", "a string or an array of strings")?, budget)
            }
        };
        let verdict = match verdict {
            Verdict::Accept => "accept",
            Verdict::Reject => "reject",
            Verdict::Undecided => "undecided",
        };
        answer(&Ran { verdict, outputs, steps })
    }

    pub fn determinize(&self) -> Result<Handle> {
        self.0.determinize().map(Self)
    }

    pub fn minimize(&self) -> Result<Handle> {
        self.0.minimize().map(Self)
    }

    pub fn intersect(&self, other: &Handle) -> Result<Handle> {
        self.0.intersect(&other.0).map(Self)
    }

    pub fn union(&self, other: &Handle) -> Result<Handle> {
        self.0.union(&other.0).map(Self)
    }

    pub fn complement(&self) -> Result<Handle> {
        self.0.complement().map(Self)
    }

    pub fn compare(&self, other: &Handle) -> Result<JsValue> {
        #[derive(Serialize)]
        struct Comparison {
            equal: bool,
            #[serde(skip_serializing_if = "Option::is_none")]
            witness: Option<Vec<String>>,
        }
        let witness = self.0.difference_from(&other.0)?;
        answer(&Comparison { equal: witness.is_none(), witness })
    }

    #[wasm_bindgen(js_name = toRegex)]
    pub fn to_regex(&self) -> Result<String> {
        self.0.to_regex()
    }

    pub fn export(&self, format: JsValue) -> Result<String> {
        match text(format, "format")?.as_str() {
            "text" => self.0.export(Format::Text),
            "jff" => self.0.export(Format::Jff),
            "dot" => self.0.export(Format::Dot),
            _ => Err(Error::invalid(r#"The format must be "text", "jff" or "dot"."#)),
        }
    }
}
