//! Decides whether a pushdown automaton accepts a word, even if its empty moves never end.
//!
//! It parses the word with the grammar of the triple construction, but makes only the triples that this word needs, as in
//! Lang's tabulation. The cheapest is always taken next, so the run that it finds is a shortest one. It takes cubic time
//! at worst.

use std::{cmp::Reverse, collections::BinaryHeap, sync::Arc};

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::{
    Result,
    automata::path::Path,
    eilenberg::{
        program::Program,
        run::{SearchResult, run_with_head_start},
    },
    grammar::simple_pushdown::{Effect, Move, Origin, SimpleMachine},
    limits::{self, Meter},
    model::{Automaton, StateId},
};

/// A state, and how much of the word has been read there.
type Place = (StateId, usize);

/// All that can happen between the push of a symbol, at some place, and its pop.
#[derive(Default)]
struct Stretch<'m> {
    /// Each triple that pushes the symbol, with the move that does.
    pushes: Vec<(usize, &'m Move)>,
    /// Likewise for popping it.
    pops: Vec<(usize, &'m Move)>,
}

/// The cheapest way known from the beginning of a stretch to some place in it.
#[derive(Clone, Copy)]
struct Triple<'m> {
    moves: usize,
    /// Earlier triples, each followed by a move: none, one, or a push and its pop.
    parts: [Option<(usize, &'m Move)>; 2],
}

#[derive(Default)]
struct Chart<'m> {
    stretches: IndexMap<(Place, usize), Stretch<'m>, FxBuildHasher>,
    triples: IndexMap<(usize, Place), Triple<'m>, FxBuildHasher>,
    pending: BinaryHeap<Reverse<(usize, usize)>>,
    work: usize,
}

pub struct Parsed {
    pub is_accepted: bool,
    /// A shortest run that accepts, unless it is too long to show.
    pub path: Option<Path>,
    pub steps: usize,
}

/// The engine has the first `steps`, since it is quicker where it ends. It is undecided only past a limit of both.
pub fn decide(
    machine: &Automaton,
    program: &Arc<Program>,
    word: &[impl AsRef<str>],
    steps: usize,
    meter: &Meter,
) -> SearchResult {
    let tried = run_with_head_start(program, word, steps);
    if tried.accepted.is_some() {
        return tried;
    }
    match parse(machine, word, meter) {
        Ok(parsed) => {
            SearchResult { accepted: Some(parsed.is_accepted), steps: tried.steps + parsed.steps, ..Default::default() }
        }
        Err(_) => run_with_head_start(program, word, limits::engine_steps(word.len())),
    }
}

pub fn parse(machine: &Automaton, word: &[impl AsRef<str>], meter: &Meter) -> Result<Parsed> {
    let simple = SimpleMachine::new(machine)?;
    let mut chart = Chart::default();
    chart.begin((simple.start, 0), 0);
    while let Some(Reverse((moves, triple))) = chart.pending.pop() {
        let Some((&(stretch, (state, read)), known)) = chart.triples.get_index(triple) else { continue };
        if known.moves < moves {
            continue;
        }
        let top = chart.stretches.get_index(stretch).map_or(0, |(&(_, top), _)| top);
        let fits = |step: &&Move| {
            let wanted = word.get(read..read + step.read.len());
            wanted.is_some_and(|wanted| wanted.iter().zip(&step.read).all(|(a, b)| *a.as_ref() == **b))
                && (step.to != simple.draining || read == word.len())
        };
        for step in simple.outgoing[state].iter().filter(fits) {
            let part = (triple, step);
            match step.effect {
                Effect::None => chart.join([Some(part), None]),
                Effect::Push(symbol) => {
                    let inner = chart.begin((step.to, read + step.read.len()), symbol);
                    chart.stretches[inner].pushes.push(part);
                    (chart.stretches[inner].pops.clone().into_iter())
                        .for_each(|pop| chart.join([Some(part), Some(pop)]));
                }
                Effect::Pop(0) if top == 0 => {
                    let path = (moves <= limits::SHOWN_MOVES).then(|| chart.path(triple));
                    return Ok(Parsed { is_accepted: true, path, steps: chart.work });
                }
                Effect::Pop(symbol) if symbol == top => {
                    chart.stretches[stretch].pops.push(part);
                    (chart.stretches[stretch].pushes.clone().into_iter())
                        .for_each(|push| chart.join([Some(push), Some(part)]));
                }
                Effect::Pop(_) => {}
            }
        }
        chart.work += simple.outgoing[state].len();
        limits::TRIPLES.check(chart.triples.len())?;
        meter.check(limits::TRIPLE_WORK, chart.work)?;
    }
    Ok(Parsed { is_accepted: false, path: None, steps: chart.work })
}

impl<'m> Chart<'m> {
    /// The stretch that begins with `top` just pushed.
    fn begin(&mut self, place: Place, top: usize) -> usize {
        let entry = self.stretches.entry((place, top));
        let stretch = entry.index();
        entry.or_default();
        self.offer((stretch, place), Triple { moves: 0, parts: [None, None] });
        stretch
    }

    /// The triple that begins as its first part does, and ends after its last move.
    fn join(&mut self, parts: [Option<(usize, &'m Move)>; 2]) {
        let mut moves = 0usize;
        let mut key = None;
        for (triple, step) in parts.into_iter().flatten() {
            let Some((&(stretch, (_, read)), own)) = self.triples.get_index(triple) else { continue };
            let is_edge = matches!(step.origin, Some(Origin::Edge(_)));
            moves = moves.saturating_add(own.moves).saturating_add(is_edge.into());
            key = Some((key.map_or(stretch, |(first, _)| first), (step.to, read + step.read.len())));
        }
        key.into_iter().for_each(|key| self.offer(key, Triple { moves, parts }));
    }

    fn offer(&mut self, key: (usize, Place), triple: Triple<'m>) {
        self.work += 1;
        if self.triples.get(&key).is_none_or(|known| triple.moves < known.moves) {
            let (place, _) = self.triples.insert_full(key, triple);
            self.pending.push(Reverse((triple.moves, place)));
        }
    }

    /// It is read off from its end.
    fn path(&self, last: usize) -> Path {
        let mut path = Path { start: 0, edges: Vec::new() };
        let mut pending: Vec<_> = self.triples[last].parts.into_iter().flatten().collect();
        while let Some((triple, step)) = pending.pop() {
            match step.origin {
                Some(Origin::Start(state)) => path.start = state,
                Some(Origin::Edge(edge)) => path.edges.push(edge),
                None => {}
            }
            pending.extend(self.triples[triple].parts.into_iter().flatten());
        }
        path.edges.reverse();
        path
    }
}
