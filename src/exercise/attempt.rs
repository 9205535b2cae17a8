//! The part of some work that an exercise asks for, read and ready to run.

use std::rc::Rc;

use super::asking::{ANSWER, GIVEN};
use crate::{
    Dialect, Error, Machine, Result,
    automata::{Nfa, thompson::thompson},
    document::{AnswerKind, Evaluation, Exercise, MachineTab, Work},
    formats::{self, expression, text},
    formula::{Notation, tree::Formula},
    limits::Meter,
    model::Automaton,
    piano::transcript::Reading,
    sequential::{self, design::Design},
};

pub enum Attempt {
    Machine { machine: Box<Machine>, form: Form },
    Premises(Box<Reading>),
    Formula { formula: Formula, notation: Notation, warnings: Vec<String> },
    Sequential { machine: Box<sequential::Machine>, design: Design },
}

/// How a machine was given.
pub enum Form {
    Drawn(Rc<Automaton>),
    Expression(Dialect, Nfa),
    Grammar { is_context_free: bool },
}

impl Attempt {
    pub fn of(work: &Work, exercise: &Exercise) -> Result<Self> {
        let wanted = || Error::invalid(format!("This exercise asks for {}.", exercise.kind.phrase()));
        match (exercise.kind, work) {
            (AnswerKind::Premises, Work::Piano(transcript)) => {
                let reading = transcript.read()?;
                if reading.outruns_text() {
                    return Err(Error::invalid("The keys break the grammar, so they are not premises."));
                }
                reading.problem.unfinished.clone().map_or(Ok(Self::Premises(Box::new(reading))), Err)
            }
            (AnswerKind::Formula, Work::Polish(Evaluation { text, notation, .. })) => {
                let (formula, warnings) = notation.read(text)?;
                Ok(Self::Formula { formula, notation: *notation, warnings })
            }
            (AnswerKind::Sequential, Work::Sequential(design)) => {
                Ok(Self::Sequential { machine: Box::new(design.machine()?), design: design.clone() })
            }
            (AnswerKind::Premises | AnswerKind::Formula | AnswerKind::Sequential, _) => Err(wanted()),
            (_, Work::Automata(bench) | Work::Eilenberg(bench)) => {
                // Looking at the given machine must not hand it in, but a construction's result kept beside it may be.
                let is_given = bench.tab().name == GIVEN;
                let answer = bench.tabs.iter().find(|tab| is_given && tab.name == ANSWER);
                let tab = answer.unwrap_or(bench.tab());
                if tab.fault.is_none()
                    && tab.automaton.states.is_empty()
                    && tab.expression.is_empty()
                    && tab.grammar.is_empty()
                {
                    return Err(Error::invalid(match answer {
                        Some(_) => format!("The tab “{ANSWER}” is still empty. Work under “{GIVEN}” is not marked."),
                        None => "There is no answer yet.".into(),
                    }));
                }
                let (machine, form) = on_tab(tab, exercise)?.ok_or_else(wanted)?;
                Ok(Self::Machine { machine: Box::new(machine), form })
            }
            _ => Err(wanted()),
        }
    }

    pub fn warnings(&self) -> Vec<String> {
        match self {
            Self::Machine { machine, .. } => machine.warnings().into(),
            Self::Formula { warnings, .. } => warnings.clone(),
            Self::Premises(_) | Self::Sequential { .. } => Vec::new(),
        }
    }
}

/// `None` if the tab does not have the kind of thing that is asked for.
fn on_tab(tab: &MachineTab, exercise: &Exercise) -> Result<Option<(Machine, Form)>> {
    match exercise.kind {
        AnswerKind::Grammar if tab.grammar.trim().is_empty() => Ok(None),
        AnswerKind::Grammar => {
            let grammar = formats::grammar::read(&tab.grammar)?;
            let form = Form::Grammar { is_context_free: grammar.is_context_free() };
            Ok(Some((Machine::of_grammar(grammar, &tab.grammar), form)))
        }
        AnswerKind::Expression if tab.expression.is_empty() => Ok(None),
        kind if kind == AnswerKind::Expression || (kind == AnswerKind::AUTOMATON && tab.is_just_expression()) => {
            let (regex, _) = expression::parse(&tab.expression, tab.dialect)?;
            let given = if regex.is_open() { text::read_symbols(&exercise.conditions.alphabet)? } else { Vec::new() };
            let nfa = thompson(&regex, regex.alphabet(&given)?, &Meter::default())?;
            Ok(Some((nfa.clone().into(), Form::Expression(tab.dialect, nfa))))
        }
        kind => {
            tab.fault.clone().map_or(Ok(()), Err)?;
            let automaton = &tab.automaton;
            let fits = !automaton.states.is_empty() && kind == AnswerKind::Machine(automaton.kind);
            fits.then(|| Ok((Machine::written((**automaton).clone())?, Form::Drawn(automaton.clone())))).transpose()
        }
    }
}
