//! Setting exercises and marking answers. `docs/exercises.md` says how each kind is judged.

mod answer;
mod asking;
mod attempt;
pub mod class;
mod conditions;
mod examiner;
pub mod handout;
mod languages;
mod logic;
mod mark;
pub mod public;
mod requirement;
mod setting;
#[cfg(test)]
mod tests;
mod trial;

pub use self::{
    asking::{ANSWER, GIVEN},
    examiner::Examiner,
    mark::{Grade, Mark, Play},
    requirement::Requirement,
};
