//! Languages in a textbook's set notation, such as `{ a^n b^m : n < m }`. `docs/pumping.md` describes it.

mod conditions;
mod reader;
mod shape;
#[cfg(test)]
mod tests;
mod tokens;
mod write;

pub use self::{
    shape::{read_union, read_word},
    write::{raised, with_powers, write},
};
