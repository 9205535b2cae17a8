//! A nondeterministic automaton in the form that algorithms want: numbered symbols, one to a move.

use crate::{
    Result,
    diagram::Ends,
    limits,
    model::{Alphabet, Automaton, Edge, Label, State, StateId},
};

/// Thirty-two bits each, because there can be millions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Move {
    from: u32,
    /// `u32::MAX` for an empty move, so that those sort last.
    symbol: u32,
    to: u32,
}

impl Move {
    pub fn new(from: StateId, symbol: Option<usize>, to: StateId) -> Self {
        Self { from: from as u32, symbol: symbol.map_or(u32::MAX, |symbol| symbol as u32), to: to as u32 }
    }

    pub fn from(self) -> StateId {
        self.from as StateId
    }

    /// Its place in the alphabet; `None` for an empty move.
    pub fn symbol(self) -> Option<usize> {
        (self.symbol != u32::MAX).then_some(self.symbol as usize)
    }

    pub fn to(self) -> StateId {
        self.to as StateId
    }

    pub fn ends(self) -> Ends {
        (self.from(), self.to())
    }

    pub fn between(self, from: StateId, to: StateId) -> Self {
        Self::new(from, self.symbol(), to)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Nfa {
    pub alphabet: Alphabet,
    pub starts: Vec<StateId>,
    /// One for each state.
    pub accepting: Vec<bool>,
    /// Sorted and distinct.
    moves: Vec<Move>,
    /// State `s` owns `moves[first[s]..first[s + 1]]`.
    first: Vec<u32>,
}

impl Nfa {
    pub fn new(alphabet: Alphabet, starts: Vec<StateId>, accepting: Vec<bool>, mut moves: Vec<Move>) -> Self {
        // A DFA's are in order already, and can be millions.
        if !moves.is_sorted_by(|a, b| (a.from, a.symbol) < (b.from, b.symbol)) {
            moves.sort_unstable();
            moves.dedup();
        }
        let mut first = vec![0; accepting.len() + 1];
        moves.iter().for_each(|step| first[step.from() + 1] += 1);
        (1..first.len()).for_each(|state| first[state] += first[state - 1]);
        Self { alphabet, starts, accepting, moves, first }
    }

    /// Compiles `automaton`, whose states keep their numbers. An edge that reads several symbols gets new states
    /// between them; the second result gives, for each of those, the edge that it lies on.
    pub fn compile(automaton: &Automaton) -> Result<(Self, Vec<Ends>)> {
        let alphabet = automaton.alphabet();
        let mut accepting: Vec<bool> = (0..automaton.states.len()).map(|state| automaton.may_end_in(state)).collect();
        let mut moves = Vec::new();
        let mut lying_on = Vec::new();
        for edge in &automaton.edges {
            let (last, before) =
                edge.label.read.split_last().map_or((None, &[][..]), |(last, before)| (Some(last), before));
            let mut from = edge.from;
            for symbol in before {
                moves.push(Move::new(from, alphabet.index(symbol), accepting.len()));
                from = accepting.len();
                accepting.push(false);
                lying_on.push(edge.ends());
            }
            moves.push(Move::new(from, last.and_then(|symbol| alphabet.index(symbol)), edge.to));
        }
        limits::STATES.check(accepting.len())?;
        Ok((Self::new(alphabet, automaton.starts().collect(), accepting, moves), lying_on))
    }

    pub fn to_automaton(&self, name: impl Fn(StateId) -> String) -> Automaton {
        let state = |(id, &accepting)| State { accepting, ..State::named(name(id)) };
        let mut states: Vec<State> = self.accepting.iter().enumerate().map(state).collect();
        self.starts.iter().for_each(|&start| states[start].start = true);
        let edges = self.moves.iter().map(|&step| Edge { from: step.from(), to: step.to(), label: self.label(step) });
        let mut automaton = Automaton { states, edges: edges.collect(), ..Automaton::default() };
        if !automaton.alphabet().iter().eq(self.alphabet.iter()) {
            automaton.declared = self.alphabet.iter().cloned().collect();
        }
        automaton
    }

    pub fn label(&self, step: Move) -> Label {
        Label::reading(self.alphabet.word(step.symbol()))
    }

    pub fn len(&self) -> usize {
        self.accepting.len()
    }

    pub fn accepting_states(&self) -> impl Iterator<Item = StateId> {
        (0..self.len()).filter(|&state| self.accepting[state])
    }

    pub fn moves(&self) -> &[Move] {
        &self.moves
    }

    pub fn moves_from(&self, state: StateId) -> &[Move] {
        &self.moves[self.first[state] as usize..self.first[state + 1] as usize]
    }

    /// The moves from `state` on `symbol`, or its empty moves.
    pub fn moves_on(&self, state: StateId, symbol: Option<usize>) -> &[Move] {
        let moves = self.moves_from(state);
        let wanted = Move::new(state, symbol, 0).symbol;
        &moves[moves.partition_point(|step| step.symbol < wanted)..moves.partition_point(|step| step.symbol <= wanted)]
    }

    pub fn is_deterministic(&self) -> bool {
        let distinct =
            self.moves.windows(2).all(|pair| (pair[0].from, pair[0].symbol) != (pair[1].from, pair[1].symbol));
        self.starts.len() == 1 && distinct && self.moves.iter().all(|step| step.symbol().is_some())
    }

    /// The same machine over `alphabet`, which must hold all of its own symbols.
    pub fn over(&self, alphabet: &Alphabet) -> Self {
        let renumber = |step: &Move| {
            Move::new(step.from(), step.symbol().and_then(|s| alphabet.index(&self.alphabet[s])), step.to())
        };
        Self::new(
            alphabet.clone(),
            self.starts.clone(),
            self.accepting.clone(),
            self.moves.iter().map(renumber).collect(),
        )
    }

    /// Every edge turned round, and start states exchanged with accepting ones.
    pub fn reversed(&self) -> Self {
        let mut accepting = vec![false; self.len()];
        self.starts.iter().for_each(|&start| accepting[start] = true);
        let moves = self.moves.iter().map(|step| step.between(step.to(), step.from()));
        Self::new(self.alphabet.clone(), self.accepting_states().collect(), accepting, moves.collect())
    }

    /// The states that some word reaches, nearest first, each with the move that first reaches it.
    pub fn reachable(&self) -> Vec<(StateId, Option<Move>)> {
        let mut seen = vec![false; self.len()];
        let mut found: Vec<_> = self.starts.iter().map(|&start| (start, None)).collect();
        self.starts.iter().for_each(|&start| seen[start] = true);
        let mut next = 0;
        while let Some(&(state, _)) = found.get(next) {
            let fresh = self.moves_from(state).iter().filter(|step| !std::mem::replace(&mut seen[step.to()], true));
            found.extend(fresh.map(|&step| (step.to(), Some(step))));
            next += 1;
        }
        found
    }

    pub fn is_reachable(&self) -> Vec<bool> {
        let mut reachable = vec![false; self.len()];
        self.reachable().into_iter().for_each(|(state, _)| reachable[state] = true);
        reachable
    }

    /// Whether each state lies on a path from a start state to an accepting one.
    pub fn is_useful(&self) -> Vec<bool> {
        self.is_reachable().into_iter().zip(self.reversed().is_reachable()).map(|(to, from)| to && from).collect()
    }
}

/// Closes sets of states under empty moves. It keeps its scratch space from one set to the next.
pub struct Closer {
    /// The states in the set being closed are those marked with `round`.
    marks: Vec<u64>,
    round: u64,
}

impl Closer {
    pub fn new(nfa: &Nfa) -> Self {
        Self { marks: vec![0; nfa.len()], round: 0 }
    }

    /// `seeds` without repeats, and then whatever empty moves reach from them.
    pub fn close(&mut self, nfa: &Nfa, seeds: impl IntoIterator<Item = StateId>) -> Vec<StateId> {
        self.round += 1;
        let mut is_new = |state: &StateId| std::mem::replace(&mut self.marks[*state], self.round) != self.round;
        let mut closure: Vec<StateId> = seeds.into_iter().filter(&mut is_new).collect();
        let mut next = 0;
        while let Some(&state) = closure.get(next) {
            closure.extend(nfa.moves_on(state, None).iter().map(|step| step.to()).filter(&mut is_new));
            next += 1;
        }
        closure
    }
}
