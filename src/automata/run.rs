//! Runs a word on all branches at once: the machine is in a set of states.

use super::{
    Nfa,
    nfa::{Closer, Move},
};
use crate::{
    Result,
    diagram::Ends,
    model::{Automaton, StateId, Symbol},
    timeline::Checkpoints,
};

/// An automaton made ready to run.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Runner {
    pub nfa: Nfa,
    /// The edge on which each of the NFA's last states lies, for edges that read several symbols.
    lying_on: Vec<Ends>,
}

/// How a run ended, and after how many transitions. `accepted` is `None` if the budget ran out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RunResult {
    pub accepted: Option<bool>,
    pub steps: usize,
}

/// Where the machine is after a symbol, and how it got there.
#[derive(Clone, Debug, Default)]
pub struct Moment {
    /// Those reached by reading come first, then those that empty moves add.
    pub states: Vec<StateId>,
    pub taken: Vec<Move>,
}

impl From<Nfa> for Runner {
    fn from(nfa: Nfa) -> Self {
        Self { nfa, lying_on: Vec::new() }
    }
}

impl Runner {
    pub fn new(automaton: &Automaton) -> Result<Self> {
        Nfa::compile(automaton).map(|(nfa, lying_on)| Self { nfa, lying_on })
    }

    /// The edge that `state` lies on, if it is not one of the automaton's own.
    pub fn lying_on(&self, state: StateId) -> Option<Ends> {
        (state + self.lying_on.len()).checked_sub(self.nfa.len()).map(|index| self.lying_on[index])
    }

    fn settle(&self, seeds: Vec<StateId>, mut taken: Vec<Move>, closer: &mut Closer) -> Moment {
        let states = closer.close(&self.nfa, seeds);
        taken.extend(states.iter().flat_map(|&state| self.nfa.moves_on(state, None)));
        Moment { states, taken }
    }

    fn begin(&self, closer: &mut Closer) -> Moment {
        self.settle(self.nfa.starts.clone(), Vec::new(), closer)
    }

    fn read(&self, moment: &Moment, symbol: &str, closer: &mut Closer) -> Moment {
        let Some(symbol) = self.nfa.alphabet.index(symbol) else { return Moment::default() };
        let taken: Vec<Move> =
            moment.states.iter().flat_map(|&state| self.nfa.moves_on(state, Some(symbol))).copied().collect();
        self.settle(taken.iter().map(|step| step.to()).collect(), taken, closer)
    }

    fn accepts(&self, moment: &Moment) -> bool {
        moment.states.iter().any(|&state| self.nfa.accepting[state])
    }

    /// Runs `word`, taking at most `budget` transitions over all branches.
    pub fn run(&self, word: &[impl AsRef<str>], budget: usize) -> RunResult {
        let closer = &mut Closer::new(&self.nfa);
        let mut moment = self.begin(closer);
        let mut steps = 0usize;
        let mut symbols = word.iter();
        loop {
            steps = steps.saturating_add(moment.taken.iter().filter(|step| self.lying_on(step.to()).is_none()).count());
            match symbols.next() {
                _ if steps > budget => return RunResult { accepted: None, steps: budget },
                Some(symbol) if !moment.states.is_empty() => moment = self.read(&moment, symbol.as_ref(), closer),
                _ => return RunResult { accepted: Some(self.accepts(&moment)), steps },
            }
        }
    }

    fn advance(&self, word: &[Symbol]) -> impl FnMut(&mut Moment, usize) {
        let mut closer = Closer::new(&self.nfa);
        move |moment, step| *moment = self.read(moment, &word[step], &mut closer)
    }

    /// The run as a timeline, with a step for each symbol.
    pub fn record(&self, word: &[Symbol]) -> Checkpoints<Moment> {
        Checkpoints::record(self.begin(&mut Closer::new(&self.nfa)), word.len(), self.advance(word))
    }

    /// Where the machine is after `step` symbols of a recorded `word`.
    pub fn moment(&self, word: &[Symbol], run: &Checkpoints<Moment>, step: usize) -> Moment {
        run.at(step, self.advance(word))
    }
}
