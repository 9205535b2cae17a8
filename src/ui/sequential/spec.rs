//! The view, as the shell lists it.

use super::{State, View};
use crate::{
    document::{Work, examples, typed},
    formats::Expected,
    ui::view::{AnyState, Help, Source, ViewSpec},
};

pub const VIEW: ViewSpec = ViewSpec {
    id: "sequential",
    name: "Tokenizers",
    menu: "Automata",
    claims: |_| true,
    hint: "Sort characters into classes, fill in the table, and watch the input fall into words.",
    help: Help {
        paragraphs: &[
            "This is the tokenizer that the J language writes “;:”. Each character falls in a class. \
             The table gives, for the state and that class, the next state and an output code.",
            "The cursor i marks the character being read, and j the start of the open word. \
             Codes open a word, emit it, or hold it to be joined with the next.",
        ],
        source: Some(Source { author: "Roger Hui", title: "Sequential Machines" }),
        keys: &[],
        editing_keys: &[],
    },
    examples: examples::SEQUENTIAL,
    blank: |_| AnyState::new::<View, _>(State::default()),
    opens: |work| matches!(work, Work::Sequential(_)),
    receives: |_| false,
    read_typed: |data| typed::read(data, Expected::Sequential),
    summary: |work| if let Work::Sequential(design) = work { Some(design.input.clone()) } else { None },
    sets_exercises: true,
};
