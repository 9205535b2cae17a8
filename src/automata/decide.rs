//! Questions about languages. Each "no" comes with a word that shows it: the shortest, and of those the first.

use std::collections::VecDeque;

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{
    Nfa,
    nfa::{Closer, Move},
    product::{Operator, over_both},
    subset::Subsets,
};
use crate::{
    Result,
    limits::{self, Meter},
    model::{StateId, Word},
};

/// A breadth-first search of the pairs of sets that two machines can be in after the same word.
pub struct Search<'n> {
    pub sides: [Subsets<'n>; 2],
    /// Each pair in order of discovery, with the pair and the symbol that first led to it.
    pub pairs: IndexMap<[StateId; 2], Option<(usize, usize)>, FxBuildHasher>,
    /// Whether the last pair is one at which the operator holds.
    pub found: bool,
}

impl<'n> Search<'n> {
    /// Searches machines over one alphabet, until `operator` holds of their verdicts.
    pub fn run(machines: [&'n Nfa; 2], operator: Operator, meter: &Meter) -> Result<Self> {
        let mut search = Self { sides: machines.map(Subsets::new), pairs: IndexMap::default(), found: false };
        search.visit([0, 0], None, operator);
        let mut from = 0;
        while let Some((&[p, q], _)) = search.pairs.get_index(from) {
            for symbol in 0..machines[0].alphabet.len() {
                if search.found {
                    return Ok(search);
                }
                let pair = [search.sides[0].next(p, symbol, meter)?, search.sides[1].next(q, symbol, meter)?];
                search.visit(pair, Some((from, symbol)), operator);
            }
            meter.check(limits::STATES, search.pairs.len())?;
            from += 1;
        }
        Ok(search)
    }

    fn visit(&mut self, pair: [StateId; 2], from: Option<(usize, usize)>, operator: Operator) {
        self.pairs.entry(pair).or_insert(from);
        self.found = operator.of(self.sides[0].accepts(pair[0]), self.sides[1].accepts(pair[1]));
    }

    /// The word that first led to the pair at `index`.
    pub fn word_to(&self, index: usize) -> Vec<usize> {
        let steps = std::iter::successors(self.pairs[index], |&(from, _)| self.pairs[from]);
        let mut word: Vec<usize> = steps.map(|(_, symbol)| symbol).collect();
        word.reverse();
        word
    }
}

/// A word on which `operator` holds of the two machines' verdicts: with `XOR`, one that tells them apart.
pub fn witness(machines: [&Nfa; 2], operator: Operator, meter: &Meter) -> Result<Option<Word>> {
    let machines = over_both(machines)?;
    let search = Search::run(machines.each_ref(), operator, meter)?;
    Ok(search.found.then(|| machines[0].alphabet.word(search.word_to(search.pairs.len() - 1))))
}

/// This can take exponential time, which `shortest_accepted` never does.
pub fn shortest_rejected(nfa: &Nfa, meter: &Meter) -> Result<Option<Word>> {
    let loops = (0..nfa.alphabet.len()).map(|symbol| Move::new(0, Some(symbol), 0));
    let everything = Nfa::new(nfa.alphabet.clone(), vec![0], vec![true], loops.collect());
    witness([&everything, nfa], Operator::AND_NOT, meter)
}

pub fn shortest_accepted(nfa: &Nfa) -> Option<Word> {
    shortest_path(nfa, &nfa.starts, nfa.accepting_states())
}

/// The shortest word that leads from one of `starts` to one of `goals`.
fn shortest_path(nfa: &Nfa, starts: &[StateId], goals: impl Iterator<Item = StateId>) -> Option<Word> {
    // How many symbols each state is from a goal. Empty moves are free, so they join the front of the queue.
    let backwards = nfa.reversed();
    let mut distance = vec![usize::MAX; nfa.len()];
    let mut queue: VecDeque<(StateId, usize)> = goals.map(|goal| (goal, 0)).collect();
    while let Some((state, far)) = queue.pop_front() {
        if far < distance[state] {
            distance[state] = far;
            for step in backwards.moves_from(state) {
                if step.symbol().is_some() {
                    queue.push_back((step.to(), far + 1))
                } else {
                    queue.push_front((step.to(), far))
                }
            }
        }
    }
    let length = starts.iter().map(|&start| distance[start]).min().filter(|&length| length != usize::MAX)?;
    let mut closer = Closer::new(nfa);
    let mut current = starts.to_vec();
    let mut word = Vec::new();
    for remaining in (0..length).rev() {
        let onward = closer.close(nfa, current).into_iter().flat_map(|state| nfa.moves_from(state));
        let onward: Vec<&Move> = onward.filter(|step| distance[step.to()] == remaining).collect();
        let symbol = onward.iter().filter_map(|step| step.symbol()).min()?;
        current = onward.iter().filter(|step| step.symbol() == Some(symbol)).map(|step| step.to()).collect();
        word.push(symbol);
    }
    Some(nfa.alphabet.word(word))
}

/// Proof that a language is infinite: it holds `before`, then `cycle` any number of times, then `after`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pump {
    pub before: Word,
    pub cycle: Word,
    pub after: Word,
    /// The move with which the cycle begins.
    pub first: Move,
}

/// `None` if the language is finite.
pub fn pump(nfa: &Nfa) -> Option<Pump> {
    let useful = nfa.is_useful();
    let component = components(nfa);
    let on_cycle =
        |step: &&Move| step.symbol().is_some() && useful[step.from()] && component[step.from()] == component[step.to()];
    let first = *nfa.moves().iter().find(on_cycle)?;
    let home = || [first.from()].into_iter();
    Some(Pump {
        before: shortest_path(nfa, &nfa.starts, home())?,
        cycle: [nfa.label(first).read, shortest_path(nfa, &[first.to()], home())?].concat(),
        after: shortest_path(nfa, &[first.from()], nfa.accepting_states())?,
        first,
    })
}

/// Kosaraju's algorithm: a number for each state, the same for states that can reach each other.
fn components(nfa: &Nfa) -> Vec<Option<StateId>> {
    let mut finished = Vec::new();
    let mut seen = vec![false; nfa.len()];
    let mut stack: Vec<(StateId, bool)> = (0..nfa.len()).map(|state| (state, false)).collect();
    while let Some((state, leaving)) = stack.pop() {
        if leaving {
            finished.push(state);
        } else if !std::mem::replace(&mut seen[state], true) {
            stack.push((state, true));
            stack.extend(nfa.moves_from(state).iter().map(|step| (step.to(), false)));
        }
    }
    let backwards = nfa.reversed();
    let mut component = vec![None; nfa.len()];
    for root in finished.into_iter().rev() {
        let mut stack = vec![root];
        while let Some(state) = stack.pop() {
            if component[state].is_none() {
                component[state] = Some(root);
                stack.extend(backwards.moves_from(state).iter().map(|step| step.to()));
            }
        }
    }
    component
}
