//! What a Turing machine's edge does on one tape, and how that is written.

use super::{
    alphabet::Symbol,
    display::{with_ranges, write_symbol},
    operation::{Direction, Operation, Store},
    stores::Stores,
};
use crate::{scanner::enquote, spellings::BLANKS};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TapeAction {
    /// The head must see one of these or, with `except`, none.
    pub seen: Vec<Symbol>,
    pub except: bool,
    /// From here on, this symbol stands for the one seen.
    pub name: Option<Symbol>,
    pub put: Option<Symbol>,
    pub direction: Direction,
}

impl TapeAction {
    /// Sees anything, and changes nothing.
    pub const IDLE: Self = Self { seen: Vec::new(), except: true, name: None, put: None, direction: Direction::Stay };

    pub fn seeing(symbol: &Symbol) -> Self {
        Self { seen: vec![symbol.clone()], except: false, ..Self::IDLE }
    }

    /// The textbook's move, which sees one symbol and puts another.
    pub fn plain(seen: Symbol, put: Symbol, direction: Direction) -> Self {
        Self { seen: vec![seen], except: false, name: None, put: Some(put), direction }
    }

    /// What `operations` do on each of so many tapes.
    pub fn all(operations: &[Operation<Symbol>], tapes: usize) -> Vec<Self> {
        (0..tapes).map(|tape| Self::of(operations, tape)).collect()
    }

    pub fn of(operations: &[Operation<Symbol>], tape: usize) -> Self {
        let mut action = Self::IDLE;
        for operation in operations.iter().filter(|operation| operation.store() == Store::Tape(tape)) {
            match operation.clone() {
                Operation::See { symbols, except, .. } => action = Self { seen: symbols, except, ..action },
                Operation::Name(_, variable) => action.name = Some(variable),
                Operation::Put(_, symbol) => action.put = Some(symbol),
                Operation::Move(_, direction) => action.direction = direction,
                _ => {}
            }
        }
        action
    }

    /// The one symbol that it must see, if it has no list, wildcard or variable.
    pub fn only_seen(&self) -> Option<&Symbol> {
        self.seen.first().filter(|_| self.seen.len() == 1 && !self.except && self.name.is_none())
    }

    /// Just what it must see.
    pub fn look(&self) -> Self {
        Self { put: None, direction: Direction::Stay, ..self.clone() }
    }

    /// With each symbol that is left as it is put back, as textbooks have it. A variable may change in between.
    pub fn spelt_out(actions: &[Self]) -> Vec<Self> {
        let has_variable = actions.iter().any(|action| action.name.is_some());
        let put = |action: &Self| action.put.as_ref().or(action.only_seen().filter(|_| !has_variable)).cloned();
        actions.iter().map(|action| Self { put: put(action), ..action.clone() }).collect()
    }

    /// What it must see: `a`, `a, b`, `!a` or `~`.
    pub fn write_look(&self, stores: &Stores) -> String {
        let seen: Vec<String> = self.seen.iter().map(|symbol| write_square(symbol, stores)).collect();
        let sign = if !self.except {
            ""
        } else if seen.is_empty() {
            "~"
        } else {
            "!"
        };
        match &self.name {
            Some(name) => format!("{sign}{} }} {}", seen.join(" "), write_square(name, stores)),
            None => format!("{sign}{}", with_ranges(&seen)),
        }
    }

    /// Every head looks, and names what it sees, before any writes.
    pub fn operations(actions: &[Self]) -> Vec<Operation<Symbol>> {
        let tapes = || actions.iter().cloned().enumerate();
        let looks = tapes().map(|(tape, action)| Operation::See { tape, symbols: action.seen, except: action.except });
        let names = tapes().filter_map(|(tape, action)| Some(Operation::Name(tape, action.name?)));
        let changes = tapes().flat_map(|(tape, action)| {
            let put = action.put.map(|symbol| Operation::Put(tape, symbol));
            put.into_iter().chain([Operation::Move(tape, action.direction)])
        });
        looks.chain(names).chain(changes).collect()
    }
}

/// A symbol on a tape, in quotes if a label would take it for a sign.
pub fn write_square(symbol: &str, stores: &Stores) -> String {
    let symbol = if stores.is_blank(symbol) { stores.blank_sign() } else { symbol };
    match BLANKS.contains(&symbol) {
        true if stores.is_blank(symbol) => symbol.into(),
        false if !symbol.contains(['_', '!', '~', '|', '}', '←']) => write_symbol(symbol),
        _ => enquote(symbol),
    }
}

/// `a → b, R`, with a part for each tape.
pub fn write_actions(actions: &[TapeAction], stores: &Stores) -> String {
    let part = |action: &TapeAction| {
        let put = action.put.as_ref().map(|put| write_square(put, stores) + ", ").unwrap_or_default();
        format!("{} → {put}{}", action.write_look(stores), action.direction.letter())
    };
    TapeAction::spelt_out(actions).iter().map(part).collect::<Vec<_>>().join(" | ")
}
