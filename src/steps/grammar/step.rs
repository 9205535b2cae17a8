//! One step of the work on a grammar: what has to be found, and what it is.

use crate::{
    grammar::{Action, ItemId, Move, Production, Purpose, Reason, Rewrite, Triple},
    model::Edge,
};

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub question: Question,
    pub answer: Answer,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sets {
    First,
    Follow,
}

/// Each question names its kind of answer. Rounds count from 1.
#[derive(Clone, Debug, PartialEq)]
pub enum Question {
    /// Which rule is applied to this form, and where? `Rewrite`.
    Derive(Vec<ItemId>),
    /// Which rules go and come, for this reason? `Rules`.
    Edit(Reason),
    /// Which rules has the variable for this triple? `Rules`.
    Triple(ItemId, Triple),
    /// Which edge does the pushdown automaton get for this? `Edge`.
    Edge(Purpose),
    /// Which rules derive this part of the word, when its first `split` symbols are one half? `Fitting`.
    Cell { start: usize, length: usize, split: usize },
    /// What does FIRST of its variable gain from this rule? `Gains`.
    First { round: usize, rule: usize },
    /// What follows the start before any rule is read? `Gains`.
    FollowsStart,
    /// What does FOLLOW of the variable at this place of the rule gain? `Gains`.
    Follow { round: usize, rule: usize, place: usize },
    /// Does this round add to any of the sets? `Nothing`.
    Settled { round: usize, sets: Sets },
    /// In which columns of the LL(1) table does this rule go? `Columns`.
    Predict(usize),
    /// Which state has the item S' → • S? `State`.
    FirstState,
    /// Where does this symbol lead? `State`.
    Goto { state: usize, symbol: ItemId },
    /// In which columns does a finished item of this state reduce, or accept? `Columns`.
    Reduce { state: usize, action: Action },
    /// What does the parser do here? `Actions`.
    Move(Configuration),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Rewrite(Rewrite),
    Rules {
        removed: Vec<Production>,
        added: Vec<Production>,
    },
    Edge(Edge),
    Fitting(Vec<usize>),
    Gains {
        terminals: Vec<ItemId>,
        empty_word: bool,
    },
    Nothing,
    Columns(Vec<ItemId>),
    /// The table has its items.
    State {
        state: usize,
        is_new: bool,
    },
    /// The parser stops unless there is just one.
    Actions(Vec<Action>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Configuration {
    /// From the bottom.
    pub stack: Vec<ItemId>,
    /// An LR parser's, which are one more than its symbols.
    pub states: Vec<usize>,
    pub read: usize,
    /// The row of the table that it consults, if any.
    pub row: Option<usize>,
}

impl From<Move> for Step {
    fn from(Move { stack, states, read, row, actions }: Move) -> Self {
        Self { question: Question::Move(Configuration { stack, states, read, row }), answer: Answer::Actions(actions) }
    }
}
