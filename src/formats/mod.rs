//! Text to models, and back. Every door by which a file or a text comes in calls [`read`], which calls [`detect`].

mod content;
mod detect;
pub mod dot;
pub mod expression;
pub mod grammar;
pub mod jflap;
mod read;
mod samples;
pub mod set_builder;
pub mod spreadsheet;
mod table;
pub mod test_lines;
#[cfg(test)]
mod tests;
pub mod text;
mod tools;
mod xml;
mod yaml;
pub mod zip;

pub use self::{
    content::{Content, Parsed, Written},
    detect::{Expected, InputFormat, detect},
    read::read,
    samples::{Samples, Test},
};
