//! Finds words that a machine accepts, by running it on a word that is not yet known.
//!
//! Each square of the word is a set of symbols, which the edges taken narrow down. Edges that treat several symbols
//! alike are taken as one, so a machine that first runs to the end of its word makes no choice on the way. The search
//! is depth first, and prefers the edges that it has used least.
//!
//! It only suggests words. Whoever needs a verdict runs them.

use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::{
    data::Data,
    engine::Kernel,
    program::{Move, Program},
    task::{Cell, Task},
};
use crate::{
    model::{Acceptance, MachineKind, Operation, Symbol, Word},
    random::Random,
};

/// On a tape, the squares of the word are the symbols from this number on.
const UNKNOWN: u32 = 1 << 30;

/// Input symbols, as bits.
type Set = u128;

/// A move out of a state. Under an unknown square, it stands for all the moves that do the same on `symbols`.
struct Choice {
    operations: Vec<Operation<u32>>,
    tier: usize,
    to: usize,
    symbols: Set,
    uses: usize,
}

#[derive(Clone)]
struct Branch {
    cell: Cell,
    word: Vec<Set>,
    moves: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    Accepting,
    /// Having no move left. A machine that computes a result need not accept.
    Halting,
    /// Being in a state with no edges.
    Finishing,
}

pub struct Explorer {
    task: Task,
    inputs: Vec<u32>,
    /// What stands before the word and after it.
    end_marks: [Vec<u32>; 2],
    goal: Goal,
    /// For each state, its choices under a known square and under an unknown one.
    choices: Vec<[Vec<Choice>; 2]>,
    random: Random,
    /// Each state, with each symbol that it has seen on the first tape and that was not part of the word.
    pub sightings: Option<FxHashSet<(usize, u32)>>,
}

impl Explorer {
    /// Words are over the first 128 of `inputs`.
    pub fn new(program: &Arc<Program>, inputs: &[Symbol], goal: Goal, random: Random) -> Self {
        let task = Task::new(program.clone(), &inputs[..inputs.len().min(Set::BITS as usize)]);
        let marks = usize::from(program.kind == MachineKind::TwoWay);
        let (before, rest) = task.word.split_at(marks);
        let (inputs, after) = rest.split_at(rest.len() - marks);
        let is_hopeful = hopeful_states(program, goal);
        let of_state = |moves: &[Move]| {
            let mut choices = [moves.iter().map(Choice::plain).collect(), Vec::new()];
            if program.stores.word_on_tape {
                choices[1] = unknown_choices(moves, inputs);
            }
            choices.iter_mut().for_each(|all| all.retain(|choice| is_hopeful[choice.to]));
            choices
        };
        Self {
            choices: program.states.iter().map(|state| of_state(&state.moves)).collect(),
            inputs: inputs.into(),
            end_marks: [before.into(), after.into()],
            task,
            goal,
            random,
            sightings: None,
        }
    }

    /// A word of just this length, if one is found within `budget` moves. Those made are taken off the budget.
    pub fn find(&mut self, length: usize, budget: &mut usize) -> Option<Word> {
        let on_tape = self.task.program.stores.word_on_tape;
        let squares: Vec<u32> = (UNKNOWN..).take(length).collect();
        self.task.word = [&self.end_marks[0][..], &squares, &self.end_marks[1]].concat();
        let anything = Set::MAX.checked_shr(Set::BITS - self.inputs.len() as u32).unwrap_or(0);
        let word = vec![anything; length];
        let mut branches: Vec<Branch> =
            self.task.initial().into_iter().map(|cell| Branch { cell, word: word.clone(), moves: 0 }).collect();
        // A branch that goes on for longer is likely lost, and would use up the budget of all the others.
        let most_moves = 4 * self.choices.len() + 20 * length + if on_tape { 8 * length * length } else { 0 };
        // What is read leaves no trace in a cell, so a cell that has failed once will fail again.
        let mut seen = FxHashSet::default();
        let mut open = Vec::new();

        while let Some(mut branch) = branches.pop() {
            while branch.moves < most_moves {
                *budget = budget.checked_sub(1)?;
                self.open_choices(&branch, &mut open);
                let has_arrived = match self.goal {
                    Goal::Accepting => self.task.is_terminal(&branch.cell),
                    Goal::Halting => open.is_empty(),
                    Goal::Finishing => self.task.program.states[branch.cell.state].moves.is_empty(),
                };
                if has_arrived {
                    return self.spell(&branch.word);
                }
                if open.len() > 1 && !on_tape && !seen.insert(branch.cell.clone()) {
                    break;
                }
                let Some(first) = open.pop() else { break };
                for &other in &open {
                    let mut aside = branch.clone();
                    branches.extend(self.take(&mut aside, other).map(|()| aside));
                }
                *budget = budget.saturating_sub(open.len());
                self.choices[branch.cell.state][usize::from(unknown_square(&branch.cell.data).is_some())][first]
                    .uses += 1;
                if self.take(&mut branch, first).is_none() {
                    break;
                }
            }
        }
        None
    }

    /// Fills `open` with the choices that may be possible, the one to try first at the end.
    fn open_choices(&mut self, Branch { cell: Cell { state, data }, word, .. }: &Branch, open: &mut Vec<usize>) {
        let square = unknown_square(data);
        if let (Some(sightings), Some(tape), None) = (&mut self.sightings, data.tapes.first(), square) {
            sightings.insert((*state, tape.head));
        }
        let choices = &self.choices[*state][usize::from(square.is_some())];
        let is_possible = |choice: &Choice| {
            // Only the tests before its first change can be made yet.
            let mut tests = choice.operations.iter().take_while(|operation| operation.is_test());
            square.is_none_or(|square| word[square] & choice.symbols != 0)
                && tests.all(|test| match test {
                    Operation::Read(read) => data.read + read.len() <= word.len(),
                    _ => data.allows(test, &[]),
                })
        };
        open.clear();
        open.extend((0..choices.len()).filter(|&place| is_possible(&choices[place])));
        if open.len() > 1 {
            let tier = open.iter().map(|&place| choices[place].tier).min();
            open.retain(|&place| Some(choices[place].tier) == tier);
            self.random.shuffle(open);
            // Always to take the least used would only alternate, and never stay long on one loop.
            if self.random.below(3) == 0 || open.iter().any(|&place| choices[place].uses == 0) {
                open.sort_by_key(|&place| std::cmp::Reverse(choices[place].uses));
            }
        }
    }

    /// `None` if the choice turns out to be impossible.
    fn take(&self, Branch { cell: Cell { state, data }, word, moves }: &mut Branch, place: usize) -> Option<()> {
        let square = unknown_square(data);
        let choice = &self.choices[*state][usize::from(square.is_some())][place];
        if let Some(square) = square {
            word[square] &= choice.symbols;
        }
        for operation in &choice.operations {
            match operation {
                Operation::Read(read) => {
                    for symbol in read {
                        *word.get_mut(data.read)? = 1 << self.inputs.iter().position(|input| input == symbol)?;
                        data.read += 1;
                    }
                }
                _ => data.allows(operation, &[]).then(|| data.perform(operation))?,
            }
        }
        *state = choice.to;
        *moves += 1;
        Some(())
    }

    fn spell(&mut self, word: &[Set]) -> Option<Word> {
        let mut pick = |set: &Set| {
            let members: Vec<u32> =
                (0..self.inputs.len()).filter(|bit| set >> bit & 1 == 1).map(|bit| self.inputs[bit]).collect();
            self.random.pick(&members).copied()
        };
        let numbers: Vec<u32> = word.iter().map(&mut pick).collect::<Option<_>>()?;
        Some(self.task.spell(numbers))
    }
}

/// Its place in the word, if the first tape's head is on a square of the word that nothing has been put on.
fn unknown_square(data: &Data) -> Option<usize> {
    Some(data.tapes.first()?.head.checked_sub(UNKNOWN)? as usize)
}

impl Choice {
    /// What is written decides nothing, and would keep equal cells apart.
    fn plain(step: &Move) -> Self {
        let operations = step.operations.iter().filter(|operation| !matches!(operation, Operation::Write(_)));
        Self { operations: operations.cloned().collect(), tier: step.tier, to: step.to, symbols: Set::MAX, uses: 0 }
    }
}

/// The moves as they are under each input symbol, without the look at it, and joined where that makes them the same.
fn unknown_choices(moves: &[Move], inputs: &[u32]) -> Vec<Choice> {
    let mut joined: IndexMap<(Vec<Operation<u32>>, usize), Set, FxBuildHasher> = IndexMap::default();
    for (bit, &input) in inputs.iter().enumerate() {
        let fitting = || moves.iter().filter(|step| step.may_see(input));
        let tier = fitting().map(|step| step.tier).min();
        for step in fitting().filter(|step| Some(step.tier) == tier) {
            let mut operations = Choice::plain(step).operations;
            let head_moves = operations.iter().position(|operation| matches!(operation, Operation::Move(0, _)));
            let later = operations.split_off(head_moves.unwrap_or(operations.len()));
            operations.retain(|operation| {
                !matches!(operation, Operation::See { tape: 0, .. }) && *operation != Operation::Put(0, input)
            });
            // To give a name to the symbol, it must be there.
            if operations.iter().any(|operation| matches!(operation, Operation::Name(0, _))) {
                operations.insert(0, Operation::Put(0, input));
            }
            operations.extend(later);
            *joined.entry((operations, step.to)).or_default() |= 1 << bit;
        }
    }
    joined.into_iter().map(|((operations, to), symbols)| Choice { operations, tier: 0, to, symbols, uses: 0 }).collect()
}

/// Whether a run could still reach the goal from each state, for all that the diagram shows.
fn hopeful_states(program: &Program, goal: Goal) -> Vec<bool> {
    let states = &program.states;
    let mut sources = vec![Vec::new(); states.len()];
    for (from, state) in states.iter().enumerate() {
        state.moves.iter().for_each(|step| sources[step.to].push(from));
    }
    let may_end_anywhere = goal == Goal::Halting || program.stores.acceptance == Acceptance::EmptyStack;
    let mut pending: Vec<usize> = (0..states.len())
        .filter(|&state| {
            may_end_anywhere || states[state].accepting || goal == Goal::Finishing && states[state].moves.is_empty()
        })
        .collect();
    let mut is_hopeful = vec![false; states.len()];
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut is_hopeful[state], true) {
            pending.extend(&sources[state]);
        }
    }
    is_hopeful
}
