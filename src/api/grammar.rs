//! What the class `Grammar` wraps.

use wasm_bindgen::prelude::*;

use super::{
    arguments::{answer, argument, data, text},
    machine::Handle,
};
use crate::{Error, Format, Grammar, Result};

#[wasm_bindgen]
pub struct GrammarHandle(Grammar);

fn length(given: JsValue, name: &str) -> Result<usize> {
    let whole = given.as_f64().filter(|number| *number >= 0.0 && number.fract() == 0.0);
    whole
        .map(|number| number as usize)
        .ok_or_else(|| Error::invalid(format!("The {name} must be a whole number from 0 up.")))
}

#[wasm_bindgen]
impl GrammarHandle {
    pub fn load(given: JsValue) -> Result<GrammarHandle> {
        Grammar::load(data(given, "data")?).map(Self)
    }

    #[wasm_bindgen(js_name = ofMachine)]
    pub fn of_machine(machine: &Handle) -> Result<GrammarHandle> {
        machine.0.to_grammar().map(Self)
    }

    pub fn variables(&self) -> Result<JsValue> {
        answer(&self.0.variables())
    }

    pub fn warnings(&self) -> Result<JsValue> {
        answer(&self.0.warnings())
    }

    pub fn rules(&self) -> Result<JsValue> {
        answer(&self.0.rules())
    }

    pub fn analyse(&self) -> Result<JsValue> {
        answer(&self.0.analyse()?)
    }

    pub fn transform(&self, form: JsValue) -> Result<GrammarHandle> {
        let forms = r#""useless", "empty", "unit", "chomsky", "greibach", "left-recursion" or "left-factor""#;
        self.0.transform(argument(form, "form", forms)?).map(Self)
    }

    pub fn words(&self, given: JsValue) -> Result<JsValue> {
        answer(&self.0.words(length(given, "length")?)?)
    }

    pub fn ambiguity(&self, given: JsValue) -> Result<JsValue> {
        answer(&self.0.ambiguity(length(given, "maxLength")?)?)
    }

    #[wasm_bindgen(js_name = toMachine)]
    pub fn to_machine(&self) -> Result<Handle> {
        self.0.to_machine().map(Handle)
    }

    pub fn export(&self, format: JsValue) -> Result<String> {
        match text(format, "format")?.as_str() {
            "text" => self.0.export(Format::Text),
            "jff" => self.0.export(Format::Jff),
            _ => Err(Error::invalid(r#"The format must be "text" or "jff"."#)),
        }
    }
}
