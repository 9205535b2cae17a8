//! Making an exercise from some work.

use std::rc::Rc;

use super::{
    asking::{ANSWER, GIVEN, work_of},
    computing::computes,
    symbols::expression_alphabet,
    trial::usual_length,
};
use crate::{
    Error, Result,
    document::{AnswerKind, Arrangement, Conditions, Evaluation, Exercise, MachineTab, Work, Workbench},
    formats::expression,
    model::{Symbol, write_symbols},
};

impl AnswerKind {
    /// What `work` could be the reference answer for.
    pub fn offered(work: &Work) -> Vec<Self> {
        match work {
            Work::Piano(_) => vec![Self::Premises],
            Work::Polish(_) => vec![Self::Formula],
            Work::Sequential(_) => vec![Self::Sequential],
            Work::Automata(bench) | Work::Eilenberg(bench) => {
                let MachineTab { automaton, expression, grammar, .. } = bench.tab();
                let held = [
                    (Self::Machine(automaton.kind), automaton.states.len()),
                    (Self::Expression, expression.len()),
                    (Self::Grammar, grammar.len()),
                ];
                held.into_iter().filter(|&(_, size)| size > 0).map(|(kind, _)| kind).collect()
            }
            Work::Compose(_) | Work::Pumping(_) | Work::Exercises(_) => Vec::new(),
        }
    }
}

/// A tab with no more than the reference needs, so that links stay short.
fn bare(tab: &MachineTab, kind: AnswerKind) -> Result<MachineTab> {
    let empty = MachineTab::named("A".into());
    match (kind, &tab.fault) {
        (AnswerKind::Expression | AnswerKind::AUTOMATON, _)
            if kind == AnswerKind::Expression || tab.is_just_expression() =>
        {
            Ok(MachineTab { expression: tab.expression.clone(), dialect: tab.dialect, ..empty })
        }
        (AnswerKind::Grammar, _) => Ok(MachineTab { grammar: tab.grammar.clone(), ..empty }),
        (_, Some(fault)) => Err(fault.clone()),
        (_, None) => Ok(MachineTab::holding("A", (*tab.automaton).clone())),
    }
}

impl Exercise {
    /// With `work` as its reference, and the conditions that most would want.
    pub fn from_work(work: &Work, kind: AnswerKind) -> Result<Self> {
        let reference = match work {
            Work::Automata(bench) | Work::Eilenberg(bench) => work_of(kind, bare(bench.tab(), kind)?),
            Work::Polish(Evaluation { text, notation, .. }) => {
                Work::Polish(Evaluation { text: text.clone(), notation: *notation, ..Evaluation::default() })
            }
            Work::Sequential(_) | Work::Piano(_) => work.clone(),
            Work::Compose(_) | Work::Pumping(_) | Work::Exercises(_) => {
                return Err(Error::invalid("That cannot be set as an exercise."));
            }
        };
        let mut exercise = Self::new(kind, reference, Conditions::default());
        if !kind.is_decided() {
            let inputs = exercise.inferred_inputs()?;
            exercise.conditions.alphabet = write_symbols(&inputs);
            exercise.conditions.length = Some(usual_length(inputs.len()));
            exercise.conditions.tape = computes(&exercise, inputs);
            exercise.conditions.skip_rejected = exercise.conditions.tape;
        } else if let Some(tab) = work
            .workbench()
            .map(Workbench::tab)
            .filter(|tab| kind == AnswerKind::Expression || tab.is_just_expression())
        {
            let (regex, _) = expression::parse(&tab.expression, tab.dialect)?;
            if regex.is_open() {
                let drawn: Vec<Symbol> = tab.automaton.alphabet().iter().cloned().collect();
                exercise.conditions.alphabet = write_symbols(&expression_alphabet(&regex, &drawn)?);
            }
        }
        Ok(exercise)
    }

    /// Gives the student `tab` to work from, beside an empty one for the answer.
    pub fn give(&mut self, tab: &MachineTab) {
        let mut start = self.blank();
        if let Some(bench) = start.workbench_mut() {
            let MachineTab { text, automaton, layout, arrangement, .. } = tab.clone();
            let mut given = MachineTab { text, automaton, layout, arrangement, ..MachineTab::named(GIVEN.into()) };
            Rc::make_mut(&mut given.layout).routes.clear();
            if arrangement == Arrangement::Automatic {
                given.arrangement = Arrangement::Pending;
            }
            bench.tabs[0].name = ANSWER.into();
            bench.tabs.insert(0, given);
        }
        self.start = Some(start);
    }
}
