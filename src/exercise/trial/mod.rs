//! Judging by test words, where equivalence cannot be decided. `docs/exercises.md` says how they are chosen.

mod branches;
mod cases;
mod expectation;
mod judge;
#[cfg(test)]
mod mutation_test;
mod subject;
#[cfg(test)]
mod tests;
mod words;

pub use self::{
    branches::wrong_branch,
    cases::{Criterion, Trial},
    expectation::{Expectation, name, written},
    judge::{Search, judge, judge_on},
    subject::Subject,
    words::{Effort, usual_length},
};
