//! The view, as the shell lists it.

use super::{State, View};
use crate::{
    document::{Work, examples, typed},
    model::MachineKind,
    ui::{
        automata,
        view::{AnyState, Help, ViewSpec},
    },
};

pub const VIEW: ViewSpec = ViewSpec {
    id: "pushdown",
    name: "Pushdown automata",
    menu: "Automata",
    claims: |_| true,
    hint: "Draw a machine or type it. Then type a word, and press Play to watch the stack.",
    help: Help {
        paragraphs: &[
            "A pushdown automaton is a finite automaton with a stack. The label “a, Z → A Z” means: read a, pop Z, and push \
             A Z, with A on top. Any of the three parts may be ε, for nothing.",
            "Where it has a choice, it takes every way at once, and each branch has its own stack. It accepts if some \
             branch reads the whole word and ends in a final state or, if you choose so, with an empty stack.",
        ],
        source: None,
        keys: &[],
        editing_keys: automata::spec::VIEW.help.editing_keys,
    },
    examples: examples::PUSHDOWN,
    blank: |_| AnyState::new::<View, _>(State::default()),
    opens: |work| matches!(work, Work::Eilenberg(bench) if bench.has_only(MachineKind::Pushdown)),
    receives: |_| false,
    read_typed: |data| typed::read_as(data, &[MachineKind::Pushdown]),
    summary: |work| work.workbench().map(automata::spec::summary),
    sets_exercises: true,
};
