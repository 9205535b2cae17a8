//! Tells a Turing machine's input symbols from the markers that it puts on its tape for itself.
//!
//! A symbol that the machine looks for and never puts can only come from the input. One that it also puts is a marker
//! if runs on the other symbols explain its edges: they bring it before the head in most of the states that look for
//! it, and in every such state that comes before the first change to the tape.

use std::{collections::BTreeSet, sync::Arc};

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::{
    explore::{Explorer, Goal},
    program::{Move, Program},
};
use crate::{
    model::{Alphabet, END_MARKS, Operation, Symbol},
    random::Random,
};

/// The runs are on words of up to this length, so many of each, with so many moves for each.
const LONGEST: usize = 9;
const RUNS: usize = 40;
const MOVES: usize = 1_500;
/// Past this many symbols that could be either, the rest are taken for markers untried.
const MOST_TRIED: usize = 16;

pub struct TapeSymbols {
    pub inputs: Vec<Symbol>,
    pub markers: Vec<Symbol>,
}

/// `known` are inputs whatever the edges say.
pub fn tape_symbols(program: &Arc<Program>, known: &[Symbol]) -> TapeSymbols {
    let is_sign =
        |number: u32| number as usize <= program.variables || END_MARKS.contains(&&*program.symbols[number as usize]);
    let symbol = |number: u32| program.symbols[number as usize].clone();
    let moves = || program.states.iter().flat_map(|state| &state.moves);
    let sought: BTreeSet<u32> = moves().filter_map(Move::look).flat_map(|(symbols, _)| symbols).copied().collect();
    let put: BTreeSet<u32> = moves().filter_map(changes_to).collect();
    let opening = opening_states(program);

    let mut inputs: BTreeSet<u32> = sought.iter().copied().filter(|&number| !is_sign(number)).collect();
    let mut doubtful: Vec<u32> =
        (&inputs & &put).into_iter().filter(|&number| !known.contains(&symbol(number))).collect();
    // Where either of two could be the other's marker, as with `a` and `X`, the likelier marker must go first.
    doubtful.sort_by_key(|&number| {
        (symbol(number).starts_with(|c: char| c.is_lowercase() || c.is_numeric()), std::cmp::Reverse(symbol(number)))
    });
    for number in doubtful.drain(..doubtful.len().saturating_sub(MOST_TRIED)) {
        inputs.remove(&number);
    }
    for number in doubtful {
        inputs.remove(&number);
        let others: Vec<Symbol> = inputs.iter().map(|&other| symbol(other)).collect();
        if !is_explained(program, number, &others, &opening) {
            inputs.insert(number);
        }
    }

    // A machine that begins by passing over anything may never name the 0 of a numeral, except to put it.
    let passes_anything = opening
        .iter()
        .flat_map(|&state| &program.states[state].moves)
        .any(|step| step.look().is_none_or(|(_, except)| except));
    let is_digit = |number: &u32| symbol(*number).parse::<char>().is_ok_and(|c| c.is_ascii_digit());
    if passes_anything && (inputs.is_empty() || inputs.iter().any(is_digit)) {
        inputs.extend(put.difference(&sought).filter(|number| !is_sign(**number) && is_digit(number)));
    }

    let found: Vec<Symbol> = inputs.into_iter().map(symbol).collect();
    let inputs = Alphabet::new(&[], found.iter().chain(known));
    let named: Vec<Symbol> = (&sought | &put).into_iter().filter(|&number| !is_sign(number)).map(symbol).collect();
    let markers = Alphabet::new(&[], named.iter().filter(|own| inputs.index(own).is_none()));
    TapeSymbols { inputs: inputs.iter().cloned().collect(), markers: markers.iter().cloned().collect() }
}

/// What it puts on the first tape, unless that is just what it saw there.
fn changes_to(step: &Move) -> Option<u32> {
    let put = step.operations.iter().find_map(|operation| match operation {
        Operation::Put(0, symbol) => Some(*symbol),
        _ => None,
    });
    put.filter(|&symbol| step.look() != Some((&[symbol], false)))
}

/// Those that the machine can reach before it has changed its first tape.
fn opening_states(program: &Program) -> IndexSet<usize> {
    let mut states: IndexSet<usize> = program.starts.iter().map(|(start, _)| *start).collect();
    let mut done = 0;
    while let Some(&state) = states.get_index(done) {
        states.extend(program.states[state].moves.iter().filter(|step| changes_to(step).is_none()).map(|step| step.to));
        done += 1;
    }
    states
}

/// Whether runs on words of `others` account for the edges that look for `symbol`.
fn is_explained(program: &Arc<Program>, symbol: u32, others: &[Symbol], opening: &IndexSet<usize>) -> bool {
    let mut sightings = FxHashSet::default();
    for goal in [Goal::Accepting, Goal::Halting] {
        let mut explorer = Explorer::new(program, others, goal, Random::seeded(0));
        explorer.sightings = Some(sightings);
        for length in 0..=LONGEST {
            std::iter::from_fn(|| explorer.find(length, &mut { MOVES })).take(RUNS).for_each(drop);
        }
        sightings = explorer.sightings.unwrap_or_default();
    }
    let seeks = |step: &Move| step.look().is_some_and(|(symbols, except)| !except && symbols.contains(&symbol));
    let seeking = (0..program.states.len()).filter(|&state| program.states[state].moves.iter().any(seeks));
    let (seen, unseen): (Vec<usize>, Vec<usize>) = seeking.partition(|&state| sightings.contains(&(state, symbol)));
    seen.len() >= unseen.len() && !unseen.iter().any(|state| opening.contains(state))
}
