//! The long work that the page hands to a worker. Requests and results cross as JSON.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{
    engine::deciding,
    narration::{Chain, grammar},
};
use crate::{
    Error, Result,
    automata::{Nfa, decide::shortest_rejected},
    document::{AnswerKind, Exercise, ExerciseSheet, Work},
    exercise::{
        Examiner,
        class::marking::mark_all,
        handout::{assessed, samples},
    },
    formats::Test,
    formula::{
        Notation,
        count::{compare, count},
        tree::Formula,
    },
    grammar::Grammar,
    json::to_json,
    limits::Meter,
    lustre::{
        circuit::{Circuit, Wire},
        compile::{Compiled, compile},
        program::Program,
        verifier::{Goals, verify},
    },
    model::{Automaton, Listing, Word},
    pumping::game::Game,
};

/// Each variant says what it gives. A formula or a program goes as its source, which is far smaller than its tree.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Job {
    /// A `Report`, of its last construction.
    Construct(Rc<Chain>),
    /// An `Option<Word>`.
    ShortestRejected { machine: Rc<Automaton> },
    /// A `verifier::Report`.
    Verify { node: LustreNode, goals: Goals },
    /// A `Compilation`, as an acceptor on one wire, or else as a Mealy machine.
    Compile { node: LustreNode, output: Option<Wire> },
    /// A `Count` of its models.
    Count { formula: FormulaSource },
    /// A `Comparison`.
    Compare { formulas: [FormulaSource; 2] },
    /// A `Decision`.
    Run { machine: Rc<Automaton>, word: Word, budget: usize },
    /// The same, with a branch that accepts.
    FindBranch { machine: Rc<Automaton>, word: Word },
    /// A `Vec<TestResult>`.
    Test { machine: Rc<Automaton>, tests: Rc<Vec<Test>> },
    /// A `grammar::Report`.
    Grammar { grammar: Rc<Grammar>, task: grammar::Task },
    /// A `grammar::Report`, of a pushdown automaton.
    ToGrammar { machine: Rc<Automaton> },
    /// A `grammar::Survey`.
    Survey { grammar: Rc<Grammar> },
    /// A `Vec<(Option<bool>, bool)>`: each word's verdict, and whether a larger budget might give one.
    Decide { grammar: Rc<Grammar>, words: Vec<String>, budget: usize },
    /// A `Position`.
    Pump(Game),
    /// An `Exercise` with `work` as its reference.
    Draft { work: Rc<Work>, kind: AnswerKind },
    /// A `Preview`.
    Preview { exercise: Rc<Exercise> },
    /// An `Option<Mutation>`.
    Mutate { exercise: Rc<Exercise> },
    /// A `Mark`.
    Mark { exercise: Rc<Exercise>, answer: Rc<Work> },
    /// A `Mark`, of an answer in an assessed copy.
    CheckSamples { exercise: Rc<Exercise>, answer: Rc<Work> },
    /// A `Vec<Mark>`. Each answer is an exercise's place and a file's text.
    MarkAll { sheet: Rc<ExerciseSheet>, answers: Vec<(usize, Result<String>)> },
    /// An `AssessedCopy`.
    Withhold { sheet: ExerciseSheet },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LustreNode {
    pub program: String,
    pub name: String,
}

impl LustreNode {
    fn circuit(&self) -> Result<Circuit> {
        Circuit::new(&Program::read(&self.program)?, &self.name)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FormulaSource {
    pub text: String,
    pub notation: Notation,
}

impl FormulaSource {
    fn formula(&self) -> Result<Formula> {
        self.notation.read(&self.text).map(|(formula, _)| formula)
    }
}

#[derive(Serialize, Deserialize)]
pub enum Compilation {
    Editable(Compiled),
    Listed(Listing),
}

/// The first word has the whole budget, and the rest share as much again.
fn verdicts(grammar: &Grammar, words: &[String], budget: usize, meter: &Meter) -> Vec<(Option<bool>, bool)> {
    let alphabet = grammar.alphabet();
    let verdict = |(place, word): (usize, &String)| {
        let found = grammar.decide(&alphabet.read(word), if place == 0 { budget } else { budget / words.len() }, meter);
        (found.accepted, found.can_go_on)
    };
    words.iter().enumerate().map(verdict).collect()
}

impl Job {
    pub fn to_json(&self) -> String {
        to_json(self)
    }

    /// Does the job that `request` is the JSON of, and gives the JSON of its `Result`.
    pub fn work(request: &str, meter: &Meter) -> String {
        let job = serde_json::from_str(request)
            .map_err(|error| Error::invalid(format!("The worker could not read its job: {error}.")));
        job.and_then(|job: Self| job.run(meter)).unwrap_or_else(|error| to_json(&Err::<(), _>(error)))
    }

    fn run(self, meter: &Meter) -> Result<String> {
        Ok(match self {
            Self::Construct(chain) => to_json(&chain.report(meter)),
            Self::ShortestRejected { machine } => to_json(&shortest_rejected(&Nfa::compile(&machine)?.0, meter)),
            Self::Verify { node, goals } => to_json(&verify(&Program::read(&node.program)?, &node.name, goals, meter)),
            Self::Compile { node, output } => to_json(&compile(&node.circuit()?, output, meter).map(|all| {
                if all.is_editable() { Compilation::Editable(all) } else { Compilation::Listed(all.listing()) }
            })),
            Self::Count { formula } => to_json(&count(&formula.formula()?, meter)),
            Self::Compare { formulas: [first, second] } => {
                to_json(&compare(&first.formula()?, &second.formula()?, meter))
            }
            Self::Run { machine, word, budget } => to_json(&deciding::decide(&machine, &word, budget, meter)),
            Self::FindBranch { machine, word } => to_json(&deciding::find_branch(&machine, &word, meter)),
            Self::Test { machine, tests } => to_json(&deciding::test(&machine, &tests, meter)),
            Self::Grammar { grammar, task } => to_json(&task.report(&grammar, meter)),
            Self::ToGrammar { machine } => to_json(&grammar::Report::of_pushdown(&machine, meter)),
            Self::Survey { grammar } => to_json(&grammar::Survey::of(&grammar, meter)),
            Self::Decide { grammar, words, budget } => {
                to_json(&Ok::<_, Error>(verdicts(&grammar, &words, budget, meter)))
            }
            Self::Pump(game) => to_json(&game.played(meter)),
            Self::Draft { work, kind } => to_json(&Exercise::drafted(&work, kind)),
            Self::Preview { exercise } => to_json(&Examiner::new(exercise)?.preview()),
            Self::Mutate { exercise } => to_json(&Examiner::new(exercise)?.mutation(meter)),
            Self::Mark { exercise, answer } => to_json(&Examiner::new(exercise).map(|examiner| examiner.mark(&answer))),
            Self::CheckSamples { exercise, answer } => to_json(&Ok::<_, Error>(samples::check(&exercise, &answer))),
            Self::MarkAll { sheet, answers } => to_json(&mark_all(&sheet, &answers, meter)),
            Self::Withhold { sheet } => to_json(&assessed::copy(&sheet)),
        })
    }
}
