//! Our text form of a machine. `docs/automata.md` describes it.

mod declarations;
mod fields;
mod operations;
mod pieces;
mod read;
mod write;

pub use self::{
    fields::{read_labels, read_symbols, read_targets, read_word},
    operations::advice,
    read::{read, read_within},
    write::write,
};
