//! The beginning of a search, recorded call by call so that it can be stepped through.

use super::{
    Strategy,
    engine::{Engine, Frame, Kernel},
    program::Move,
};
pub use super::{
    engine::{Event, Function},
    task::{Cell, Task},
};
use crate::prose::{count, number, quote};

/// Of the resumption, so many frames are recorded at each call.
const FRAMES: usize = 8;
/// A trace stops before its moves have stored this many symbols.
const MOST_STORED: usize = 1 << 22;

/// A cell in the search tree. Its place among the nodes is its number.
pub struct Node {
    pub cell: Cell,
    /// With the edge that led here.
    pub parent: Option<(usize, usize)>,
    pub children: Vec<usize>,
    /// How many calls had been made when it was reached, and when it was found to be a solution, stuck or a repeat.
    pub born: usize,
    pub fate: Option<(usize, Fate)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Solution,
    Stuck,
    Repeat,
}

/// A call, and the resumption after it.
pub struct Call {
    pub function: Function,
    pub event: Event,
    pub depth: usize,
    /// The first few. Each has its node and, if it is a `Choose`, the next edge to try.
    pub frames: Vec<(usize, Option<usize>)>,
}

pub struct Trace {
    pub task: Task,
    pub strategy: Strategy,
    pub nodes: Vec<Node>,
    pub calls: Vec<Call>,
    /// Each one's node, and how many calls it took to find.
    pub solutions: Vec<(usize, usize)>,
}

impl Trace {
    pub fn record(task: Task, strategy: Strategy, most_calls: usize) -> Self {
        let node = |cell, parent, born| Node { cell, parent, children: Vec::new(), born, fate: None };
        let initial = task.initial();
        let mut nodes: Vec<Node> = initial.iter().map(|cell| node(cell.clone(), None, 0)).collect();
        let mut engine = Engine::new(task, initial, strategy);
        let mut calls = Vec::<Call>::new();
        let mut solutions = Vec::new();
        let mut stored = 0;
        while calls.len() < most_calls
            && stored < MOST_STORED
            && calls.last().is_none_or(|call| call.event != Event::End)
        {
            let function = engine.next_function();
            let made = calls.len() + 1;
            let event = engine.step();
            match event {
                Event::Move { from, edge, to } => {
                    stored += engine.kernel.program.states[nodes[from].cell.state].moves[edge].size();
                    nodes[from].children.push(to);
                    nodes.extend(
                        engine.kernel.follow(&nodes[from].cell, edge).map(|cell| node(cell, Some((from, edge)), made)),
                    );
                }
                Event::React { cell, solution: true } => {
                    nodes[cell].fate = Some((made, Fate::Solution));
                    solutions.push((cell, made));
                }
                Event::Repeat { cell } => _ = nodes[cell].fate.get_or_insert((made, Fate::Repeat)),
                Event::Stuck { cell } => _ = nodes[cell].fate.get_or_insert((made, Fate::Stuck)),
                _ => {}
            }
            let summary = |frame: &Frame<Task>| match frame {
                Frame::Advance(branch) => (branch.number, None),
                Frame::Choose(branch, _, rest) => (branch.number, *rest),
            };
            calls.push(Call {
                function,
                event,
                depth: engine.resumption.len(),
                frames: engine.resumption.iter().take(FRAMES).map(summary).collect(),
            });
        }
        Self { task: engine.kernel, strategy, nodes, calls, solutions }
    }

    pub fn is_whole(&self) -> bool {
        self.calls.last().is_some_and(|call| call.event == Event::End)
    }

    /// The current node after so many calls.
    pub fn focus(&self, calls: usize) -> Option<usize> {
        let last = self.calls[..calls].iter().rev().find_map(|call| match call.event {
            Event::Move { to: cell, .. }
            | Event::React { cell, .. }
            | Event::Repeat { cell }
            | Event::Stuck { cell }
            | Event::Resume { cell } => Some(cell),
            Event::End => None,
        });
        last.or_else(|| self.task.program.starts.len().checked_sub(1))
    }

    /// The nodes from a start to `node`.
    pub fn path(&self, node: usize) -> Vec<usize> {
        let mut path: Vec<usize> =
            std::iter::successors(Some(node), |&node| Some(self.nodes[node].parent?.0)).collect();
        path.reverse();
        path
    }

    pub fn name(&self, node: usize) -> &str {
        &self.task.program.states[self.nodes[node].cell.state].name
    }

    pub fn edge(&self, node: usize, edge: usize) -> &Move {
        &self.task.program.states[self.nodes[node].cell.state].moves[edge]
    }

    /// An edge as the general machine has it, whatever the kind of machine.
    pub fn describe(&self, node: usize, edge: usize) -> String {
        let spelt: Vec<_> = self
            .edge(node, edge)
            .operations
            .iter()
            .map(|operation| operation.map(|&symbol| self.task.symbol(symbol).clone()))
            .collect();
        self.task.program.stores.describe(&spelt)
    }

    /// One sentence on the last of so many calls.
    pub fn explain(&self, calls: usize) -> String {
        let Some(call) = calls.checked_sub(1).map(|last| &self.calls[last]) else {
            return format!(
                "The resumption begins with {}, one for each start state.",
                count(self.task.program.starts.len(), "Advance frame")
            );
        };
        let name = |node| quote(self.name(node));
        let fair = self.strategy == Strategy::Fair;
        let sentence = match call.event {
            Event::React { cell, solution: true } => {
                format!(
                    "The cell in {} is terminal: solution {}.",
                    name(cell),
                    number(self.solutions.partition_point(|&(_, made)| made <= calls))
                )
            }
            Event::React { cell, .. } => format!("The cell in {} is not terminal, so its edges are tried.", name(cell)),
            Event::Repeat { cell } => {
                format!("This cell in {} has been reached before, so the branch is dropped.", name(cell))
            }
            Event::Move { from, edge, to } => {
                let kept = call.frames.first().is_some_and(|&(node, _)| node == from);
                let rest = if kept { " A Choose frame keeps the other edges." } else { "" };
                format!("From {} to {}: {}.{rest}", name(from), name(to), self.describe(from, edge))
            }
            Event::Stuck { cell } => format!("No edge from {} can be taken with this data.", name(cell)),
            Event::Resume { cell }
                if self.nodes[cell].children.first().is_some_and(|&child| self.nodes[child].born < calls) =>
            {
                format!(
                    "A Choose frame is popped: {} {} with the data that it had.",
                    if fair { "on with" } else { "back to" },
                    name(cell)
                )
            }
            Event::Resume { cell } => format!("An Advance frame is popped, for a cell in {}.", name(cell)),
            Event::End => format!(
                "The resumption is empty. The search is over, with {}.",
                count(self.solutions.len(), "solution")
            ),
        };
        if calls == self.calls.len() && !self.is_whole() {
            sentence + " The search goes on past this recording. Ask for the next solution to record more."
        } else {
            sentence
        }
    }
}
