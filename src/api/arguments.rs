//! Arguments arrive as plain `JsValue`s and are checked here, because wasm-bindgen trusts its callers.

use js_sys::{Reflect, Uint8Array};
use serde::{Serialize, de::DeserializeOwned};
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use super::option_names::warn_of_unknown;
use crate::{Error, Result, limits};

/// Reads the argument called `name`, which should be `shape`. If `T` is a struct, any other key gets a warning.
pub fn argument<T: DeserializeOwned>(value: JsValue, name: &str, shape: &str) -> Result<T> {
    argument_with(value, name, shape, &[])
}

/// The same, for an object whose keys in `also` are read elsewhere.
pub fn argument_with<T: DeserializeOwned>(value: JsValue, name: &str, shape: &str, also: &[&str]) -> Result<T> {
    warn_of_unknown::<T>(&value, also);
    serde_wasm_bindgen::from_value(value).map_err(|_| Error::invalid(format!("The {name} must be {shape}.")))
}

pub fn text(value: JsValue, name: &str) -> Result<String> {
    argument(value, name, "a string")
}

/// Reads a text, or a file's bytes.
pub fn data(value: JsValue, name: &str) -> Result<Vec<u8>> {
    match value.dyn_ref::<Uint8Array>() {
        Some(bytes) => limits::INPUT_BYTES.check(bytes.length() as usize).map(|()| bytes.to_vec()),
        None => argument(value, name, "a string or a Uint8Array").map(String::into_bytes),
    }
}

pub fn answer(value: &impl Serialize) -> Result<JsValue> {
    value.serialize(&Serializer::json_compatible()).map_err(|error| Error::invalid(error.to_string()))
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let exception = js_sys::Error::new(&error.to_string());
        let place = |number: Option<usize>| number.map(|number| Self::from(number as f64));
        let fields =
            [("kind", answer(&error.kind()).ok()), ("line", place(error.line())), ("column", place(error.column()))];
        for (name, value) in fields {
            if let Some(value) = value {
                // Setting a property fails only on a frozen object or a proxy.
                let _ = Reflect::set(&exception, &name.into(), &value);
            }
        }
        exception.into()
    }
}
