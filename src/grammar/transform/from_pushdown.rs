//! A pushdown automaton's grammar, by the triple construction.
//!
//! The variable (p, X, q) derives what the machine can read from p, with X on top, until X is popped and it is in q.
//! Edges are first cut into moves that each push one symbol, pop one, or do neither. Only useful triples get rules.

use std::collections::BTreeSet;

use indexmap::{IndexMap, IndexSet};

use crate::{
    Error, Result,
    grammar::{
        analysis::Linearity,
        rules::{Grammar, Item, Rule},
        simple_pushdown::{Effect, Move, SimpleMachine},
    },
    limits,
    model::{Automaton, MachineKind, StateId, Symbol, references, write_symbol},
};

/// A state, and the symbol on top there.
type Head = (StateId, usize);

/// What a variable stands for. A state that the construction adds is `None`, and so is the floor of the stack.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Triple {
    pub from: Option<StateId>,
    pub top: Option<Symbol>,
    pub to: Option<StateId>,
    /// It begins once the machine has accepted, and only empties the stack.
    pub has_accepted: bool,
}

impl Grammar {
    /// Of a finite or pushdown automaton.
    pub fn of_automaton(machine: &Automaton) -> Result<Self> {
        match machine.kind {
            MachineKind::Finite => Self::of_finite_automaton(machine, Linearity::Right),
            MachineKind::Pushdown => Self::of_pushdown(machine),
            kind => {
                Err(Error::invalid(format!("That is for finite and pushdown automata, and not for a {}.", kind.noun())))
            }
        }
    }

    /// The start is `S`, and each other variable is named for its triple: `[p,X,q]`.
    pub fn of_pushdown(machine: &Automaton) -> Result<Self> {
        Self::with_triples(machine).map(|(grammar, _)| grammar)
    }

    /// The same, with the triple of each of its `variables`. There are none if the language is empty.
    pub fn with_triples(machine: &Automaton) -> Result<(Self, Vec<Triple>)> {
        let simple = SimpleMachine::new(machine)?;
        limits::EDITED_STATES.check(simple.outgoing.len())?;
        let exits = simple.exits()?;
        let exits_of = |head: Head| exits.get(&head).into_iter().flatten().copied();
        let first = (simple.start, 0);
        let states = simple.state_names(machine);
        let variable = |(head @ (from, top), to): (Head, StateId)| {
            let symbol = if top == 0 { "ε".into() } else { write_symbol(&simple.symbols[top]) };
            Item::Variable(if head == first {
                "S".into()
            } else {
                format!("[{},{symbol},{}]", states[from], states[to])
            })
        };

        let mut triples: IndexSet<(Head, StateId)> = exits_of(first).map(|end| (first, end)).collect();
        let mut rules = Vec::new();
        let mut done = 0;
        while let Some(&((from, top), end)) = triples.get_index(done) {
            for Move { read, effect, to, .. } in &simple.outgoing[from] {
                let bodies: Vec<Vec<(Head, StateId)>> = match *effect {
                    Effect::Pop(symbol) => Vec::from_iter((symbol == top && *to == end).then(Vec::new)),
                    Effect::None => vec![vec![((*to, top), end)]],
                    Effect::Push(symbol) => exits_of((*to, symbol))
                        .map(|between| vec![((*to, symbol), between), ((between, top), end)])
                        .collect(),
                };
                let is_possible =
                    |(head, end): &(Head, StateId)| exits.get(head).is_some_and(|ends| ends.contains(end));
                for body in bodies.into_iter().filter(|body| body.iter().all(is_possible)) {
                    triples.extend(&body);
                    let right =
                        read.iter().cloned().map(Item::Terminal).chain(body.into_iter().map(variable)).collect();
                    rules.push(Rule { left: vec![variable(((from, top), end))], right });
                }
            }
            limits::GRAMMAR_RULES.check(rules.len())?;
            done += 1;
        }
        if rules.is_empty() {
            let start = vec![variable((first, 0))];
            rules.push(Rule { left: start.clone(), right: start });
        }
        let own = |state: StateId| (state < machine.states.len()).then_some(state);
        let triple = |((from, top), to): (Head, StateId)| Triple {
            from: own(from),
            top: (top > 0).then(|| simple.symbols[top].clone()),
            to: own(to),
            has_accepted: from == simple.draining,
        };
        Ok((Self::new(rules)?, triples.into_iter().map(triple).collect()))
    }
}

impl SimpleMachine {
    /// The machine's own, and then `start`, `acc`, `end` and those midway through an edge. All differ.
    fn state_names(&self, machine: &Automaton) -> IndexSet<String> {
        let own = references(&machine.states).into_iter().map(|reference| reference.to_string());
        let added =
            ["start", "acc", "end"].map(String::from).into_iter().chain((1..).map(|number| format!("m{number}")));
        let mut names = IndexSet::new();
        for mut name in own.chain(added).take(self.outgoing.len()) {
            while !names.insert(name.clone()) {
                name.push('\'');
            }
        }
        names
    }

    /// For each head that a run can reach, the states in which its symbol can be popped. They grow until none changes.
    fn exits(&self) -> Result<IndexMap<Head, BTreeSet<StateId>>> {
        let mut exits: IndexMap<Head, BTreeSet<StateId>> = IndexMap::from([((self.start, 0), BTreeSet::new())]);
        let mut work = 0;
        loop {
            let size =
                |exits: &IndexMap<Head, BTreeSet<StateId>>| exits.values().map(|ends| ends.len() + 1).sum::<usize>();
            let before = size(&exits);
            let mut place = 0;
            while let Some((&(from, top), _)) = exits.get_index(place) {
                let mut of = |head: Head| {
                    let ends = exits.entry(head).or_default().clone();
                    work += 1 + ends.len();
                    ends
                };
                let mut found = BTreeSet::new();
                for &Move { effect, to, .. } in &self.outgoing[from] {
                    match effect {
                        Effect::Pop(symbol) => found.extend((symbol == top).then_some(to)),
                        Effect::None => found.extend(of((to, top))),
                        Effect::Push(symbol) => {
                            found.extend(of((to, symbol)).into_iter().flat_map(|between| of((between, top))))
                        }
                    }
                }
                limits::PUSHDOWN_WORK.check(work)?;
                exits[place] = found;
                place += 1;
            }
            if size(&exits) == before {
                return Ok(exits);
            }
        }
    }
}
