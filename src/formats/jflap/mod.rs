//! JFLAP's files. Those of JFLAP 7 and 8 are read, and those of JFLAP 7 written.

mod content;
mod eight;
mod fit;
mod inputs;
mod labels;
mod read;
mod seven;
mod tape_options;
#[cfg(test)]
mod tests;
mod write;
mod written_out;

pub use self::{
    inputs::InputList,
    read::read,
    write::{write, write_grammar},
};
