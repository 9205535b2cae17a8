//! What is worked out from a tab: its drawing, its flaws and its tests' verdicts.

use std::rc::Rc;

use crate::{
    Error,
    automata::{run::Runner, transducer},
    diagram::{Drawing, Graph, Layout, Point, draw},
    document::{Arrangement, MachineTab, Test},
    formats::text,
    limits,
    model::{Automaton, Flaws, StateId, Symbol},
    warning::Warning,
};

/// While Graphviz works, a machine with more edges than this is not worth routing in the meantime.
const ROUTED_MEANWHILE: usize = 40;

pub struct Analysis {
    pub automaton: Rc<Automaton>,
    layout: Rc<Layout>,
    tests: Rc<Vec<Test>>,
    pub graph: Rc<Graph>,
    /// `None` if the machine is too large, or is waiting for Graphviz.
    pub drawing: Option<Rc<Drawing>>,
    pub runner: Rc<Runner>,
    /// Why the machine cannot be run, if it cannot. Then `runner` is empty, and no run has a verdict.
    pub fault: Option<Error>,
    pub flaws: Rc<Flaws>,
    pub warnings: Rc<[Warning]>,
    /// Whether each test passes; `None` if its run was too long.
    pub passes: Vec<Option<bool>>,
}

impl Analysis {
    /// Takes from `before` whatever still holds.
    pub fn new(tab: &MachineTab, before: Option<&Self>) -> Self {
        let MachineTab { automaton, layout, tests, .. } = tab.clone();
        let before = before.filter(|before| Rc::ptr_eq(&before.automaton, &automaton));
        let graph = before.map_or_else(|| Rc::new(automaton.graph()), |before| before.graph.clone());
        let flaws = before.map_or_else(|| Rc::new(Flaws::of(&automaton)), |before| before.flaws.clone());
        let (runner, fault) = match before {
            Some(before) => (before.runner.clone(), before.fault.clone()),
            None => match Runner::new(&automaton) {
                Ok(runner) => (Rc::new(runner), None),
                Err(error) => (Rc::default(), Some(error)),
            },
        };
        let worth_drawing =
            graph.is_drawable() && (tab.arrangement != Arrangement::Pending || graph.edges.len() <= ROUTED_MEANWHILE);
        let drawing = match before.filter(|before| Rc::ptr_eq(&before.layout, &layout)) {
            Some(before) => before.drawing.clone(),
            None => worth_drawing.then(|| Rc::new(draw(&graph, &layout))),
        };
        let budget = limits::RUN_STEPS / tests.len().max(1);
        let outputs = automaton.output_alphabet();
        let passes = |test: &Test| {
            let word = runner.nfa.alphabet.read(&test.word);
            if fault.is_some() {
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
            warnings,
            passes: tests.iter().map(passes).collect(),
            automaton,
            layout,
            tests,
            graph,
            drawing,
            runner,
            fault,
            flaws,
        }
    }

    pub fn is_of(&self, tab: &MachineTab) -> bool {
        Rc::ptr_eq(&self.automaton, &tab.automaton)
            && Rc::ptr_eq(&self.layout, &tab.layout)
            && Rc::ptr_eq(&self.tests, &tab.tests)
    }

    /// The layout on show, with one state moved and every other edge's route kept.
    pub fn with_moved(&self, state: StateId, to: Point) -> Option<Layout> {
        let mut layout = Layout::of(&self.graph, self.drawing.as_ref().filter(|drawing| state < drawing.nodes.len())?);
        layout.move_node(state, to);
        Some(layout)
    }

    /// The symbols that an expression takes from the machine: all of them if it is `open`, and otherwise those
    /// declared.
    pub fn symbols_for_expression(&self, open: bool) -> Vec<Symbol> {
        if open { self.runner.nfa.alphabet.iter().cloned().collect() } else { self.automaton.declared.clone() }
    }

    /// Such as "partial DFA".
    pub fn sort(&self) -> &'static str {
        match (self.flaws.contradictions.is_empty(), self.flaws.omissions.is_empty()) {
            (_, true) if self.automaton.kind.is_moore_or_mealy() => "complete",
            (_, false) if self.automaton.kind.is_moore_or_mealy() => "partial",
            (true, true) => "DFA",
            (true, false) => "partial DFA",
            (false, _) => "NFA",
        }
    }
}
