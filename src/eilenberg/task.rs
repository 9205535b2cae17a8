//! A program with a word: the kernel that the engine runs.

use std::sync::Arc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::{
    data::{BLANK, Data, Tape},
    engine::Kernel,
    program::{Move, Program},
    stack::Stack,
};
use crate::model::{Acceptance, END_MARKS, MachineKind, Operation, Symbol, Word};

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Cell {
    pub state: usize,
    pub data: Data,
}

pub struct Task {
    pub program: Arc<Program>,
    /// Symbols of the word that the program lacks. They are numbered after its own.
    strangers: IndexSet<Symbol, FxBuildHasher>,
    pub word: Vec<u32>,
    /// It writes nothing, so that paths which differ only in their output meet.
    pub mute: bool,
}

impl Task {
    pub fn new(program: Arc<Program>, word: &[impl AsRef<str>]) -> Self {
        let marks = if program.kind == MachineKind::TwoWay { END_MARKS.map(Some) } else { [None; 2] };
        let mut strangers = IndexSet::default();
        let stores = &program.stores;
        let number = |symbol: &str| match (program.symbols.get_index_of(symbol), symbol) {
            (Some(number), _) => number as u32,
            // The other ways to type the blank, unless the machine has its own use for them.
            (None, "_") if stores.word_on_tape => BLANK,
            (None, " ") if stores.blank() == "_" => BLANK,
            _ if stores.is_blank(symbol) => BLANK,
            _ => (program.symbols.len() + strangers.insert_full(Symbol::from(symbol)).0) as u32,
        };
        let word = marks[0].into_iter().chain(word.iter().map(AsRef::as_ref)).chain(marks[1]).map(number).collect();
        Self { program, strangers, word, mute: false }
    }

    /// The first symbol of the word that the machine never names.
    pub fn stranger(&self) -> Option<&Symbol> {
        self.strangers.iter().find(|symbol| !END_MARKS.contains(&&***symbol))
    }

    pub fn symbol(&self, number: u32) -> &Symbol {
        let own = &self.program.symbols;
        own.get_index(number as usize).unwrap_or_else(|| &self.strangers[number as usize - own.len()])
    }

    pub fn spell(&self, numbers: impl IntoIterator<Item = u32>) -> Word {
        numbers.into_iter().map(|number| self.symbol(number).clone()).collect()
    }

    pub fn initial(&self) -> Vec<Cell> {
        let program = &self.program;
        let stores = &self.program.stores;
        let stack = |symbols: &mut dyn Iterator<Item = &u32>| {
            let mut stack = Stack::default();
            symbols.for_each(|&symbol| stack.push(symbol));
            stack
        };
        let mut data = Data {
            counters: vec![0; stores.counters.len()],
            variables: (1..=program.variables as u32).collect(),
            tapes: vec![Tape::default(); stores.tapes.len()],
            stacks: vec![stack(&mut program.bottom.iter().rev()); stores.stacks.len()],
            ..Data::default()
        };
        if let Some(tape) = data.tapes.first_mut().filter(|_| stores.word_on_tape) {
            *tape = Tape::holding(&self.word);
            data.read = self.word.len();
        }
        data.tapes.iter_mut().for_each(|tape| tape.ends_on_left = stores.ends_on_left);
        let cell = |(state, output): &(usize, Vec<u32>)| Cell {
            state: *state,
            data: Data { output: stack(&mut output.iter()), ..data.clone() },
        };
        program.starts.iter().map(cell).collect()
    }

    /// The moves that can be taken from `cell`.
    pub fn open_moves<'t>(&'t self, cell: &'t Cell) -> impl Iterator<Item = usize> {
        std::iter::successors(self.next_edge(cell, 0), |edge| self.next_edge(cell, edge + 1))
    }

    /// Takes one of them, in place.
    pub fn take(&self, cell: &mut Cell, edge: usize) {
        let step = &self.program.states[cell.state].moves[edge];
        step.operations.iter().for_each(|operation| cell.data.perform(operation));
        cell.state = step.to;
    }

    fn after(&self, step: &Move, data: &Data) -> Option<Data> {
        let mut data = data.clone();
        for operation in
            step.operations.iter().filter(|operation| !self.mute || !matches!(operation, Operation::Write(_)))
        {
            data.allows(operation, &self.word).then(|| data.perform(operation))?;
        }
        Some(data)
    }

    fn can_take(&self, step: &Move, data: &Data) -> bool {
        match step.tests_first {
            true => step.operations.iter().all(|operation| data.allows(operation, &self.word)),
            false => self.after(step, data).is_some(),
        }
    }

    /// The inner loop of a Turing machine with one tape.
    fn sprint_by_table(&self, cell: &mut Cell, most: usize) -> usize {
        let table = &self.program.table[..];
        let width = self.program.symbols.len();
        let tape = &mut cell.data.tapes[0];
        let mut state = cell.state;
        let mut taken = 0;
        while taken < most && (tape.head as usize) < width {
            let Some((put, direction, to)) = table[state * width + tape.head as usize] else { break };
            // Most of a Turing machine's time goes in running along a stretch of one symbol.
            if to as usize == state {
                taken += tape.sweep(tape.head, put, direction, most - taken - 1);
            }
            tape.head = put;
            tape.shift(direction);
            state = to as usize;
            taken += 1;
        }
        cell.state = state;
        taken
    }
}

impl Kernel for Task {
    type Cell = Cell;
    type Stream = std::option::IntoIter<Cell>;

    fn is_terminal(&self, cell: &Cell) -> bool {
        let is_final = self.program.states[cell.state].accepting;
        let is_empty = || cell.data.stacks.iter().all(Stack::is_empty);
        cell.data.read == self.word.len()
            && match self.program.stores.acceptance {
                Acceptance::FinalState => is_final,
                Acceptance::EmptyStack => is_empty(),
                Acceptance::FinalStateAndEmptyStack => is_final && is_empty(),
                Acceptance::HaltingInFinalState | Acceptance::Halting => is_final && self.next_edge(cell, 0).is_none(),
            }
    }

    fn next_edge(&self, Cell { state, data }: &Cell, from: usize) -> Option<usize> {
        let moves = &self.program.states[*state].moves;
        let edge = (from..moves.len()).find(|&edge| self.can_take(&moves[edge], data))?;
        let mut inner = moves[..from].iter().take_while(|step| step.tier < moves[edge].tier);
        (!inner.any(|step| self.can_take(step, data))).then_some(edge)
    }

    fn follow(&self, Cell { state, data }: &Cell, edge: usize) -> Self::Stream {
        let step = &self.program.states[*state].moves[edge];
        self.after(step, data).map(|data| Cell { state: step.to, data }).into_iter()
    }

    fn sprint(&self, cell: &mut Cell, most: usize) -> usize {
        if self.mute {
            return 0;
        } else if !self.program.table.is_empty() {
            return self.sprint_by_table(cell, most);
        }
        for taken in 0..most {
            let only = self
                .next_edge(cell, 0)
                .filter(|edge| !self.is_terminal(cell) && self.next_edge(cell, edge + 1).is_none());
            let Some(edge) = only else { return taken };
            self.take(cell, edge);
        }
        most
    }
}
