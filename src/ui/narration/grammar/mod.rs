//! The work on a grammar, in sentences and figures. A `Task` gives a `Report`.

mod deriving;
mod edits;
mod figure;
mod narrator;
mod parsing;
mod report;
mod searching;
mod sentences;
mod tables;
mod task;
#[cfg(test)]
mod tests;
mod transforming;

pub use self::{
    figure::{Branch, Cell, Content, Entry, Figure, Growing, Shape, Table},
    narrator::Narrator,
    report::{Outcome, Report},
    searching::{Other, Survey},
    task::Task,
};
