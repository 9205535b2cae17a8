//! Warns in the console of an option that no function reads. It never throws: released programs may pass such options.

use js_sys::Object;
use serde::{
    Deserializer,
    de::{self, DeserializeOwned, Visitor},
    forward_to_deserialize_any,
};
use wasm_bindgen::prelude::*;

use crate::prose::{list, quote};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, catch)]
    fn warn(message: &str) -> Result<(), JsValue>;

    #[wasm_bindgen(js_namespace = Object, catch)]
    fn keys(object: &Object) -> Result<Vec<String>, JsValue>;
}

/// `value` is about to be read as a `T`. The caller reads the keys in `also` itself.
pub fn warn_of_unknown<T: DeserializeOwned>(value: &JsValue, also: &[&str]) {
    let fields = field_names::<T>();
    if fields.is_empty() || !value.is_object() {
        return;
    }
    let known = [fields, also].concat();
    // Only a proxy can refuse its keys, and only a page without a console a warning.
    for key in keys(value.unchecked_ref()).into_iter().flatten().filter(|key| !known.contains(&key.as_str())) {
        _ = warn(&message(&key, &known));
    }
}

fn message(key: &str, known: &[&str]) -> String {
    let advice = match known.iter().find(|name| is_near(key, name)) {
        Some(name) => format!("Did you mean {}?", quote(name)),
        None => format!("Here it takes {}.", list(known.iter().map(quote), "and")),
    };
    format!("Logical Piano ignores the unknown option {}. {advice}", quote(key))
}

/// Whether the two differ only in case and punctuation, or in two letters side by side.
fn is_near(key: &str, name: &str) -> bool {
    let letters = |word: &str| Vec::from_iter(word.to_lowercase().chars().filter(|c| c.is_alphanumeric()));
    let key = letters(key);
    let name = letters(name);
    let start = key.iter().zip(&name).take_while(|(a, b)| a == b).count();
    let end = key[start..].iter().rev().zip(name[start..].iter().rev()).take_while(|(a, b)| a == b).count();
    start + end > 0 && key.len().max(name.len()) - start - end <= 2
}

/// The fields of a struct, or of an optional one. Serde tells them to whatever it is asked to read the struct from.
fn field_names<T: DeserializeOwned>() -> &'static [&'static str] {
    let mut names: &[&str] = &[];
    // It has no value to give, so this always fails.
    _ = T::deserialize(FieldNames(&mut names));
    names
}

struct FieldNames<'n>(&'n mut &'static [&'static str]);

impl<'de> Deserializer<'de> for FieldNames<'_> {
    type Error = de::value::Error;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Self::Error> {
        Err(de::Error::custom("no value"))
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Self::Error> {
        visitor.visit_some(self)
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Self::Error> {
        *self.0 = fields;
        self.deserialize_any(visitor)
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf unit unit_struct newtype_struct seq
        tuple tuple_struct map enum identifier ignored_any
    }
}
