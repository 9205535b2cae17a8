//! Running a program on a word, to a verdict.

use std::sync::Arc;

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use super::{
    Outcome, Strategy,
    engine::{Engine, Kernel},
    program::{Move, Program},
    stack,
    task::{Cell, Task},
};
use crate::{
    limits::{self, Meter},
    model::MachineKind,
};

/// How many symbols may be stored between looks at the memory in use.
const SLICE: usize = 1 << 17;
const HEAD_START: usize = 2_000;
const MOST_OUTPUTS: usize = 1_000;
/// A segmenter gives every solution, until they come to this many symbols.
const MOST_WRITTEN: usize = 1 << 24;

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct SearchResult {
    /// `None` if the budget or the memory ran out first.
    pub accepted: Option<bool>,
    pub outputs: Vec<String>,
    pub steps: usize,
    /// Whether it stopped for want of steps, so that more of them might change the answer or add to it.
    pub can_go_on: bool,
    /// Whether a machine that writes may have further outputs.
    pub is_partial: bool,
    /// Where the last branch to end did so, if none accepted.
    pub last_state: Option<usize>,
    /// That branch repeats itself, and so does not halt.
    pub loops: bool,
}

impl Task {
    pub fn written(&self, cell: &Cell) -> String {
        let mut word = self.spell(cell.data.output.iter());
        word.reverse();
        self.program.output_alphabet.join(&word)
    }

    /// What is on each tape, less its outer blanks. A two-way automaton cannot change its own.
    pub fn tapes(&self, cell: &Cell) -> Vec<String> {
        let tapes = cell.data.tapes.iter().filter(|_| self.program.kind != MachineKind::TwoWay);
        tapes.map(|tape| self.program.alphabet.join(&self.spell(tape.contents()))).collect()
    }
}

/// Wasm memory grows slowly a page at a time, and is never given back. One large request makes room for many `cells` at
/// once.
fn provide_for(cells: usize) {
    drop(std::hint::black_box(Vec::<[u8; 256]>::with_capacity(cells.min(1 << 17))));
}

pub fn run(program: &Arc<Program>, word: &[impl AsRef<str>], budget: usize, meter: &Meter) -> SearchResult {
    // A transducer may have exponentially many ways to fail, and without their outputs those are few.
    if matches!(program.kind, MachineKind::Transducer | MachineKind::Segmenter) {
        let mut task = Task::new(program.clone(), word);
        task.mute = true;
        let result = search(task.initial(), task, Strategy::Fair, budget, meter);
        if result.accepted == Some(false) {
            return result;
        }
    }
    let task = Task::new(program.clone(), word);
    search(task.initial(), task, program.strategy(), budget, meter)
}

/// The same, for many short runs: until it has a choice, the machine runs outside the engine. A loop is noticed later.
pub fn run_with_head_start(program: &Arc<Program>, word: &[impl AsRef<str>], budget: usize) -> SearchResult {
    if program.writes {
        return run(program, word, budget, &Meter::default());
    }
    let task = Task::new(program.clone(), word);
    let mut initial = task.initial();
    let taken = if let [only] = &mut initial[..] { task.sprint(only, HEAD_START.min(budget / 2)) } else { 0 };
    let result = search(initial, task, program.strategy(), budget - taken, &Meter::default());
    SearchResult { steps: taken + result.steps, ..result }
}

/// The first tape of each accepting run that is found within the budget.
pub fn first_tapes(program: &Arc<Program>, word: &[impl AsRef<str>], budget: usize) -> Vec<String> {
    let task = Task::new(program.clone(), word);
    let initial = task.initial();
    let mut engine = Engine::new(task, initial, Strategy::Fair);
    let mut tapes = Vec::new();
    while let Outcome::Solution(cell) = engine.resume(budget.saturating_sub(engine.steps)) {
        tapes.extend(engine.kernel.tapes(&cell).into_iter().next());
    }
    tapes
}

fn search(initial: Vec<Cell>, task: Task, strategy: Strategy, budget: usize, meter: &Meter) -> SearchResult {
    let program = task.program.clone();
    let room = limits::CELLS + 2 * task.word.len();
    let mut engine = Engine::new(task, initial, strategy);
    let most_outputs = if program.kind == MachineKind::Segmenter { usize::MAX } else { MOST_OUTPUTS };
    let widest = program.states.iter().flat_map(|state| &state.moves).map(Move::size).max();
    let slice = (SLICE / widest.unwrap_or(1)).max(1);
    let mut outputs = IndexSet::new();
    let mut written = 0;
    let mut provided = 1 << 12;
    let (exhausted, can_go_on) = loop {
        match engine.resume(slice.min(budget - engine.steps)) {
            Outcome::Solution(cell) if program.writes && !engine.kernel.mute => {
                written += cell.data.output.len() + 1;
                outputs.insert(engine.kernel.written(&cell));
            }
            Outcome::Solution(cell) => {
                let outputs = engine.kernel.tapes(&cell);
                return SearchResult { accepted: Some(true), outputs, steps: engine.steps, ..SearchResult::default() };
            }
            Outcome::Exhausted => break (true, false),
            Outcome::Undecided if engine.steps == budget => break (false, true),
            Outcome::Undecided => meter.passed(engine.steps, budget, "steps"),
        }
        if engine.held() > provided {
            provide_for(provided);
            provided += provided.min(1 << 17);
        }
        if outputs.len() >= most_outputs
            || written > MOST_WRITTEN
            || engine.held() > room
            || stack::in_use() > limits::STORED_SYMBOLS
        {
            break (false, false);
        }
    };
    let accepted = (exhausted || !outputs.is_empty()).then_some(!outputs.is_empty());
    let outputs = match &engine.last {
        Some(last) if exhausted && !program.writes => engine.kernel.tapes(last),
        _ => outputs.into_iter().collect(),
    };
    SearchResult {
        accepted,
        outputs,
        steps: engine.steps,
        can_go_on,
        is_partial: !exhausted,
        loops: engine.last_repeats,
        last_state: engine.last.map(|cell| cell.state),
    }
}
