//! A machine as the user draws it: states, edges, alphabets and stores. It has no algorithm, and knows no file format.

mod alphabet;
mod automaton;
pub mod blocks;
mod choices;
mod dead_state;
mod display;
mod edit;
mod flaws;
mod kind;
mod label;
mod listing;
mod operation;
mod pasting;
mod reference;
mod remedy;
mod signs;
mod stores;
mod tape_action;
mod tape_edits;
mod warnings;

pub use self::{
    alphabet::{Alphabet, Symbol, Word, cut_string, is_named, symbol},
    automaton::{Automaton, Edge, REJECTS, State, StateId},
    display::{EmptySign, range, show, write_symbol, write_symbols, write_word},
    edit::Edit,
    flaws::{Flaw, Flaws},
    kind::MachineKind,
    label::{Label, write_label, write_labels},
    listing::Listing,
    operation::{Counting, Direction, Operation},
    reference::{Reference, references},
    remedy::{MachineWarning, Remedy},
    stores::{Acceptance, BLANK, END_MARKS, Stores},
    tape_action::{TapeAction, write_square},
};
