//! An NFA whose states have names, and the names that constructions give to new states.

use crate::{
    Result,
    automata::{Dfa, Nfa, subset::Subsets},
    diagram::Ends,
    limits::{self, Meter},
    model::{Automaton, StateId},
};

#[derive(Clone)]
pub struct NamedNfa {
    pub nfa: Nfa,
    /// For the first states. Any others go by their numbers, which spares a large machine its names.
    pub(super) names: Vec<String>,
    /// For the first states, what each stands for, if its name does not say.
    pub legend: Vec<String>,
}

/// What had to be done to a machine to make it a complete DFA.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preparation {
    Determinized,
    DeadStateAdded,
}

/// `{1,2}`, or `∅`.
pub fn set_name(states: &[StateId], name: impl Fn(StateId) -> String) -> String {
    let names: Vec<String> = states.iter().take(60).map(|&state| name(state)).collect();
    if states.is_empty() { "∅".into() } else { format!("{{{}}}", names.join(",")) }
}

/// The name of some states that have been merged.
pub fn block_name(members: &[StateId], name: impl Fn(StateId) -> String) -> String {
    match (members, set_name(members, &name)) {
        ([only], _) => name(*only),
        (_, set) if set.chars().count() <= 16 => set,
        _ => format!("{}+{}", name(members[0]), members.len() - 1),
    }
}

impl NamedNfa {
    pub(super) fn compile(automaton: &Automaton) -> Result<Self> {
        let (nfa, lying_on) = Nfa::compile(automaton)?;
        let own = automaton.states.iter().map(|state| state.name.clone());
        let between = |(index, &(from, _)): (usize, &Ends)| format!("{}·{}", automaton.states[from].name, index + 1);
        let legend = automaton.states.iter().map(|state| state.caption.clone()).collect();
        Ok(Self { names: own.chain(lying_on.iter().enumerate().map(between)).collect(), nfa, legend })
    }

    /// Its states are named by `name` if it is small enough for names to help.
    pub(super) fn new(nfa: Nfa, name: impl Fn(StateId) -> String) -> Self {
        let named = if nfa.len() <= limits::DRAWN_STATES { nfa.len() } else { 0 };
        Self { names: (0..named).map(name).collect(), nfa, legend: Vec::new() }
    }

    /// Another machine on the same states.
    pub(super) fn with(&self, nfa: Nfa) -> Self {
        Self { nfa, names: self.names.clone(), legend: self.legend.clone() }
    }

    pub fn name(&self, state: StateId) -> String {
        self.names.get(state).cloned().unwrap_or_else(|| state.to_string())
    }

    pub(super) fn set_name(&self, states: &[StateId]) -> String {
        set_name(states, |state| self.name(state))
    }

    /// A machine whose states are sets of this one's. They are named by their members, or by letters if that is long.
    pub(super) fn of_sets(&self, nfa: Nfa, members: impl Fn(StateId) -> Vec<StateId>) -> Self {
        let mut result = Self::new(nfa, |state| self.set_name(&members(state)));
        if result.names.iter().any(|name| name.chars().count() > 13) {
            let letter = |state: usize| char::from(b'A' + (state % 26) as u8).to_string().repeat(1 + state / 26);
            let mut letters = (0..).map(letter);
            for (state, name) in result.names.iter_mut().enumerate() {
                let letter = (!members(state).is_empty()).then(|| letters.next()).flatten();
                result.legend.push(letter.map(|letter| std::mem::replace(name, letter)).unwrap_or_default());
            }
        }
        result
    }

    /// The same language as a complete DFA, and what that took, if it took anything.
    pub(super) fn completed(&self, meter: &Meter) -> Result<(Self, Dfa, Option<Preparation>)> {
        if !self.nfa.is_deterministic() {
            let mut subsets = Subsets::new(&self.nfa);
            let dfa = subsets.finish(meter)?;
            let named = self.of_sets(dfa.to_nfa(), |state| subsets.members(state));
            return Ok((named, dfa, Some(Preparation::Determinized)));
        }
        let dfa = Dfa::completing(&self.nfa)?;
        let has_grown = dfa.len() > self.nfa.len();
        let mut named = self.with(dfa.to_nfa());
        named.names.extend(has_grown.then(|| "∅".into()));
        Ok((named, dfa, has_grown.then_some(Preparation::DeadStateAdded)))
    }

    fn automaton(&self) -> Option<Automaton> {
        limits::is_editable(self.nfa.len(), self.nfa.moves().len())
            .then(|| self.nfa.to_automaton(|state| self.name(state)))
    }

    /// With its legend as captions. `None` if it is too large for the page to edit.
    pub fn editable(&self) -> Option<Automaton> {
        let mut automaton = self.automaton()?;
        automaton.states.iter_mut().zip(&self.legend).for_each(|(state, meaning)| state.caption.clone_from(meaning));
        Some(automaton)
    }

    /// `None` if it is too large to draw.
    pub(super) fn drawable(&self) -> Option<Automaton> {
        (self.nfa.len() <= limits::DRAWN_STATES).then(|| self.automaton())?.filter(Automaton::is_drawable)
    }
}
