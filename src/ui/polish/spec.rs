//! The view, as the shell lists it.

use super::{State, View};
use crate::{
    document::{Work, examples, typed},
    formats::Expected,
    ui::view::{AnyState, Help, Source, ViewSpec},
};

pub const VIEW: ViewSpec = ViewSpec {
    id: "polish",
    name: "The 1952 relay machine",
    menu: "Logic",
    claims: |_| true,
    hint: "Type a formula. Run it on the relay machine of 1952, or read its whole truth table.",
    help: Help {
        paragraphs: &[
            "In Polish notation an operator comes before its arguments, so no brackets are needed: “Kpq” is p and q. \
             Read from the right, a formula can be evaluated with one stack, whose greatest depth is its rank.",
            "The relay machine of 1952 does just that. A rotary selector reads the formula, a shifting register is \
             the stack, and a counter runs through the rows of the truth table until one is false.",
        ],
        source: Some(Source {
            author: "Arthur Burks, Don Warren and Jesse Wright",
            title: "Truth-Function Evaluation Using the Polish Notation",
        }),
        keys: &[],
        editing_keys: &[],
    },
    examples: examples::POLISH,
    blank: |_| AnyState::new::<View, _>(State::default()),
    opens: |work| matches!(work, Work::Polish(_)),
    receives: |_| false,
    read_typed: |data| typed::read(data, Expected::Formula(None)),
    summary: |work| if let Work::Polish(evaluation) = work { Some(evaluation.text.clone()) } else { None },
    sets_exercises: true,
};

pub const TRUTH_TABLES: ViewSpec = ViewSpec {
    id: "logic",
    name: "Truth tables",
    claims: |_| false,
    hint: "Type a formula, such as (p -> q) and not q. Its truth table follows as you type.",
    help: Help {
        paragraphs: &[
            "A truth table has a row for each way to make the variables true or false, and gives the formula's value there. \
             A formula that is true in every row is a tautology.",
            "Write “not”, “and”, “or”, “->” and “<->”, or your textbook's signs. Two formulas are equivalent if they agree in \
             every row.",
        ],
        source: None,
        ..VIEW.help
    },
    examples: examples::LOGIC,
    ..VIEW
};
