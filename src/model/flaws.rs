//! What keeps an automaton from being a complete DFA: its contradictions and omissions.

use indexmap::IndexMap;

use super::{
    alphabet::{Symbol, Word},
    automaton::{Automaton, StateId},
    display::show,
};
use crate::prose::{list, quote};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Flaw {
    pub state: StateId,
    pub sentence: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Flaws {
    /// Why it is not deterministic.
    pub contradictions: Vec<Flaw>,
    /// Why it is not complete. One for each state that lacks a move.
    pub omissions: Vec<Flaw>,
}

impl Flaws {
    pub fn of(automaton: &Automaton) -> Self {
        let mut flaws = Self::default();
        let name = |state: StateId| quote(&automaton.states[state].name);
        let alphabet = automaton.alphabet();
        for state in automaton.starts().skip(1) {
            flaws.contradictions.push(Flaw { state, sentence: format!("{} is a second start state.", name(state)) });
        }
        for (state, edges) in automaton.outgoing().into_iter().enumerate() {
            let mut contradict =
                |what: String| flaws.contradictions.push(Flaw { state, sentence: format!("{} {what}.", name(state)) });
            let mut targets: IndexMap<&Symbol, Vec<StateId>> = IndexMap::new();
            let mut words: Vec<&Word> =
                edges.iter().map(|&edge| &automaton.edges[edge].label.read).filter(|word| !word.is_empty()).collect();
            for edge in edges.into_iter().map(|edge| &automaton.edges[edge]) {
                match &edge.label.read[..] {
                    [] => contradict(format!("has an empty move to {}", name(edge.to))),
                    [symbol] => targets.entry(symbol).or_default().push(edge.to),
                    word => {
                        if !automaton.kind.is_moore_or_mealy() {
                            contradict(format!("reads {} in one move", quote(show(word))));
                        }
                        targets.entry(&word[0]).or_default();
                    }
                }
            }
            // A Moore or Mealy machine may read whole words, if none begins another.
            words.sort();
            for pair in words
                .windows(2)
                .filter(|pair| automaton.kind.is_moore_or_mealy() && pair[1].len() > 1 && pair[1].starts_with(pair[0]))
            {
                contradict(match pair[0] == pair[1] {
                    true => format!("has two moves that read {}", quote(show(pair[0]))),
                    false => format!("can read both {} and {}", quote(show(pair[0])), quote(show(pair[1]))),
                });
            }
            for (&symbol, targets) in targets.iter().filter(|(_, targets)| targets.len() > 1) {
                let targets = list(targets.iter().map(|&to| name(to)), "and");
                contradict(format!("goes to {targets} on {}", quote(show(std::slice::from_ref(symbol)))));
            }
            if targets.len() < alphabet.len() {
                let missing = alphabet.iter().filter(|symbol| !targets.contains_key(symbol));
                let mut missing: Vec<String> =
                    missing.take(7).map(|symbol| quote(show(std::slice::from_ref(symbol)))).collect();
                missing.iter_mut().skip(6).for_each(|last| *last = "others".into());
                flaws
                    .omissions
                    .push(Flaw { state, sentence: format!("{} has no move on {}.", name(state), list(missing, "or")) });
            }
        }
        flaws
    }
}
