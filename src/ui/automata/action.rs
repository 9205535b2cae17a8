//! Everything that can happen on the workbench.

use std::{collections::BTreeSet, rc::Rc};

pub use super::analysis::Reshaping;
use super::{fragment::Fragment, word_run::Branching};
use crate::{
    automata::{path::Path, regex::Dialect},
    diagram::{Graph, Item, Layout},
    document::Test,
    grammar::Linearity,
    model::{Automaton, Edit, Word},
    steps::Construction,
};

/// What can stand beside the diagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Table,
    Text,
    Expression,
    Lexicon,
    SearchTree,
    SpaceTime,
}

/// Another view, to which a machine can be sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    /// As a grammar that leans this way.
    Grammar(Linearity),
    Lustre,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(Edit),
    Paste(Rc<Fragment>),
    Reshape(Reshaping),
    Tidy,
    /// Graphviz's answer for a graph.
    Arrange(Rc<Graph>, Rc<Layout>),
    Type(Field, String),
    SetDialect(Dialect),
    SetTests(Vec<Test>, bool),
    /// Hands over the machine on show, or a construction's result.
    Send(Rc<Automaton>, Destination),
    /// Hands the grammar view the grammar that is kept in the tab.
    OpenGrammar,
    /// Likewise a pushdown automaton, to make one from.
    ToGrammar,
    /// Opens the machine in the view with this id.
    OpenIn(&'static str),
    /// In place of the machine on show, or beside it.
    Keep {
        machine: Rc<Automaton>,
        beside: bool,
    },
    KeepExpression(String),
    /// From another view.
    Receive(Rc<Automaton>),
    /// Gives a Turing machine a state that runs its partner.
    AddBlock,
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
    /// `None` folds the panel away.
    Panel(Option<Panel>),
    Select(BTreeSet<Item>),
    Seek(usize),
    Branching(Branching),
    /// By hand: this path, to its end.
    Follow(Path),
    /// On what is shown. It comes with its button's label.
    Transform(Construction, String),
    BuildExpression,
    /// To the end of so many of the constructions that have been made.
    Retrace(usize),
    Compare(Word),
    Back,
}

impl Panel {
    pub fn name(self) -> &'static str {
        match self {
            Self::Table => "Table",
            Self::Text => "Text",
            Self::Expression => "Expression",
            Self::Lexicon => "Lexicon",
            Self::SearchTree => "Search tree",
            Self::SpaceTime => "Picture",
        }
    }

    pub fn is_editor(self) -> bool {
        !matches!(self, Self::SearchTree | Self::SpaceTime)
    }
}

impl Action {
    pub fn selecting(items: impl IntoIterator<Item = Item>) -> Self {
        Self::Look(Look::Select(items.into_iter().collect()))
    }
}
