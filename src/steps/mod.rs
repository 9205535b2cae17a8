//! Each construction and decision as typed steps. A step has a question and its answer, and no sentence or picture.
//!
//! The fast algorithm always runs first, within its limits. There are steps only if the machines are small enough to
//! draw.

mod combining;
mod construction;
mod deciding;
mod expressions;
pub mod grammar;
mod named;
mod simplifying;
mod step;
#[cfg(test)]
mod tests;
mod transducers;
mod working;

pub use self::{
    construction::Construction,
    expressions::from_expression,
    named::{NamedNfa, Preparation, block_name, set_name},
    step::{Answer, Derived, Difference, Likeness, Question},
    working::{Conclusion, Source, Titled, Worked, Working},
};
