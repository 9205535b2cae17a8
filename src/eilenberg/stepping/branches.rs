//! All the branches of a run, move by move, until one accepts or none is left.

use rustc_hash::FxHashSet;

use super::choices::Choices;
use crate::{
    eilenberg::{
        engine::Kernel,
        task::{Cell, Task},
    },
    limits,
};

/// Past this many cells in all, only the first branch goes on.
const MOST_CELLS: usize = 4_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    GoesOn,
    Accepts,
    Stuck,
    /// Some branch has been here before.
    Repeats,
}

pub struct Branch {
    pub cell: Cell,
    /// Its place one move earlier, and that move.
    pub parent: Option<(usize, usize)>,
    pub fate: Fate,
}

pub struct Branches {
    pub task: Task,
    /// After each number of moves, from none. Only the first may be empty.
    pub levels: Vec<Vec<Branch>>,
    /// From this level on, there were too many to keep.
    pub crowded_from: Option<usize>,
}

impl Branches {
    /// `guide` is a branch that is known to accept. It is never among those left out.
    pub fn record(task: Task, guide: Option<&Choices>) -> Self {
        let mut next: Vec<_> = task.initial().into_iter().map(|cell| (cell, None)).collect();
        let mut guided = guide.map(|guide| guide.start);
        let mut run = Self { task, levels: Vec::new(), crowded_from: None };
        let mut seen = FxHashSet::default();
        let mut cells = 0;
        loop {
            let room = if cells < MOST_CELLS { limits::SHOWN_BRANCHES } else { 1 };
            if next.len() > room {
                run.crowded_from.get_or_insert(run.levels.len());
                if let Some(place) = guided.as_mut().filter(|place| **place >= room) {
                    next.swap(std::mem::replace(place, room - 1), room - 1);
                }
                next.truncate(room);
            }
            cells += next.len();
            let level = run.judged(next, guided, &mut seen);
            let step = run.levels.len();
            let wanted =
                guide.zip(guided).and_then(|(guide, at)| Some((at, guide.next(&run.task, &level[at].cell, step)?)));
            next = run.successors(&level);
            guided = next.iter().position(|(_, parent)| wanted.is_some() && *parent == wanted);
            let has_accepted = level.iter().any(|branch| branch.fate == Fate::Accepts);
            run.levels.push(level);
            // A branch that still goes on after so long is most likely in a loop of empty moves.
            let is_tedious = guide.is_none() && step >= 30 + 8 * run.task.word.len() && cells > 300;
            if has_accepted || next.is_empty() || is_tedious || step >= limits::SHOWN_MOVES {
                return run;
            }
        }
    }

    fn judged(
        &self,
        cells: Vec<(Cell, Option<(usize, usize)>)>,
        guided: Option<usize>,
        seen: &mut FxHashSet<Cell>,
    ) -> Vec<Branch> {
        seen.extend(guided.map(|place| cells[place].0.clone()));
        let branch = |(place, (cell, parent)): (usize, (Cell, _))| {
            let fate = match () {
                () if guided != Some(place) && !seen.insert(cell.clone()) => Fate::Repeats,
                () if self.task.is_terminal(&cell) => Fate::Accepts,
                () if self.task.next_edge(&cell, 0).is_none() => Fate::Stuck,
                () => Fate::GoesOn,
            };
            Branch { cell, parent, fate }
        };
        cells.into_iter().enumerate().map(branch).collect()
    }

    fn successors(&self, level: &[Branch]) -> Vec<(Cell, Option<(usize, usize)>)> {
        let mut next = Vec::new();
        for (place, Branch { cell, .. }) in level.iter().enumerate().filter(|(_, own)| own.fate == Fate::GoesOn) {
            for edge in self.task.open_moves(cell) {
                next.extend(self.task.follow(cell, edge).map(|cell| (cell, Some((place, edge)))));
            }
        }
        next
    }

    pub fn moves(&self) -> usize {
        self.levels.len() - 1
    }

    /// `None` if that lies past what is recorded.
    pub fn accepted(&self) -> Option<bool> {
        let has = |fate| self.levels[self.moves()].iter().any(|branch| branch.fate == fate);
        (has(Fate::Accepts) || !has(Fate::GoesOn) && self.crowded_from.is_none()).then(|| has(Fate::Accepts))
    }

    /// The place on each level of a branch through this one: the one that accepts, or else one that lasts longest.
    pub fn through(&self, level: usize, place: usize) -> Vec<usize> {
        let mut ends = vec![place];
        let mut last = level;
        for branches in &self.levels[level + 1..] {
            let descends = |&own: &usize| branches[own].parent.is_some_and(|(parent, _)| ends.contains(&parent));
            let descendants: Vec<usize> = (0..branches.len()).filter(descends).collect();
            if descendants.is_empty() {
                break;
            }
            ends = descendants;
            last += 1;
        }
        let end = ends.iter().find(|&&end| self.levels[last][end].fate == Fate::Accepts).unwrap_or(&ends[0]);
        let mut places = vec![*end; last + 1];
        for level in (0..last).rev() {
            places[level] = self.levels[level + 1][places[level + 1]].parent.map_or(0, |(parent, _)| parent);
        }
        places
    }
}
