//! What may follow a backslash in the programming dialect.

use crate::{Error, Result, automata::regex::Class, model::Symbol, prose::quote};

pub enum Escape {
    Character(char),
    Class(Class),
    /// `\N{0s}`: a named symbol.
    Named(Symbol),
}

/// Reads the escape that `text` begins with, and says how many bytes it took, even if it is at fault.
pub fn escape(text: &str) -> (usize, Result<Escape>) {
    let Some(c) = text.chars().next() else {
        return (0, Err(Error::syntax("Expected a character after the backslash.")));
    };
    let class = |ranges: &[(char, char)]| Ok(Escape::Class(Class::new(c.is_uppercase(), ranges.iter().copied())));
    let escape = match c {
        'x' => return code_point(text, 2),
        'u' => return code_point(text, 4),
        'o' => return braced_octal(text),
        // With fewer than three digits, and no zero first, it is a back-reference.
        '0'..='7' if let Some((length, c)) = octal(text, if c == '0' { 1 } else { 3 }) => {
            return (length, Ok(Escape::Character(c)));
        }
        'N' => return named(text),
        'd' | 'D' => class(&[('0', '9')]),
        'w' | 'W' => class(&[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]),
        's' | 'S' => class(&[('\t', '\r'), (' ', ' ')]),
        'n' => Ok(Escape::Character('\n')),
        'r' => Ok(Escape::Character('\r')),
        't' => Ok(Escape::Character('\t')),
        'f' => Ok(Escape::Character('\u{c}')),
        'v' => Ok(Escape::Character('\u{b}')),
        '1'..='9' | 'k' | 'g' => Err(refuse("A back-reference")),
        'b' | 'B' => Err(refuse("A word boundary, a kind of look-around,")),
        'A' | 'z' | 'Z' => Err(refuse("An anchor inside the expression")),
        'p' | 'P' => Err(refuse("A Unicode property")),
        _ if c.is_ascii_alphabetic() => Err(Error::syntax(format!("{} is not an escape.", quote(format!("\\{c}"))))),
        _ => Ok(Escape::Character(c)),
    };
    (c.len_utf8(), escape)
}

/// The character whose number `text` begins with, in `least` to three octal digits, and how many those are.
pub fn octal(text: &str, least: usize) -> Option<(usize, char)> {
    let length = text.bytes().take(3).take_while(|digit| (b'0'..=b'7').contains(digit)).count();
    let number = u32::from_str_radix(&text[..length], 8).ok().filter(|_| length >= least)?;
    Some((length, char::from_u32(number)?))
}

fn braced_octal(text: &str) -> (usize, Result<Escape>) {
    let digits = text.strip_prefix("o{").and_then(|rest| rest.split_once('}')).map(|(digits, _)| digits);
    let read = |digits: &str| Some((digits.len() + 3, char::from_u32(u32::from_str_radix(digits, 8).ok()?)?));
    match digits.filter(|digits| !digits.starts_with('+')).and_then(read) {
        Some((length, c)) => (length, Ok(Escape::Character(c))),
        None => (1, Err(Error::syntax("Expected a character's number in octal, as in “\\o{101}”."))),
    }
}

/// After its letter, `text` has `digits` hexadecimal digits, or any number in braces.
fn code_point(text: &str, digits: usize) -> (usize, Result<Escape>) {
    let braced = text[1..].strip_prefix('{').and_then(|rest| rest.split_once('}')).map(|(hex, _)| (hex, hex.len() + 3));
    let hex = braced.or_else(|| Some((text.get(1..=digits)?, digits + 1))).filter(|(hex, _)| !hex.starts_with('+'));
    match hex.and_then(|(hex, length)| Some((length, char::from_u32(u32::from_str_radix(hex, 16).ok()?)?))) {
        Some((length, c)) => (length, Ok(Escape::Character(c))),
        None => (1, Err(Error::syntax("Expected a character's number, as in “\\x41”, “\\u0041” or “\\u{41}”."))),
    }
}

/// In the name, a backslash keeps the next character from ending it.
fn named(text: &str) -> (usize, Result<Escape>) {
    let mut name = String::new();
    let mut chars = text.char_indices().skip(2).take_while(|_| text.starts_with("N{"));
    while let Some((at, c)) = chars.next() {
        match c {
            '}' if name.is_empty() => break,
            '}' => return (at + 1, Ok(Escape::Named(name.into()))),
            '\\' => name.extend(chars.next().map(|(_, c)| c)),
            _ => name.push(c),
        }
    }
    (1, Err(Error::syntax("Expected a symbol's name, as in “\\N{coin}”.")))
}

pub(super) fn refuse(what: &str) -> Error {
    Error::invalid(format!("{what} is not supported: an expression here only describes a set of whole words."))
}
