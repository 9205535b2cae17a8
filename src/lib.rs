//! Logic machines and automata: the core of the Logical Piano playground.
//!
//! - [`piano`]: Jevons' logical piano.
//! - [`Machine`]: finite automata, regular expressions, transducers, and machines with tapes, stacks and counters.
//! - [`Grammar`]: analysing and transforming grammars.
//! - [`eilenberg`]: the reactive engine, for machines over any data.
//! - [`sequential`]: J's table-driven tokenizer.
//! - [`formula`]: truth tables, in Polish and infix notations.
//! - [`lustre`]: verifying programs in Boolean Lustre.
//! - [`exercise()`] and [`mark`]: setting an exercise, and marking an answer to it.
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
mod boolean;
mod decode;
mod diagram;
mod document;
mod error;
mod exercise;
mod formats;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod grammar;
mod json;
mod latex;
mod limits;
mod machine;
mod markup;
mod model;
mod prose;
mod pumping;
mod random;
mod scanner;
mod spellings;
mod steps;
#[cfg(test)]
mod testing;
mod timeline;
mod warning;

#[cfg(feature = "prelude")]
mod api;
#[cfg(feature = "prelude")]
mod ui;

pub use automata::regex::Dialect;
pub use error::{Error, ErrorKind, Result};
pub use exercise::public::{ExerciseOptions, MarkOptions, Marked, exercise, mark};
pub use grammar::Transformation;
pub use machine::{
    Format, Machine, Run, Verdict,
    grammar::{Analysis, Classes, Grammar, Rule},
};
