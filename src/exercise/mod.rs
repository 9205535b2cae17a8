//! Setting exercises and marking answers. `docs/exercises.md` says how each kind is judged.

mod answer;
mod asking;
mod attempt;
pub mod class;
mod computing;
mod conditions;
mod credit;
mod draft;
mod examiner;
pub mod handout;
mod hint;
mod languages;
mod logic;
mod mark;
mod mutants;
mod preview;
mod prompt;
pub mod public;
mod requirement;
mod setting;
mod symbols;
#[cfg(test)]
mod tests;
mod trial;

pub use self::{
    asking::{ANSWER, GIVEN},
    examiner::Examiner,
    mark::{Grade, Mark, Play},
    preview::{Examples, Mutation, Preview, Survivor},
    requirement::Requirement,
};
