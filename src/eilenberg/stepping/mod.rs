//! Runs as a textbook steps them, one transition at a time. They use the engine's own kernel.

mod branches;
mod choices;
mod recording;
#[cfg(test)]
mod tests;

pub use self::{
    branches::{Branch, Branches, Fate},
    choices::Choices,
    recording::{Ending, Goal, Recording, Seeking},
};
pub use super::task::{Cell, Task};
