mod declarations;
mod engine;

mod machines;

use proptest::{collection::vec, prelude::*};

use crate::{Machine, Verdict, testing::seeded};

/// Every word over `letters` of up to `longest` symbols.
pub fn words(letters: &str, longest: usize) -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(words.iter().flat_map(|word| letters.chars().map(move |c| format!("{word}{c}"))).collect())
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(longest + 1).flatten().collect()
}

pub fn decides(machine: &Machine, word: &str) -> bool {
    let verdict = machine.run(word, None).verdict;
    assert_ne!(verdict, Verdict::Undecided, "{word}");
    verdict == Verdict::Accept
}

pub fn is_abc(word: &str) -> bool {
    ["a", "b", "c"].map(|letter| letter.repeat(word.len() / 3)).concat() == word
}
