//! What a variable's name looks like, and what a word does.

use std::collections::BTreeSet;

use crate::spellings::{PRIMES, has_char};

/// Terminals of compiler textbooks, which are words even in a grammar that has no spaces.
const KEYWORDS: [&str; 24] = [
    "id", "num", "if", "then", "else", "fi", "do", "od", "while", "begin", "end", "int", "real", "or", "and", "not",
    "true", "false", "op", "of", "number", "digit", "const", "var",
];

pub fn is_prime(c: char) -> bool {
    matches!(c, '″' | '‴') || has_char(&PRIMES, c)
}

pub fn is_subscript(c: char) -> bool {
    matches!(c, '₀'..='₉' | 'ₐ'..='ₜ' | 'ᵢ'..='ᵥ' | 'ⱼ')
}

/// The length of a subscript such as `_1`, `_a` or `_{pq}` at the start of `text`.
pub fn underscored(text: &str) -> Option<usize> {
    let rest = text.strip_prefix('_')?;
    match rest.strip_prefix('{') {
        Some(inner) => {
            let end = inner.find(|c: char| !c.is_alphanumeric() && c != ',')?;
            (end > 0 && inner[end..].starts_with('}')).then_some(end + 3)
        }
        None => rest.chars().next().filter(|c| c.is_alphanumeric()).map(|c| 1 + c.len_utf8()),
    }
}

/// The letter that `text` begins with, and any digits, subscripts and primes on it.
pub fn marked_letter(text: &str) -> &str {
    let mut end = text.chars().next().filter(|c| c.is_alphabetic()).map_or(0, char::len_utf8);
    while let Some(c) = text[end..].chars().next().filter(|_| end > 0) {
        let is_mark = c.is_ascii_digit() || is_prime(c) || is_subscript(c);
        let Some(length) = is_mark.then(|| c.len_utf8()).or_else(|| underscored(&text[end..])) else { break };
        end += length;
    }
    &text[..end]
}

pub fn is_marked_capital(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_uppercase()) && marked_letter(text) == text
}

/// A name with every prime as an apostrophe, and no braces round its subscript.
pub fn tidy(name: &str) -> String {
    let plain = |c: char| {
        if is_prime(c) {
            '\''
        } else if c == '\u{a0}' {
            ' '
        } else {
            c
        }
    };
    name.replace('″', "''").replace('‴', "'''").chars().filter(|c| !"{}".contains(*c)).map(plain).collect()
}

/// The same for all the spellings of one name: `S₁`, `S_1`, `S_{1}` and `S1`.
pub fn key(name: &str) -> String {
    let mut key = String::new();
    for c in tidy(name).chars() {
        let c = ('₀'..='₉').zip('0'..='9').find(|&(low, _)| low == c).map_or(c, |(_, digit)| digit);
        if c.is_ascii_digit() && key.len() > 1 && key.ends_with('_') {
            key.pop();
        }
        key.push(c);
    }
    key
}

pub fn is_keyword(run: &str) -> bool {
    KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(run))
}

/// The letters that textbooks make their words of.
pub fn is_usual_letter(c: char) -> bool {
    matches!(c.to_ascii_lowercase(), 'a'..='e' | 'x'..='z' | '0'..='9')
}

/// Whether it reads as a word, as `else` does and `abba` does not.
pub fn is_wordlike(run: &str) -> bool {
    let letters: BTreeSet<char> = run.chars().filter(|c| c.is_alphabetic()).map(|c| c.to_ascii_lowercase()).collect();
    let has_vowel = letters.iter().any(|&c| "aeiouy".contains(c) || !c.is_ascii());
    is_keyword(run) || letters.len() > 2 && has_vowel && !letters.into_iter().all(is_usual_letter)
}

/// Whether the two differ by one slip of the hand: in case, or by one letter dropped, changed or moved.
pub fn is_near(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|name| name.to_lowercase().chars().collect::<Vec<_>>());
    let same_start = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
    let same_end = a[same_start..].iter().rev().zip(b[same_start..].iter().rev()).take_while(|(x, y)| x == y).count();
    match [&a, &b].map(|name| &name[same_start..name.len() - same_end]) {
        [[p, q], [r, s]] => p == s && q == r,
        [rest, other] => rest.len() <= 1 && other.len() <= 1,
    }
}
