//! The public face of every kind of machine.

pub mod described;
pub mod grammar;
mod load;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use crate::{
    Error, Result,
    automata::{
        Nfa,
        decide::witness,
        elimination::to_regex,
        minimize::minimize,
        product::{Operator, product},
        regex::{Dialect, Regex},
        run::Runner,
        subset::determinize,
        transducer::{self, Table, compose, distinguish, tables},
    },
    eilenberg::{self, program::Program},
    formats::{dot, jflap, text},
    grammar::{Grammar, pushdown},
    limits::{self, Meter},
    model::{Alphabet, Automaton, MachineKind, Symbol},
};

/// A machine of any kind, or a grammar. It never changes: each construction makes a new one.
///
/// ```
/// use logical_piano::{Dialect, Machine, Verdict};
///
/// let drawn = Machine::load("start: p\naccept: q\np -> p: a\np -> q: b")?;
/// assert_eq!(drawn.run("aab", None).verdict, Verdict::Accept);
/// assert_eq!(drawn.to_regex()?, "a*b");
///
/// let typed = Machine::from_regex("b + aab", Dialect::Textbook)?;
/// assert_eq!(drawn.difference_from(&typed)?, Some(vec!["a".into(), "b".into()]));
/// # Ok::<(), logical_piano::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Machine {
    runner: Runner,
    /// The machine as it was written. A construction's result has none until it is exported.
    written: Option<Automaton>,
    /// What runs in place of `runner`.
    engine: Option<Engine>,
    warnings: Vec<String>,
    /// The expression that it was made from, if that has a `.` or a `[^…]`. An exercise gives those its own alphabet.
    open_expression: Option<Arc<Regex>>,
}

#[derive(Clone, Debug)]
enum Engine {
    Program(Arc<Program>),
    Grammar { grammar: Arc<Grammar>, alphabet: Alphabet, text: String },
}

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// Some branch accepted.
    Accept,
    /// No branch can.
    Reject,
    /// The budget of steps ran out first.
    Undecided,
}

/// The result of running a word.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Run {
    /// How it ended.
    pub verdict: Verdict,
    /// What each branch that read all the input wrote or, if none did, the one that read most. Empty for a finite
    /// automaton.
    /// A Turing machine gives its tapes.
    pub outputs: Vec<String>,
    /// The transitions taken, over all branches.
    pub steps: usize,
}

/// A format in which a machine can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// The short text form that `Machine::load` reads.
    Text,
    /// JFLAP 7's. Whatever had to change to fit it is told in notes on the diagram.
    Jff,
    /// Graphviz's.
    Dot,
}

impl From<Nfa> for Machine {
    fn from(nfa: Nfa) -> Self {
        Self { runner: nfa.into(), written: None, engine: None, warnings: Vec::new(), open_expression: None }
    }
}

impl Machine {
    pub(crate) fn written(automaton: Automaton) -> Result<Self> {
        let program = automaton.kind.needs_engine().then(|| Program::new(&automaton)).transpose()?;
        let engine = program.map(Arc::new).map(Engine::Program);
        Ok(Self {
            runner: Runner::new(&automaton)?,
            engine,
            warnings: automaton.warnings(),
            written: Some(automaton),
            open_expression: None,
        })
    }

    /// The machine as a finite automaton, if it is one.
    pub(crate) fn nfa(&self) -> Result<&Nfa> {
        if self.engine.is_none() && self.transducer().is_none() {
            return Ok(&self.runner.nfa);
        }
        Err(Error::invalid(format!("That is for finite automata, and not for a {}.", self.noun())))
    }

    fn noun(&self) -> &'static str {
        match &self.engine {
            Some(Engine::Program(program)) => program.kind.noun(),
            Some(Engine::Grammar { .. }) => self.written.as_ref().map_or("grammar", |written| written.kind.noun()),
            None if self.transducer().is_some() => "Moore or Mealy machine",
            None => "finite automaton",
        }
    }

    pub(crate) fn transducer(&self) -> Option<&Automaton> {
        self.written.as_ref().filter(|automaton| automaton.kind.is_moore_or_mealy())
    }

    /// Both machines as tables, if both write.
    fn tables<'m>(&'m self, other: &'m Self) -> Result<Option<[Table<'m>; 2]>> {
        self.transducer().zip(other.transducer()).map(|(a, b)| tables([("this one", a), ("the other", b)])).transpose()
    }

    fn product(&self, other: &Self, operator: Operator) -> Result<Self> {
        match self.tables(other)? {
            Some(tables) => Self::written(compose::product(&tables, operator, &Meter::default())?.0),
            None => Ok(product([self.nfa()?, other.nfa()?], operator, &Meter::default())?.into()),
        }
    }

    /// How many states it has. A grammar has none.
    pub fn state_count(&self) -> usize {
        self.written.as_ref().map_or(self.runner.nfa.len(), |automaton| automaton.states.len())
    }

    /// What was legal in its source, but probably not meant.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Runs a word that is cut into characters or, where the alphabet has named symbols, at spaces and by longest
    /// match.
    pub fn run(&self, word: &str, max_steps: Option<usize>) -> Run {
        self.run_symbols(&self.alphabet().split(word), max_steps)
    }

    pub(crate) fn alphabet(&self) -> &Alphabet {
        match &self.engine {
            Some(Engine::Program(program)) => &program.alphabet,
            Some(Engine::Grammar { alphabet, .. }) => alphabet,
            None => &self.runner.nfa.alphabet,
        }
    }

    /// Runs a word given symbol by symbol. By default, only a finite or pushdown automaton has no budget.
    pub fn run_symbols(&self, word: &[impl AsRef<str>], max_steps: Option<usize>) -> Run {
        let budget = max_steps.unwrap_or(limits::engine_steps(word.len()));
        let meter = Meter::default();
        let (accepted, outputs, steps) = match (&self.engine, self.transducer()) {
            (Some(Engine::Program(program)), _) => {
                let result = match self.written.as_ref().filter(|own| own.kind == MachineKind::Pushdown) {
                    Some(own) if max_steps.is_none() => {
                        pushdown::decide(own, program, word, limits::steps_before_parsing(word.len()), &meter)
                    }
                    _ => eilenberg::run::run(program, word, budget, &meter),
                };
                (result.accepted, result.outputs, result.steps)
            }
            (Some(Engine::Grammar { grammar, .. }), _) => {
                let found = grammar.decide(word, budget, &meter);
                (found.accepted, Vec::new(), found.steps)
            }
            (None, Some(automaton)) => {
                let (run, outputs) =
                    transducer::run::run(automaton, word, max_steps.unwrap_or(word.len() + limits::RUN_STEPS));
                let alphabet = automaton.output_alphabet();
                (run.accepted, outputs.iter().map(|output| alphabet.join(output)).collect(), run.steps)
            }
            (None, None) => {
                let run = self.runner.run(word, max_steps.unwrap_or(usize::MAX));
                (run.accepted, Vec::new(), run.steps)
            }
        };
        let verdict =
            accepted.map_or(Verdict::Undecided, |accepted| if accepted { Verdict::Accept } else { Verdict::Reject });
        Run { verdict, outputs, steps }
    }

    /// A complete DFA, by the subset construction.
    pub fn determinize(&self) -> Result<Self> {
        Ok(determinize(self.nfa()?, &Meter::default())?.to_nfa().into())
    }

    /// The minimal complete DFA, in which a dead state counts; or the minimal Moore or Mealy machine.
    pub fn minimize(&self) -> Result<Self> {
        match self.transducer() {
            Some(automaton) => Self::written(Table::new(automaton, "this one", automaton.alphabet())?.minimize().0),
            None => Ok(minimize(&determinize(self.nfa()?, &Meter::default())?).0.to_nfa().into()),
        }
    }

    /// How many states the least DFA has, if it may leave out a dead state.
    pub(crate) fn least_states(&self) -> Result<usize> {
        Ok(self.minimize()?.runner.nfa.is_useful().into_iter().filter(|&useful| useful).count().max(1))
    }

    /// The words that both accept; or, of two machines that write 0 and 1, the "and" of their outputs.
    pub fn intersect(&self, other: &Self) -> Result<Self> {
        self.product(other, Operator::AND)
    }

    /// The words that either accepts; or the "or" of their outputs.
    pub fn union(&self, other: &Self) -> Result<Self> {
        self.product(other, Operator::OR)
    }

    /// The words over its alphabet that it rejects.
    pub fn complement(&self) -> Result<Self> {
        Ok(determinize(self.nfa()?, &Meter::default())?.complement().to_nfa().into())
    }

    /// A shortest word that just one of the two accepts or on which they write differently, or `None` if they are
    /// equivalent.
    pub fn difference_from(&self, other: &Self) -> Result<Option<Vec<String>>> {
        let word = match self.tables(other)? {
            Some([a, b]) => distinguish([&a, &b], [a.start, b.start], &Meter::default())?,
            None => witness([self.nfa()?, other.nfa()?], Operator::XOR, &Meter::default())?,
        };
        Ok(word.map(|word| word.iter().map(Symbol::to_string).collect()))
    }

    /// An expression for its language, in the programming dialect.
    pub fn to_regex(&self) -> Result<String> {
        Ok(to_regex(self.nfa()?, Dialect::Programming, &Meter::default())?.to_string())
    }

    pub(crate) fn automaton(&self) -> Automaton {
        self.written.clone().unwrap_or_else(|| self.runner.nfa.to_automaton(|state| format!("q{state}")))
    }

    /// The machine written in `format`.
    pub fn export(&self, format: Format) -> Result<String> {
        // A grammar's pushdown automaton is run by the parser, which always ends, but is written as an automaton.
        match (format, self.engine.as_ref().filter(|_| self.written.is_none())) {
            (Format::Text, Some(Engine::Grammar { text, .. })) => Ok(text.clone()),
            (Format::Jff, Some(Engine::Grammar { grammar, .. })) => jflap::write_grammar(grammar),
            (Format::Dot, Some(Engine::Grammar { .. })) => Err(Error::invalid("A grammar has no diagram.")),
            (Format::Dot, _) => Ok(dot::write(&self.automaton())),
            (Format::Text, _) => Ok(text::write(&self.automaton())),
            (Format::Jff, _) => jflap::write(&self.automaton()).map(|(file, _)| file),
        }
    }
}
