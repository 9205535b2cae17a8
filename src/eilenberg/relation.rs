//! Relations, and machines whose edges are relations, over any data and any states.

use std::{hash::Hash, rc::Rc};

use rustc_hash::{FxHashMap, FxHashSet};

use super::engine::{Engine, Kernel, Outcome, Strategy};

type Stream<T> = Box<dyn Iterator<Item = T>>;

/// Relates a value to a lazy stream of others.
pub struct Relation<D>(Rc<dyn Fn(D) -> Stream<D>>);

impl<D> Clone for Relation<D> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<D: 'static> Relation<D> {
    /// From a function that gives all that a value is related to: an `Option`, a `Vec`, or an iterator that need not
    /// end.
    pub fn new<I: IntoIterator<Item = D> + 'static>(relate: impl Fn(D) -> I + 'static) -> Self {
        Self(Rc::new(move |data| Box::new(relate(data).into_iter())))
    }

    /// All that `data` is related to.
    pub fn apply(&self, data: D) -> impl Iterator<Item = D> + use<D> {
        self.0(data)
    }

    /// This relation, followed by `next`.
    #[must_use]
    pub fn then(self, next: Self) -> Self {
        Self::new(move |data| {
            let next = next.clone();
            self.apply(data).flat_map(move |data| next.apply(data))
        })
    }
}

/// An automaton with states `S`, whose edges are relations on `D`.
#[derive(Clone)]
pub struct Automaton<D, S>(Rc<Parts<D, S>>);

#[derive(Clone)]
struct Parts<D, S> {
    initial: Vec<S>,
    terminal: FxHashSet<S>,
    edges: FxHashMap<S, Vec<(Relation<D>, S)>>,
}

impl<D: Clone + Eq + Hash + 'static, S: Clone + Eq + Hash + 'static> Automaton<D, S> {
    /// With no edges yet. As in the paper, the last initial state is tried first.
    pub fn new(initial: impl IntoIterator<Item = S>, terminal: impl IntoIterator<Item = S>) -> Self {
        let initial = initial.into_iter().collect();
        let terminal = terminal.into_iter().collect();
        Self(Rc::new(Parts { initial, terminal, edges: FxHashMap::default() }))
    }

    /// With one more edge. A state's edges are tried in the order in which they were added.
    #[must_use]
    pub fn edge(mut self, from: S, relation: Relation<D>, to: S) -> Self {
        Rc::make_mut(&mut self.0).edges.entry(from).or_default().push((relation, to));
        self
    }

    /// Begins to look for the data at the ends of paths from an initial to a terminal state.
    pub fn search(&self, data: D, strategy: Strategy) -> Search<D, S> {
        let initial = self.0.initial.iter().map(|state| (data.clone(), state.clone())).collect();
        Search(Engine::new(self.clone(), initial, strategy))
    }

    /// The characteristic relation, which can label an edge of another machine. That one's budget does not count this
    /// one's steps.
    pub fn relation(&self, strategy: Strategy) -> Relation<D> {
        let machine = self.clone();
        Relation::new(move |data| machine.search(data, strategy))
    }
}

impl<D: Clone + Eq + Hash + 'static, S: Clone + Eq + Hash + 'static> Kernel for Automaton<D, S> {
    type Cell = (D, S);
    type Stream = Stream<(D, S)>;

    fn is_terminal(&self, (_, state): &(D, S)) -> bool {
        self.0.terminal.contains(state)
    }

    fn next_edge(&self, (_, state): &(D, S), from: usize) -> Option<usize> {
        (from < self.0.edges.get(state)?.len()).then_some(from)
    }

    fn follow(&self, (data, state): &(D, S), edge: usize) -> Self::Stream {
        let (relation, to) = self.0.edges[state][edge].clone();
        Box::new(relation.apply(data.clone()).map(move |data| (data, to.clone())))
    }
}

/// A search under way. As an iterator it gives its solutions with no budget.
pub struct Search<D: Clone + Eq + Hash + 'static, S: Clone + Eq + Hash + 'static>(Engine<Automaton<D, S>>);

impl<D: Clone + Eq + Hash, S: Clone + Eq + Hash> Search<D, S> {
    /// Goes on to the next solution, for at most `budget` more steps.
    pub fn resume(&mut self, budget: usize) -> Outcome<D> {
        match self.0.resume(budget) {
            Outcome::Solution(cell) => Outcome::Solution(cell.0.clone()),
            Outcome::Exhausted => Outcome::Exhausted,
            Outcome::Undecided => Outcome::Undecided,
        }
    }

    /// How many edges it has taken, over all branches.
    pub fn steps(&self) -> usize {
        self.0.steps
    }
}

impl<D: Clone + Eq + Hash, S: Clone + Eq + Hash> Iterator for Search<D, S> {
    type Item = D;

    fn next(&mut self) -> Option<D> {
        if let Outcome::Solution(data) = self.resume(usize::MAX) { Some(data) } else { None }
    }
}
