//! The view, as the shell lists it.

use super::{State, View};
use crate::{
    document::{ExerciseSheet, Work, examples, typed},
    formats::Expected,
    prose::count,
    ui::view::{AnyState, Handover, Help, ViewSpec},
};

pub const VIEW: ViewSpec = ViewSpec {
    id: "exercises",
    name: "Exercises",
    menu: "Exercises",
    claims: |_| true,
    hint: "Answer in the editor below, and press Check.",
    help: Help {
        paragraphs: &[
            "Check compares your answer with the teacher's. For finite automata, expressions, Moore and Mealy \
             machines, premises and formulas it decides exactly, and shows a shortest word, a slip or a row where they \
             differ.",
            "For stronger machines no program can decide that, so it tries many words, and says how many. Your \
             progress stays in this browser. Teachers make a sheet with Set exercise in any other view, and hand it \
             out with Share.",
            "An assessed copy has no answers in it. There Check tries only the conditions and the sample words, and \
             Hand in saves the file that your teacher will mark.",
        ],
        source: None,
        keys: &[],
        editing_keys: &[],
    },
    examples: examples::EXERCISES,
    blank: |views| AnyState::new::<View, _>(State::new(views)),
    opens: |work| matches!(work, Work::Exercises(_)),
    receives: |handover| matches!(handover, Handover::Answer(_) | Handover::Class(_)),
    read_typed: |data| typed::read(data, Expected::Document),
    summary: |work| if let Work::Exercises(sheet) = work { Some(summary(sheet)) } else { None },
    sets_exercises: false,
};

fn summary(sheet: &ExerciseSheet) -> String {
    let exercises = count(sheet.items.len(), "exercise");
    match sheet.is_assessed() {
        true => format!("An assessed copy: {exercises}, {} answered", sheet.answered()),
        false => format!("{exercises}, {} right", sheet.right()),
    }
}
