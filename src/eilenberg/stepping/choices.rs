//! Which branch of a nondeterministic machine is meant.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::eilenberg::{
    engine::{Engine, Event, Kernel, Strategy},
    task::{Cell, Task},
};

/// Wherever it says nothing, the branch takes the first move that is open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choices {
    /// By its place among the start states.
    pub start: usize,
    /// The move to take after so many steps.
    forks: BTreeMap<usize, usize>,
}

impl Choices {
    pub fn starting(start: usize) -> Self {
        Self { start, ..Self::default() }
    }

    /// Of the branch that takes just these moves.
    pub fn taking(task: &Task, start: usize, moves: impl IntoIterator<Item = usize>) -> Self {
        let mut cell = task.initial().swap_remove(start);
        let mut forks = BTreeMap::new();
        for (step, edge) in moves.into_iter().enumerate() {
            if task.next_edge(&cell, 0) != Some(edge) {
                forks.insert(step, edge);
            }
            task.take(&mut cell, edge);
        }
        Self { start, forks }
    }

    /// Of a shortest branch that accepts, if the engine finds one within `most` transitions.
    pub fn accepting(task: Task, most: usize) -> Option<Self> {
        let initial = task.initial();
        let mut parents = vec![None; initial.len()];
        let mut engine = Engine::new(task, initial, Strategy::Fair);
        let mut cell = loop {
            match engine.step() {
                Event::React { cell, solution: true } => break cell,
                Event::Move { from, edge, .. } if engine.steps <= most => parents.push(Some((from, edge))),
                Event::Move { .. } | Event::End => return None,
                _ => {}
            }
        };
        let mut moves = Vec::new();
        while let Some((from, edge)) = parents[cell] {
            moves.push(edge);
            cell = from;
        }
        Some(Self::taking(&engine.kernel, cell, moves.into_iter().rev()))
    }

    /// The same up to `step`, where it takes `edge`.
    pub fn turning(&self, step: usize, edge: usize) -> Self {
        let earlier = self.forks.range(..step).map(|(&step, &edge)| (step, edge));
        Self { start: self.start, forks: earlier.chain([(step, edge)]).collect() }
    }

    /// The move to take from `cell`, which the branch reaches after `step` steps.
    pub fn next(&self, task: &Task, cell: &Cell, step: usize) -> Option<usize> {
        self.forks.get(&step).copied().or_else(|| task.next_edge(cell, 0))
    }

    /// Whether, from `step` on, each move depends on the cell alone.
    pub fn are_made_by(&self, step: usize) -> bool {
        self.forks.range(step..).next().is_none()
    }
}
