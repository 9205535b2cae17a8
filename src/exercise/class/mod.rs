//! Marking a class. `docs/marking.md` is its manual.
//!
//! `unpack` opens the zips. `gather` finds each file's student and exercise, by `paths` and `students`. `placement`
//! chooses the answer that counts in each cell, `marking` marks those, and `table` adds them up. `export` and
//! `gradebook` write the result, and `command` does it all in one go.

pub mod command;
pub mod decisions;
pub mod export;
pub mod gather;
pub mod gradebook;
pub mod marking;
mod paths;
pub mod placement;
pub mod students;
pub mod table;
#[cfg(test)]
mod tests;
pub mod unpack;
