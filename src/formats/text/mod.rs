//! Our text form of a machine. `docs/automata.md` describes it.

mod declarations;
mod delta;
mod fields;
mod headings;
mod mend;
mod operations;
mod pieces;
mod read;
mod tape;
#[cfg(test)]
mod tests;
mod write;

pub use self::{
    declarations::keyword,
    fields::{read_labels, read_moves, read_symbols, read_targets, read_word},
    mend::warnings,
    operations::advice,
    read::{has_edge, read, read_as, read_within},
    write::write,
};
