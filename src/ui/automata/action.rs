//! Everything that can happen on the workbench.

use std::rc::Rc;

use super::study::Branching;
use crate::{
    automata::{
        StateId, Word, edit::Edit, grammar::Linearity, path::Path, regex::Dialect, sheet::Test, stories::Operation,
    },
    diagram::{Ends, Graph, Layout, Point},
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
    Grammar,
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
    WriteGrammar(Linearity),
    /// A machine's text, in place of this one or beside it.
    Keep {
        text: String,
        beside: bool,
    },
    KeepExpression(String),
    /// A machine's text, from another view.
    Receive(String),
    /// Hands over the machine, or what one of the editors holds, to be written in Lustre.
    ToLustre(Editor),
    AddSheet,
    RemoveSheet,
    Look(Look),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Text,
    Word,
    Expression,
    Grammar,
    Lexicon,
}

/// The actions that leave the document as it is.
#[derive(Clone, Debug, PartialEq)]
pub enum Look {
    Sheet(usize),
    Partner(usize),
    Editor(Editor),
    Select(Option<Item>),
    Seek(usize),
    Branching(Branching),
    /// By hand: this path, to its end.
    Follow(Path),
    Transform(Operation, String),
    BuildExpression,
    Compare(Word),
    Back,
}
