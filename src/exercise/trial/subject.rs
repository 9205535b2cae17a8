//! Any machine or grammar as something to run words on, and to draw words from.

use std::{cell::Cell, sync::Arc};

use indexmap::IndexSet;

use super::words::Effort;
use crate::{
    ErrorKind, Machine, Result, Run, Verdict,
    automata::decide::{shortest_accepted, shortest_rejected},
    document::{Exercise, Work},
    eilenberg::{
        self,
        explore::{Explorer, Goal},
        program::Program,
    },
    exercise::attempt::{Attempt, Form},
    grammar::{Grammar, pushdown},
    limits::{self, Meter},
    model::{Alphabet, Automaton, MachineKind, Symbol, Word, symbol},
    random::Random,
    sequential::{self, Items, Output},
};

/// So many steps are enough for most words on most pushdown automata. Past them, its grammar decides.
const PUSHDOWN_STEPS: usize = 1_000;
const PARSING_STEPS: usize = 3_000_000;

/// How a run ended.
#[derive(Clone, Debug, PartialEq)]
pub struct Ending {
    pub accepts: bool,
    /// As written, with nothing between symbols: all that it can write, or its first tape, or the words that it cuts.
    pub outputs: Vec<String>,
    /// It has more outputs than were listed.
    pub is_partial: bool,
    /// It stopped in a state that has edges, for want of one that fits, or it has failed.
    pub is_stuck: bool,
    /// It stopped in a rejecting state, so its tape is no result.
    pub has_failed: bool,
    pub steps: usize,
}

pub enum Subject {
    /// A finite automaton, an expression, or a Moore or Mealy machine.
    Finite(Box<Machine>),
    Program(Arc<Program>),
    /// The grammar, from which words are drawn, is `None` if it is past a limit.
    Pushdown {
        machine: Box<Automaton>,
        program: Arc<Program>,
        grammar: Option<Arc<Grammar>>,
        is_slow: Cell<bool>,
    },
    Grammar(Arc<Grammar>),
    /// `joins` if its words are compared as one text.
    Sequential {
        machine: Box<sequential::Machine>,
        joins: bool,
    },
}

impl Subject {
    /// `None` for premises and formulas, which run on no words.
    pub fn of(attempt: &Attempt, exercise: &Exercise) -> Result<Option<Self>> {
        Ok(Some(match attempt {
            Attempt::Machine { form: Form::Grammar(grammar), .. } => Self::Grammar(grammar.clone()),
            Attempt::Machine { form: Form::Drawn(automaton), .. } if automaton.kind.needs_engine() => {
                Self::on_engine(automaton)?
            }
            Attempt::Machine { machine, .. } => Self::Finite(machine.clone()),
            Attempt::Sequential { machine, .. } => {
                let joins = matches!(&exercise.reference, Work::Sequential(design) if design.f == 1);
                Self::Sequential { machine: machine.clone(), joins }
            }
            Attempt::Premises(_) | Attempt::Formula { .. } => return Ok(None),
        }))
    }

    pub fn on_engine(automaton: &Automaton) -> Result<Self> {
        let program = Arc::new(Program::new(automaton)?);
        Ok(match automaton.kind {
            MachineKind::Pushdown => Self::Pushdown {
                machine: automaton.clone().into(),
                program,
                grammar: Grammar::of_pushdown(automaton).ok().map(Arc::new),
                is_slow: Cell::new(false),
            },
            _ => Self::Program(program),
        })
    }

    /// Every symbol that it names, markers too.
    pub fn alphabet(&self) -> Alphabet {
        match self {
            Self::Finite(machine) => machine.alphabet().clone(),
            Self::Program(program) | Self::Pushdown { program, .. } => program.alphabet.clone(),
            Self::Grammar(grammar) => grammar.alphabet(),
            Self::Sequential { .. } => Alphabet::default(),
        }
    }

    /// A word that the teacher typed, where `inputs` is the exercise's alphabet.
    pub fn read(&self, typed: &str, inputs: &[Symbol]) -> Word {
        match self {
            Self::Sequential { .. } => typed.chars().map(symbol).collect(),
            _ => Alphabet::new(inputs, self.alphabet().iter()).read(typed),
        }
    }

    /// Whether it has outputs of its own, besides any tape.
    pub fn writes(&self) -> bool {
        match self {
            Self::Finite(machine) => machine.transducer().is_some(),
            Self::Program(program) => program.writes,
            Self::Pushdown { .. } | Self::Grammar(_) => false,
            Self::Sequential { .. } => true,
        }
    }

    /// Whether it is a Turing machine with no accepting state, whose only answer is its tape.
    pub fn only_halts(&self) -> bool {
        let Self::Program(program) = self else { return false };
        program.kind == MachineKind::Turing && program.states.iter().all(|state| !state.accepting)
    }

    /// Whether each word may take a search of its own, which is costly, and proves little when it runs out.
    pub fn rewrites(&self) -> bool {
        matches!(self, Self::Grammar(grammar) if !grammar.is_context_free())
    }

    /// `None` if it does not finish within the budget.
    pub fn run(&self, word: &[Symbol], budget: usize) -> Option<Ending> {
        match self {
            Self::Finite(machine) => {
                let Run { verdict, outputs, steps } = machine.run_symbols(word, None);
                let alphabet = machine.transducer().map(Automaton::output_alphabet).unwrap_or_default();
                let outputs = as_written(outputs, &alphabet);
                (verdict != Verdict::Undecided)
                    .then_some(Ending { outputs, ..Ending::verdict(verdict == Verdict::Accept, steps) })
            }
            Self::Program(program) => run_program(program, word, budget),
            Self::Pushdown { machine, program, is_slow, .. } => {
                let steps = if is_slow.get() { 0 } else { PUSHDOWN_STEPS };
                let result = pushdown::decide(machine, program, word, steps, &Meter::default());
                is_slow.set(result.steps > steps);
                Some(Ending::verdict(result.accepted?, result.steps))
            }
            Self::Grammar(grammar) => parse(grammar, word, if self.rewrites() { budget } else { PARSING_STEPS }),
            Self::Sequential { machine, joins } => {
                let text = |items| if let Items::Text(text) = items { Some(text) } else { None };
                let outputs = match machine.run((*joins).into(), &Items::Text(word.concat())) {
                    Ok(Output::Words(words)) => words.into_iter().filter_map(text).collect(),
                    Ok(Output::Joined(all)) => Vec::from_iter(text(all)),
                    Err(error) if error.kind() == ErrorKind::Limit => return None,
                    _ => return Some(Ending::verdict(false, 0)),
                };
                Some(Ending { outputs, ..Ending::verdict(true, 0) })
            }
        }
    }

    /// Words that it is likely to accept, or to finish on. Only a machine with a tape is held to `inputs`.
    pub fn words(&self, inputs: &[Symbol], effort: Effort, random: &mut Random) -> Vec<Word> {
        match self {
            Self::Grammar(grammar) | Self::Pushdown { grammar: Some(grammar), .. } => {
                grammar.sample_words(effort.words, random)
            }
            Self::Program(program) | Self::Pushdown { program, .. } => {
                let own: Vec<Symbol> = program.alphabet.iter().cloned().collect();
                let symbols = if program.stores.word_on_tape { inputs } else { &own };
                let goals: &[Goal] =
                    if self.only_halts() { &[Goal::Finishing, Goal::Halting] } else { &[Goal::Accepting] };
                goals.iter().flat_map(|&goal| explore(program, symbols, goal, effort, random)).collect()
            }
            Self::Finite(machine) => {
                // These words only share out credit, or show what is accepted. A machine that is too large has fewer.
                let automaton = machine.automaton();
                let program = automaton.is_editable().then(|| Program::new(&automaton).ok()).flatten();
                let found = program.map(|program| explore(&program.into(), inputs, Goal::Accepting, effort, random));
                let rims = machine
                    .nfa()
                    .iter()
                    .flat_map(|nfa| [shortest_accepted(nfa), shortest_rejected(nfa, &Meter::default()).ok().flatten()])
                    .flatten()
                    .collect::<Vec<_>>();
                rims.into_iter().chain(found.into_iter().flatten()).collect()
            }
            Self::Sequential { .. } => {
                let word = |turn| (0..4 + turn % 24).filter_map(|_| random.pick(inputs).cloned()).collect();
                (0..2 * effort.words).map(word).collect()
            }
        }
    }
}

impl Ending {
    fn verdict(accepts: bool, steps: usize) -> Self {
        Self { accepts, outputs: Vec::new(), is_partial: false, is_stuck: false, has_failed: false, steps }
    }
}

fn parse(grammar: &Grammar, word: &[Symbol], budget: usize) -> Option<Ending> {
    let found = grammar.recognize(word, budget);
    Some(Ending::verdict(found.accepted?, found.steps))
}

fn run_program(program: &Arc<Program>, word: &[Symbol], budget: usize) -> Option<Ending> {
    let mut result = eilenberg::run::run_with_head_start(program, word, budget);
    // More outputs could be on their way.
    let accepts = result.accepted.filter(|_| !(program.writes && result.can_go_on))?;
    if !program.writes {
        result.outputs.truncate(1);
    }
    let outputs = as_written(result.outputs, if program.writes { &program.output_alphabet } else { &program.alphabet });
    let is_stuck = result.last_state.is_some_and(|state| !program.states[state].moves.is_empty());
    let has_failed = result.last_state.is_some_and(|state| program.states[state].rejecting);
    let is_partial = program.writes && result.is_partial;
    Some(Ending { accepts, outputs, is_partial, is_stuck: is_stuck || has_failed, has_failed, steps: result.steps })
}

/// Whether symbols are shown with spaces between them depends on the rest of a machine's alphabet, so those go.
pub(super) fn as_written(mut outputs: Vec<String>, alphabet: &Alphabet) -> Vec<String> {
    if alphabet.is_spaced() {
        outputs.iter_mut().for_each(|output| output.retain(|c| c != ' '));
    }
    outputs.sort();
    outputs.dedup();
    outputs
}

/// Looks for words of each length, up to one that could take the machine along all its edges.
fn explore(program: &Arc<Program>, inputs: &[Symbol], goal: Goal, effort: Effort, random: &mut Random) -> Vec<Word> {
    let mut explorer = Explorer::new(program, inputs, goal, Random::seeded(random.below(1 << 30) as u64));
    let longest_read =
        |state: &eilenberg::program::State| state.moves.iter().map(|step| step.reads().max(1)).max().unwrap_or(0);
    let longest =
        (effort.length + program.states.iter().map(longest_read).sum::<usize>()).min(limits::TRIED_LENGTH.most);
    let mut words = IndexSet::new();
    for length in 0..=longest {
        let mut budget = effort.moves * (8 + length);
        // Short words are cheap to try, and make good counterexamples.
        let wanted = if length <= 10 { effort.words / 5 } else { 1 + effort.words / (2 * length) };
        words.extend(std::iter::from_fn(|| explorer.find(length, &mut budget)).take(wanted));
    }
    words.into_iter().collect()
}
