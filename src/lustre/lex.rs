//! Cuts Lustre into tokens.

use crate::{Error, Result, error::Span, prose::quote};

/// A name, a keyword or a sign. The last token of a text is empty.
#[derive(Clone, Debug)]
pub struct Token<'t> {
    pub text: &'t str,
    pub span: Span,
}

/// What stands between a comment's signs.
pub struct Comment {
    pub span: Span,
    /// It began with `--`.
    pub is_line: bool,
}

const KEYWORDS: &str =
    "node function returns var let tel bool true false not and or xor nor if then else pre fby assert";
const SIGNS: [&str; 11] = ["->", "=>", "<>", "=", "(", ")", ",", ";", ":", "#", "."];

/// What the rest of Lustre has, and why it is refused here.
const REFUSED: [(&str, &str); 4] = [
    ("int real float enum struct", "is a type that Boolean Lustre does not have: every flow is a “bool”"),
    ("when current merge", "works on clocks, which Boolean Lustre does not have: every flow runs at every instant"),
    ("div mod", "is arithmetic, and Boolean Lustre has no numbers"),
    ("const type include extern package model", "declarations are not supported: a program here is just nodes"),
];

pub fn is_name(text: &str) -> bool {
    let reserved =
        || KEYWORDS.split(' ').chain(REFUSED.iter().flat_map(|(words, _)| words.split(' '))).any(|word| word == text);
    text.starts_with(|c: char| c.is_ascii_alphabetic() || c == '_') && word(text) == text && !reserved()
}

pub fn word(text: &str) -> &str {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next().unwrap_or_default()
}

fn line(text: &str) -> &str {
    text.split(['\n', '\r']).next().unwrap_or_default()
}

/// If `text` begins a comment in brackets, what ends it.
fn block_closing(text: &str) -> Option<&'static str> {
    [("(*", "*)"), ("/*", "*/")].into_iter().find_map(|(opening, closing)| text.starts_with(opening).then_some(closing))
}

/// The name of a property that `text` begins with, with its quotes.
fn quoted(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('"')?;
    let length = inside.find(['"', '\n', '\r']).filter(|&end| inside[end..].starts_with('"'))?;
    Some(&text[..length + 2])
}

/// Whether `text` begins, after any comments, as a file of Lustre does. It may still be of more than Boolean Lustre.
pub fn is_lustre(text: &str) -> bool {
    let mut rest = text.trim_start();
    loop {
        rest = match block_closing(rest) {
            Some(closing) => rest[2..].split_once(closing).map_or("", |(_, after)| after).trim_start(),
            None if rest.starts_with("--") => rest[line(rest).len()..].trim_start(),
            None => break,
        };
    }
    let has_word = |wanted: &str| rest.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').any(|own| own == wanted);
    let after = rest[word(rest).len()..].trim_start();
    match word(rest) {
        "node" | "function" | "contract" if after[word(after).len()..].trim_start().starts_with('(') => {
            !word(after).is_empty()
        }
        "node" | "function" | "const" | "type" | "include" | "extern" | "package" | "model" => {
            has_word("returns") && has_word("tel")
        }
        _ => false,
    }
}

/// The tokens and the comments of `text`, from `from` on.
pub fn tokens(text: &str, from: usize) -> Result<(Vec<Token<'_>>, Vec<Comment>)> {
    let mut tokens = Vec::new();
    let mut comments = Vec::new();
    let mut at = from;
    loop {
        let rest = text[at..].trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        let start = text.len() - rest.len();
        let Some(first) = rest.chars().next() else {
            tokens.push(Token { text: "", span: at..at });
            return Ok((tokens, comments));
        };
        let length = if let Some(comment) = rest.strip_prefix("--") {
            comments.push(Comment { span: start + 2..start + 2 + line(comment).len(), is_line: true });
            line(rest).len()
        } else if let Some(closing) = block_closing(rest) {
            let unclosed = || Error::syntax("This comment is never closed.").at(text, start..start + 2);
            let inside = rest[2..].find(closing).ok_or_else(unclosed)?;
            comments.push(Comment { span: start + 2..start + 2 + inside, is_line: false });
            inside + 4
        } else if let Some(name) = quoted(rest) {
            tokens.push(Token { text: name, span: start..start + name.len() });
            name.len()
        } else {
            let token = SIGNS.into_iter().find(|sign| rest.starts_with(sign)).unwrap_or_else(|| word(rest));
            let span = start..start + token.len().max(first.len_utf8());
            if let Some(error) = refusal(token, first) {
                return Err(error.at(text, span));
            }
            tokens.push(Token { text: token, span });
            token.len()
        };
        at = start + length;
    }
}

/// Why a token that begins with `first` cannot stand. It is empty if no token begins so.
fn refusal(token: &str, first: char) -> Option<Error> {
    if let Some((_, why)) = REFUSED.iter().find(|(words, _)| words.split(' ').any(|word| word == token)) {
        return Some(Error::invalid(format!("{} {why}.", quote(token))));
    }
    match first {
        '0'..='9' => {
            Some(Error::invalid("Boolean Lustre has no numbers, of type “int” or “real”. Write “true” or “false”."))
        }
        _ if !token.is_empty() => None,
        '^' | '[' => Some(Error::invalid("Boolean Lustre has no arrays.")),
        '+' | '-' | '*' | '/' | '<' | '>' => {
            Some(Error::invalid(format!("{} is arithmetic, and Boolean Lustre has no numbers.", quote(first))))
        }
        _ => Some(Error::syntax(format!(
            "{} has no meaning in Lustre. Operators are words, such as “and”.",
            quote(first.escape_debug())
        ))),
    }
}
