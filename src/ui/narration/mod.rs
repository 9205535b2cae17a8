//! Sentences and pictures, made from a construction's steps or from a run. Nothing here needs a browser.

mod animation;
mod chain;
mod combining;
mod deciding;
mod expressions;
pub mod grammar;
mod narrator;
pub mod pumping;
pub mod pushdown;
mod report;
mod running;
mod simplifying;
#[cfg(test)]
mod tests;
mod transducers;
pub mod turing;

pub use self::{
    animation::SourcePicture,
    chain::{Chain, Link, TitledMachine},
    deciding::commutation_summary,
    report::{Finding, Report},
    running::{describe_path, describe_run},
};
