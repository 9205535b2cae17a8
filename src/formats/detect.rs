//! The one place that tells which format a text is in.

use super::{dot, grammar, table, text, tools, xml};
use crate::{Dialect, formula::Notation, limits, lustre, sequential};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputFormat {
    Empty,
    Document,
    Jflap,
    Automatarium,
    Bbchallenge,
    Morphett,
    TuringMachineIo,
    TuringMachineSimulator,
    Dot,
    Table,
    MachineText,
    Grammar,
    Expression(Dialect),
    Formula(Notation),
    Premises,
    Lustre,
    Sequential,
}

/// What the door expects. It decides for a text that does not say what it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Anything,
    Document,
    /// A finite automaton, for which an expression in this dialect may stand.
    Automaton(Dialect),
    Expression(Dialect),
    Grammar,
    /// In this notation, if it can be read so.
    Formula(Option<Notation>),
    Premises,
    Lustre,
    Sequential,
}

/// A text that begins so is a programming expression.
pub const EXPRESSION_HEADING: &str = "expression:";

pub fn detect(text: &str, expected: Expected) -> InputFormat {
    match expected {
        _ if text.trim().is_empty() => InputFormat::Empty,
        _ if is_json_object(text) && tools::automatarium::is_project(text) => InputFormat::Automatarium,
        _ if is_json_object(text) => InputFormat::Document,
        _ if xml::is_xml(text) => InputFormat::Jflap,
        // In these languages almost any words are legal, so no other heading counts.
        Expected::Document => InputFormat::Document,
        Expected::Premises => InputFormat::Premises,
        Expected::Lustre => InputFormat::Lustre,
        Expected::Sequential => InputFormat::Sequential,
        Expected::Formula(usual) => {
            InputFormat::Formula(usual.map_or_else(|| Notation::detect(text), |usual| usual.or_detected(text)))
        }

        _ if text.starts_with(EXPRESSION_HEADING) => InputFormat::Expression(Dialect::Programming),
        _ if lustre::is_lustre(text) => InputFormat::Lustre,
        _ if grammar::after_heading(text).is_some() => InputFormat::Grammar,
        Expected::Automaton(dialect) | Expected::Expression(dialect) if is_one_expression(text) => {
            InputFormat::Expression(dialect)
        }
        _ if sequential::text::has_heading(text) => InputFormat::Sequential,
        _ if dot::is_dot(text) => InputFormat::Dot,
        Expected::Grammar if !is_machine_with_start(text) => InputFormat::Grammar,
        Expected::Expression(dialect) if !is_machine_with_start(text) => InputFormat::Expression(dialect),
        // A line of our text form can look like a clause or a row, so that form has the first try.
        _ if tools::turingmachine_io::is_document(text) && !is_machine(text) => InputFormat::TuringMachineIo,
        _ if tools::turingmachinesimulator::is_program(text) && !is_machine(text) => {
            InputFormat::TuringMachineSimulator
        }
        _ if tools::morphett::is_five_tuples(text, || table::read(text).is_ok()) && !is_machine(text) => {
            InputFormat::Morphett
        }
        _ if tools::bbchallenge::is_standard_text(text) => InputFormat::Bbchallenge,
        _ if is_dimacs(text) && !is_machine(text) => InputFormat::Formula(Notation::Dimacs),
        _ if is_table(text) && !is_machine(text) => InputFormat::Table,
        _ if grammar::is_grammar(text) && !is_machine(text) => InputFormat::Grammar,
        _ => InputFormat::MachineText,
    }
}

/// A text form may begin with a brace too, as in `{1,2} -> {2}: a`.
fn is_json_object(text: &str) -> bool {
    text.trim_start().strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"') || rest.trim() == "}")
}

/// One line, with none of the signs that every form of an automaton needs.
fn is_one_expression(text: &str) -> bool {
    !text.trim().contains(['\n', '\r', ':', '>', '→'])
}

/// A table's heading `0 1` begins as a clause does.
fn is_dimacs(text: &str) -> bool {
    Notation::is_dimacs(text) && (text.contains("p cnf") || !is_table(text) || Notation::Dimacs.read(text).is_ok())
}

/// A table's arrow and bars can pass for a grammar's, but a rule has something before its arrow.
fn is_table(text: &str) -> bool {
    !text::has_edge(text)
        && (table::is_table(text) || table::read(text).is_ok())
        && (table::has_mark_for_first_arrow(text) || !grammar::is_grammar(text))
}

fn is_machine(text: &str) -> bool {
    text::read_within(text, limits::LOADED).is_ok()
}

fn is_machine_with_start(text: &str) -> bool {
    text::read(text).is_ok_and(|machine| machine.starts().next().is_some())
}
