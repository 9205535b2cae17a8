//! What one view passes to another.

use std::rc::Rc;

use crate::{
    document::{AnswerKind, MachineTab, Work},
    exercise::Play,
    model::Automaton,
};

/// Work that one view passes to another.
#[derive(Clone, Debug, PartialEq)]
pub enum Handover {
    /// To the workbench.
    Machine(Rc<Automaton>),
    /// To the Eilenberg view, with a word to run.
    Pushdown(Rc<Automaton>, String),
    /// To the grammar view: a tab with rules, or with a pushdown automaton to make some from.
    Grammar(Rc<MachineTab>),
    /// To the compose view, to be written as a node of this name.
    Node(Rc<Automaton>, String),
    /// To an exercise: a file's work, as the answer.
    Answer(Rc<Work>),
    /// To an exercise: files to mark, each with its name.
    Class(Rc<[(String, web_sys::File)]>),
    /// From an exercise to the editor of its answer: show this counterexample.
    Play(Play),
    /// Likewise: show the editor for this kind of answer.
    Ask(AnswerKind),
}
