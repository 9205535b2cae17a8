//! Cuts Lustre into tokens.

use crate::{Error, Result, error::Span, prose::quote};

/// A name, a keyword or a sign. The last token of a text is empty.
#[derive(Clone, Debug)]
pub struct Token<'t> {
    pub text: &'t str,
    pub span: Span,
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

fn word(text: &str) -> &str {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_').next().unwrap_or_default()
}

fn line(text: &str) -> &str {
    text.split(['\n', '\r']).next().unwrap_or_default()
}

/// The tokens, and the text of each `--` comment.
pub fn tokens(text: &str) -> Result<(Vec<Token<'_>>, Vec<&str>)> {
    let mut tokens = Vec::new();
    let mut comments = Vec::new();
    let mut at = 0;
    loop {
        let rest = text[at..].trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
        let start = text.len() - rest.len();
        let Some(first) = rest.chars().next() else {
            tokens.push(Token { text: "", span: at..at });
            return Ok((tokens, comments));
        };
        let block = [("(*", "*)"), ("/*", "*/")].into_iter().find(|(opening, _)| rest.starts_with(opening));
        let length = if let Some(comment) = rest.strip_prefix("--") {
            comments.push(line(comment));
            line(rest).len()
        } else if let Some((_, closing)) = block {
            4 + rest[2..]
                .find(closing)
                .ok_or_else(|| Error::syntax("This comment is never closed.").at(text, start..start + 2))?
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
