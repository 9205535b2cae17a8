//! POSIX's named classes, such as `[:alpha:]`, over ASCII.

use crate::{Error, Result, automata::regex::Class, prose::quote};

const CLASSES: [(&str, &[(char, char)]); 14] = [
    ("alnum", &[('0', '9'), ('A', 'Z'), ('a', 'z')]),
    ("alpha", &[('A', 'Z'), ('a', 'z')]),
    ("ascii", &[('\0', '\x7f')]),
    ("blank", &[('\t', '\t'), (' ', ' ')]),
    ("cntrl", &[('\0', '\x1f'), ('\x7f', '\x7f')]),
    ("digit", &[('0', '9')]),
    ("graph", &[('!', '~')]),
    ("lower", &[('a', 'z')]),
    ("print", &[(' ', '~')]),
    ("punct", &[('!', '/'), (':', '@'), ('[', '`'), ('{', '~')]),
    ("space", &[('\t', '\r'), (' ', ' ')]),
    ("upper", &[('A', 'Z')]),
    ("word", &[('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]),
    ("xdigit", &[('0', '9'), ('A', 'F'), ('a', 'f')]),
];

/// The class that `text` begins with, if it has that shape, and how many bytes it takes.
pub fn posix_class(text: &str) -> Option<(usize, Result<Class>)> {
    let mark = text.strip_prefix('[')?.chars().next().filter(|&mark| ":.=".contains(mark))?;
    let length = text[2..].find(|c: char| !c.is_alphabetic() && c != '^').filter(|&length| length > 0)?;
    let whole = text.get(..length + 4).filter(|whole| whole[2 + length..] == format!("{mark}]"))?;
    let class = match CLASSES.iter().find(|(name, _)| mark == ':' && *name == &text[2..2 + length]) {
        Some((_, ranges)) => Ok(Class::new(false, ranges.iter().copied())),
        None if mark == ':' => Err(Error::invalid(format!("The POSIX class {} is not supported.", quote(whole)))),
        None => {
            Err(Error::invalid(format!("POSIX's collating elements, such as {}, are not supported.", quote(whole))))
        }
    };
    Some((whole.len(), class))
}
