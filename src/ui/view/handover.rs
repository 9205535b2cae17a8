//! What one view passes to another.

use std::rc::Rc;

use crate::{
    document::{AnswerKind, MachineTab, Work, Workbench, link::Place},
    exercise::Play,
    model::Automaton,
};

/// Work that one view passes to another.
#[derive(Clone, Debug, PartialEq)]
pub enum Handover {
    /// To the workbench.
    Machine(Rc<Automaton>),
    /// To the view with this id, as a new document.
    Show(&'static str, Rc<Work>, Place),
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
    /// From the shell: the tests on show came with an example, whose machine has gone.
    DropTests,
}

impl Handover {
    /// Just this tab, for one of the views that run on the engine.
    pub fn showing(view: &'static str, tab: MachineTab, place: Place) -> Self {
        let bench = Workbench { tabs: vec![tab], ..Workbench::default() };
        Self::Show(view, Rc::new(Work::Eilenberg(bench.admitting_all())), place)
    }
}
