//! Cuts a problem's text into tokens. Both notations share them.

use crate::{
    Error, Result,
    error::Span,
    prose::quote,
    spellings::{self, leading_length},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'t> {
    /// Letters, or a word.
    Run(&'t str),
    Quoted(&'t str),
    Is,
    Equals,
    Or,
    And,
    Not,
    Stop,
    Ask,
    LineEnd,
}

pub type Tokens<'t> = Vec<(Token<'t>, Span)>;

/// The operator that a word names, in any case.
pub fn keyword(word: &str) -> Option<Token<'static>> {
    [("is", Token::Is), ("are", Token::Is), ("or", Token::Or), ("and", Token::And), ("not", Token::Not)]
        .into_iter()
        .find_map(|(name, token)| word.eq_ignore_ascii_case(name).then_some(token))
}

/// The piano's own signs. They win over a shared spelling that is as long: “.” is a full stop, not “and”.
const SIGNS: &[(&str, Token<'static>)] = &[
    ("=", Token::Equals),
    (",", Token::And),
    (".", Token::Stop),
    ("•", Token::Stop),
    (";", Token::Stop),
    ("?", Token::Ask),
    ("\n", Token::LineEnd),
    ("\r", Token::LineEnd),
];

pub const QUOTES: [char; 3] = ['"', '“', '”'];

/// The tokens of `text`. Keywords are still runs: whether `OR` is one depends on the notation.
pub fn tokens(text: &str) -> Result<Tokens<'_>> {
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        let rest = &text[at..];
        let (token, length) = if let Some(sign) = sign(rest) {
            sign
        } else if c.is_whitespace() || c == '\u{feff}' {
            at += c.len_utf8();
            continue;
        } else if QUOTES.contains(&c) {
            quoted(rest, c).map_err(|error| error.at(text, at..at + c.len_utf8()))?
        } else if ["not-", "non-"].iter().any(|not| rest.get(..4).is_some_and(|start| start.eq_ignore_ascii_case(not)))
        {
            (Token::Not, 4)
        } else if c.is_alphanumeric() {
            let run = run(rest);
            (Token::Run(run), run.len())
        } else {
            return Err(stray(c).at(text, at..at + c.len_utf8()));
        };
        tokens.push((token, at..at + length));
        at += length;
    }
    Ok(tokens)
}

/// The sign that `text` starts with, and its length. Words are left to `keyword`.
fn sign(text: &str) -> Option<(Token<'static>, usize)> {
    // In premises these are more often punctuation than logic.
    if text.starts_with(char::is_alphanumeric) || text.starts_with(['!', '/', '*']) {
        return None;
    }
    let is_dash = text.starts_with(['-', '−', '–']);
    let shared = [
        (Token::Is, leading_length(&spellings::ARROWS, text).max(leading_length(&spellings::ARROWS_WHERE_DUE, text))),
        (Token::Or, leading_length(&spellings::OR, text)),
        (Token::And, leading_length(&spellings::AND, text)),
        (Token::Not, leading_length(&spellings::NOT, text).filter(|_| !is_dash)),
    ];
    let shared = shared.into_iter().filter_map(|(token, length)| Some((token, length?)));
    let own = SIGNS.iter().filter(|(sign, _)| text.starts_with(sign)).map(|&(sign, token)| (token, sign.len()));
    shared.chain(own).max_by_key(|&(_, length)| length)
}

/// The word that `text` starts with. It may hold hyphens, apostrophes and combining accents.
fn run(text: &str) -> &str {
    let inside = |(at, c): &(usize, char)| match c {
        '-' | '\'' | '’' | '_' => text[at + c.len_utf8()..].starts_with(char::is_alphanumeric),
        _ => c.is_alphanumeric() || ('\u{300}'..='\u{36f}').contains(c),
    };
    &text[..text.char_indices().find(|c| !inside(c)).map_or(text.len(), |(at, _)| at)]
}

fn quoted(text: &str, opening: char) -> Result<(Token<'_>, usize)> {
    let body = &text[opening.len_utf8()..];
    match body.char_indices().find(|(_, c)| QUOTES.contains(c) || matches!(c, '\n' | '\r')) {
        Some((end, closing)) if QUOTES.contains(&closing) => match body[..end].trim() {
            "" => Err(Error::syntax("These quotes hold no term.")),
            term => Ok((Token::Quoted(term), opening.len_utf8() + end + closing.len_utf8())),
        },
        _ => Err(Error::syntax("This quote is not closed on its line.")),
    }
}

fn stray(c: char) -> Error {
    Error::syntax(match c {
        '(' | ')' => "The piano has no brackets. Write each side out as alternatives, such as “AB + AC”.".into(),
        '\'' | '‘' => "Put a term of several words in double quotes.".into(),
        _ => format!("{} has no meaning here. Expected a term, “is”, “or” or a full stop.", quote(c.escape_debug())),
    })
}

/// Whether `run` could hardly be anything but a product, like `AB` or `aCd`.
pub fn is_jevons_product(run: &str) -> bool {
    let capitals = run.to_ascii_uppercase();
    run.chars().skip(1).any(|c| c.is_ascii_uppercase())
        && capitals.bytes().all(|letter| (b'A'..=b'F').contains(&letter))
        && capitals.as_bytes().is_sorted_by(|a, b| a < b)
}
