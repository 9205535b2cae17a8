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
    /// What an empty square of tape holds, if that is not `BLANK`. In a label, `BLANK` then stands for it.
    pub declared_blank: Option<Symbol>,
    /// The word is put on the first tape.
    pub word_on_tape: bool,
    /// Each tape begins where its head does. A head that is told to move left from there stays, as in Sipser's book.
    pub ends_on_left: bool,
    pub acceptance: Acceptance,
}

/// When a run that has read all its input accepts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Acceptance {
    /// With its word on a tape, a machine halts on entering one.
    #[default]
    FinalState,
    EmptyStack,
    FinalStateAndEmptyStack,
    /// It runs on until no edge applies. A building block too must halt in a final state, or the run ends there.
    HaltingInFinalState,
    /// A Turing machine accepts wherever it halts, except in a rejecting state.
    Halting,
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
            ..Self::default()
        }
    }

    pub fn blank(&self) -> &str {
        self.declared_blank.as_deref().unwrap_or(BLANK)
    }

    /// What stands for the blank in a label or a sentence, where a space would not do.
    pub fn blank_sign(&self) -> &str {
        if self.blank().trim().is_empty() { BLANK } else { self.blank() }
    }

    pub fn is_blank(&self, symbol: &str) -> bool {
        symbol == BLANK || symbol == self.blank()
    }

    pub fn declare_blank(&mut self, symbol: &str) {
        self.declared_blank = (symbol != BLANK).then(|| symbol.into());
    }

    /// The operation, with `BLANK` for the declared blank.
    pub fn with_usual_blank(&self, operation: &Operation<Symbol>) -> Operation<Symbol> {
        operation.map(|symbol| if self.is_blank(symbol) { BLANK.into() } else { symbol.clone() })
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
