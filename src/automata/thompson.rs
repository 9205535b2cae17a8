//! From an expression to an NFA, one operator at a time, as in Mateus Jabour's *Understanding how computation works*.
//!
//! It is Thompson's construction with any number of accepting states, so it needs fewer states than his.

use super::{
    Nfa,
    nfa::Move,
    regex::{Node, Regex},
};
use crate::{
    Result,
    limits::{self, Meter},
    model::{Alphabet, Automaton, StateId, Symbol},
};

/// A fragment with more accepting states than this joins them before it loops, or nested stars would cost n² moves.
const MOST_LOOSE_ENDS: usize = 16;

/// Part of the automaton being built.
#[derive(Clone, Debug, Default)]
pub struct Fragment {
    pub starts: Vec<StateId>,
    pub accepting: Vec<StateId>,
    /// Its first state and first move. All later ones are its own too, until another fragment is begun.
    since: (StateId, usize),
}

pub struct Builder<'m> {
    pub alphabet: Alphabet,
    pub states: usize,
    /// In the order in which they were made.
    pub moves: Vec<Move>,
    meter: &'m Meter<'m>,
}

impl<'m> Builder<'m> {
    pub fn new(alphabet: Alphabet, meter: &'m Meter<'m>) -> Self {
        Self { alphabet, states: 0, moves: Vec::new(), meter }
    }

    /// Begins a fragment with `states` new states, and makes room for `moves` more moves.
    fn grow(&mut self, states: usize, moves: usize) -> Result<(StateId, usize)> {
        limits::TRANSITIONS.check(self.moves.len().saturating_add(moves))?;
        self.meter.check(limits::STATES, self.states + states)?;
        self.states += states;
        Ok((self.states - states, self.moves.len()))
    }

    fn link(&mut self, from: &[StateId], to: &[StateId]) -> Result<()> {
        self.grow(0, from.len().saturating_mul(to.len()))?;
        self.moves.extend(from.iter().flat_map(|&from| to.iter().map(move |&to| Move::new(from, None, to))));
        Ok(())
    }

    /// One state, which accepts the empty word or nothing.
    fn point(&mut self, accepting: bool) -> Result<Fragment> {
        let since @ (state, _) = self.grow(1, 0)?;
        Ok(Fragment { starts: vec![state], accepting: Vec::from_iter(accepting.then_some(state)), since })
    }

    fn one_of(&mut self, symbols: Vec<usize>) -> Result<Fragment> {
        let since @ (start, _) = self.grow(2, symbols.len())?;
        self.moves.extend(symbols.into_iter().map(|symbol| Move::new(start, Some(symbol), start + 1)));
        Ok(Fragment { starts: vec![start], accepting: vec![start + 1], since })
    }

    /// A copy of a whole machine over the builder's alphabet.
    pub fn embed(&mut self, nfa: &Nfa) -> Result<Fragment> {
        let since @ (offset, _) = self.grow(nfa.len(), nfa.moves().len())?;
        self.moves.extend(nfa.moves().iter().map(|step| step.between(step.from() + offset, step.to() + offset)));
        let starts = nfa.starts.iter().map(|state| state + offset);
        let accepting = nfa.accepting_states().map(|state| state + offset);
        Ok(Fragment { starts: starts.collect(), accepting: accepting.collect(), since })
    }

    pub fn concatenate(&mut self, first: Fragment, second: Fragment) -> Result<Fragment> {
        self.link(&first.accepting, &second.starts)?;
        Ok(Fragment { accepting: second.accepting, ..first })
    }

    fn choose(&mut self, mut first: Fragment, mut second: Fragment) -> Result<Fragment> {
        let starts = self.point(false)?.starts;
        self.link(&starts, &[first.starts, second.starts].concat())?;
        // The shorter list is the one copied, or a long chain of choices would take quadratic time.
        if first.accepting.len() < second.accepting.len() {
            std::mem::swap(&mut first.accepting, &mut second.accepting);
        }
        first.accepting.append(&mut second.accepting);
        Ok(Fragment { starts, ..first })
    }

    /// Once or more.
    fn plus(&mut self, mut inner: Fragment) -> Result<Fragment> {
        if inner.accepting.len() > MOST_LOOSE_ENDS {
            let end = self.point(true)?;
            inner = self.concatenate(inner, end)?;
        }
        self.link(&inner.accepting, &inner.starts)?;
        Ok(inner)
    }

    /// Once or not at all.
    fn optional(&mut self, mut inner: Fragment) -> Result<Fragment> {
        let starts = self.point(true)?.starts;
        self.link(&starts, &inner.starts)?;
        inner.accepting.extend(&starts);
        Ok(Fragment { starts, ..inner })
    }

    pub fn star(&mut self, inner: Fragment) -> Result<Fragment> {
        let repeated = self.plus(inner)?;
        self.optional(repeated)
    }

    /// From `min` to `max` copies of `inner`, which must be the last fragment made.
    fn repeat(&mut self, inner: Fragment, min: usize, max: Option<usize>) -> Result<Fragment> {
        let (first_state, first_move) = inner.since;
        let count = max.unwrap_or(min.max(1));
        if count == 0 {
            self.states = first_state;
            self.moves.truncate(first_move);
            return self.point(true);
        }
        let size = self.states - first_state;
        let moves = first_move..self.moves.len();
        let mut copies = vec![inner];
        for _ in 1..count {
            let since = self.grow(size, moves.len())?;
            let shift = |state: &StateId| state + since.0 - first_state;
            self.moves.extend_from_within(moves.clone());
            self.moves[since.1..]
                .iter_mut()
                .for_each(|step| *step = step.between(shift(&step.from()), shift(&step.to())));
            let [starts, accepting] =
                [&copies[0].starts, &copies[0].accepting].map(|states| states.iter().map(shift).collect());
            copies.push(Fragment { starts, accepting, since });
        }
        // From the right, so that each optional copy holds those after it: a{1,3} is a(a(a)?)?.
        let mut tail = None;
        for (index, copy) in copies.into_iter().enumerate().rev() {
            let joined = match tail {
                Some(tail) => self.concatenate(copy, tail)?,
                None if max.is_none() => self.plus(copy)?,
                None => copy,
            };
            tail = Some(if index < min { joined } else { self.optional(joined)? });
        }
        Ok(tail.unwrap_or_default())
    }

    /// Builds the expression's nodes in order. `watch` sees the unjoined fragments after each, the newest last.
    pub fn build(&mut self, regex: &Regex, mut watch: impl FnMut(&Self, &[Fragment])) -> Result<Fragment> {
        let mut stack: Vec<Fragment> = Vec::new();
        for node in &regex.nodes {
            let mut pop = || stack.pop().unwrap_or_default();
            let fragment = match node {
                Node::Nothing => self.point(false),
                Node::Empty => self.point(true),
                Node::Symbol(symbol) => self.one_of(Vec::from_iter(self.alphabet.index(symbol))),
                Node::Class(class) => self.one_of(class.members(&self.alphabet)),
                Node::Concatenation(..) | Node::Union(..) => {
                    let second = pop();
                    let first = pop();
                    if matches!(node, Node::Union(..)) {
                        self.choose(first, second)
                    } else {
                        self.concatenate(first, second)
                    }
                }
                &Node::Repeat { min, max, .. } => self.repeat(pop(), min, max),
            };
            stack.push(fragment?);
            watch(self, &stack);
        }
        Ok(stack.pop().unwrap_or_default())
    }

    pub fn finish(self, whole: Fragment) -> Nfa {
        let mut accepting = vec![false; self.states];
        whole.accepting.iter().for_each(|&state| accepting[state] = true);
        Nfa::new(self.alphabet, whole.starts, accepting, self.moves)
    }
}

/// The NFA of `regex` over `alphabet`, which must hold the symbols that it names.
pub fn thompson(regex: &Regex, alphabet: Alphabet, meter: &Meter) -> Result<Nfa> {
    let mut builder = Builder::new(alphabet, meter);
    let whole = builder.build(regex, |_, _| {})?;
    Ok(builder.finish(whole))
}

/// The same as a machine to edit, with numbers for names, over `declared` and the symbols that `regex` names.
pub fn editable_nfa(regex: &Regex, declared: &[Symbol]) -> Result<Automaton> {
    let nfa = thompson(regex, regex.alphabet(declared)?, &Meter::default())?;
    limits::EDITED.check(nfa.len(), nfa.moves().len())?;
    Ok(nfa.to_automaton(|state| state.to_string()))
}
