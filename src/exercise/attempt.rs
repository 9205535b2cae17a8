//! The part of some work that an exercise asks for, read and ready to run.

use std::{rc::Rc, sync::Arc};

use super::{
    asking::{ANSWER, GIVEN},
    mark::{Grade, Mark},
    requirement::Requirement,
};
use crate::{
    Dialect, Error, ErrorKind, Machine,
    automata::{Nfa, thompson::thompson},
    document::{AnswerKind, Evaluation, Exercise, MachineTab, Work},
    formats::{self, expression},
    formula::{Notation, tree::Formula},
    grammar::Grammar,
    limits::Meter,
    model::{Alphabet, Automaton},
    piano::transcript::Reading,
    sequential::{self, design::Design},
    warning::messages,
};

pub enum Attempt {
    /// The warnings are those of reading its text, where the machine does not have them.
    Machine {
        machine: Box<Machine>,
        form: Form,
        warnings: Vec<String>,
    },
    Premises(Box<Reading>),
    Formula {
        formula: Formula,
        notation: Notation,
        warnings: Vec<String>,
    },
    Sequential {
        machine: Box<sequential::Machine>,
        design: Design,
    },
}

/// How a machine was given.
pub enum Form {
    Drawn(Rc<Automaton>),
    Expression(Dialect, Nfa),
    Grammar(Arc<Grammar>),
}

/// Why some work is no attempt at all, and so is neither right nor wrong.
pub struct Refusal {
    pub grade: Grade,
    pub error: Error,
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self { grade: if error.kind() == ErrorKind::Limit { Grade::Undecided } else { Grade::Unreadable }, error }
    }
}

impl Refusal {
    pub fn mark(&self) -> Mark {
        Mark::new(self.grade, self.error.to_string())
    }

    fn empty(sentence: impl Into<String>) -> Self {
        Self { grade: Grade::Empty, error: Error::invalid(sentence) }
    }

    fn wrong_kind(work: &Work, exercise: &Exercise) -> Self {
        let given =
            AnswerKind::offered(work).first().map_or(String::new(), |kind| format!(" This is {}.", kind.phrase()));
        Self {
            grade: Grade::WrongKind,
            error: Error::invalid(format!("This exercise asks for {}.{given}", exercise.kind.phrase())),
        }
    }
}

const NOTHING_YET: &str = "There is no answer yet.";

impl Attempt {
    pub fn of(work: &Work, exercise: &Exercise) -> Result<Self, Refusal> {
        match (exercise.kind, work) {
            (AnswerKind::Premises, Work::Piano(transcript)) => {
                let reading = transcript.read()?;
                if reading.outruns_text() {
                    return Err(Error::invalid("The keys break the grammar, so they are not premises.").into());
                }
                Ok(reading.problem.unfinished.clone().map_or(Ok(Self::Premises(Box::new(reading))), Err)?)
            }
            (AnswerKind::Formula, Work::Polish(Evaluation { text, .. })) if text.trim().is_empty() => {
                Err(Refusal::empty(NOTHING_YET))
            }
            (AnswerKind::Formula, Work::Polish(Evaluation { text, notation, .. })) => {
                let (formula, warnings) = notation.read(text)?;
                Ok(Self::Formula { formula, notation: *notation, warnings })
            }
            (AnswerKind::Sequential, Work::Sequential(design)) => {
                Ok(Self::Sequential { machine: Box::new(design.machine()?), design: design.clone() })
            }
            (
                AnswerKind::Machine(_) | AnswerKind::Expression | AnswerKind::Grammar,
                Work::Automata(bench) | Work::Eilenberg(bench),
            ) => {
                // Looking at the given machine must not hand it in, but a construction's result kept beside it may be.
                let is_given = bench.tab().name == GIVEN;
                let answer = bench.tabs.iter().find(|tab| is_given && tab.name == ANSWER);
                let tab = answer.unwrap_or(bench.tab());
                let is_drawn = tab.fault.is_some() || !tab.automaton.states.is_empty();
                match answer {
                    _ if is_drawn || !tab.expression.is_empty() || !tab.grammar.trim().is_empty() => {
                        on_tab(tab, exercise)?.ok_or_else(|| Refusal::wrong_kind(work, exercise))
                    }
                    Some(_) => Err(Refusal::empty(format!(
                        "The tab “{ANSWER}” is still empty. Work under “{GIVEN}” is not marked."
                    ))),
                    None => Err(Refusal::empty(NOTHING_YET)),
                }
            }
            _ => Err(Refusal::wrong_kind(work, exercise)),
        }
    }

    pub fn of_reference(exercise: &Exercise) -> Result<Self, Error> {
        Self::of(&exercise.reference, exercise).map_err(|refusal| refusal.error.within("the reference answer"))
    }

    pub fn drawn(&self) -> Option<&Automaton> {
        if let Self::Machine { form: Form::Drawn(automaton), .. } = self { Some(automaton) } else { None }
    }

    /// The requirement that it meets, if any.
    pub fn notation(&self) -> Option<Requirement> {
        match self {
            Self::Machine { form: Form::Drawn(_), .. } => Some(Requirement::Drawn),
            Self::Machine { form: Form::Expression(dialect, _), .. } => Some(Requirement::Dialect(*dialect)),
            Self::Machine { form: Form::Grammar(grammar), .. } => {
                grammar.is_context_free().then_some(Requirement::ContextFree)
            }
            Self::Premises(reading) => Some(Requirement::Premises(reading.problem.notation)),
            Self::Formula { notation, .. } => Some(Requirement::Formula(*notation)),
            Self::Sequential { .. } => None,
        }
    }

    pub fn warnings(&self) -> Vec<String> {
        match self {
            Self::Machine { machine, warnings, .. } => [warnings, machine.warnings()].concat(),
            Self::Formula { warnings, .. } => warnings.clone(),
            Self::Premises(_) | Self::Sequential { .. } => Vec::new(),
        }
    }
}

/// `None` if the tab does not have the kind of thing that is asked for.
fn on_tab(tab: &MachineTab, exercise: &Exercise) -> Result<Option<Attempt>, Error> {
    let attempt = |machine, form, warnings| Ok(Some(Attempt::Machine { machine: Box::new(machine), form, warnings }));
    match exercise.kind {
        AnswerKind::Grammar if tab.grammar.trim().is_empty() => Ok(None),
        AnswerKind::Grammar => {
            let grammar = formats::grammar::read(&tab.grammar)?;
            attempt(Machine::of_grammar(grammar.clone(), &tab.grammar), Form::Grammar(grammar.into()), Vec::new())
        }
        AnswerKind::Expression if tab.expression.is_empty() => Ok(None),
        kind if kind == AnswerKind::Expression || (kind == AnswerKind::AUTOMATON && tab.is_just_expression()) => {
            let (mut regex, warnings) = expression::parse(&tab.expression, tab.dialect)?;
            if regex.is_open() {
                regex = regex.closed_over(&Alphabet::new(&exercise.range_of_dot(&regex)?, []))?;
            }
            let nfa = thompson(&regex, regex.alphabet(&[])?, &Meter::default())?;
            attempt(nfa.clone().into(), Form::Expression(tab.dialect, nfa), messages(warnings))
        }
        kind => match &tab.fault {
            Some(fault) => Err(fault.clone()),
            None if tab.automaton.states.is_empty() || kind != AnswerKind::Machine(tab.automaton.kind) => Ok(None),
            None => {
                attempt(Machine::written((*tab.automaton).clone())?, Form::Drawn(tab.automaton.clone()), Vec::new())
            }
        },
    }
}
