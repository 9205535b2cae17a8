//! Variables' names, and the products that engineers write as one word: `AB`, `x1x2`, `ABCin`.

use crate::{
    latex::greek_letter,
    spellings::{PRIMES, has_char},
};

/// The name that `text` begins with. It may be a command such as `\phi`, and may have a subscript such as `_{12}`.
pub fn name(text: &str) -> &str {
    let mut rest = text.strip_prefix('\\').unwrap_or(text);
    loop {
        let before = rest;
        rest = rest.trim_start_matches(|c: char| c.is_alphanumeric() && !is_prime(c) || c == '_' || is_accent(c));
        let subscript = rest.strip_prefix('{').filter(|_| before[..before.len() - rest.len()].ends_with('_'));
        let after_subscript =
            subscript.and_then(|inside| inside.trim_start_matches(char::is_alphanumeric).strip_prefix('}'));
        match after_subscript.or(rest.strip_prefix(r"\_")) {
            Some(after) => rest = after,
            None => return &text[..text.len() - rest.len()],
        }
    }
}

/// Unicode counts some primes as letters.
fn is_prime(c: char) -> bool {
    !c.is_ascii() && has_char(&PRIMES, c)
}

/// A combining mark, other than the bars that negate.
fn is_accent(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{303}' | '\u{306}'..='\u{36f}')
}

/// What the variable that is written `word` is called, if it is one.
pub fn variable(word: &str) -> Option<String> {
    let plain = word.replace(['\\', '{', '}'], "");
    let stem = plain.split('_').next()?;
    let is_name = plain.starts_with(|c: char| c.is_alphabetic() || c == '_');
    (is_name && (!word.starts_with('\\') || greek_letter(&stem.to_lowercase()).is_some())).then_some(plain)
}

/// The letter under the bar of one such as `Ā`.
pub fn under_bar(letter: char) -> Option<char> {
    "ĀāĒēḠḡĪīŌōŪūȲȳ"
        .chars()
        .zip("AaEeGgIiOoUuYy".chars())
        .find_map(|(barred, plain)| (barred == letter).then_some(plain))
}

/// `word`, cut before each letter that begins a variable.
pub fn factors(word: &str) -> Vec<&str> {
    let mut factors = Vec::new();
    let mut rest = word;
    while let Some(first) = rest.chars().next() {
        let mut after = &rest[first.len_utf8()..];
        // As in `Cin` and `Cout`.
        if first.is_uppercase() && after.bytes().take_while(u8::is_ascii_lowercase).count() >= 2 {
            after = after.trim_start_matches(|c: char| c.is_ascii_lowercase());
        }
        after = match after.strip_prefix('_').or(after.strip_prefix(r"\_")) {
            Some(braced) if braced.starts_with('{') => braced.split_once('}').map_or("", |(_, after)| after),
            Some(letters) if !letters.starts_with(char::is_numeric) => "",
            digits => digits.unwrap_or(after).trim_start_matches(char::is_numeric),
        };
        factors.push(&rest[..rest.len() - after.len()]);
        rest = after;
    }
    if word.starts_with(['\\', '_']) { vec![word] } else { factors }
}

/// Whether `factors` look more like a product than like a word: they are few, or in order, or close in the alphabet.
pub fn is_product(factors: &[&str]) -> bool {
    let bare = factors.iter().filter_map(|factor| factor.parse::<char>().ok());
    let letters: Vec<char> = bare.map(|letter| under_bar(letter).unwrap_or(letter).to_ascii_lowercase()).collect();
    letters.len() <= 2 || letters.is_sorted() || spread(&letters) <= 7
}

/// How far apart in the alphabet the first and last of `letters` are.
pub fn spread(letters: &[char]) -> usize {
    letters.iter().max().zip(letters.iter().min()).map_or(0, |(&last, &first)| last as usize - first as usize)
}
