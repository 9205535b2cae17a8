//! A machine as the user draws it: states, edges, alphabets and stores. It has no algorithm, and knows no file format.

mod alphabet;
mod automaton;
pub mod blocks;
mod choices;
mod display;
mod doubt;
mod edit;
mod flaws;
mod kind;
mod label;
mod listing;
mod operation;
mod reference;
mod signs;
mod stores;
mod warnings;

pub use self::{
    alphabet::{Alphabet, Symbol, Word, cut_string, is_named, symbol},
    automaton::{Automaton, Edge, State, StateId},
    display::{range, show, write_symbol, write_symbols, write_word},
    doubt::{Doubt, Remedy},
    edit::Edit,
    flaws::{Flaw, Flaws},
    kind::MachineKind,
    label::{Label, TapeAction, write_label, write_labels},
    listing::Listing,
    operation::{Counting, Direction, Operation},
    reference::{Reference, references},
    stores::{Acceptance, BLANK, END_MARKS, Stores},
};
