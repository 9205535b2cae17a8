//! One branch of a Turing machine's run, which can be of millions of steps and still be entered anywhere.
//!
//! It is recorded a little at a time, and keeps only checkpoints. They share whatever part of their tapes is the same.

use std::rc::Rc;

use super::choices::Choices;
use crate::{
    eilenberg::{
        engine::Kernel,
        stack,
        task::{Cell, Task},
    },
    limits,
    model::StateId,
    timeline::Checkpoints,
};

const CHECKPOINTS: usize = 256;
/// A step that the kernel cannot look up in its table costs about as much as so many that it can.
const SLOW_STEP: usize = 30;
/// Each time that the recording is taken up, it is watched for so many steps for a loop.
const WATCHED: usize = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Accepts,
    /// It halts, and does not accept.
    Halts,
    /// It is as it was after this step.
    Repeats(usize),
    OutOfRoom,
}

#[derive(Clone)]
pub struct Recording {
    pub task: Rc<Task>,
    pub choices: Choices,
    checkpoints: Checkpoints<Cell>,
    pub steps: usize,
    pub last: Cell,
    /// `None` while it can go on.
    pub ending: Option<Ending>,
    /// Other branches leave it, so its ending need not be the verdict.
    pub has_forks: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    /// The next time that an edge of the diagram leads to this state.
    State(StateId),
    /// The next edge of the diagram, which ends any block that is running.
    NextEdge,
}

/// A search through the steps that is under way.
#[derive(Clone)]
pub struct Seeking {
    pub goal: Goal,
    pub step: usize,
    cell: Cell,
}

impl Recording {
    /// `None` if there is no start state.
    pub fn new(task: Rc<Task>, choices: Choices) -> Option<Self> {
        let starts = task.initial();
        let last = starts.get(choices.start)?.clone();
        let checkpoints = Checkpoints::starting(last.clone(), 1, CHECKPOINTS);
        Some(Self { task, choices, checkpoints, steps: 0, last, ending: None, has_forks: starts.len() > 1 })
    }

    /// Records up to step `limit`, or until it has spent `effort`, which is counted in the quickest of steps.
    pub fn extend(&mut self, limit: usize, effort: usize) {
        let begun = (self.steps, self.last.clone());
        let room = stack::in_use().max(limits::STORED_SYMBOLS / 2);
        let cost = if self.task.program.table.is_empty() { SLOW_STEP } else { 1 };
        let mut spent = 0;
        while self.ending.is_none() {
            let Some(edge) = self.choices.next(&self.task, &self.last, self.steps) else {
                self.ending = Some(if self.task.is_terminal(&self.last) { Ending::Accepts } else { Ending::Halts });
                return;
            };
            if self.steps >= limit || spent >= effort {
                return;
            }
            self.has_forks = self.has_forks || self.task.open_moves(&self.last).nth(1).is_some();
            self.task.take(&mut self.last, edge);
            let due = self.checkpoints.next_due();
            let most = if self.steps < begun.0 + WATCHED { 0 } else { due.min(limit) - self.steps - 1 };
            let sprinted = self.task.sprint(&mut self.last, most.min((effort - spent) / cost));
            self.steps += 1 + sprinted;
            spent += SLOW_STEP + cost * sprinted;

            let saved = self.checkpoints.iter().take(if self.steps == due { CHECKPOINTS } else { 0 });
            let mut earlier = saved.chain([(begun.0, &begun.1)]);
            let repeated = earlier.find(|&(step, cell)| *cell == self.last && self.choices.are_made_by(step));
            self.ending = repeated.map(|(step, _)| Ending::Repeats(step));
            drop(earlier);
            if self.steps == due {
                self.checkpoints.save(self.last.clone());
                let squares: usize = self.last.data.tapes.iter().map(|tape| tape.left.len() + tape.right.len()).sum();
                let is_full = squares > limits::SHOWN_SQUARES || stack::in_use() > room;
                self.ending = self.ending.or(is_full.then_some(Ending::OutOfRoom));
            }
        }
    }

    /// The cell after `step` steps, which must have been recorded.
    pub fn at(&self, step: usize) -> Cell {
        if step == self.steps {
            return self.last.clone();
        }
        let (mut reached, mut cell) = self.checkpoints.before(step);
        while reached < step {
            self.advance(&mut cell, reached);
            reached += 1 + self.task.sprint(&mut cell, step - reached - 1);
        }
        cell
    }

    /// Takes the step that follows `step`, and says which move that was.
    pub fn advance(&self, cell: &mut Cell, step: usize) -> Option<usize> {
        let edge = self.choices.next(&self.task, cell, step)?;
        self.task.take(cell, edge);
        Some(edge)
    }

    /// Cells at even intervals, each with its step, and then the last. A short run gives all.
    pub fn overview(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.checkpoints.iter().filter(|&(step, _)| step < self.steps).chain([(self.steps, &self.last)])
    }

    pub fn seeking(&self, goal: Goal, step: usize) -> Seeking {
        let states = &self.task.program.states;
        // A state with no move can only be the last.
        let is_end = matches!(goal, Goal::State(state) if states[state].moves.is_empty() && states[state].depth == 0);
        let step = if is_end { step.max(self.steps.saturating_sub(1)) } else { step };
        Seeking { goal, step, cell: self.at(step) }
    }

    /// Goes on with a search, and says whether it has reached its goal. It stops where the recording does.
    pub fn seek(&self, Seeking { goal, step, cell }: &mut Seeking, effort: usize) -> bool {
        let states = &self.task.program.states;
        for _ in 0..(effort / SLOW_STEP).min(self.steps - *step) {
            let from = &states[cell.state];
            let is_drawn = self.advance(cell, *step).is_some_and(|edge| from.moves[edge].tier == from.depth);
            *step += 1;
            if is_drawn && [Goal::NextEdge, Goal::State(states[cell.state].drawn)].contains(goal) {
                return true;
            }
        }
        false
    }
}
