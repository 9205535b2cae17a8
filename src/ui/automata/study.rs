//! What is worked out from a sheet: its drawing, its flaws, its tests' verdicts and the run of its word.

use std::rc::Rc;

use crate::{
    automata::{
        Automaton, StateId, Symbol, Word,
        flaws::Flaws,
        path::Path,
        run::{Moment, Runner},
        sheet::{Arrangement, Sheet, Test},
        transducer,
    },
    diagram::{Drawing, Graph, Layout, Marks, Point, draw},
    limits,
    timeline::Checkpoints,
};

/// While Graphviz works, a machine with more edges than this is not worth routing in the meantime.
const ROUTED_MEANWHILE: usize = 40;

pub struct Study {
    pub automaton: Rc<Automaton>,
    layout: Rc<Layout>,
    tests: Rc<Vec<Test>>,
    pub graph: Rc<Graph>,
    /// `None` if the machine is too large, or is waiting for Graphviz.
    pub drawing: Option<Rc<Drawing>>,
    pub runner: Rc<Runner>,
    pub flaws: Rc<Flaws>,
    pub warnings: Rc<[String]>,
    /// Whether each test passes; `None` if its run was too long.
    pub passes: Vec<Option<bool>>,
}

impl Study {
    /// Takes from `before` whatever still holds.
    pub fn new(sheet: &Sheet, before: Option<&Self>) -> Self {
        let Sheet { automaton, layout, tests, .. } = sheet.clone();
        let before = before.filter(|before| Rc::ptr_eq(&before.automaton, &automaton));
        let (graph, runner, flaws) = match before {
            Some(before) => (before.graph.clone(), before.runner.clone(), before.flaws.clone()),
            None => (
                Rc::new(automaton.graph()),
                Rc::new(Runner::new(&automaton).unwrap_or_default()),
                Rc::new(Flaws::of(&automaton)),
            ),
        };
        let worth_drawing =
            graph.is_drawable() && (sheet.arrangement != Arrangement::Pending || graph.edges.len() <= ROUTED_MEANWHILE);
        let drawing = match before.filter(|before| Rc::ptr_eq(&before.layout, &layout)) {
            Some(before) => before.drawing.clone(),
            None => worth_drawing.then(|| Rc::new(draw(&graph, &layout))),
        };
        let budget = limits::RUN_STEPS / tests.len().max(1);
        let outputs = automaton.output_alphabet();
        let passes = |test: &Test| {
            let word = runner.nfa.alphabet.read(&test.word);
            if !automaton.kind.writes() {
                return Some(runner.run(&word, budget).accepted? == test.accept);
            }
            let (outcome, written) = transducer::run::run(&automaton, &word, budget / 8);
            Some(outcome.accepted? && written.contains(&outputs.read(&test.output)))
        };
        let warnings = before.map_or_else(|| automaton.warnings().into(), |before| before.warnings.clone());
        Self {
            warnings,
            passes: tests.iter().map(passes).collect(),
            automaton,
            layout,
            tests,
            graph,
            drawing,
            runner,
            flaws,
        }
    }

    pub fn is_of(&self, sheet: &Sheet) -> bool {
        Rc::ptr_eq(&self.automaton, &sheet.automaton)
            && Rc::ptr_eq(&self.layout, &sheet.layout)
            && Rc::ptr_eq(&self.tests, &sheet.tests)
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
            (_, true) if self.automaton.kind.writes() => "complete",
            (_, false) if self.automaton.kind.writes() => "partial",
            (true, true) => "DFA",
            (true, false) => "partial DFA",
            (false, _) => "NFA",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Branching {
    All,
    Accepting,
    ByHand,
}

/// The run of the sheet's word.
#[derive(Clone)]
pub struct Trial {
    pub text: String,
    pub word: Word,
    pub branching: Branching,
    /// `None` if the run is too long for the page.
    pub accepted: Option<bool>,
    /// The branch on show, if just one is.
    pub path: Option<Path>,
    run: Option<Checkpoints<Moment>>,
}

impl Trial {
    pub fn new(study: &Study, text: &str, branching: Branching) -> Self {
        Self { text: text.to_owned(), ..Self::of_word(study, study.runner.nfa.alphabet.read(text), branching) }
    }

    pub fn of_word(study: &Study, word: Word, branching: Branching) -> Self {
        let accepted = study.runner.run(&word, limits::RUN_STEPS).accepted;
        let path = match branching {
            Branching::ByHand => study.automaton.starts().next().map(|start| Path { start, edges: Vec::new() }),
            // What a machine writes belongs to one branch.
            _ if study.automaton.kind.writes() && accepted.is_some() => Path::best(&study.automaton, &word),
            Branching::Accepting if accepted == Some(true) => Path::best(&study.automaton, &word),
            _ => None,
        };
        Self { text: String::new(), run: accepted.map(|_| study.runner.record(&word)), word, branching, accepted, path }
    }

    pub fn len(&self) -> usize {
        self.path.as_ref().map_or(self.run.as_ref().map_or(0, |_| self.word.len()), |path| path.edges.len())
    }

    /// All that the branch on show writes.
    pub fn output(&self, study: &Study) -> Word {
        self.path.as_ref().map(|path| path.output(&study.automaton, path.edges.len())).unwrap_or_default()
    }

    pub fn describe(&self, study: &Study, step: usize) -> (Marks, String) {
        match (&self.path, &self.run) {
            (Some(path), _) => path.describe(&study.automaton, &self.word, step.min(path.edges.len())),
            (None, Some(run)) => study.runner.describe(&study.automaton, &self.word, run, step.min(self.word.len())),
            (None, None) => {
                (Marks::default(), "This run takes more transitions than the page will step through.".into())
            }
        }
    }
}
