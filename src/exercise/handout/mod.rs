//! A sheet as it is handed out: an assessed copy, a SCORM package, or an autograder.

pub mod assessed;
pub mod packages;
pub mod progress;
pub mod samples;
#[cfg(test)]
mod tests;
