//! What is worked out from a tab: its drawing, its flaws and its tests' verdicts.

use std::rc::Rc;

use crate::{
    Error,
    automata::{regex::Dialect, run::Runner, transducer},
    diagram::{Drawing, Ends, Graph, Item, Layout, Point, draw},
    document::{Arrangement, MachineTab, Test},
    formats::text,
    limits,
    model::{Automaton, Flaws, StateId},
    warning::Warning,
};

/// While Graphviz works, a machine with more edges than this is not worth routing in the meantime.
const ROUTED_MEANWHILE: usize = 40;

/// A change to the drawing that leaves the machine as it is.
#[derive(Clone, Debug, PartialEq)]
pub enum Reshaping {
    Move(Vec<(StateId, Point)>),
    /// Through this point.
    Bend(Ends, Point),
    Unbend(Ends),
}

pub struct Analysis {
    pub automaton: Rc<Automaton>,
    /// If that is the NFA of the tab's expression, and not its machine: what the NFA was made from.
    expression: Option<(String, Dialect, Rc<Automaton>)>,
    layout: Rc<Layout>,
    tests: Rc<Vec<Test>>,
    pub graph: Rc<Graph>,
    /// `None` if the machine is too large, or is waiting for Graphviz.
    pub drawing: Option<Rc<Drawing>>,
    pub runner: Rc<Runner>,
    /// Why the machine cannot be run, if it cannot. Then `runner` is empty, and no run has a verdict.
    pub fault: Option<Error>,
    pub flaws: Rc<Flaws>,
    pub could_use_dead_state: bool,
    pub warnings: Rc<[Warning]>,
    /// Whether each test passes; `None` if its run was too long.
    pub passes: Vec<Option<bool>>,
}

impl Analysis {
    /// Takes from `before` whatever still holds. A tab with only an expression may be analysed `as_nfa`.
    pub fn new(tab: &MachineTab, as_nfa: bool, before: Option<&Self>) -> Self {
        let MachineTab { layout, tests, .. } = tab.clone();
        let expression = expression_of(tab, as_nfa);
        let (automaton, unread) = match before.filter(|before| before.expression == expression) {
            _ if expression.is_none() => (tab.automaton.clone(), None),
            Some(before) => (before.automaton.clone(), before.fault.clone()),
            None => match tab.machine() {
                Ok(nfa) => (nfa, None),
                Err(error) => (before.map_or(&tab.automaton, |before| &before.automaton).clone(), Some(error)),
            },
        };
        let before = before.filter(|before| Rc::ptr_eq(&before.automaton, &automaton));
        let graph = before.map_or_else(|| Rc::new(automaton.graph()), |before| before.graph.clone());
        let flaws = before.map_or_else(|| Rc::new(Flaws::of(&automaton)), |before| before.flaws.clone());
        let (runner, fault) = match before.filter(|before| before.expression == expression) {
            Some(before) => (before.runner.clone(), before.fault.clone()),
            None => match Runner::new(&automaton) {
                Ok(runner) => (Rc::new(runner), None),
                Err(error) => (Rc::default(), Some(error)),
            },
        };
        let fault = unread.or(fault);
        let worth_drawing = graph.is_drawable()
            && expression.is_none()
            && (tab.arrangement != Arrangement::Pending || graph.edges.len() <= ROUTED_MEANWHILE);
        let drawing =
            match before.filter(|before| Rc::ptr_eq(&before.layout, &layout) && before.expression == expression) {
                Some(before) => before.drawing.clone(),
                None => worth_drawing.then(|| Rc::new(draw(&graph, &layout))),
            };
        let budget = limits::RUN_STEPS / tests.len().max(1);
        let outputs = automaton.output_alphabet();
        let passes = |test: &Test| {
            let word = runner.nfa.alphabet.read(&test.word);
            if fault.is_some() || automaton.kind.needs_engine() {
                return None;
            } else if !automaton.kind.is_moore_or_mealy() {
                return Some(runner.run(&word, budget).accepted? == test.accept);
            }
            let (run, written) = transducer::run::run(&automaton, &word, budget / 8);
            Some(run.accepted? && written.contains(&outputs.read(&test.output)))
        };
        let warnings =
            before.map_or_else(|| text::warnings(&automaton, &tab.text).into(), |before| before.warnings.clone());
        Self {
            could_use_dead_state: before
                .map_or_else(|| automaton.could_use_dead_state(), |before| before.could_use_dead_state),
            warnings,
            passes: tests.iter().map(passes).collect(),
            automaton,
            expression,
            layout,
            tests,
            graph,
            drawing,
            runner,
            fault,
            flaws,
        }
    }

    pub fn is_of(&self, tab: &MachineTab, as_nfa: bool) -> bool {
        self.expression == expression_of(tab, as_nfa)
            && (self.is_of_expression() || Rc::ptr_eq(&self.automaton, &tab.automaton))
            && Rc::ptr_eq(&self.layout, &tab.layout)
            && Rc::ptr_eq(&self.tests, &tab.tests)
    }

    pub fn is_of_expression(&self) -> bool {
        self.expression.is_some()
    }

    pub fn is_bent(&self, ends: Ends) -> bool {
        self.layout.bends.contains_key(&ends)
    }

    /// The layout on show after a change. Every edge that it does not touch keeps its route.
    pub fn reshaped(&self, reshaping: &Reshaping) -> Option<Layout> {
        let mut layout = Layout { bends: self.layout.bends.clone(), ..Layout::of(&self.graph, self.drawing.as_ref()?) };
        match *reshaping {
            Reshaping::Move(ref moves) => {
                let known = moves.iter().filter(|&&(state, _)| self.graph.has(Item::State(state)));
                known.for_each(|&(state, to)| layout.move_node(state, to));
            }
            Reshaping::Bend(ends, point) => self.graph.has(Item::Edge(ends)).then(|| layout.bend(ends, point))?,
            Reshaping::Unbend(ends) => {
                layout.bends.remove(&ends);
                layout.routes.remove(&ends);
            }
        }
        Some(layout)
    }

    /// Such as "partial DFA".
    pub fn sort(&self) -> &'static str {
        match (self.flaws.contradictions.is_empty(), self.flaws.omissions.is_empty()) {
            (false, _) if self.automaton.kind.is_moore_or_mealy() => "nondeterministic",
            (_, true) if self.automaton.kind.is_moore_or_mealy() => "complete",
            (_, false) if self.automaton.kind.is_moore_or_mealy() => "partial",
            (true, true) => "DFA",
            (true, false) => "partial DFA",
            (false, _) => "NFA",
        }
    }
}

fn expression_of(tab: &MachineTab, as_nfa: bool) -> Option<(String, Dialect, Rc<Automaton>)> {
    (as_nfa && tab.is_just_expression()).then(|| (tab.expression.clone(), tab.dialect, tab.automaton.clone()))
}
