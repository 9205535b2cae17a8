//! A cursor over a text in lines, with bare and quoted tokens.

use crate::{
    Error, Result,
    error::Span,
    prose::quote,
    spellings::{self, ARROWS, ARROWS_WHERE_DUE},
};

pub struct Scanner<'t> {
    text: &'t str,
    pub at: usize,
    /// Spellings of the empty word that the text has declared to be ordinary symbols.
    pub letters: Vec<&'static str>,
}

pub struct Token {
    pub text: String,
    pub quoted: bool,
    pub span: Span,
}

fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r')
}

/// The bare token at the start of `text`. A name ends at `#`, and may hold commas inside brackets, as `{1,2}` does.
pub fn bare(text: &str, is_name: bool) -> &str {
    let mut depth = 0usize;
    let ends = |&(at, c): &(usize, char)| {
        match c {
            '{' | '(' | '[' if is_name => depth += 1,
            '}' | ')' | ']' => depth = depth.saturating_sub(1),
            _ => {}
        }
        c.is_whitespace()
            || c.is_control()
            || matches!(c, ':' | ';' | '/' | '"' | '“' | '”' | '\u{feff}')
            || c == ',' && depth == 0
            || c == '#' && is_name
            || !c.is_ascii_alphanumeric() && ARROWS.iter().any(|arrow| text[at..].starts_with(arrow))
            || c == '\\' && !is_name && spellings::leading(&ARROWS_WHERE_DUE, &text[at..]).is_some()
    };
    &text[..text.char_indices().find(ends).map_or(text.len(), |(at, _)| at)]
}

/// `text` in quotes, as `Scanner::quoted` reads it.
pub fn enquote(text: &str) -> String {
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_control() => c.escape_default().to_string(),
        _ => c.to_string(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

impl<'t> Scanner<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, at: 0, letters: Vec::new() }
    }

    pub fn text(&self) -> &'t str {
        self.text
    }

    /// Reads with `part` as though the text were just `span`, which it must use up or else meet `expected`.
    pub fn within<T>(&mut self, span: Span, expected: &str, part: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let whole = self.text;
        self.text = &whole[..span.end];
        self.at = span.start;
        let part = part(self).and_then(|part| if self.at_line_end() { Ok(part) } else { Err(self.expected(expected)) });
        self.text = whole;
        part
    }

    /// What is left, after any spaces on this line.
    pub fn rest(&mut self) -> &'t str {
        let rest =
            self.text[self.at..].trim_start_matches(|c: char| c.is_whitespace() && !is_line_end(c) || c == '\u{feff}');
        self.at = self.text.len() - rest.len();
        rest
    }

    /// Where the next thing on this line begins.
    pub fn next_place(&mut self) -> usize {
        self.rest();
        self.at
    }

    pub fn take(&mut self, sign: &str) -> bool {
        let found = self.rest().starts_with(sign);
        self.at += if found { sign.len() } else { 0 };
        found
    }

    /// Takes these words, with any spaces between them, or else nothing.
    pub fn take_phrase(&mut self, words: &str) -> bool {
        let start = self.at;
        let found = words.split(' ').all(|word| self.take(word));
        self.at = if found { self.at } else { start };
        found
    }

    pub fn take_any(&mut self, signs: &[&str]) -> bool {
        signs.iter().any(|sign| self.take(sign))
    }

    /// Takes the longest of one of the lists in `spellings`.
    pub fn take_spelling(&mut self, list: &[&str]) -> bool {
        spellings::leading(list, self.rest()).is_some_and(|spelling| self.take(spelling))
    }

    /// Takes an arrow of any sort, where one is due.
    pub fn take_arrow(&mut self) -> bool {
        self.take_any(&ARROWS) || self.take_spelling(&ARROWS_WHERE_DUE)
    }

    pub fn at_line_end(&mut self) -> bool {
        let rest = self.rest();
        rest.is_empty() || rest.starts_with(is_line_end) || rest.starts_with("//")
    }

    /// Moves to the next line, and returns this one's comment if it has one.
    pub fn end_line(&mut self, expected: &str) -> Result<Option<&'t str>> {
        if !self.at_line_end() {
            return Err(self.expected(expected));
        }
        let rest = self.rest();
        let line = &rest[..rest.find(is_line_end).unwrap_or(rest.len())];
        self.at = (self.at + line.len() + 1).min(self.text.len());
        Ok(line.strip_prefix("//").map(str::trim))
    }

    /// Reads a list to the end of the line, which may be in braces as a set is: `{p, q}`.
    pub fn list(&mut self, is_names: bool, mut item: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        let whole = self.text;
        let rest = self.rest();
        let first = bare(rest, is_names);
        let line = rest.split(['\n', '\r']).next().unwrap_or_default();
        let opens =
            first.starts_with('{') && !first.contains('}') && rest[1..].trim_start().starts_with(char::is_alphanumeric);
        let closing = line
            .split("//")
            .next()
            .and_then(|line| line.trim_end().strip_suffix('}'))
            .filter(|_| opens)
            .map(|inside| self.at + inside.len());
        if let Some(closing) = closing {
            self.text = &whole[..closing];
            self.at += 1;
        }
        while !self.at_line_end() {
            item(self)?;
            self.take(",");
        }
        self.text = whole;
        self.at = closing.map_or(self.at, |closing| closing + 1);
        Ok(())
    }

    pub fn place(&self, error: Error, span: Span) -> Error {
        error.at(self.text, span)
    }

    pub fn expected(&mut self, what: &str) -> Error {
        if self.at_line_end() {
            return self.place(Error::syntax(format!("Expected {what}.")), self.at..self.at);
        }
        let rest = self.rest();
        let first = rest.chars().next().map_or(0, char::len_utf8);
        let found = ARROWS
            .into_iter()
            .find(|arrow| rest.starts_with(arrow))
            .unwrap_or(&rest[..bare(rest, false).len().max(first)]);
        self.place(
            Error::syntax(format!("Expected {what}, but found {}.", quote(found))),
            self.at..self.at + found.len(),
        )
    }

    /// The next bare or quoted token, if one is next.
    pub fn token(&mut self, is_name: bool) -> Result<Option<Token>> {
        if let Some(token) = self.quoted()? {
            return Ok(Some(token));
        }
        let text = bare(self.rest(), is_name);
        let start = self.at;
        self.at += text.len();
        Ok((!text.is_empty()).then(|| Token { text: text.to_owned(), quoted: false, span: start..self.at }))
    }

    /// The next token, if it is in quotes. A backslash there escapes as in Rust.
    pub fn quoted(&mut self) -> Result<Option<Token>> {
        let closing = if self.rest().starts_with('“') { '”' } else { '"' };
        let start = self.at;
        if !self.take_any(&["\"", "“"]) {
            return Ok(None);
        }
        let opening = start..self.at;
        let mut text = String::new();
        loop {
            match self.next_char() {
                Some(c) if c == closing => return Ok(Some(Token { text, quoted: true, span: start..self.at })),
                Some('\\') => text.push(self.escape()?),
                Some(c) => text.push(c),
                None => return Err(self.place(Error::syntax("This quote is not closed on its line."), opening)),
            }
        }
    }

    /// The next character on this line, space or not.
    pub fn next_char(&mut self) -> Option<char> {
        self.text[self.at..].chars().next().filter(|&c| !is_line_end(c)).inspect(|c| self.at += c.len_utf8())
    }

    fn escape(&mut self) -> Result<char> {
        let start = self.at - 1;
        let escaped = match self.next_char() {
            Some('n') => Some('\n'),
            Some('r') => Some('\r'),
            Some('t') => Some('\t'),
            Some('u') => {
                self.text[self.at..].strip_prefix('{').and_then(|rest| rest.split_once('}')).and_then(|(hex, _)| {
                    char::from_u32(u32::from_str_radix(hex, 16).ok()?).inspect(|_| self.at += hex.len() + 2)
                })
            }
            other => other.filter(|c| !c.is_alphanumeric()),
        };
        let expected = r#"Expected an escape: \n, \r, \t, \", \\ or \u{…}."#;
        escaped.ok_or_else(|| self.place(Error::syntax(expected), start..self.at))
    }
}
