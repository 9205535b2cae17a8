//! Huet's segmenter: the lexicon's trie as a transducer, with an edge back to the root wherever a word ends.

use rustc_hash::FxHashMap;

use crate::{
    Result, limits,
    model::{Automaton, Edge, Label, MachineKind, State, symbol},
    prose::shorten,
};

/// An empty word is left out, since it would split a text in endless ways.
pub fn segmenter(lexicon: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Automaton> {
    let mut states = vec![State { start: true, ..State::named("·") }];
    let mut edges = Vec::new();
    let mut children: FxHashMap<(usize, char), usize> = FxHashMap::default();
    for word in lexicon {
        let word = word.as_ref();
        let mut from = 0;
        for (at, c) in word.char_indices() {
            from = *children.entry((from, c)).or_insert_with(|| {
                edges.push(Edge { from, to: states.len(), label: Label::writing(vec![symbol(c)], vec![symbol(c)]) });
                states.push(State::named(shorten(&word[..at + c.len_utf8()], 24)));
                states.len() - 1
            });
            limits::NAMED_TRANSITIONS.check(2 * states.len())?;
        }
        states[from].accepting = from > 0;
    }
    // After the letters, so that the longest word is tried first.
    let ends = (0..states.len()).filter(|&state| states[state].accepting);
    edges.extend(ends.map(|from| Edge { from, to: 0, label: Label::writing(Vec::new(), vec![symbol(' ')]) }));
    Ok(Automaton { states, edges, ..Automaton::of_kind(MachineKind::Segmenter) })
}
