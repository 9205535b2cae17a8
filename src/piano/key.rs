//! Keys, and chords of them.

use std::fmt;

use super::terms::Literal;
use crate::{Error, Result, prose::quote};

/// A half of the keyboard. Amblard calls the predicate the attribute, whence the `a` in its keys' names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Subject,
    Predicate,
}

impl Side {
    pub fn other(self) -> Self {
        match self {
            Self::Subject => Self::Predicate,
            Self::Predicate => Self::Subject,
        }
    }

    pub fn suffix(self) -> char {
        match self {
            Self::Subject => 's',
            Self::Predicate => 'a',
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Subject => "subject",
            Self::Predicate => "predicate",
        }
    }
}

/// A key that moves the rods. Finis is not among them: it ends the problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Key {
    Letter(Side, Literal),
    Or(Side),
    Copula,
    FullStop,
}

impl Key {
    /// Reads a name as `Display` writes it: `As`, `da`, `+s`, `=>`, `.`.
    pub fn named(name: &str) -> Option<Self> {
        let mut chars = name.chars();
        let (first, side) = match (chars.next()?, chars.next(), chars.next()) {
            ('.' | '•', None, _) => return Some(Self::FullStop),
            ('⇒', None, _) | ('=', Some('>'), None) => return Some(Self::Copula),
            (first, Some('s'), None) => (first, Side::Subject),
            (first, Some('a'), None) => (first, Side::Predicate),
            _ => return None,
        };
        if first == '+' { Some(Self::Or(side)) } else { Some(Self::Letter(side, Literal::from_char(first)?)) }
    }

    pub fn literal(self) -> Option<Literal> {
        match self {
            Self::Letter(_, literal) => Some(literal),
            _ => None,
        }
    }

    /// The same key on the other half of the keyboard.
    pub fn mirrored(self) -> Self {
        match self {
            Self::Letter(side, literal) => Self::Letter(side.other(), literal),
            Self::Or(side) => Self::Or(side.other()),
            middle => middle,
        }
    }

    /// The key as the paper prints it, less the subscript.
    pub fn glyph(self) -> String {
        match self {
            Self::Letter(_, literal) => literal.to_string(),
            Self::Or(_) => "+".into(),
            Self::Copula => "⇒".into(),
            Self::FullStop => "•".into(),
        }
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Letter(side, literal) => write!(f, "{literal}{}", side.suffix()),
            Self::Or(side) => write!(f, "+{}", side.suffix()),
            Self::Copula => f.write_str("=>"),
            Self::FullStop => f.write_str("."),
        }
    }
}

/// One step of a run: a key, or a chord of distinct letter keys of one side.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Stroke(Vec<Key>);

impl From<Key> for Stroke {
    fn from(key: Key) -> Self {
        Self(vec![key])
    }
}

impl Stroke {
    pub fn keys(&self) -> &[Key] {
        &self.0
    }

    /// The key that says what sort of stroke this is.
    pub fn lead(&self) -> Key {
        self.0[0]
    }

    /// Adds `key` to the chord, and says whether it may belong there.
    pub fn join(&mut self, key: Key) -> bool {
        let fits = matches!((self.lead(), key), (Key::Letter(held, _), Key::Letter(side, _)) if held == side);
        if fits && !self.0.contains(&key) {
            self.0.push(key);
        }
        fits
    }

    /// Reads strokes as `write_all` writes them.
    pub fn read_all(text: &str) -> Result<Vec<Self>> {
        let key = |name| Key::named(name).ok_or_else(|| Error::invalid(format!("{} is not a key.", quote(name))));
        let stroke = |chord| {
            let mut names = str::split(chord, '&');
            let mut stroke = Self::from(key(names.next().unwrap_or_default())?);
            for name in names {
                if !stroke.join(key(name)?) {
                    return Err(Error::invalid(format!("{} is no chord: only letters of one side are.", quote(chord))));
                }
            }
            Ok(stroke)
        };
        text.split_whitespace().map(stroke).collect()
    }

    /// Key names with spaces between strokes and `&` within a chord: `As&Bs => ca .`.
    pub fn write_all(strokes: &[Self]) -> String {
        let write = |stroke: &Self| stroke.0.iter().map(Key::to_string).collect::<Vec<_>>().join("&");
        strokes.iter().map(write).collect::<Vec<_>>().join(" ")
    }
}

/// The keys of `strokes`, with chords spelt out.
pub fn keys_of(strokes: &[Stroke]) -> impl Iterator<Item = Key> {
    strokes.iter().flat_map(Stroke::keys).copied()
}
