//! The files of simulators other than JFLAP. `docs/formats.md` gives each one's rules.

pub mod automatarium;
pub mod bbchallenge;
pub mod morphett;
#[cfg(test)]
mod tests;
mod turing;
pub mod turingmachine_io;
pub mod turingmachinesimulator;
