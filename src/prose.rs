//! Small pieces of English for messages and explanations.
//!
//! Sentences are plain text. Logic inside one stands in “curly quotes”, which the page sets in its serif.

use std::fmt::Display;

/// `text` in curly quotes, shortened if it would swamp the sentence.
pub fn quote(text: impl Display) -> String {
    format!("“{}”", shorten(&text.to_string(), 60))
}

/// At most `length` characters of `text`, the last of them an ellipsis if any were cut.
pub fn shorten(text: &str, length: usize) -> String {
    if text.chars().nth(length).is_none() {
        return text.to_owned();
    }
    text.chars().take(length - 1).chain(['…']).collect()
}

/// A number with its thousands marked.
pub fn number(n: usize) -> String {
    grouped(&n.to_string())
}

/// The same, for a number of any size in decimal.
pub fn grouped(digits: &str) -> String {
    let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
    groups.join(",")
}

/// "1 slip", "2 slips".
pub fn count(n: usize, noun: &str) -> String {
    format!("{} {noun}{}", number(n), if n == 1 { "" } else { "s" })
}

/// "a", "a or b", "a, b or c". A long list ends in a count of the rest.
pub fn list(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    const SHOWN: usize = 12;
    let mut items: Vec<String> = items.into_iter().collect();
    if items.len() > SHOWN {
        let rest = items.drain(SHOWN - 1..).count();
        items.push(format!("{} more", number(rest)));
    }
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {conjunction} {last}", items.join(", ")),
        only => only.unwrap_or_default(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_as_english() {
        assert_eq!(count(1, "slip"), "1 slip");
        assert_eq!(count(1_048_076, "slip"), "1,048,076 slips");
        assert_eq!(list(["a", "b", "c"].map(String::from), "or"), "a, b or c");
        assert_eq!(list((1..=14).map(number), "and"), "1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 and 3 more");
        assert_eq!((shorten("abcd", 4), shorten("abcde", 4)), ("abcd".into(), "abc…".into()));
    }
}
