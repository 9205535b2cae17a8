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
    id: "turing",
    name: "Turing machines",
    menu: "Automata",
    claims: |_| true,
    hint: "Draw a machine, fill in its table or type it. Then type a word, and press Play.",
    help: Help {
        paragraphs: &[
            "A Turing machine has a tape, and a head that reads one square of it. The label “a → b, R” means: reading a, \
             write b and move right. The word starts on the tape, with the head on its first symbol.",
            "The machine halts when it enters an accepting or a rejecting state, or has no transition to take. Options \
             has what differs between textbooks: the tape's left end, the blank, and accepting by halting.",
        ],
        source: None,
        keys: &[],
        editing_keys: automata::spec::VIEW.help.editing_keys,
    },
    examples: examples::TURING,
    blank: |_| AnyState::new::<View, _>(State::default()),
    opens: |work| matches!(work, Work::Eilenberg(bench) if bench.has_only(MachineKind::Turing)),
    receives: |_| false,
    read_typed: |data| typed::read_as(data, &[MachineKind::Turing]),
    summary: |work| work.workbench().map(automata::spec::summary),
    sets_exercises: true,
};
