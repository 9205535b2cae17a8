//! Infix notation: logicians', programmers' and engineers', in ASCII, words, Unicode or LaTeX.

mod markup;
mod names;
mod parse;
mod read;
mod signs;
mod warnings;
mod write;

pub use self::{
    read::read,
    write::{Style, sign, write},
};
