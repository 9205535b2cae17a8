//! The things that can be done with a grammar, with their names on the page and in links.

use crate::grammar::{Class, Direction, Side, Transformation};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tool {
    Derive(Side),
    ByHand,
    Ambiguity,
    Compare,
    Transform(Transformation),
    ToPushdown(Direction),
    ToFinite,
    FromPushdown,
    Cyk,
    Sets,
    Table(Class),
    Run(Class),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Derive,
    Ambiguity,
    Compare,
    Transform,
    Convert,
    Parse,
}

pub const GROUPS: [(Group, &str); 6] = [
    (Group::Derive, "Derive"),
    (Group::Ambiguity, "Ambiguity"),
    (Group::Transform, "Transform"),
    (Group::Parse, "Parse"),
    (Group::Convert, "Automata"),
    (Group::Compare, "Compare"),
];

/// Each with its label and its name in links. A group opens on its first. A run goes by its table's.
const TOOLS: [(Tool, &str, &str); 23] = [
    (Tool::Derive(Side::Leftmost), "Leftmost", "leftmost"),
    (Tool::Derive(Side::Rightmost), "Rightmost", "rightmost"),
    (Tool::ByHand, "By hand", "by-hand"),
    (Tool::Ambiguity, "Ambiguity", "ambiguity"),
    (Tool::Compare, "Compare", "compare"),
    (Tool::Transform(Transformation::Useless), "Useless symbols", "useless"),
    (Tool::Transform(Transformation::Empty), "Empty rules", "empty"),
    (Tool::Transform(Transformation::Unit), "Unit rules", "unit"),
    (Tool::Transform(Transformation::Chomsky), "Chomsky form", "chomsky"),
    (Tool::Transform(Transformation::Greibach), "Greibach form", "greibach"),
    (Tool::Transform(Transformation::LeftRecursion), "Left recursion", "left-recursion"),
    (Tool::Transform(Transformation::LeftFactor), "Left-factor", "left-factor"),
    (Tool::ToPushdown(Direction::TopDown), "To pushdown, top-down", "top-down"),
    (Tool::ToPushdown(Direction::BottomUp), "To pushdown, bottom-up", "bottom-up"),
    (Tool::ToFinite, "To finite automaton", "finite"),
    (Tool::FromPushdown, "From pushdown", "from-pushdown"),
    (Tool::Cyk, "CYK", "cyk"),
    (Tool::Sets, "FIRST and FOLLOW", "first-follow"),
    (Tool::Table(Class::Ll1), "LL(1)", "ll1"),
    (Tool::Table(Class::Lr0), "LR(0)", "lr0"),
    (Tool::Table(Class::Slr1), "SLR(1)", "slr1"),
    (Tool::Table(Class::Lalr1), "LALR(1)", "lalr1"),
    (Tool::Table(Class::Lr1), "LR(1)", "lr1"),
];

const RUN: &str = "run-";

impl Group {
    pub fn tools(self) -> impl Iterator<Item = (Tool, &'static str)> {
        TOOLS.into_iter().filter(move |(tool, ..)| tool.group() == self).map(|(tool, label, _)| (tool, label))
    }
}

impl Tool {
    pub const FIRST: Self = TOOLS[0].0;

    pub fn group(self) -> Group {
        match self {
            Self::Derive(_) | Self::ByHand => Group::Derive,
            Self::Ambiguity => Group::Ambiguity,
            Self::Compare => Group::Compare,
            Self::Transform(_) => Group::Transform,
            Self::ToPushdown(_) | Self::ToFinite | Self::FromPushdown => Group::Convert,
            Self::Cyk | Self::Sets | Self::Table(_) | Self::Run(_) => Group::Parse,
        }
    }

    /// The tool whose button stands for it.
    pub fn listed(self) -> Self {
        if let Self::Run(class) = self { Self::Table(class) } else { self }
    }

    pub fn link_name(self) -> Option<String> {
        let (.., name) = TOOLS.into_iter().find(|&(tool, ..)| tool == self.listed())?;
        Some(format!("{}{name}", if self == self.listed() { "" } else { RUN }))
    }

    pub fn named(name: &str) -> Option<Self> {
        let runs = Class::ALL.map(Self::Run);
        TOOLS.into_iter().map(|(tool, ..)| tool).chain(runs).find(|tool| tool.link_name().as_deref() == Some(name))
    }
}
