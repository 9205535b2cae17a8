//! A deterministic Moore or Mealy machine as a table: minimising it, and comparing two.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use crate::{
    Error, Result,
    automata::minimize::classes,
    limits::{self, Meter},
    model::{Alphabet, Automaton, Edge, MachineKind, State, StateId, Symbol, Word, show},
    prose::quote,
};

/// A deterministic Moore or Mealy machine as a table that reads one symbol at a time.
///
/// Its first states are the machine's own. Then come the stuck state, and those part of the way along edges that read
/// several symbols. Such an edge writes with its last symbol, so two tables agree step by step just if their machines
/// do.
pub struct Table<'a> {
    pub automaton: &'a Automaton,
    pub alphabet: Alphabet,
    pub start: StateId,
    /// For each state and symbol, the next state and what is written.
    cells: Vec<(u32, &'a [Symbol])>,
    states: usize,
}

impl<'a> Table<'a> {
    /// `alphabet` must hold all that the machine reads. `title` names the machine if it is refused.
    pub fn new(automaton: &'a Automaton, title: &str, alphabet: Alphabet) -> Result<Self> {
        let refuse = |why: String| Error::invalid(format!("This needs a deterministic machine, but {title} {why}."));
        let [start] = automaton.starts().take(2).collect::<Vec<_>>()[..] else {
            return Err(refuse("does not have just one start state".into()));
        };
        let stuck = automaton.states.len();
        let mut table = Self { automaton, alphabet, start, cells: Vec::new(), states: 0 };
        table.grow(stuck + 1)?;
        for edge in &automaton.edges {
            let name = quote(&automaton.states[edge.from].name);
            let read = &edge.label.read;
            if read.is_empty() {
                return Err(refuse(format!("has an empty move from {name}")));
            }
            let mut state = edge.from;
            for (index, symbol) in read.iter().enumerate() {
                let column = table.alphabet.index(symbol).ok_or_else(|| refuse(format!("reads {}", quote(symbol))))?;
                let cell = state * table.alphabet.len() + column;
                let last = index + 1 == read.len();
                let next = table.cells[cell].0 as StateId;
                if next < stuck || last && next != stuck {
                    return Err(refuse(format!("has two ways to read {} from {name}", quote(show(&read[..=index])))));
                }
                state = match (last, next == stuck) {
                    (true, _) => edge.to,
                    (false, true) => table.grow(1)?,
                    (false, false) => next,
                };
                table.cells[cell] = (state as u32, if last { automaton.written(edge) } else { &[] });
            }
        }
        Ok(table)
    }

    /// Adds states with no moves, and returns the first.
    fn grow(&mut self, states: usize) -> Result<StateId> {
        self.states += states;
        limits::TRANSITIONS.check(self.states.saturating_mul(self.alphabet.len()))?;
        self.cells.resize(self.states * self.alphabet.len(), (self.stuck() as u32, &[]));
        Ok(self.states - states)
    }

    pub fn stuck(&self) -> StateId {
        self.automaton.states.len()
    }

    /// Whether a run can end in `state`.
    pub fn is_own(&self, state: StateId) -> bool {
        state < self.stuck()
    }

    pub fn step(&self, state: StateId, symbol: usize) -> (StateId, &'a [Symbol]) {
        let (next, written) = self.cells[state * self.alphabet.len() + symbol];
        (next as StateId, written)
    }

    /// All that is written for `word` from `state`. `None` if the machine gets stuck.
    pub fn output(&self, mut state: StateId, word: &[Symbol]) -> Option<Word> {
        let mut output = self.opening(state).to_vec();
        for symbol in word {
            let (next, written) = self.step(state, self.alphabet.index(symbol)?);
            output.extend_from_slice(written);
            state = next;
        }
        self.is_own(state).then_some(output)
    }

    /// What a Moore machine writes on starting in `state`.
    pub(super) fn opening(&self, state: StateId) -> &'a [Symbol] {
        self.automaton.states.get(state).map_or(&[], |state| &state.output)
    }

    /// The minimal machine of the same kind, and the new number of each reachable old state.
    pub fn minimize(&self) -> (Automaton, Vec<Option<StateId>>) {
        let row = |state| (0..self.alphabet.len()).map(move |symbol| self.step(state, symbol));
        let mut colours: IndexSet<_, FxBuildHasher> = IndexSet::default();
        let mut colour = |state| {
            colours
                .insert_full((
                    self.is_own(state),
                    self.opening(state),
                    row(state).map(|cell| cell.1).collect::<Vec<_>>(),
                ))
                .0 as u32
        };
        let colours: Vec<u32> = (0..self.states).map(&mut colour).collect();
        let classes = classes(&self.cells.iter().map(|cell| cell.0).collect::<Vec<_>>(), &colours);

        let old = self.automaton;
        let outgoing = self.automaton.outgoing();
        let mut delegates = IndexMap::from([(classes[self.start], self.start)]);
        let mut edges = Vec::new();
        let mut from = 0;
        while let Some((_, &delegate)) = delegates.get_index(from) {
            for edge in outgoing[delegate].iter().map(|&edge| &old.edges[edge]) {
                let entry = delegates.entry(classes[edge.to]);
                edges.push(Edge { from, to: entry.index(), label: edge.label.clone() });
                entry.or_insert(edge.to);
            }
            from += 1;
        }
        let states =
            delegates.values().map(|&delegate| State { position: None, ..old.states[delegate].clone() }).collect();
        let minimal =
            Automaton { kind: old.kind, declared: old.declared.clone(), states, edges, ..Automaton::default() };
        (minimal, classes[..self.stuck()].iter().map(|class| delegates.get_index_of(class)).collect())
    }
}

/// Both machines as tables over the symbols of either.
pub fn tables<'a>(machines: [(&str, &'a Automaton); 2]) -> Result<[Table<'a>; 2]> {
    let alphabet = machines[0].1.alphabet().union(&machines[1].1.alphabet());
    let [first, second] = machines.map(|(title, automaton)| Table::new(automaton, title, alphabet.clone()));
    Ok([first?, second?])
}

/// A shortest input on which two tables, started in `starts`, write different things or just one gets stuck.
/// Between a Moore and a Mealy machine, the first output of the Moore machine does not count.
pub fn distinguish(tables: [&Table; 2], starts: [StateId; 2], meter: &Meter) -> Result<Option<Word>> {
    let [a, b] = tables;
    if a.automaton.kind == MachineKind::Moore
        && b.automaton.kind == MachineKind::Moore
        && a.opening(starts[0]) != b.opening(starts[1])
    {
        return Ok(Some(Word::new()));
    }
    // Each pair of states, with the pair and the symbol that first led to it.
    let mut pairs: IndexMap<[StateId; 2], Option<(usize, usize)>, FxBuildHasher> =
        IndexMap::from_iter([(starts, None)]);
    let mut from = 0;
    while let Some((&[p, q], _)) = pairs.get_index(from) {
        for symbol in 0..a.alphabet.len() {
            let (p, x) = a.step(p, symbol);
            let (q, y) = b.step(q, symbol);
            if x != y || a.is_own(p) != b.is_own(q) {
                let backwards: Vec<_> = std::iter::successors(Some((from, symbol)), |&(from, _)| pairs[from]).collect();
                return Ok(Some(a.alphabet.word(backwards.into_iter().rev().map(|(_, symbol)| symbol))));
            }
            pairs.entry([p, q]).or_insert(Some((from, symbol)));
        }
        meter.check(limits::STATES, pairs.len())?;
        from += 1;
    }
    Ok(None)
}
