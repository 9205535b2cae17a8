//! The view, as the shell lists it.

use super::{State, View};
use crate::{
    document::{Work, examples, typed},
    formats::Expected,
    ui::view::{AnyState, Handover, Help, ViewSpec},
};

pub const VIEW: ViewSpec = ViewSpec {
    id: "grammar",
    name: "Grammars and parsing",
    menu: "Grammars",
    claims: |_| true,
    hint: "Type some rules and a word. Then derive it, transform the grammar, or build a parser.",
    help: Help {
        paragraphs: &[
            "A grammar derives a word by rewriting. Begin with the start, and replace a rule's left side by its right \
             side until only terminals are left. Capitals are variables, and the first rule's is the start.",
            "A parser finds that derivation from the word. An LL parser builds the tree from its root, and an LR \
             parser from its leaves. Each looks its moves up in a table. A cell with two moves is a conflict.",
        ],
        source: None,
        keys: &[],
        editing_keys: &[],
    },
    examples: examples::GRAMMAR,
    blank: |_| AnyState::new::<View, _>(State::default()),
    opens: |work| match work {
        Work::Eilenberg(bench) => bench.tab().has_no_machine(),
        _ => work.shows_grammar(),
    },
    receives: |handover| matches!(handover, Handover::Grammar(_)),
    read_typed: |data| typed::read(data, Expected::Grammar),
    summary: |work| work.workbench().map(|bench| bench.tab().grammar.clone()),
    sets_exercises: true,
};
