//! How the page plays each move.

use std::ops::Range;

use super::{
    candidates::candidates,
    language::Language,
    split::{Lemma, Split},
};
use crate::{
    Error, Result, limits,
    model::{Automaton, StateId, Symbol, Word},
};

/// The p that the page names when it finds none that is safe. It leaves room for several splits.
const USUAL_LENGTH: usize = 4;

/// How many of the language's words are tried for one that beats every split.
const TRIED_WORDS: usize = 120;

/// The states that a word passes through, and the first stretch of it that ends in the state where it began.
pub fn first_loop(dfa: &Automaton, word: &[Symbol]) -> Option<(Vec<StateId>, Range<usize>)> {
    let mut states = vec![dfa.starts().next()?];
    for (at, symbol) in word.iter().enumerate() {
        let next = dfa.edges.iter().find(|edge| edge.from == states[at] && edge.label.read.first() == Some(symbol))?.to;
        let earlier = states.iter().position(|&state| state == next);
        states.push(next);
        if let Some(earlier) = earlier {
            return Some((states, earlier..at + 1));
        }
    }
    None
}

/// The first i that takes the word out of the language.
fn breaking_copies(language: &Language, word: &[Symbol], split: &Split) -> Result<Option<usize>> {
    for copies in (0..=language.reach(word, split)).filter(|&copies| copies != 1) {
        if !language.contains(&split.pump(word, copies))? {
            return Ok(Some(copies));
        }
    }
    Ok(None)
}

/// A split that survives pumping, if any does. Otherwise the one that holds out longest, with the i that breaks it.
pub fn best_split(language: &Language, lemma: Lemma, word: &[Symbol], p: usize) -> Result<(Split, Option<usize>)> {
    if let Some((_, part)) =
        language.dfa.as_ref().and_then(|dfa| first_loop(dfa, word)).filter(|(_, part)| part.end <= p)
    {
        let mut lengths = vec![part.start, part.len()];
        lengths.resize(lemma.parts().len() - 1, 0);
        return Ok((Split(lengths), None));
    }
    let mut best = (None, Split::default());
    for split in lemma.splits(word.len(), p) {
        let Some(copies) = breaking_copies(language, word, &split)? else { return Ok((split, None)) };
        // Of equals, the more telling one has all its parts, and pumps several letters.
        let parts = split.parts(word);
        let pumped = || parts.iter().skip(1).step_by(2).copied().flatten();
        let is_mixed = pumped().any(|letter| Some(letter) != pumped().next());
        let merit = Some((copies, is_mixed, parts.iter().filter(|part| !part.is_empty()).count()));
        if merit > best.0 {
            best = (merit, split);
        }
    }
    Ok((best.1, best.0.map(|(copies, ..)| copies)))
}

/// A word that beats every split, with the largest i that this takes, or else just some word of at least `p` symbols.
pub fn best_word(language: &Language, lemma: Lemma, p: usize) -> Result<Option<(Word, Option<usize>)>> {
    let mut first = None;
    let mut tried = 0;
    for word in candidates(language, p)? {
        if tried < TRIED_WORDS && language.contains(&word)? {
            if let (_, copies @ Some(_)) = best_split(language, lemma, &word, p)? {
                return Ok(Some((word, copies)));
            }
            tried += 1;
            first.get_or_insert(word);
        }
    }
    Ok(first.map(|word| (word, None)))
}

pub fn has_word(language: &Language, p: usize) -> Result<bool> {
    candidates(language, p)?.iter().try_fold(false, |found, word| Ok(found || language.contains(word)?))
}

/// A pumping length against which the page itself finds no word, if there is a small one.
pub fn best_length(language: &Language, lemma: Lemma) -> Result<usize> {
    if let Some(dfa) = &language.dfa {
        return Ok(dfa.states.len());
    }
    let winning_copies = |p| Ok::<_, Error>(best_word(language, lemma, p)?.and_then(|(_, copies)| copies));
    for p in USUAL_LENGTH..=limits::CONTEXT_FREE_LENGTH {
        match winning_copies(p)? {
            None => return Ok(p),
            // Words that need so large an i grow like p!. Soon they are too long to play, which must not pass for safety.
            Some(3..) => break,
            Some(_) => {}
        }
    }
    let large = language.largest();
    for p in
        [large + 1, large + 2, 2 * large + 1].into_iter().filter(|&p| large >= USUAL_LENGTH && p <= lemma.longest())
    {
        if winning_copies(p)?.is_none() {
            return Ok(p);
        }
    }
    Ok(USUAL_LENGTH)
}
