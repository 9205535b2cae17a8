//! The view, as the shell lists it.

use super::{State, View};
use crate::{
    document::{Work, examples, typed},
    ui::{
        automata,
        view::{AnyState, Help, Source, ViewSpec},
    },
};

pub const VIEW: ViewSpec = ViewSpec {
    id: "eilenberg",
    name: "The Eilenberg engine",
    menu: "Automata",
    claims: |work| work.workbench().is_some_and(|bench| !bench.tab().has_no_machine()),
    hint: "Draw or type a machine with tapes, stacks or counters. Then step through the search for a word.",
    help: Help {
        paragraphs: &[
            "An Eilenberg machine is an automaton whose arrows act on data: tapes, stacks or counters. \
             Transducers, pushdown automata and Turing machines differ only in that data.",
            "One engine runs them all. “react” takes a state and its data, “choose” tries the arrows in turn, and \
             “continue” goes back to a choice that was put aside. The resumption is the list of such choices.",
        ],
        source: Some(Source { author: "Benoît Razet", title: "Simulating Eilenberg Machines with a Reactive Engine" }),
        keys: &[],
        editing_keys: automata::spec::VIEW.help.editing_keys,
    },
    examples: examples::EILENBERG,
    blank: |_| AnyState::new::<View, _>(State::default()),
    opens: |work| matches!(work, Work::Eilenberg(_)) && !work.shows_grammar(),
    receives: |_| false,
    read_typed: typed::read_for_engine,
    summary: |work| if let Work::Eilenberg(bench) = work { Some(automata::spec::summary(bench)) } else { None },
    sets_exercises: true,
};
