//! Finding the answer in a file, and in a piece of work.

use std::rc::Rc;

use super::setting::{ANSWER, GIVEN};
use crate::{
    Dialect, Error, Machine, Result,
    automata::{Automaton, Nfa, regex, sheet::Sheet, text, thompson::thompson},
    decode::decode,
    document::{Document, Evaluation, Exercise, Kind, Work, typed},
    eilenberg::grammar::Grammar,
    formula::{Notation, tree::Formula},
    limits::Meter,
    piano::score::Reading,
    sequential::{self, design::Design},
};

/// The part of some work that an exercise asks for, read and ready to run.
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

impl Exercise {
    /// The work in a file or a text, with any doubts about how it was read.
    pub fn read_answer(&self, data: &[u8]) -> Result<(Work, Vec<String>)> {
        let text = decode(data)?;
        if text.trim().is_empty() {
            return Err(Error::invalid("It is empty."));
        }
        if typed::is_file(&text) {
            let opened = Document::open(data)?;
            if let Work::Compose(_) = opened.document.work {
                return Err(Error::invalid("It holds a Lustre program, which no exercise asks for."));
            }
            let Work::Exercises(sheet) = &opened.document.work else {
                return Ok((opened.document.work, opened.doubts));
            };
            let mut same = sheet.items.iter().filter(|(own, _)| own.prompt == self.prompt && own.kind == self.kind);
            let work = same.find_map(|(_, answer)| answer.work.as_deref().cloned());
            return work
                .map(|work| (work, Vec::new()))
                .ok_or_else(|| Error::invalid("This sheet has no answer to this exercise."));
        }
        let (mut work, is_expression) = (self.blank(), !text.trim().contains(['\n', ':', '>', '→', '{']));
        match (self.kind, &mut work) {
            (Kind::Automaton | Kind::Expression, Work::Automata(bench))
                if self.kind == Kind::Expression || is_expression =>
            {
                bench.sheets[0].expression = text.trim().into()
            }
            (Kind::Grammar, Work::Eilenberg(bench)) => {
                bench.sheets[0].grammar = text.trim().trim_start_matches("grammar").trim().into()
            }
            // A text that its own notation cannot read may be in another.
            (_, Work::Polish(own)) if own.notation.read(&text).is_ok() && own.notation != Notation::Infix => {
                own.text = text
            }
            (Kind::Formula, _) => work = typed::formula(&text)?,
            (Kind::Premises, _) => work = typed::premises(&text)?,
            (Kind::Sequential, _) => work = typed::tokenizer(&text)?,
            _ => work = Document::open(data)?.document.work,
        }
        Ok((work, Vec::new()))
    }
}

impl Attempt {
    pub fn of(work: &Work, exercise: &Exercise) -> Result<Self> {
        let wanted = || Error::invalid(format!("This exercise asks for {}.", exercise.wanted()));
        match (exercise.kind, work) {
            (Kind::Premises, Work::Piano(score)) => {
                let reading = score.read()?;
                if reading.outruns_text() {
                    return Err(Error::invalid("The keys break the grammar, so they are not premises."));
                }
                reading.problem.unfinished.clone().map_or(Ok(Self::Premises(Box::new(reading))), Err)
            }
            (Kind::Formula, Work::Polish(Evaluation { text, notation, .. })) => {
                let (formula, warnings) = notation.read(text)?;
                Ok(Self::Formula { formula, notation: *notation, warnings })
            }
            (Kind::Sequential, Work::Sequential(design)) => {
                Ok(Self::Sequential { machine: Box::new(design.machine()?), design: design.clone() })
            }
            (Kind::Premises | Kind::Formula | Kind::Sequential, _) => Err(wanted()),
            (_, Work::Automata(bench) | Work::Eilenberg(bench)) => {
                // Looking at the given machine must not hand it in, but a construction's result kept beside it may be.
                let is_given = bench.sheet().name == GIVEN;
                let answer = bench.sheets.iter().find(|sheet| is_given && sheet.name == ANSWER);
                let sheet = answer.unwrap_or(bench.sheet());
                if sheet.fault.is_none()
                    && sheet.automaton.states.is_empty()
                    && sheet.expression.is_empty()
                    && sheet.grammar.is_empty()
                {
                    return Err(Error::invalid(match answer {
                        Some(_) => format!("The tab “{ANSWER}” is still empty. Work under “{GIVEN}” is not marked."),
                        None => "There is no answer yet.".into(),
                    }));
                }
                let (machine, form) = on_sheet(sheet, exercise)?.ok_or_else(wanted)?;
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

/// `None` if the sheet does not have the kind of thing that is asked for.
fn on_sheet(sheet: &Sheet, exercise: &Exercise) -> Result<Option<(Machine, Form)>> {
    match exercise.kind {
        Kind::Grammar if sheet.grammar.trim().is_empty() => Ok(None),
        Kind::Grammar => {
            let is_context_free = Grammar::read(&sheet.grammar)?.is_context_free();
            Ok(Some((Machine::load(format!("grammar\n{}", sheet.grammar))?, Form::Grammar { is_context_free })))
        }
        Kind::Expression if sheet.expression.is_empty() => Ok(None),
        kind if kind == Kind::Expression || (kind == Kind::Automaton && sheet.is_just_expression()) => {
            let (regex, _) = regex::parse(&sheet.expression, sheet.dialect)?;
            let given = if regex.is_open() { text::read_symbols(&exercise.conditions.alphabet)? } else { Vec::new() };
            let nfa = thompson(&regex, regex.alphabet(&given)?, &Meter::default())?;
            Ok(Some((nfa.clone().into(), Form::Expression(sheet.dialect, nfa))))
        }
        kind => {
            sheet.fault.clone().map_or(Ok(()), Err)?;
            let automaton = &sheet.automaton;
            let fits = !automaton.states.is_empty()
                && Kind::of(automaton) == kind
                && exercise.sort().is_none_or(|own| own == sort(automaton));
            fits.then(|| Ok((Machine::written((**automaton).clone())?, Form::Drawn(automaton.clone())))).transpose()
        }
    }
}

/// Such as "pushdown automaton".
pub fn sort(automaton: &Automaton) -> &'static str {
    let finite = ["finite automaton", "Moore machine", "Mealy machine"][automaton.kind as usize];
    automaton.preset().map_or(finite, |preset| preset.name())
}
