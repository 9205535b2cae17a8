//! What the tables of LL and LR parsers have in common.

use serde::{Deserialize, Serialize};

use crate::grammar::{rules::ItemId, tree::Tree};

/// A kind of parse table, and so the class of grammars for which it has no conflict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Class {
    Ll1,
    Lr0,
    Slr1,
    Lalr1,
    Lr1,
}

impl Class {
    pub const ALL: [Self; 5] = [Self::Ll1, Self::Lr0, Self::Slr1, Self::Lalr1, Self::Lr1];

    pub fn name(self) -> &'static str {
        ["LL(1)", "LR(0)", "SLR(1)", "LALR(1)", "LR(1)"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// By this rule.
    Expand(usize),
    Match,
    /// To this state.
    Shift(usize),
    /// By this rule.
    Reduce(usize),
    Accept,
}

/// A cell with more than one action. Its row is a variable or a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conflict {
    pub row: usize,
    pub next: ItemId,
}

/// A parser's configuration, and what its table offers there. It goes on only if that is just one action.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Move {
    /// From the bottom.
    pub stack: Vec<ItemId>,
    /// An LR parser's, which are one more than its symbols.
    pub states: Vec<usize>,
    pub read: usize,
    /// The row that it consults, if any.
    pub row: Option<usize>,
    pub actions: Vec<Action>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Accepted,
    Rejected,
    Conflict,
    /// It made as many moves as were allowed.
    Unfinished,
}

impl Move {
    /// How a run ends, if this is its last move.
    pub fn ending(&self) -> Ending {
        match self.actions[..] {
            [] => Ending::Rejected,
            [Action::Accept] => Ending::Accepted,
            [_] => Ending::Unfinished,
            _ => Ending::Conflict,
        }
    }
}

pub trait ParseTable {
    fn actions(&self, row: usize, next: ItemId) -> Vec<Action>;

    fn conflicts(&self) -> Vec<Conflict>;

    /// A short input after which the parser can be at the conflict, if one is found.
    fn prefix(&self, conflict: Conflict) -> Option<Vec<ItemId>>;

    /// At least one move and at most `most`, and the tree that they build. Its steps count the moves.
    fn run(&self, word: &[ItemId], most: usize) -> (Vec<Move>, Tree);
}
