//! Everything that can happen on the workbench.

use std::rc::Rc;

use super::word_run::Branching;
use crate::{
    automata::{path::Path, regex::Dialect},
    diagram::{Ends, Graph, Layout, Point},
    document::Test,
    grammar::Linearity,
    model::{Automaton, Edit, StateId, Word},
    steps::Construction,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    State(StateId),
    Edge(Ends),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Editor {
    Table,
    Text,
    Expression,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(Edit),
    Move(StateId, Point),
    Tidy,
    /// Graphviz's answer for a graph.
    Arrange(Rc<Graph>, Rc<Layout>),
    Type(Field, String),
    SetDialect(Dialect),
    SetTests(Vec<Test>, bool),
    /// Hands the machine to the grammar view, as a grammar that leans this way.
    WriteGrammar(Linearity),
    /// Likewise, the grammar that is kept in the tab.
    OpenGrammar,
    /// In place of the machine on show, or beside it.
    Keep {
        machine: Rc<Automaton>,
        beside: bool,
    },
    KeepExpression(String),
    /// From another view.
    Receive(Rc<Automaton>),
    /// Hands over the machine, or what one of the editors holds, to be written in Lustre.
    ToLustre(Editor),
    AddTab,
    RemoveTab,
    Look(Look),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Text,
    Word,
    Expression,
    Lexicon,
}

/// The actions that leave the document as it is.
#[derive(Clone, Debug, PartialEq)]
pub enum Look {
    Tab(usize),
    Partner(usize),
    Editor(Editor),
    Select(Option<Item>),
    Seek(usize),
    Branching(Branching),
    /// By hand: this path, to its end.
    Follow(Path),
    Transform(Construction, String),
    BuildExpression,
    Compare(Word),
    Back,
}
