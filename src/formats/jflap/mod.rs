//! JFLAP's `.jff` files, read and written as JFLAP 7 understands them.

mod labels;
mod read;
#[cfg(test)]
mod tests;
mod write;

pub use self::{
    read::read,
    write::{write, write_grammar},
};
