//! One step of a construction: what has to be found, and what it is.

use crate::{
    automata::{path::Path, regex::Regex},
    diagram::Ends,
    model::{Automaton, Edge, Label, StateId, Word},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub question: Question,
    pub answer: Answer,
}

/// A state of the result, and the states that it stands for in each source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Derived {
    pub state: StateId,
    pub origin: Vec<Vec<StateId>>,
}

/// States are those of the first source, unless they are `Derived`. Each question names its kind of answer.
#[derive(Clone, Debug, PartialEq)]
pub enum Question {
    /// Where does the result start? `Derived`.
    Start,
    /// Where do these labels lead? One `Derived`.
    Target { from: Derived, on: Vec<Label> },
    /// Which states do empty moves reach from this one? `States`.
    Closure(StateId),
    /// Which states does no word reach? `States`.
    Unreachable,
    /// Which of the states that are left lie on no accepting path? `States`.
    Useless,
    /// How can this block be split? `Split`.
    Split(Vec<StateId>),
    /// Which state does each block become? `Derived`.
    Merge,
    /// Does the result accept in this state? `Accepts`.
    Accepts(StateId),
    /// Which of the result's states start, and which accept? `Ends`.
    StartsAndAccepting,
    /// What becomes of this edge? `Edges` of the result.
    Reversed(Ends),
    /// Which empty moves join the copies, or lead back for another word? `Edges` of the result.
    Joints,
    /// Where are the two machines after this word, and does each accept? `Pair`.
    After(Word),
    /// Which edge next reaches a new state? `Edge`.
    NextReached,
    /// Which cycle reads a symbol? `Cycle`.
    Cycle,
    /// What has been built once this node of the expression is done? `Machine`.
    Fragment(usize),
    /// What does each edge read, with a new start and a new end? `Expressions`.
    EdgeExpressions,
    /// What do the edges that change read, once this state is gone? `Expressions`.
    Remove(StateId),
    /// Does this state of a Moore or Mealy machine do what an earlier one does? `Likeness`.
    Twin(StateId),
    /// How does each machine run this word? `Paths`.
    Runs(Word),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    States(Vec<StateId>),
    Derived(Vec<Derived>),
    Split {
        word: Word,
        accepted: Vec<StateId>,
        rejected: Vec<StateId>,
    },
    Accepts(bool),
    Ends {
        starts: Vec<StateId>,
        accepting: Vec<StateId>,
    },
    Edges(Vec<Ends>),
    Edge(Edge),
    Pair {
        state: Derived,
        accepts: [bool; 2],
    },
    Cycle {
        first: Ends,
        word: Word,
    },
    Machine(Box<Automaton>),
    Expressions(Vec<(Ends, Regex)>),
    Likeness(Likeness),
    /// `None` for a machine with no start.
    Paths([Option<Path>; 2]),
}

/// A block is a state of the result.
#[derive(Clone, Debug, PartialEq)]
pub enum Likeness {
    /// No input reaches it, or any state like it.
    Unreached,
    First {
        block: StateId,
    },
    Same {
        block: StateId,
        twin: StateId,
    },
    /// `nearest` is the earlier state that takes the longest input to tell from it.
    Distinct {
        block: StateId,
        nearest: StateId,
        difference: Difference,
    },
}

/// An input, and what each of two machines or states writes for it. `None` for one that gets stuck.
#[derive(Clone, Debug, PartialEq)]
pub struct Difference {
    pub word: Word,
    pub outputs: [Option<Word>; 2],
}
