//! A grammar as text: textbook rules, BNF, EBNF and Bison files. `docs/notations.md` describes them.
//!
//! A text is cut into `pieces`. `definition` keeps those of the rules, and `layout` groups them. From all the rules,
//! `symbols` decides what is a variable and what a terminal, and `ebnf` writes out any operators. `lints` then looks
//! for what may not be meant.

mod alternative;
mod bison;
mod definition;
mod ebnf;
mod layout;
mod lints;
mod names;
mod pieces;
mod punctuation;
mod read;
mod recognise;
mod settings;
mod symbols;
#[cfg(test)]
mod tests;
mod write;

pub use self::{
    read::{read, read_file, read_regular, symbols_of, warnings, with_symbols},
    recognise::is_grammar,
    settings::{Symbols, after_heading, with_heading, without_heading},
    write::{write, write_one_to_a_line},
};
