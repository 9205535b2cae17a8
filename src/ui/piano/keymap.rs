//! The instrument's keys in Jevons' order, and the computer key that plays each.

use crate::piano::{
    key::{Key, Side},
    terms::Terms,
};

/// A key as it is on the instrument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binding {
    /// `None` is Finis.
    pub key: Option<Key>,
    pub computer: char,
}

/// Capitals lie on the row of digits and negatives just below, spreading from the middle as they do on the piano.
const SUBJECT: &str = "6Y5T4R3E2W1Q";
const PREDICATE: &str = "7U8I9O0P-[=]";

/// Finis clears the problem, so it is on a key that stray typing does not hit.
const DELETE: char = '\u{7f}';

impl Binding {
    /// The computer key's name, as keyboard events give it.
    pub fn shortcut(self) -> String {
        if self.computer == DELETE { "Delete".into() } else { self.computer.to_string() }
    }
}

/// From left to right.
pub fn bindings(terms: &Terms) -> Vec<Binding> {
    let bind = |key, computer| Binding { key: Some(key), computer };
    let half = |side, row: &str, or| {
        let letters =
            terms.literals().zip(row.chars()).map(|(literal, computer)| bind(Key::Letter(side, literal), computer));
        letters.chain([bind(Key::Or(side), or)]).collect::<Vec<_>>()
    };
    let mut keys = vec![Binding { key: None, computer: DELETE }];
    keys.extend(half(Side::Subject, SUBJECT, 'G').into_iter().rev());
    keys.push(bind(Key::Copula, 'H'));
    keys.extend(half(Side::Predicate, PREDICATE, 'J'));
    keys.push(bind(Key::FullStop, '.'));
    keys
}

/// The character that a keyboard event stands for. Digits go by place, since some layouts need Shift for them.
pub fn character(code: &str, key: &str) -> Option<char> {
    let typed = code.strip_prefix("Digit").unwrap_or(key).parse::<char>().ok().map(|c| c.to_ascii_uppercase());
    typed.or((key == "Delete").then_some(DELETE))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_keys_are_in_jevons_order_and_each_has_its_own_character() {
        let names: Vec<String> =
            bindings(&Terms::default()).iter().map(|b| b.key.map_or("finis".into(), |k| k.to_string())).collect();
        assert_eq!(names.join(" "), "finis +s ds Ds cs Cs bs Bs as As => Aa aa Ba ba Ca ca Da da +a .");
        let characters: std::collections::BTreeSet<char> =
            bindings(&Terms::parse("ABCDEF").unwrap()).iter().map(|b| b.computer).collect();
        assert_eq!(characters.len(), 29);
    }
}
