//! The view, as the shell lists it.

use super::{State, View};
use crate::{
    document::{Work, examples, typed},
    formats::Expected,
    ui::view::{AnyState, Help, Source, ViewSpec},
};

pub const VIEW: ViewSpec = ViewSpec {
    id: "piano",
    name: "Piano",
    menu: "Piano",
    claims: |_| true,
    hint: "Play a premise on the keys, such as A, is, B, Full stop. Or type one in letters or words.",
    help: Help {
        paragraphs: &[
            "Each slip bears one combination of the terms: “AbCd” is whatever is A and C, but neither B nor D. \
             A premise strikes out the slips that contradict it, and whatever holds of all the rest follows.",
            "Every slip rides on a rod with four positions. Subject keys set aside the slips that the premise does not \
             speak of, predicate keys those that agree with it, and Full stop strikes out what is left. \
             So each rod is a small automaton. W. S. Jevons showed the machine to the Royal Society in 1870.",
            "The badge under a slip is its rod's position: 1 in view, 2 set aside, 3 in doubt, 4 struck out. A green \
             dot marks a key that may come next, and Finis clears the problem. In the diagram, 1 and 0 say whether the \
             slip bears the letter pressed, and a small s or a whether that was on the subject's side or the \
             attribute's.",
        ],
        source: Some(Source {
            author: "Paul Amblard",
            title: "Finite State Evaluation of Logical Formulas: Jevons' Approach (1870) and Contemporary Description",
        }),
        keys: &[
            ("6 5 4 3, Y T R E", "Subject A to D, and their negatives"),
            ("7 8 9 0, U I O P", "Predicate A to D, and their negatives"),
            ("G, H, J", "Or, is, or"),
            ("., Delete", "Full stop, Finis"),
        ],
        editing_keys: &[],
    },
    examples: examples::PIANO,
    blank: |_| AnyState::new::<View, _>(State::default()),
    opens: |work| matches!(work, Work::Piano(_)),
    receives: |_| false,
    read_typed: |data| typed::read(data, Expected::Premises),
    summary: |work| if let Work::Piano(transcript) = work { Some(transcript.text.clone()) } else { None },
    sets_exercises: true,
};
