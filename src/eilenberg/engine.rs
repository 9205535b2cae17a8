//! The reactive engine: the paper's `react`, `choose` and `continue`, as one loop that can stop after any call.
//!
//! The paper's machines have no endless paths. For those that do, a branch is dropped when it repeats a cell.

use std::{collections::VecDeque, hash::Hash, rc::Rc};

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

/// A machine, as the engine sees it.
pub trait Kernel {
    /// Data and a state.
    type Cell: Clone + Eq + Hash;
    /// An exact `size_hint` of zero spares the engine a frame.
    type Stream: Iterator<Item = Self::Cell>;

    fn is_terminal(&self, cell: &Self::Cell) -> bool;

    /// The first edge out of the cell's state, from number `from` on, that is not known to relate its data to nothing.
    fn next_edge(&self, cell: &Self::Cell, from: usize) -> Option<usize>;

    fn follow(&self, cell: &Self::Cell, edge: usize) -> Self::Stream;

    /// May take up to `most` steps in place, each the only one possible from a cell that is not terminal. Says how many
    /// it took.
    fn sprint(&self, _cell: &mut Self::Cell, _most: usize) -> usize {
        0
    }
}

/// The order in which a machine's paths are tried.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Strategy {
    /// The paper's. It gives a solution for every path, but is lost for good in an endless branch.
    #[default]
    DepthFirst,
    /// Breadth first, skipping cells that it has seen. It reaches every solution, even past an endless branch or
    /// stream.
    Fair,
}

/// Where a search has paused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome<T> {
    /// At a solution. There may be more.
    Solution(T),
    /// There is no further solution.
    Exhausted,
    /// The budget of steps has run out. The search can go on.
    Undecided,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    React,
    Choose,
    Continue,
}

/// What one call did. Cells are numbered as they are reached, the initial ones first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    React { cell: usize, solution: bool },
    Repeat { cell: usize },
    Move { from: usize, edge: usize, to: usize },
    Stuck { cell: usize },
    Resume { cell: usize },
    End,
}

/// A stretch this long is taken to be worth sprinting, so far at a time.
const STRIDE: usize = 2048;

pub struct Branch<K: Kernel> {
    pub number: usize,
    cell: Rc<K::Cell>,
    /// Depth first, how many forks lie on its path.
    forks: usize,
    is_fork: bool,
    watch: Watch<K::Cell>,
}

impl<K: Kernel> Branch<K> {
    fn new(number: usize, cell: Rc<K::Cell>) -> Self {
        Self { number, cell, forks: 0, is_fork: false, watch: Watch { mark: None, marked_at: 0, age: 0 } }
    }
}

/// Brent's method, which finds a loop in a deterministic stretch while remembering just one of its cells.
struct Watch<C> {
    mark: Option<Rc<C>>,
    marked_at: usize,
    /// Steps since the stretch began.
    age: usize,
}

impl<C: Eq> Watch<C> {
    fn repeats(&mut self, cell: &Rc<C>) -> bool {
        let repeats = self.mark.as_ref() == Some(cell);
        if self.age >= 2 * self.marked_at {
            self.mark = Some(cell.clone());
            self.marked_at = self.age;
        }
        repeats
    }
}

pub enum Frame<K: Kernel> {
    Advance(Branch<K>),
    /// What is left of one edge's stream, and the next edge to try after it.
    Choose(Branch<K>, Option<(usize, K::Stream)>, Option<usize>),
}

enum Call<K: Kernel> {
    React(Branch<K>),
    /// From this edge on.
    Choose(Branch<K>, usize),
    Continue,
}

pub struct Engine<K: Kernel> {
    pub kernel: K,
    strategy: Strategy,
    call: Call<K>,
    /// The next to be resumed is at the front. A choice that leaves no other has no frame.
    pub resumption: VecDeque<Frame<K>>,
    /// Depth first, the forks on the current path. Otherwise, every cell that was reached while there were other
    /// branches.
    seen: IndexSet<Rc<K::Cell>, FxBuildHasher>,
    initial: usize,
    /// The transitions taken.
    pub steps: usize,
    /// Where the last branch to end did so.
    pub last: Option<Rc<K::Cell>>,
    /// It ended by repeating a cell.
    pub last_repeats: bool,
}

impl<K: Kernel> Engine<K> {
    /// As in the paper's `init_res`, the last initial cell is tried first.
    pub fn new(kernel: K, initial: Vec<K::Cell>, strategy: Strategy) -> Self {
        let advance = |(number, cell)| Frame::Advance(Branch::new(number, Rc::new(cell)));
        let resumption: VecDeque<_> = initial.into_iter().enumerate().rev().map(advance).collect();
        let initial = resumption.len();
        let seen = IndexSet::default();
        Self {
            kernel,
            strategy,
            call: Call::Continue,
            resumption,
            seen,
            initial,
            steps: 0,
            last: None,
            last_repeats: false,
        }
    }

    /// How many cells it is keeping.
    pub fn held(&self) -> usize {
        self.seen.len().max(self.resumption.len())
    }

    pub fn next_function(&self) -> Function {
        match self.call {
            Call::React(_) => Function::React,
            Call::Choose(..) => Function::Choose,
            Call::Continue => Function::Continue,
        }
    }

    /// Runs to the next solution, taking at most `budget` more transitions.
    pub fn resume(&mut self, budget: usize) -> Outcome<Rc<K::Cell>> {
        let end = self.steps.saturating_add(budget);
        loop {
            let alone = self.strategy == Strategy::DepthFirst || self.resumption.is_empty();
            if self.steps == end && self.may_move() {
                return Outcome::Undecided;
            }
            match &mut self.call {
                Call::React(branch) if alone && branch.watch.age >= STRIDE => {
                    let taken = self.kernel.sprint(Rc::make_mut(&mut branch.cell), STRIDE.min(end - self.steps));
                    branch.watch.age += taken;
                    self.steps += taken;
                }

                _ => {}
            }
            match (self.step(), &self.call) {
                (Event::React { solution: true, .. }, Call::Choose(branch, _)) => {
                    return Outcome::Solution(branch.cell.clone());
                }
                (Event::End, _) => return Outcome::Exhausted,
                _ => {}
            }
        }
    }

    fn may_move(&self) -> bool {
        match &self.call {
            Call::React(_) => false,
            Call::Choose(branch, from) => self.kernel.next_edge(&branch.cell, *from).is_some(),
            Call::Continue => matches!(self.resumption.front(), Some(Frame::Choose(_, Some(_), _))),
        }
    }

    /// Makes one call.
    pub fn step(&mut self) -> Event {
        match std::mem::replace(&mut self.call, Call::Continue) {
            Call::React(branch) => self.react(branch),
            Call::Choose(branch, from) => self.choose(branch, from),
            Call::Continue => self.backtrack(),
        }
    }

    fn react(&mut self, mut branch: Branch<K>) -> Event {
        let cell = branch.number;
        let among_others = branch.watch.age == 0 || !self.resumption.is_empty();
        let repeats = match self.strategy {
            Strategy::Fair if among_others => !self.seen.insert(branch.cell.clone()),
            _ => branch.watch.repeats(&branch.cell),
        };
        if repeats {
            self.last = Some(branch.cell);
            self.last_repeats = true;
            return Event::Repeat { cell };
        }
        let solution = self.kernel.is_terminal(&branch.cell);
        self.call = Call::Choose(branch, 0);
        Event::React { cell, solution }
    }

    fn choose(&mut self, branch: Branch<K>, from: usize) -> Event {
        let mut rest = self.kernel.next_edge(&branch.cell, from);
        while let Some(edge) = rest {
            let mut stream = self.kernel.follow(&branch.cell, edge);
            rest = self.kernel.next_edge(&branch.cell, edge + 1);
            if let Some(next) = stream.next() {
                return self.take(branch, (edge, stream), rest, next);
            }
        }
        self.last = Some(branch.cell);
        self.last_repeats = false;
        Event::Stuck { cell: branch.number }
    }

    /// The paper's `continue`.
    fn backtrack(&mut self) -> Event {
        let Some(frame) = self.resumption.pop_front() else { return Event::End };
        let (Frame::Advance(branch) | Frame::Choose(branch, ..)) = &frame;
        let cell = branch.number;
        if self.strategy == Strategy::DepthFirst {
            self.seen.truncate(branch.forks);
        }
        match frame {
            Frame::Advance(branch) => self.call = Call::React(branch),
            Frame::Choose(branch, mut pending, rest) => {
                if let Some((next, pending)) = pending.as_mut().and_then(|(_, stream)| stream.next()).zip(pending) {
                    return self.take(branch, pending, rest, next);
                }
                self.call = rest.map_or(Call::Continue, |rest| Call::Choose(branch, rest));
            }
        }
        Event::Resume { cell }
    }

    /// Goes from `branch` to `next`, which `pending` has just given, and keeps whatever other choices there may be.
    fn take(
        &mut self,
        mut branch: Branch<K>,
        pending: (usize, K::Stream),
        rest: Option<usize>,
        next: K::Cell,
    ) -> Event {
        let from = branch.number;
        let edge = pending.0;
        let depth_first = self.strategy == Strategy::DepthFirst;
        let pending = (pending.1.size_hint().1 != Some(0)).then_some(pending);
        if !branch.is_fork && (pending.is_some() || rest.is_some()) {
            if depth_first && !self.seen.insert(branch.cell.clone()) {
                return Event::Repeat { cell: from };
            }
            branch.is_fork = true;
            branch.forks = self.seen.len();
        }
        let to = self.initial + self.steps;
        let mut child = Branch { forks: branch.forks, ..Branch::new(to, Rc::new(next)) };
        self.steps += 1;

        let again = || Branch { forks: branch.forks, is_fork: true, ..Branch::new(from, branch.cell.clone()) };
        match (pending, rest) {
            (None, None) => {}
            (pending, rest) if depth_first => self.resumption.push_front(Frame::Choose(again(), pending, rest)),
            (pending, rest) => {
                // A stream may never end, so it waits its turn and holds up neither its cell's other edges nor other
                // cells.
                self.resumption.extend(pending.map(|pending| Frame::Choose(again(), Some(pending), None)));
                rest.inspect(|_| self.resumption.push_front(Frame::Choose(again(), None, rest)));
            }
        }
        let alone = depth_first || self.resumption.is_empty();
        if alone && !branch.is_fork {
            child.watch = Watch { age: branch.watch.age + 1, ..branch.watch };
        }
        if alone {
            self.call = Call::React(child)
        } else {
            self.resumption.push_back(Frame::Advance(child))
        }
        Event::Move { from, edge, to }
    }
}
