//! From an automaton to an expression, by state elimination.
//!
//! Edges carry expressions. Removing a state replaces each way through it with one edge. The state that adds least
//! to the expressions goes first, which is Delgado and Morais' heuristic.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    Nfa,
    regex::{
        Dialect, Regex,
        simplify::{TermId, Terms},
    },
};
use crate::{
    Result,
    diagram::Ends,
    limits::{self, Meter},
    model::StateId,
};

/// The NFA's useful states, between a new start state and a new accepting one.
pub struct Elimination<'n> {
    nfa: &'n Nfa,
    terms: Terms,
    outgoing: Vec<BTreeMap<StateId, TermId>>,
    incoming: Vec<BTreeSet<StateId>>,
    /// The states still to remove, cheapest first, and what each was filed under.
    queue: BTreeSet<(u64, StateId)>,
    costs: Vec<u64>,
    /// Of all the edges' expressions. Each will be part of the answer, so this shows early that the answer is too long.
    size: usize,
}

impl<'n> Elimination<'n> {
    pub fn new(nfa: &'n Nfa) -> Self {
        let size = nfa.len() + 2;
        let useful = nfa.is_useful();
        let outgoing = vec![BTreeMap::new(); size];
        let incoming = vec![BTreeSet::new(); size];
        let mut this = Self {
            nfa,
            terms: Terms::new(),
            outgoing,
            incoming,
            queue: BTreeSet::new(),
            costs: vec![0; size],
            size: 0,
        };
        // Sums list their parts in order of making, so make the symbols in the alphabet's.
        let symbols: Vec<TermId> = (0..nfa.alphabet.len()).map(|symbol| this.terms.symbol(symbol)).collect();

        let mut labels: BTreeMap<Ends, Vec<TermId>> = BTreeMap::new();
        for step in nfa.moves().iter().filter(|step| useful[step.from()] && useful[step.to()]) {
            labels.entry(step.ends()).or_default().push(step.symbol().map_or(Terms::EMPTY, |symbol| symbols[symbol]));
        }
        let entries = nfa.starts.iter().filter(|&&start| useful[start]).map(|&start| (this.start(), start));
        let exits = nfa.accepting_states().filter(|&state| useful[state]).map(|state| (state, this.end()));
        labels.extend(entries.chain(exits).map(|ends| (ends, vec![Terms::EMPTY])));
        for (ends, choices) in labels {
            this.add(ends, choices);
        }
        (0..nfa.len()).filter(|&state| useful[state]).for_each(|state| this.refile(state));
        this
    }

    pub fn start(&self) -> StateId {
        self.nfa.len()
    }

    pub fn end(&self) -> StateId {
        self.nfa.len() + 1
    }

    pub fn edges(&self) -> impl Iterator<Item = Ends> {
        self.outgoing.iter().enumerate().flat_map(|(from, edges)| edges.keys().map(move |&to| (from, to)))
    }

    /// Whether every edge's expression is short enough to be worth showing.
    pub fn is_short(&self) -> bool {
        self.outgoing.iter().flat_map(BTreeMap::values).all(|&term| self.terms.size(term) <= 2_000)
    }

    /// The expression on an edge; the empty language if there is no edge.
    pub fn label(&self, (from, to): Ends, dialect: Dialect) -> Regex {
        self.terms.regex(self.outgoing[from].get(&to).copied().unwrap_or(Terms::NOTHING), &self.nfa.alphabet, dialect)
    }

    /// Adds alternatives to an edge.
    fn add(&mut self, (from, to): Ends, mut choices: Vec<TermId>) {
        choices.extend(self.outgoing[from].get(&to));
        let label = self.terms.sum(&choices);
        let old = self.outgoing[from].insert(to, label);
        self.size = (self.size - old.map_or(0, |old| self.weight(old))).saturating_add(self.weight(label));
        self.incoming[to].insert(from);
    }

    fn weight(&self, label: TermId) -> usize {
        if label == Terms::EMPTY { 0 } else { self.terms.size(label) }
    }

    fn refile(&mut self, state: StateId) {
        let size = |term: &TermId| self.terms.size(*term) as u64;
        let tally = |(count, total): (u64, u64), size| (count + 1, total + size);
        let ins =
            self.incoming[state].iter().filter(|&&from| from != state).map(|&from| size(&self.outgoing[from][&state]));
        let outs = self.outgoing[state].iter().filter(|(to, _)| **to != state).map(|(_, term)| size(term));
        let (ins, in_size) = ins.fold((0, 0), tally);
        let (outs, out_size) = outs.fold((0, 0), tally);
        let around = self.outgoing[state].get(&state).map_or(0, size);
        let growth = in_size * outs.saturating_sub(1)
            + out_size * ins.saturating_sub(1)
            + around * (ins * outs).saturating_sub(1);
        // Among equals, short labels go first, so that a long chain is joined pairwise and not in quadratic time.
        let cost = growth.saturating_mul(1 << 22).saturating_add(in_size + out_size);
        self.queue.remove(&(std::mem::replace(&mut self.costs[state], cost), state));
        self.queue.insert((cost, state));
    }

    /// Removes one state, and returns it with the edges that changed. `None` when no state is left.
    pub fn step(&mut self, meter: &Meter) -> Result<Option<(StateId, Vec<Ends>)>> {
        let Some((_, state)) = self.queue.pop_first() else { return Ok(None) };
        let mut sources = std::mem::take(&mut self.incoming[state]);
        let mut exits = std::mem::take(&mut self.outgoing[state]);
        sources.remove(&state);
        self.size -= exits.values().map(|&exit| self.weight(exit)).sum::<usize>();
        let around = exits.remove(&state).map_or(Terms::EMPTY, |inner| self.terms.star(inner));
        let mut changed = Vec::new();
        for &from in &sources {
            let entry = self.outgoing[from].remove(&state).unwrap_or(Terms::EMPTY);
            self.size -= self.weight(entry);
            for (&to, &exit) in &exits {
                let through = self.terms.product(&[entry, around, exit]);
                self.add((from, to), vec![through]);
                meter.check(limits::EXPRESSION_SIZE, self.size)?;
                limits::WORKING_MEMORY.check(self.terms.stored)?;
                changed.push((from, to));
            }
        }
        exits.keys().for_each(|&to| _ = self.incoming[to].remove(&state));
        let neighbours = sources.into_iter().chain(exits.into_keys());
        let start = self.start();
        // Costing a hub anew for each of its many neighbours would take quadratic time.
        for neighbour in neighbours.filter(|&neighbour| neighbour < start) {
            if self.incoming[neighbour].len() + self.outgoing[neighbour].len() <= 256 {
                self.refile(neighbour);
            }
        }
        Ok(Some((state, changed)))
    }

    /// The expression from the new start to the new end: the answer, once no other state is left.
    pub fn result(&self, dialect: Dialect) -> Result<Regex> {
        let regex = self.label((self.start(), self.end()), dialect);
        limits::EXPRESSION_SIZE.check(regex.nodes.len())?;
        Ok(regex)
    }
}

pub fn to_regex(nfa: &Nfa, dialect: Dialect, meter: &Meter) -> Result<Regex> {
    let mut elimination = Elimination::new(nfa);
    while elimination.step(meter)?.is_some() {}
    elimination.result(dialect)
}
