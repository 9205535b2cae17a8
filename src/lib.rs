//! Logic machines and automata: the core of the Logical Piano playground.
//!
//! - [`piano`]: Jevons' logical piano.
//! - [`Machine`]: finite automata, regular expressions, transducers, and machines with tapes, stacks and counters.
//! - [`eilenberg`]: the reactive engine, for machines over any data.
//! - [`sequential`]: J's table-driven tokenizer.
//! - [`formula`]: truth tables, in Polish and infix notations.
//! - [`lustre`]: verifying programs in Boolean Lustre.
//!
//! The feature `web` adds the JavaScript interface and the Yew front end. `docs/architecture.md` maps the rest.

// Much of the core is private to the crate and serves only the page.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

pub mod eilenberg;
pub mod formula;
pub mod lustre;
pub mod piano;
pub mod sequential;

mod amblard;
mod automata;
mod decode;
mod diagram;
mod document;
mod error;
mod exercise;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod jflap;
mod jobs;
mod json;
mod limits;
mod machine;
mod prose;
#[cfg(test)]
mod testing;
mod timeline;
mod xml;

#[cfg(feature = "prelude")]
mod api;
#[cfg(feature = "prelude")]
mod ui;

pub use automata::regex::Dialect;
pub use error::{Error, ErrorKind, Result};
pub use machine::{Format, Machine, Run, Verdict};

/// False in the prelude. Whatever stands behind a test of this is left out of that wasm.
const IS_WHOLE: bool = cfg!(any(feature = "web", not(feature = "prelude")));
