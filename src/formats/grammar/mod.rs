//! A grammar as text. `docs/automata.md` describes it.

mod read;
mod write;

pub use self::{
    read::{after_heading, read, read_file, read_regular, without_heading},
    write::{with_heading, write, write_one_to_a_line},
};
