//! Words that might beat every split. A proof's word has long runs of one letter, so these do too.

use indexmap::IndexSet;

use super::{condition::Values, language::Language, pattern::Pattern};
use crate::{
    Result, limits,
    model::{Symbol, Word},
};

/// How many short words are tested, how many of those in the language are stretched, and how many values a pattern is given.
const LISTED: usize = 1_100;
const STRETCHED: usize = 16;
const SPELT: usize = 4_000;

/// Words of at least `p` symbols, not all of which are in the language. The shortest come first, from twice `p` on.
pub fn candidates(language: &Language, p: usize) -> Result<Vec<Word>> {
    let mut words: IndexSet<Word> = language.patterns.iter().flat_map(|pattern| spelt(pattern, p)).collect();
    let short = short_words(language)?;
    words.extend(short.iter().take(STRETCHED).flat_map(|word| stretched(word, p)));
    words.extend(short);
    let mut words: Vec<Word> =
        words.into_iter().filter(|word| (p..=limits::PUMPING_WORD.most).contains(&word.len())).collect();
    words.sort_by_key(|word| (word.len() < 2 * p, word.len()));
    Ok(words)
}

/// The language's first words, in order of length.
fn short_words(language: &Language) -> Result<Vec<Word>> {
    let mut all = vec![Word::new()];
    let mut next = 0;
    while all.len() < LISTED && all.get(next).is_some_and(|word| word.len() < limits::PUMPING_WORD.most) {
        let word = all[next].clone();
        all.extend(
            language.alphabet.iter().take(LISTED).map(|letter| [&word[..], std::slice::from_ref(letter)].concat()),
        );
        next += 1;
    }
    let mut members = IndexSet::new();
    for word in all.into_iter().skip(1) {
        if language.contains(&word)? {
            members.insert(word);
        }
    }
    members.extend(language.samples.iter().cloned());
    Ok(members.into_iter().collect())
}

/// The word with every letter written `p` times, and with up to three of its letters or pairs written `p` times more.
fn stretched(word: &[Symbol], p: usize) -> Vec<Word> {
    let mut found = vec![word.iter().flat_map(|letter| vec![letter.clone(); p]).collect()];
    let mut pending = vec![(Word::new(), word, if word.len() <= 6 { 3 } else { 2 })];
    while let Some((done, rest, left)) = pending.pop() {
        found.push([&done, rest].concat());
        let pieces = (0..rest.len().min(12)).flat_map(|at| [at..at + 1, at..at + 2]);
        for piece in pieces.filter(|piece| left > 0 && piece.end <= rest.len()) {
            let more = std::iter::repeat_n(&rest[piece.clone()], p).flatten();
            pending.push((
                done.iter().chain(&rest[..piece.end]).chain(more).cloned().collect(),
                &rest[piece.end..],
                left - 1,
            ));
        }
    }
    found
}

/// The pattern's words, for the values that proofs use.
fn spelt(pattern: &Pattern, p: usize) -> Vec<Word> {
    // Every length up to p divides it, so one exponent can be pumped up to another that is so much larger.
    let multiple = (1..=limits::PUMPING_WORD.most).find(|&n| (1..=p).all(|divisor| n % divisor == 0));
    let large = pattern.largest;
    let mut numbers = IndexSet::from([p, p + 1, 2 * p, 1, 0, p + 2, 2 * p + 1, 2, 3 * p, large, large + 1, p + large]);
    numbers.extend(multiple.map(|multiple| p + multiple));
    numbers.extend((0..limits::PUMPING_WORD.most).filter(|_| pattern.numbers.len() == 1));
    let words: Vec<Vec<Word>> =
        pattern.words.iter().map(|variable| runs(&variable.letters, p, p + multiple.unwrap_or(0))).collect();

    let sizes: Vec<usize> = pattern.numbers.iter().map(|_| numbers.len()).chain(words.iter().map(Vec::len)).collect();
    let spell = |mut choice: usize| {
        let mut pick = |size: usize| {
            let own = choice % size;
            choice /= size;
            own
        };
        let numbers = pattern.numbers.iter().map(|_| Some(numbers[pick(numbers.len())] as i64)).collect();
        let words = words.iter().map(|own| Some(&own[pick(own.len())][..])).collect();
        pattern.spell(&Values { numbers, words, whole: &[] }, limits::PUMPING_WORD.most)
    };
    (0..sizes.into_iter().fold(1, usize::saturating_mul).min(SPELT)).filter_map(spell).collect()
}

/// Values for a word variable.
fn runs(letters: &[Symbol], p: usize, far: usize) -> Vec<Word> {
    let run = |place: usize, length: usize| vec![letters[place % letters.len()].clone(); length];
    let shapes: [&[usize]; 11] =
        [&[p, 1], &[p, p], &[p], &[p, p + 1], &[p + 1, p], &[p, 1, p], &[p, p, p], &[far], &[0, p], &[1], &[]];
    shapes.map(|lengths| lengths.iter().enumerate().flat_map(|(place, &length)| run(place, length)).collect()).into()
}
