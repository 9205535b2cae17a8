//! Any machine that can be drawn, compiled to the general machine: symbols numbered, and building blocks written out.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{Strategy, data::BLANK};
use crate::{
    Error, Result, limits,
    model::{Acceptance, Alphabet, Automaton, Direction, Edge, MachineKind, Operation, StateId, Stores, Symbol},
};

#[derive(Clone, Debug)]
pub struct Move {
    pub operations: Arc<[Operation<u32>]>,
    /// Whether all its tests can be made before any of its changes.
    pub tests_first: bool,
    /// It is tried only if no move of a lower tier can be taken. A block's own moves come before those that leave it.
    pub tier: usize,
    pub to: usize,
}

impl Move {
    /// Whether its first look at the first tape, if it has one, allows `symbol`.
    pub fn may_see(&self, symbol: u32) -> bool {
        self.look().is_none_or(|(symbols, except)| symbols.contains(&symbol) != except)
    }

    /// The symbols of that look, and whether it wants any but those.
    pub fn look(&self) -> Option<(&[u32], bool)> {
        self.operations.iter().find_map(|operation| match operation {
            Operation::See { tape: 0, symbols, except } => Some((&symbols[..], *except)),
            _ => None,
        })
    }

    /// How many symbols of the input it reads.
    pub fn reads(&self) -> usize {
        self.operations.iter().map(|operation| if let Operation::Read(word) = operation { word.len() } else { 0 }).sum()
    }

    /// No less than the symbols that it stores.
    pub fn size(&self) -> usize {
        1 + self.operations.iter().map(|operation| operation.symbols().len().max(1)).sum::<usize>()
    }
}

#[derive(Clone, Debug, Default)]
pub struct State {
    pub name: String,
    /// The state of the diagram that it is, or is inside.
    pub drawn: StateId,
    /// How many blocks it is inside. A move of this tier is an edge of the diagram.
    pub depth: usize,
    pub accepting: bool,
    pub rejecting: bool,
    pub moves: Vec<Move>,
}

#[derive(Clone, Debug)]
pub struct Program {
    pub kind: MachineKind,
    pub stores: Stores,
    /// The diagram's own come first.
    pub states: Vec<State>,
    /// Each with what it writes before any move.
    pub starts: Vec<(usize, Vec<u32>)>,
    /// The blank, the variables, and then the rest.
    pub symbols: IndexSet<Symbol, FxBuildHasher>,
    pub variables: usize,
    pub bottom: Vec<u32>,
    /// What a word is cut into.
    pub alphabet: Alphabet,
    /// What the outputs are made of. It is empty for a machine that does not write.
    pub output_alphabet: Alphabet,
    pub writes: bool,
    /// For a machine that has just one tape: by state and then symbol, what to write and do, where there is no choice.
    pub table: Vec<Option<(u32, Direction, u32)>>,
    moves: usize,
}

/// An edge of a finite automaton or a transducer reads and writes like any other.
fn operations(machine: &Automaton, edge: &Edge) -> Vec<Operation<Symbol>> {
    if let Some(instruction) = &edge.label.instruction {
        return instruction.operations.clone();
    }
    let read = &edge.label.read;
    let written = machine.written(edge);
    let plain = [
        (!read.is_empty()).then(|| Operation::Read(read.clone())),
        (!written.is_empty()).then(|| Operation::Write(written.into())),
    ];
    plain.into_iter().flatten().collect()
}

impl Program {
    pub fn new(machine: &Automaton) -> Result<Self> {
        let mut symbols = IndexSet::default();
        let mut read = Vec::new();
        let mut written = Vec::new();
        symbols.insert(Symbol::from(machine.stores.blank()));
        read.extend(machine.stores.declared_blank.clone());
        for part in machine.parts() {
            for operation in part.edges.iter().flat_map(|edge| operations(part, edge)) {
                match operation {
                    Operation::Name(_, variable) if machine.stores.is_blank(&variable) => {
                        return Err(Error::invalid("The blank cannot name another symbol."));
                    }
                    Operation::Name(_, variable) => _ = symbols.insert(variable),
                    Operation::Read(word) => read.extend(word),
                    Operation::Write(word) => written.extend(word),
                    Operation::See { symbols, .. } => read.extend(symbols),
                    Operation::Put(_, symbol) => read.push(symbol),
                    _ => {}
                }
            }
        }
        let output_alphabet =
            Alphabet::new(&[], written.iter().chain(machine.states.iter().flat_map(|state| &state.output)));
        let mut program = Self {
            states: Vec::new(),
            starts: Vec::new(),
            variables: symbols.len() - 1,
            symbols,
            bottom: Vec::new(),
            alphabet: Alphabet::new(&machine.declared, &read),
            writes: machine.kind.edges_write() || machine.kind.is_moore_or_mealy() || !written.is_empty(),
            output_alphabet,
            table: Vec::new(),
            moves: 0,
            kind: machine.kind,
            stores: machine.stores.clone(),
        };
        program.bottom = program.numbered(&program.stores.bottom.clone());
        program.starts =
            machine.starts().map(|start| (start, program.numbered(&machine.states[start].output))).collect();
        program.add(machine, machine, None)?;
        program.table = program.tabulate();
        Ok(program)
    }

    fn number(&mut self, symbol: &Symbol) -> u32 {
        if self.stores.is_blank(symbol) { BLANK } else { self.symbols.insert_full(symbol.clone()).0 as u32 }
    }

    fn numbered(&mut self, word: &[Symbol]) -> Vec<u32> {
        word.iter().map(|symbol| self.number(symbol)).collect()
    }

    /// Adds `part`'s states, and returns the first. `host` is the state that runs it as a block.
    fn add(&mut self, part: &Automaton, whole: &Automaton, host: Option<&State>) -> Result<usize> {
        let first = self.states.len();
        limits::STATES.check(first + part.states.len())?;
        self.states.resize(first + part.states.len(), State::default());
        let runs_until_stuck = self.stores.acceptance == Acceptance::HaltingInFinalState;
        for (index, (state, edges)) in part.states.iter().zip(part.outgoing()).enumerate() {
            let mut own = State {
                name: host.map_or_else(
                    || state.name.clone(),
                    |host| crate::prose::shorten(&format!("{} › {}", host.name, state.name), 60),
                ),
                drawn: host.map_or(index, |host| host.drawn),
                depth: host.map_or(0, |host| host.depth + 1),
                accepting: host.is_none_or(|host| host.accepting) && part.may_end_in(index),
                rejecting: state.rejecting,
                moves: Vec::new(),
            };
            let halts = own.accepting && self.stores.word_on_tape && !runs_until_stuck && host.is_none();
            own.accepting |= self.stores.acceptance == Acceptance::Halting && !own.rejecting;
            if !halts && !own.rejecting {
                own.moves.extend(edges.iter().map(|&edge| self.compile(part, &part.edges[edge], first)));
                let exits = host.iter().filter(|_| state.accepting || !runs_until_stuck).flat_map(|host| &host.moves);
                own.moves.extend(exits.map(|exit| Move { tier: exit.tier + 1, ..exit.clone() }));
                self.moves += own.moves.len();
                limits::NAMED_TRANSITIONS.check(self.moves)?;
                if let Some((block, start)) =
                    whole.blocks.get(&state.block).and_then(|block| Some((block, block.starts().next()?)))
                {
                    let inner = self.add(block, whole, Some(&own))?;
                    own = self.states[inner + start].clone();
                }
            }
            self.states[first + index] = own;
        }
        Ok(first)
    }

    fn compile(&mut self, part: &Automaton, edge: &Edge, first: usize) -> Move {
        let operations: Arc<[_]> =
            operations(part, edge).iter().map(|operation| operation.map(|symbol| self.number(symbol))).collect();
        let mut changed = Vec::new();
        let tests_first = operations.iter().all(|operation| {
            let stale = operation.is_test() && changed.contains(&operation.store());
            changed.extend(operation.is_change().then(|| operation.store()));
            !stale
        });
        Move { operations, tests_first, tier: 0, to: first + edge.to }
    }

    fn tabulate(&self) -> Vec<Option<(u32, Direction, u32)>> {
        let moves = self.states.iter().map(|state| state.moves.len() + 1).sum::<usize>();
        let one_tape = self.kind != MachineKind::General && self.stores.tapes.len() == 1 && self.variables == 0;
        if !one_tape || moves.saturating_mul(self.symbols.len()) > 1 << 18 {
            return Vec::new();
        }
        let entry = |state: &State, head: u32| {
            let misses = |operation: &Operation<u32>| match operation {
                Operation::See { symbols, except, .. } => symbols.contains(&head) == *except,
                _ => false,
            };
            let mut open = state.moves.iter().filter(|step| !step.operations.iter().any(misses));
            let only = open.next().filter(|first| open.next().is_none_or(|second| second.tier > first.tier))?;
            Some(only.operations.iter().fold((head, Direction::Stay, only.to as u32), |(put, shift, to), operation| {
                match *operation {
                    Operation::Put(_, symbol) => (symbol, shift, to),
                    Operation::Move(_, direction) => (put, direction, to),
                    _ => (put, shift, to),
                }
            }))
        };
        self.states
            .iter()
            .flat_map(|state| (BLANK..self.symbols.len() as u32).map(move |head| entry(state, head)))
            .collect()
    }

    /// A segmenter always ends, and its solutions have an order.
    pub fn strategy(&self) -> Strategy {
        if self.kind == MachineKind::Segmenter { Strategy::DepthFirst } else { Strategy::Fair }
    }
}
