//! Sorting characters into classes, and the text in which a class's members are typed.

use rustc_hash::FxHashMap;

use crate::{Error, Result, prose::quote};

/// Inclusive.
pub type Ranges = Vec<(char, char)>;

#[derive(Clone, Debug)]
pub struct Classifier {
    /// For each byte, and for the character with its number.
    pub bytes: [u32; 256],
    singles: FxHashMap<char, u32>,
    ranges: Vec<(char, char, u32)>,
    /// The class of every other character. A list of 256 has none.
    rest: Option<u32>,
}

impl Classifier {
    pub fn of_bytes(bytes: [u32; 256]) -> Self {
        Self { bytes, singles: FxHashMap::default(), ranges: Vec::new(), rest: None }
    }

    /// A character belongs to the first group that holds it.
    pub fn of_groups(groups: &[Ranges], rest: u32) -> Self {
        let mut classifier = Self { rest: Some(rest), ..Self::of_bytes([rest; 256]) };
        for (class, group) in (0..).zip(groups) {
            for &(first, last) in group {
                if first == last {
                    _ = classifier.singles.entry(first).or_insert(class)
                } else {
                    classifier.ranges.push((first, last, class))
                }
            }
        }
        classifier.bytes = std::array::from_fn(|byte| classifier.search(char::from(byte as u8)).unwrap_or(rest));
        classifier
    }

    fn search(&self, c: char) -> Option<u32> {
        let ranged =
            self.ranges.iter().find(|&&(first, last, _)| (first..=last).contains(&c)).map(|&(.., class)| class);
        ranged.into_iter().chain(self.singles.get(&c).copied()).min().or(self.rest)
    }

    pub fn class(&self, c: char) -> Option<u32> {
        self.bytes.get(c as usize).copied().or_else(|| self.search(c))
    }
}

/// Characters and ranges such as `a-z`, with the escapes `\s` for a space, `\t`, `\n`, `\r`, `\-`, `\\` and `\u{…}`.
pub fn read(text: &str) -> Result<Ranges> {
    let mut ranges = Ranges::new();
    let mut rest = text;
    while !rest.is_empty() {
        let first = character(&mut rest)?;
        let last = match rest.strip_prefix('-').filter(|after| !after.is_empty()) {
            Some(after) => {
                rest = after;
                character(&mut rest)?
            }
            None => first,
        };
        if first > last {
            return Err(Error::syntax(format!(
                "The range {} runs backwards. For a hyphen, write “\\-”.",
                quote(format!("{first}-{last}"))
            )));
        }
        ranges.push((first, last));
    }
    Ok(ranges)
}

/// The same members, with `\s` for each space, which might have been typed only to part two ranges.
pub fn with_visible_spaces(text: &str) -> String {
    text.split(r"\\").map(|part| part.replace(r"\ ", " ").replace(' ', r"\s")).collect::<Vec<_>>().join(r"\\")
}

fn character(rest: &mut &str) -> Result<char> {
    let mut chars = rest.chars();
    let found = match (chars.next(), chars.clone().next()) {
        (Some('\\'), Some('u')) => {
            rest[2..].strip_prefix('{').and_then(|hex| hex.split_once('}')).and_then(|(hex, after)| {
                chars = after.chars();
                char::from_u32(u32::from_str_radix(hex, 16).ok()?)
            })
        }
        (Some('\\'), _) => chars.next().and_then(|c| match "stnr".find(c) {
            Some(place) => Some([' ', '\t', '\n', '\r'][place]),
            None => Some(c).filter(|c| !c.is_alphanumeric()),
        }),
        (plain, _) => plain,
    };
    *rest = chars.as_str();
    found.ok_or_else(|| Error::syntax(r"After a backslash comes s, t, n, r, -, \ or u{…}."))
}
