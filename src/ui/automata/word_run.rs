//! The run of the tab's word.

use super::analysis::Analysis;
use crate::{
    automata::{path::Path, run::Moment, transducer},
    diagram::Marks,
    limits,
    model::Word,
    timeline::Checkpoints,
    ui::narration::{describe_path, describe_run},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Branching {
    All,
    Accepting,
    ByHand,
}

#[derive(Clone)]
pub struct WordRun {
    pub text: String,
    pub word: Word,
    pub branching: Branching,
    /// `None` if the run is too long for the page.
    pub accepted: Option<bool>,
    /// The branch on show, if just one is.
    pub path: Option<Path>,
    /// What a Moore or Mealy machine's other branches write.
    pub other_outputs: Vec<Word>,
    run: Option<Checkpoints<Moment>>,
}

impl WordRun {
    pub fn new(analysis: &Analysis, text: &str, branching: Branching) -> Self {
        Self { text: text.to_owned(), ..Self::of_word(analysis, analysis.runner.nfa.alphabet.read(text), branching) }
    }

    pub fn of_word(analysis: &Analysis, word: Word, branching: Branching) -> Self {
        let accepted = analysis.runner.run(&word, limits::RUN_STEPS).accepted.filter(|_| analysis.fault.is_none());
        let path = match branching {
            Branching::ByHand => analysis.automaton.starts().next().map(|start| Path { start, edges: Vec::new() }),
            // What a machine writes belongs to one branch.
            _ if analysis.automaton.kind.is_moore_or_mealy() && accepted.is_some() => {
                Path::best(&analysis.automaton, &word)
            }
            Branching::Accepting if accepted == Some(true) => Path::best(&analysis.automaton, &word),
            _ => None,
        };
        let machine = &analysis.automaton;
        let has_choice = machine.kind.is_moore_or_mealy() && !analysis.flaws.contradictions.is_empty();
        let other_outputs = path
            .as_ref()
            .filter(|_| has_choice && accepted == Some(true) && branching != Branching::ByHand)
            .map(|path| {
                let own = path.output(machine, path.edges.len());
                let (_, all) = transducer::run::run(machine, &word, limits::RUN_STEPS / 8);
                all.into_iter().filter(|output| *output != own).take(5).collect()
            });
        Self {
            text: String::new(),
            other_outputs: other_outputs.unwrap_or_default(),
            run: accepted.map(|_| analysis.runner.record(&word)),
            word,
            branching,
            accepted,
            path,
        }
    }

    pub fn len(&self) -> usize {
        self.path.as_ref().map_or(self.run.as_ref().map_or(0, |_| self.word.len()), |path| path.edges.len())
    }

    /// All that the branch on show writes.
    pub fn output(&self, analysis: &Analysis) -> Word {
        self.path.as_ref().map(|path| path.output(&analysis.automaton, path.edges.len())).unwrap_or_default()
    }

    pub fn describe(&self, analysis: &Analysis, step: usize) -> (Marks, String) {
        let (marks, sentence) = match (&self.path, &self.run) {
            _ if analysis.fault.is_some() => (Marks::default(), "No word can be run until the fault is mended.".into()),
            (Some(path), _) => describe_path(path, &analysis.automaton, &self.word, step.min(path.edges.len())),
            (None, Some(run)) => {
                describe_run(&analysis.runner, &analysis.automaton, &self.word, run, step.min(self.word.len()))
            }
            (None, None) => {
                (Marks::default(), "This run takes more transitions than the page will step through.".into())
            }
        };
        (marks, analysis.automaton.empty_sign.in_prose(&sentence))
    }
}
