//! Writing our own types as JSON.

use serde::Serialize;

/// Only a map whose keys are not strings can fail to serialise. No type that is sent or saved has one.
pub fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("the keys of every map are strings")
}

pub fn to_pretty_json(value: &impl Serialize) -> String {
    serde_json::to_string_pretty(value).expect("the keys of every map are strings")
}
