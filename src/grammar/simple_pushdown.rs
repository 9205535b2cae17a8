//! A pushdown automaton whose moves each push one symbol, pop one, or do neither. It accepts by popping its floor.

use indexmap::IndexSet;

use crate::{
    Result,
    diagram::Ends,
    limits,
    model::{Acceptance, Automaton, Edge, StateId, Symbol, Word},
};

/// Under all that the machine has on its stack. No symbol is empty.
const FLOOR: &str = "";

#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    None,
    Push(usize),
    Pop(usize),
}

/// What a chain of moves stands for.
#[derive(Clone, Copy)]
pub enum Origin {
    Start(StateId),
    Edge(usize),
}

pub struct Move {
    pub read: Word,
    pub effect: Effect,
    pub to: StateId,
    /// On the first move of a chain.
    pub origin: Option<Origin>,
}

/// The machine's own states come first.
pub struct SimpleMachine {
    pub outgoing: Vec<Vec<Move>>,
    pub symbols: IndexSet<Symbol>,
    pub start: StateId,
    /// Once the machine has accepted, it empties the stack here.
    pub draining: StateId,
}

impl SimpleMachine {
    pub fn new(machine: &Automaton) -> Result<Self> {
        let own = machine.states.len();
        let [start, draining, end] = [own, own + 1, own + 2];
        let outgoing = (0..=end).map(|_| Vec::new()).collect();
        let mut simple = Self { outgoing, symbols: IndexSet::from([FLOOR.into()]), start, draining };
        for first in machine.starts() {
            simple.add((start, first), Some(Origin::Start(first)), &[], [&[], &machine.stores.bottom])?;
        }
        for (edge, Edge { from, to, label }) in machine.edges.iter().enumerate() {
            let [pop, push] = label.stack_words();
            simple.add((*from, *to), Some(Origin::Edge(edge)), &label.read, [&pop, &push])?;
        }
        let acceptance = machine.stores.acceptance;
        for last in (0..own).filter(|&state| acceptance == Acceptance::EmptyStack || machine.states[state].accepting) {
            simple.add((last, draining), None, &[], [&[], &[]])?;
        }
        let must_be_empty = matches!(acceptance, Acceptance::EmptyStack | Acceptance::FinalStateAndEmptyStack);
        let left_over = if must_be_empty { 0..0 } else { 1..simple.symbols.len() };
        let pops = left_over.map(|symbol| (symbol, draining)).chain([(0, end)]);
        simple.outgoing[draining].extend(pops.map(|(symbol, to)| Move {
            read: Word::new(),
            effect: Effect::Pop(symbol),
            to,
            origin: None,
        }));
        Ok(simple)
    }

    /// One edge, as a chain of moves of which the first does the reading.
    fn add(
        &mut self,
        (mut from, to): Ends,
        mut origin: Option<Origin>,
        read: &[Symbol],
        [pop, push]: [&[Symbol]; 2],
    ) -> Result<()> {
        let mut number = |symbol: &Symbol| self.symbols.insert_full(symbol.clone()).0;
        let mut effects: Vec<Effect> = pop.iter().map(|symbol| Effect::Pop(number(symbol))).collect();
        effects.extend(push.iter().rev().map(|symbol| Effect::Push(number(symbol))));
        let last = effects.pop().unwrap_or(Effect::None);
        let mut read = read.to_vec();
        for effect in effects {
            let between = self.outgoing.len();
            self.outgoing.push(Vec::new());
            self.outgoing[from].push(Move {
                read: std::mem::take(&mut read),
                effect,
                to: between,
                origin: origin.take(),
            });
            from = between;
        }
        self.outgoing[from].push(Move { read, effect: last, to, origin });
        limits::STATES.check(self.outgoing.len())
    }
}
