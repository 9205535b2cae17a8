//! The tapes, stacks and counters of a machine that runs on the reactive engine.

use serde::{Deserialize, Serialize};

use super::{
    alphabet::{Symbol, Word},
    display::write_word,
    kind::MachineKind,
    operation::{Operation, Store},
};

pub const BLANK: &str = crate::spellings::BLANKS[0];
/// They stand on either side of a two-way automaton's word.
pub const END_MARKS: [&str; 2] = ["⊢", "⊣"];

/// A finite automaton has none.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stores {
    pub tapes: Vec<String>,
    pub stacks: Vec<String>,
    pub counters: Vec<String>,
    /// What each stack holds at first, from the top.
    pub bottom: Word,
    /// The word is put on the first tape, and the machine halts on entering an accepting state.
    pub word_on_tape: bool,
    pub by_empty_stack: bool,
}

impl Stores {
    /// What a machine of this kind has unless it says otherwise.
    pub fn of(kind: MachineKind) -> Self {
        let one = |has: bool, name: &str| Vec::from_iter(has.then(|| name.to_owned()));
        let word_on_tape = matches!(kind, MachineKind::TwoWay | MachineKind::Turing);
        let pushes = kind == MachineKind::Pushdown;
        Self {
            tapes: one(word_on_tape, "tape"),
            stacks: one(pushes, "stack"),
            counters: one(kind == MachineKind::Counter, "count"),
            bottom: Vec::from_iter(pushes.then(|| "Z".into())),
            word_on_tape,
            by_empty_stack: false,
        }
    }

    /// The names of stores that were only counted, as in `tapes: 2`.
    pub fn numbered(stem: &str, count: usize) -> Vec<String> {
        (1..=count).map(|number| format!("{stem}{number}")).collect()
    }

    /// As a label of the general machine.
    pub fn describe(&self, operations: &[Operation<Symbol>]) -> String {
        let describe = |operation: &Operation<Symbol>| {
            let store = match operation.store() {
                Store::Input | Store::Output => None,
                Store::Tape(tape) => Some(self.tapes[tape].clone()),
                Store::Stack(stack) => Some(self.stacks[stack].clone()),
                Store::Counter(counter) => Some(self.counters[counter].clone()),
            };
            let except = if matches!(operation, Operation::See { except: true, .. }) { "!" } else { "" };
            let symbols = Some(operation.symbols())
                .filter(|symbols| !symbols.is_empty())
                .map(|symbols| except.to_owned() + &write_word(symbols));
            [operation.verb().to_owned()].into_iter().chain(store).chain(symbols).collect::<Vec<_>>().join(" ")
        };
        if operations.is_empty() { "ε".into() } else { operations.iter().map(describe).collect::<Vec<_>>().join(", ") }
    }
}
