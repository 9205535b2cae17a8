//! Sentences and pictures, made from a construction's steps or from a run. Nothing here needs a browser.

mod animation;
mod combining;
mod deciding;
mod expressions;
pub mod grammar;
mod narrator;
mod report;
mod running;
mod simplifying;
#[cfg(test)]
mod tests;
mod transducers;

pub use self::{
    animation::SourcePicture,
    deciding::commutation_summary,
    report::{Finding, Report},
    running::{describe_path, describe_run},
};
