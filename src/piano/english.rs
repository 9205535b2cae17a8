//! The little words of an English syllogism. They are terms like any other, except just before a term.

use super::lex::{is_jevons_product, keyword};

/// What a word does when a term follows it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Particle {
    /// "All men are mortal" says no more than "men are mortal".
    Idle,
    /// "No men are gods" is "men are not gods".
    No,
    /// The piano cannot say it. Holds what to do instead.
    Refused(&'static str),
}

fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|other| word.eq_ignore_ascii_case(other))
}

pub fn particle(word: &str) -> Option<Particle> {
    [
        ("all every each any a an the", Particle::Idle),
        ("no", Particle::No),
        ("some", Particle::Refused("The piano cannot say “some”: a premise speaks of all that its subject names.")),
        ("therefore hence so", Particle::Refused("A conclusion is not a premise. Ask it under “What follows”.")),
        ("if", Particle::Refused("Write “if A then B” as “A is B”.")),
        ("only", Particle::Refused("Write “only A is B” as “B is A”.")),
    ]
    .into_iter()
    .find_map(|(words, particle)| is_among(word, words).then_some(particle))
}

/// Why a word would mislead if it were taken for a term, as it is only when quoted.
pub fn misleads(word: &str) -> Option<&'static str> {
    if is_among(word, "nothing everything something anything") {
        Some("is not a term. To say that nothing is gold, write “gold is not gold”.")
    } else if is_jevons_product(word) {
        Some("looks like letters, but the rest is in words. Keep to one notation, or put it in quotes.")
    } else {
        None
    }
}

/// Whether a name can be written without quotes.
pub fn is_plain_word(word: &str) -> bool {
    keyword(word).is_none() && misleads(word).is_none()
}

/// Whether one word looks like the plural of the other.
pub fn differ_in_number(a: &str, b: &str) -> bool {
    const ENDINGS: [(&str, &str); 6] =
        [("", "s"), ("", "es"), ("y", "ies"), ("man", "men"), ("f", "ves"), ("child", "children")];
    let a = a.to_lowercase();
    let b = b.to_lowercase();
    let is_plural = |one: &str, many: &str| {
        ENDINGS.iter().any(|(single, plural)| {
            one.len() > 2 && one.strip_suffix(single).is_some_and(|stem| many.strip_suffix(plural) == Some(stem))
        })
    };
    is_plural(&a, &b) || is_plural(&b, &a)
}
