//! Words that depend only on an alphabet, or on other words.

use indexmap::IndexSet;

use crate::{
    model::{Symbol, Word},
    random::Random,
};

/// About how many short words are tried, unless the teacher asks for more.
const USUAL_WORDS: usize = 150;

/// How hard to look for words.
#[derive(Clone, Copy)]
pub struct Effort {
    /// About so many from a machine's edges or a grammar's rules.
    pub words: usize,
    /// So many that are one edit away from those.
    pub neighbours: usize,
    /// A machine is explored with so many moves for each symbol of a word.
    pub moves: usize,
    /// Up to so many symbols more than it has states.
    pub length: usize,
}

impl Effort {
    /// It is spent once for an exercise.
    pub const REFERENCE: Self = Self { words: 60, neighbours: 120, moves: 1_500, length: 20 };
    /// It is spent on each answer.
    pub const ANSWER: Self = Self { words: 25, neighbours: 15, moves: 40, length: 10 };
    /// For a mutant that has passed.
    pub const SECOND_LOOK: Self = Self { words: 400, neighbours: 600, moves: 4_000, length: 30 };
}

pub fn count_up_to(symbols: usize, length: usize) -> usize {
    (0..length).fold(1, |shorter: usize, _| shorter.saturating_mul(symbols).saturating_add(1))
}

/// The length up to which all words over so many symbols are tried.
pub fn usual_length(symbols: usize) -> usize {
    (1..=12).rfind(|&length| count_up_to(symbols, length) <= USUAL_WORDS).unwrap_or(1)
}

pub fn all_up_to(symbols: &[Symbol], length: usize) -> Vec<Word> {
    let mut all = vec![Word::new()];
    let mut next = 0;
    while let Some(word) = all.get(next).filter(|word| word.len() < length).cloned() {
        all.extend(symbols.iter().map(|symbol| [&word[..], std::slice::from_ref(symbol)].concat()));
        next += 1;
    }
    all
}

/// Up to `count` words that `is_new`, each one of `words` with a symbol dropped, added or changed, or two exchanged.
pub fn neighbours(
    words: &[Word],
    symbols: &[Symbol],
    count: usize,
    is_new: impl Fn(&Word) -> bool,
    random: &mut Random,
) -> IndexSet<Word> {
    let mut by_length: Vec<&Word> = words.iter().collect();
    by_length.sort_by_key(|word| word.len());
    let mut found = IndexSet::new();
    for _ in 0..6 * count * usize::from(!words.is_empty()) {
        // The least of two favours the short words.
        let mut word = by_length[random.below(words.len()).min(random.below(words.len()))].clone();
        let at = random.below(word.len() + 1);
        match (random.below(4), random.pick(symbols).cloned()) {
            (0, _) if at < word.len() => _ = word.remove(at),
            (1, _) if at + 1 < word.len() => word.swap(at, at + 1),
            (2, Some(symbol)) if at < word.len() => word[at] = symbol,
            (_, Some(symbol)) => word.insert(at, symbol),
            (_, None) => {}
        }
        found.extend(Some(word).filter(&is_new));
        if found.len() == count {
            break;
        }
    }
    found
}

/// Each word that is `word` less one symbol or two, the shorter first.
pub fn shortenings(word: &[Symbol]) -> IndexSet<Word> {
    let without =
        |gone: [usize; 2]| (0..word.len()).filter(|at| !gone.contains(at)).map(|at| word[at].clone()).collect();
    let pairs = (0..word.len()).flat_map(|later| (0..later).map(move |earlier| [earlier, later]));
    pairs.chain((0..word.len()).map(|at| [at, at])).map(without).collect()
}
