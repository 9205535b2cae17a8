//! The view, as the shell lists it.

use super::{State, View};
use crate::{
    document::{MachineTab, Work, Workbench, examples, typed},
    formats::Expected,
    prose::count,
    ui::view::{AnyState, Handover, Help, Source, ViewSpec},
};

pub const VIEW: ViewSpec = ViewSpec {
    id: "automata",
    name: "Finite automata",
    menu: "Automata",
    claims: |_| true,
    hint: "Draw a machine, fill in its table or type it. Then run a word, or pick a transformation.",
    help: Help {
        paragraphs: &[
            "A finite automaton reads a word one symbol at a time, and follows the arrows that bear that symbol. \
             It accepts if some path from a start ends on a double ring. Moore and Mealy machines write as they go.",
            "Deterministic automata, nondeterministic ones, regular expressions and regular grammars describe the same \
             languages. Each button under Transform steps through one of the constructions that show it.",
        ],
        source: Some(Source { author: "Mateus Jabour", title: "Understanding how computation works" }),
        keys: &[],
        editing_keys: &[
            ("Arrows, N, E", "On the diagram: select, add a state, add an edge"),
            ("S, A, Enter, Delete", "Make it a start or accepting, edit it, delete it"),
            ("Shift+arrows", "Move what is selected, or bend an edge"),
            ("Ctrl+arrows, Ctrl+A", "Select one more state, or all"),
            ("Ctrl+C, Ctrl+X, Ctrl+V", "Copy, cut and paste states"),
        ],
    },
    examples: examples::AUTOMATA,
    blank: |_| AnyState::new::<View, _>(State::default()),
    opens: |work| matches!(work, Work::Automata(_)) && !work.shows_grammar(),
    receives: |handover| matches!(handover, Handover::Machine(_)),
    read_typed: |data| typed::read(data, Expected::Anything),
    summary: |work| if let Work::Automata(bench) = work { Some(summary(bench)) } else { None },
    sets_exercises: true,
};

pub const EXPRESSIONS: ViewSpec = ViewSpec {
    id: "automata/expressions",
    name: "Regular expressions",
    claims: |_| false,
    hint: "Type an expression and a word. Build NFA shows how the automaton is made.",
    examples: examples::EXPRESSIONS,
    opens: |work| (VIEW.opens)(work) && shows(work, |tab| !tab.expression.is_empty() || tab.has_no_machine()),
    ..VIEW
};

pub const TRANSDUCERS: ViewSpec = ViewSpec {
    id: "automata/moore-mealy",
    name: "Moore and Mealy machines",
    claims: |_| false,
    hint: "A Moore machine's states write, and a Mealy machine's edges do. Draw one, and run a word.",
    examples: examples::TRANSDUCERS,
    opens: |work| (VIEW.opens)(work) && shows(work, |tab| tab.automaton.kind.is_moore_or_mealy()),
    ..VIEW
};

fn shows(work: &Work, is_wanted: fn(&MachineTab) -> bool) -> bool {
    work.workbench().is_some_and(|bench| bench.tabs.iter().any(is_wanted))
}

pub fn summary(bench: &Workbench) -> String {
    let tab = bench.tab();
    match tab.automaton.states.len() {
        0 => [&*tab.grammar, &tab.expression].concat(),
        states if tab.word.is_empty() => count(states, "state"),
        states => format!("{}, on the word “{}”", count(states, "state"), tab.word),
    }
}
