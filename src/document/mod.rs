//! What the user made, and the one versioned format in which it is kept. `docs/documents.md` describes the format.

mod answer_kind;
mod automata;
mod compose;
pub mod examples;
mod exercises;
pub mod link;
mod machine_tab;
mod open;
pub mod pairing;
mod piano;
mod polish;
mod pumping;
mod saved;
mod sequential;
#[cfg(test)]
mod tests;
pub mod typed;
mod work;
mod workbench;

pub use crate::formats::Test;
pub use answer_kind::AnswerKind;
pub use compose::Composition;
pub use exercises::{Assessed, Conditions, HandedIn, Sample, check_points, id_from};
pub use machine_tab::{Arrangement, MachineTab};
pub use open::Opened;
pub use polish::{Evaluation, Tab};
pub use work::{About, Answer, Document, Exercise, ExerciseSheet, Work};
pub use workbench::Workbench;
