//! Each construction and decision told as a timeline: a picture and a sentence for every step.
//!
//! The algorithms run first and at full speed. A story is then read off their results, if they are small enough to
//! draw.

mod combining;
mod deciding;
mod expressions;
mod report;
mod simplifying;
mod story;
mod writing;

use serde::{Deserialize, Serialize};

pub use self::{
    expressions::from_expression,
    report::{Listing, Outcome, Report},
    story::{Source, Story},
};
use super::{Automaton, Dfa, Nfa, StateId, product::Operator, regex::Dialect, subset::Subsets};
use crate::{
    Error, Result,
    diagram::Graph,
    limits::{self, Meter},
    prose::{list, quote},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Operation {
    RemoveEmptyMoves,
    Determinize,
    Minimize,
    ToExpression(Dialect),
    Complement,
    Star,
    Reversal,
    Emptiness,
    Finiteness,
    Product(Operator),
    Concatenation,
    Equivalence,
    Inclusion,
    Commutation,
    /// Moore to Mealy, or Mealy to Moore.
    Convert,
    Serial,
}

impl Operation {
    pub fn is_binary(self) -> bool {
        matches!(self, Self::Product(_) | Self::Concatenation | Self::Equivalence | Self::Inclusion | Self::Serial)
    }

    /// Works on two titled machines, or on the first alone.
    pub fn tell(self, machines: [(&str, &Automaton); 2], meter: &Meter) -> Result<Report> {
        if machines.iter().take(1 + usize::from(self.is_binary())).any(|(_, automaton)| automaton.kind.writes()) {
            return writing::tell(self, machines, meter);
        }
        let [first, second] = machines.map(|(title, automaton)| Character::new(title, automaton));
        let (first, second) = (first?, second?);
        match self {
            Self::RemoveEmptyMoves => simplifying::remove_empty_moves(&first, meter),
            Self::Determinize => simplifying::determinize(&first, meter),
            Self::Minimize => simplifying::minimize(&first, meter),
            Self::ToExpression(dialect) => expressions::to_expression(&first, dialect, meter),
            Self::Complement => combining::complement(&first, meter),
            Self::Star => combining::star(&first, meter),
            Self::Reversal => Ok(combining::reversal(&first)),
            Self::Emptiness => Ok(deciding::emptiness(&first)),
            Self::Finiteness => Ok(deciding::finiteness(&first)),
            Self::Commutation => deciding::commutation(&first, meter),
            Self::Convert | Self::Serial => Err(Error::invalid("That is for Moore and Mealy machines.")),
            Self::Product(operator) => combining::product(Character::over_both([first, second])?, operator, meter),
            Self::Concatenation => combining::concatenation(Character::over_both([first, second])?, meter),
            Self::Equivalence => deciding::compare(Character::over_both([first, second])?, Operator::XOR, meter),
            Self::Inclusion => deciding::compare(Character::over_both([first, second])?, Operator::AND_NOT, meter),
        }
    }
}

/// A machine in a story.
#[derive(Clone)]
struct Character {
    title: String,
    nfa: Nfa,
    /// For the first states. Any others go by their numbers, which spares a large machine its names.
    names: Vec<String>,
}

impl Character {
    fn new(title: &str, automaton: &Automaton) -> Result<Self> {
        let (nfa, lying_on) = Nfa::compile(automaton)?;
        let own = automaton.states.iter().map(|state| state.name.clone());
        let between = lying_on
            .iter()
            .enumerate()
            .map(|(index, &(from, _))| format!("{}·{}", automaton.states[from].name, index + 1));
        Ok(Self { title: title.into(), names: own.chain(between).collect(), nfa })
    }

    /// A result, whose states are named by `name` if it is small enough for names to help.
    fn made(nfa: Nfa, name: impl Fn(StateId) -> String) -> Self {
        let named = if nfa.len() <= limits::DRAWN_STATES { nfa.len() } else { 0 };
        Self { title: "Result".into(), names: (0..named).map(name).collect(), nfa }
    }

    fn over_both(machines: [Self; 2]) -> Result<[Self; 2]> {
        let [left, right] = super::product::over_both([&machines[0].nfa, &machines[1].nfa])?;
        let [first, second] = machines;
        Ok([Self { nfa: left, ..first }, Self { nfa: right, ..second }])
    }

    fn name(&self, state: StateId) -> String {
        self.names.get(state).cloned().unwrap_or_else(|| state.to_string())
    }

    fn quoted(&self, state: StateId) -> String {
        quote(self.name(state))
    }

    fn list(&self, states: impl IntoIterator<Item = StateId>) -> String {
        list(states.into_iter().map(|state| self.quoted(state)), "and")
    }

    /// `{1,2}`, or `∅`.
    fn set(&self, states: &[StateId]) -> String {
        let names: Vec<String> = states.iter().take(60).map(|&state| self.name(state)).collect();
        if states.is_empty() { "∅".into() } else { format!("{{{}}}", names.join(",")) }
    }

    /// A result whose states are sets of this machine's. They are named by their members, or by letters if that is
    /// long.
    fn of_sets(&self, nfa: Nfa, members: impl Fn(StateId) -> Vec<StateId>) -> Self {
        let mut result = Self::made(nfa, |state| self.set(&members(state)));
        if result.names.iter().any(|name| name.chars().count() > 13) {
            let letter = |state: usize| char::from(b'A' + (state % 26) as u8).to_string().repeat(1 + state / 26);
            result
                .names
                .iter_mut()
                .enumerate()
                .filter(|(_, name)| *name != "∅")
                .for_each(|(state, name)| *name = letter(state));
        }
        result
    }

    /// The same language as a complete DFA, and a sentence on what that took, if it took anything.
    fn completed(&self, meter: &Meter) -> Result<(Self, Dfa, String)> {
        let title = self.title.clone();
        if !self.nfa.is_deterministic() {
            let mut subsets = Subsets::new(&self.nfa);
            let dfa = subsets.finish(meter)?;
            let note = format!("{title} is not deterministic, so the subset construction comes first. ");
            return Ok((
                Self {
                    title: format!("{title} as a DFA"),
                    ..self.of_sets(dfa.to_nfa(), |state| subsets.members(state))
                },
                dfa,
                note,
            ));
        }
        let (dfa, mut names, mut note) = (Dfa::completing(&self.nfa)?, self.names.clone(), String::new());
        if dfa.len() > self.nfa.len() {
            names.push("∅".into());
            note = format!("The moves that {title} lacks go to a new dead state, “∅”. ");
        }
        Ok((Self { title, nfa: dfa.to_nfa(), names }, dfa, note))
    }

    fn automaton(&self) -> Automaton {
        self.nfa.to_automaton(|state| self.name(state))
    }

    /// `None` if it is too large to draw.
    fn graph(&self) -> Option<Graph> {
        let small =
            self.nfa.len() <= limits::DRAWN_STATES && limits::is_editable(self.nfa.len(), self.nfa.moves().len());
        small.then(|| self.automaton().picture())?
    }
}
