//! A whole construction: its working, and its conclusion.

use super::{
    named::{NamedNfa, Preparation},
    step::{Answer, Derived, Difference, Question, Step},
};
use crate::{
    Result,
    automata::{Dfa, Nfa, commutation::Commutation, decide::Pump, product::over_both, regex::Regex},
    limits::Meter,
    model::{Automaton, StateId, Word},
};

/// A machine, and what the user calls it.
pub type Titled<'a> = (&'a str, &'a Automaton);

pub struct Worked {
    /// `None` if there is too much to draw.
    pub working: Option<Working>,
    pub conclusion: Conclusion,
}

pub enum Conclusion {
    Acceptor(NamedNfa),
    Transducer(Box<Automaton>),
    Expression(Regex),
    Commutation(Commutation),
    /// `None` if the language is empty.
    ShortestWord(Option<Word>),
    /// `None` if the language is finite.
    Pump(Option<Pump>),
    /// With a word that bears out a "no", and whether the first machine is the one that accepts it.
    Comparison {
        pairs: usize,
        witness: Option<(Word, bool)>,
    },
    OutputComparison(Option<Difference>),
}

pub struct Working {
    pub sources: Vec<Source>,
    /// What the steps build. A conclusion may have less, if its last step takes states away.
    pub result: Automaton,
    pub steps: Vec<Step>,
}

/// A machine as the construction takes it.
pub struct Source {
    pub title: String,
    pub machine: Automaton,
    /// As in `NamedNfa`.
    pub legend: Vec<String>,
    pub preparation: Option<Preparation>,
}

impl Source {
    /// `None` if it is too large to draw.
    pub(super) fn of((title, machine): Titled) -> Option<Self> {
        let machine = machine.is_drawable().then(|| Automaton { notes: Vec::new(), ..machine.clone() })?;
        Some(Self { title: title.into(), machine, legend: Vec::new(), preparation: None })
    }

    pub(super) fn of_nfa(input: &Input) -> Option<Self> {
        let Input { title, named, preparation } = input;
        Some(Self {
            title: (*title).into(),
            machine: named.drawable()?,
            legend: named.legend.clone(),
            preparation: *preparation,
        })
    }
}

/// A finite automaton that a construction works on.
pub(super) struct Input<'a> {
    pub title: &'a str,
    pub named: NamedNfa,
    pub preparation: Option<Preparation>,
}

impl<'a> Input<'a> {
    pub fn new((title, automaton): Titled<'a>) -> Result<Self> {
        Ok(Self { title, named: NamedNfa::compile(automaton)?, preparation: None })
    }

    /// Both, over the symbols of either.
    pub fn pair(machines: [Titled<'a>; 2]) -> Result<[Self; 2]> {
        let mut inputs = [Self::new(machines[0])?, Self::new(machines[1])?];
        [inputs[0].named.nfa, inputs[1].named.nfa] = over_both([inputs[0].nfa(), inputs[1].nfa()])?;
        Ok(inputs)
    }

    pub fn nfa(&self) -> &Nfa {
        &self.named.nfa
    }

    pub fn completed(&self, meter: &Meter) -> Result<(Self, Dfa)> {
        let (named, dfa, preparation) = self.named.completed(meter)?;
        Ok((Self { title: self.title, named, preparation }, dfa))
    }
}

impl Working {
    /// With no steps yet. Each argument is `None` if it is too large to draw.
    pub(super) fn begin(sources: impl IntoIterator<Item = Option<Source>>, result: Option<Automaton>) -> Option<Self> {
        Some(Self { sources: sources.into_iter().collect::<Option<_>>()?, result: result?, steps: Vec::new() })
    }

    pub(super) fn ask(&mut self, question: Question, answer: Answer) {
        self.steps.push(Step { question, answer });
    }

    /// A question whose answer is some states. If there are none, it is not worth a step.
    pub(super) fn ask_for_any(&mut self, question: Question, states: impl Iterator<Item = StateId>) {
        let states: Vec<StateId> = states.collect();
        if !states.is_empty() {
            self.ask(question, Answer::States(states));
        }
    }

    /// The steps that find the result from its start, edge by edge.
    pub(super) fn unfolded(mut self, origin: impl Fn(StateId) -> Vec<Vec<StateId>>) -> Self {
        let derived = |state| Derived { state, origin: origin(state) };
        self.ask(Question::Start, Answer::Derived(self.result.starts().map(derived).collect()));
        for ((from, to), labels) in self.result.bundles() {
            let question = Question::Target { from: derived(from), on: labels.into_iter().cloned().collect() };
            self.steps.push(Step { question, answer: Answer::Derived(vec![derived(to)]) });
        }
        self
    }

    pub(super) fn ask_for_ends(&mut self) {
        let states = &self.result.states;
        let accepting = (0..states.len()).filter(|&state| states[state].accepting).collect();
        self.ask(Question::StartsAndAccepting, Answer::Ends { starts: self.result.starts().collect(), accepting });
    }
}
