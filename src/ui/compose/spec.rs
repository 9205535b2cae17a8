//! The view, as the shell lists it.

use super::{State, View};
use crate::{
    document::{Work, examples, typed},
    formats::Expected,
    ui::view::{AnyState, Handover, Help, Source, ViewSpec},
};

pub const VIEW: ViewSpec = ViewSpec {
    id: "compose",
    name: "Circuits in Lustre",
    menu: "Logic",
    claims: |_| true,
    hint: "Write nodes in Boolean Lustre. Toggle their inputs, compile them, and verify them.",
    help: Help {
        paragraphs: &[
            "A Lustre node turns streams of inputs into streams of outputs, one instant at a time. \
             “pre x” is the value of x an instant ago, and “a -> b” is a at the first instant and b ever after.",
            "With only Boolean streams, a node has finitely many memories, and so is a finite automaton. \
             Compile draws that automaton. Verify visits all its states, to show that the outputs are always true.",
        ],
        source: Some(Source {
            author: "Paul Amblard",
            title: "Finite State Evaluation of Logical Formulas: Jevons' Approach (1870) and Contemporary Description",
        }),
        keys: &[],
        editing_keys: &[],
    },
    examples: examples::COMPOSE,
    blank: |_| AnyState::new::<View, _>(State::default()),
    opens: |work| matches!(work, Work::Compose(_)),
    receives: |handover| matches!(handover, Handover::Node(..)),
    read_typed: |data| typed::read(data, Expected::Lustre),
    summary: |work| if let Work::Compose(composition) = work { Some(composition.text.clone()) } else { None },
    sets_exercises: false,
};
