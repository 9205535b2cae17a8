//! Runs a machine that writes, on all its branches.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::{
    automata::run::RunResult,
    model::{Automaton, StateId, Symbol, Word},
};

/// A machine with an empty move that loops and writes has no end of outputs.
const MOST_OUTPUTS: usize = 1_000;

/// The outputs so far, as a tree: each is an earlier one and one more symbol. Number 0 is the empty word.
#[derive(Default)]
struct Outputs<'a>(IndexSet<(usize, &'a Symbol), FxBuildHasher>);

impl<'a> Outputs<'a> {
    fn extend(&mut self, output: usize, more: &'a [Symbol]) -> usize {
        more.iter().fold(output, |output, symbol| 1 + self.0.insert_full((output, symbol)).0)
    }

    fn word(&self, mut output: usize) -> Word {
        let mut word = Word::new();
        while let Some(&(earlier, symbol)) = output.checked_sub(1).map(|index| &self.0[index]) {
            word.push(symbol.clone());
            output = earlier;
        }
        word.reverse();
        word
    }
}

/// The distinct outputs of the branches that read all of `word`, nearest first. If none does, what the one that read
/// most wrote.
pub fn run(automaton: &Automaton, word: &[impl AsRef<str>], budget: usize) -> (RunResult, Vec<Word>) {
    let outgoing = automaton.outgoing();
    let mut outputs = Outputs::default();
    let mut finished = IndexSet::new();
    let mut steps = 0;
    let mut cells: IndexSet<(StateId, usize, usize), FxBuildHasher> =
        automaton.starts().map(|start| (start, 0, outputs.extend(0, &automaton.states[start].output))).collect();
    let mut next = 0;
    let mut exhausted = false;
    while let Some(&(state, read, output)) = cells.get_index(next).filter(|_| finished.len() < MOST_OUTPUTS) {
        finished.extend((read == word.len()).then_some(output));
        for edge in outgoing[state].iter().map(|&edge| &automaton.edges[edge]) {
            let ahead = word[read..].iter().map(AsRef::as_ref).take(edge.label.read.len());
            if ahead.eq(edge.label.read.iter().map(|symbol| &**symbol)) {
                exhausted |= steps == budget || outputs.0.len() > crate::limits::TRANSITIONS.most;
                if !exhausted {
                    steps += 1;
                    cells.insert((
                        edge.to,
                        read + edge.label.read.len(),
                        outputs.extend(output, automaton.written(edge)),
                    ));
                }
            }
        }
        next += 1;
    }
    let accepted = if finished.is_empty() { (!exhausted).then_some(false) } else { Some(true) };
    let furthest = cells.iter().rev().max_by_key(|&&(_, read, _)| read).filter(|_| accepted == Some(false));
    let words = finished.into_iter().chain(furthest.map(|&(.., output)| output)).map(|output| outputs.word(output));
    (RunResult { accepted, steps }, words.collect())
}
