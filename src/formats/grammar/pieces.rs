//! Cuts a grammar's text into pieces, and drops its comments. What the pieces mean is decided later.

use std::collections::BTreeSet;

use super::names::{is_marked_capital, is_prime, underscored};
use crate::{
    Result,
    error::Span,
    limits,
    scanner::Scanner,
    spellings::{ARROWS, ARROWS_WHERE_DUE, BARS, DEFINES, EMPTY, has_char, leading},
};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Letters and digits, with their subscripts and primes.
    Run,
    Sign(char),
    Quoted(String),
    /// `<name>`.
    Named(String),
    /// `[a-z]`, with its members.
    Class(Vec<char>),
    Bar,
    /// One of `ARROWS`, or `::=`.
    Arrow,
    Empty,
}

#[derive(Clone, Debug)]
pub struct Piece {
    pub kind: Kind,
    pub span: Span,
}

/// Never empty.
pub type Line = Vec<Piece>;

const ANGLES: [(char, char); 5] = [('<', '>'), ('⟨', '⟩'), ('〈', '〉'), ('\u{2329}', '\u{232a}'), ('‹', '›')];

/// What only lays out a page of LaTeX.
const LATEX_LAYOUT: [&str; 9] = ["&", "$", "\\\\", "\\,", "\\;", "\\ ", "~", "\\quad", "\\qquad"];

struct Cutter<'t> {
    text: &'t str,
    /// The names in angle brackets that begin a line.
    heads: BTreeSet<&'t str>,
    is_latex: bool,
    has_single_quotes: bool,
    /// For each kind of long comment, its opening, its closing, and where the last closing stands.
    comments: [(&'static str, &'static str, usize); 2],
}

/// The lines of `text` from `start` on.
pub fn cut(text: &str, start: usize) -> Result<Vec<Line>> {
    let heads = text.split(['\n', '\r']).filter_map(|line| head(line.trim_start()));
    let mut cutter = Cutter {
        text,
        heads: heads.collect(),
        is_latex: text.match_indices('\\').any(|(at, _)| leading(&ARROWS_WHERE_DUE, &text[at..]).is_some())
            && !ARROWS.iter().chain(&DEFINES[..1]).any(|arrow| text.contains(arrow)),
        has_single_quotes: true,
        comments: [("/*", "*/"), ("(*", "*)")].map(|(open, close)| (open, close, text.rfind(close).unwrap_or(0))),
    };
    let lines = cutter.lines(start)?;
    // In `S -> 'S' | a` the apostrophes are terminals, since nothing but a variable stands between them.
    let is_variable = |inner: &str| {
        let heads_a_line = |line: &Line| text[line[0].span.clone()] == *inner;
        (is_marked_capital(inner) || inner.len() > 2 && inner.starts_with('<')) && lines.iter().any(heads_a_line)
    };
    let single = lines.iter().flatten().filter_map(|piece| match &piece.kind {
        Kind::Quoted(inner) if text[piece.span.start..].starts_with('\'') => Some(inner.as_str()),
        _ => None,
    });
    let single: BTreeSet<&str> = single.collect();
    if (1..=4).contains(&single.len()) && single.into_iter().all(is_variable) {
        cutter.has_single_quotes = false;
        return cutter.lines(start);
    }
    Ok(lines)
}

impl Cutter<'_> {
    fn lines(&self, start: usize) -> Result<Vec<Line>> {
        let mut scanner = Scanner::new(self.text);
        let mut lines = Vec::new();
        let mut count = 0;
        scanner.at = start;
        while !scanner.rest().is_empty() {
            let mut line = Line::new();
            let rest = scanner.rest();
            let whole = &rest[..rest.find(['\n', '\r']).unwrap_or(rest.len())];
            scanner.at += if is_remark(whole) { whole.len() } else { 0 };
            while !scanner.at_line_end() {
                let start = scanner.at;
                line.extend(self.piece(&mut scanner)?.map(|kind| Piece { kind, span: start..scanner.at }));
                // Arrows, bars and brackets are no symbols, so there is room for them.
                count += 1;
                limits::GRAMMAR_SIZE.check(count / 2)?;
            }
            scanner.end_line("")?;
            lines.extend((!line.is_empty()).then_some(line));
        }
        Ok(lines)
    }

    /// `None` for a comment.
    fn piece(&self, scanner: &mut Scanner) -> Result<Option<Kind>> {
        let rest = scanner.rest();
        let first = rest.chars().next().unwrap_or_default();
        let spelt = |list: &[&str], kind| leading(list, rest).map(|spelling| (Some(kind), spelling.len()));
        let found = match first {
            'a'..='z' | 'A'..='Z' | '0'..='9' => Some((Some(Kind::Run), run(rest))),
            '"' | '“' => return double_quoted(scanner),
            '\'' | '‘' if self.has_single_quotes => {
                single_quoted(rest).map(|(inner, n)| (Some(Kind::Quoted(inner)), n))
            }
            '/' | '(' => self.comment(scanner.at).map(|length| (None, length)),
            '[' => class(rest).map(|(members, length)| (Some(Kind::Class(members)), length)),
            _ if let Some(name) = self.named(rest) => Some(name),
            // Or its end would be taken for an arrow.
            '-' if self.text[..scanner.at].ends_with('<') => None,
            '<' => None,
            _ => spelt(&ARROWS, Kind::Arrow)
                .or_else(|| spelt(&DEFINES[..1], Kind::Arrow))
                .or_else(|| spelt(&ARROWS_WHERE_DUE, Kind::Arrow).filter(|_| self.is_latex && "\\$".contains(first)))
                .or_else(|| spelt(&BARS, Kind::Bar))
                .or_else(|| spelt(&EMPTY, Kind::Empty))
                .or_else(|| leading(&LATEX_LAYOUT, rest).filter(|_| self.is_latex).map(|sign| (None, sign.len())))
                .or_else(|| {
                    (first.is_alphanumeric() || underscored(rest).is_some()).then(|| (Some(Kind::Run), run(rest)))
                }),
        };
        let (kind, length) = found.unwrap_or((Some(Kind::Sign(first)), first.len_utf8()));
        scanner.at += length;
        Ok(kind)
    }

    /// In `a < b > c` and `<=>` the brackets are terminals.
    fn named(&self, rest: &str) -> Option<(Option<Kind>, usize)> {
        let (inner, length) = angled(rest)?;
        let name = inner.trim();
        let is_plain = !inner.starts_with([' ', '\t', '=']) && name.contains(char::is_alphanumeric);
        let kind = match name {
            _ if self.heads.contains(name) => Kind::Named(name.into()),
            _ if name == "empty" || EMPTY.contains(&name) => Kind::Empty,
            _ if is_plain => Kind::Named(name.into()),
            _ => return None,
        };
        Some((Some(kind), length))
    }

    /// The length of the comment at `at`. In `C -> /* T */` there is none: that is a grammar of comments.
    fn comment(&self, at: usize) -> Option<usize> {
        let rest = &self.text[at..];
        let &(_, close, last) = self.comments.iter().find(|(open, ..)| rest.starts_with(open))?;
        let stands_apart = self.text[..at].chars().next_back().is_none_or(|c| c.is_whitespace() || ":|;".contains(c));
        if !stands_apart || last < at + 2 || rest[2..].trim_start().starts_with(['|', ')']) {
            return None;
        }
        let (inner, _) = rest[2..].split_once(close)?;
        let is_variable = is_marked_capital(inner.trim()) || angled(inner.trim()).is_some();
        (!is_variable).then_some(inner.len() + 4)
    }
}

/// A line that is a comment in another tool, or a fence from Markdown or LaTeX.
fn is_remark(line: &str) -> bool {
    let has_arrow = || ARROWS.iter().chain(&DEFINES[..1]).any(|arrow| line.contains(arrow));
    ["#", "%", "```", "\\begin{", "\\end{"].iter().any(|start| line.starts_with(start))
        && !["%start", "%empty"].iter().any(|start| line.starts_with(start))
        && line.trim_end() != "#"
        && !has_arrow()
}

/// The name in angle brackets that begins a line. With no letter or digit, as `<->` has none, it needs its arrow next.
fn head(line: &str) -> Option<&str> {
    let (name, length) = angled(line)?;
    let rest = line[length..].trim_start();
    let has_arrow = [&ARROWS[..], &ARROWS_WHERE_DUE, &DEFINES].iter().any(|signs| leading(signs, rest).is_some());
    (has_arrow || name.contains(char::is_alphanumeric)).then_some(name.trim())
}

/// What stands in the angle brackets that `text` begins with, and their whole length.
fn angled(text: &str) -> Option<(&str, usize)> {
    let (open, close) = ANGLES.into_iter().find(|&(open, _)| text.starts_with(open))?;
    let rest = &text[open.len_utf8()..];
    let end = rest.find([open, close, '<', '>', '|', '\n', '\r'])?;
    (!rest[..end].trim().is_empty() && rest[end..].starts_with(close))
        .then(|| (&rest[..end], open.len_utf8() + end + close.len_utf8()))
}

fn run(text: &str) -> usize {
    let mut end = 0;
    while let Some(c) = text[end..].chars().next() {
        let is_letter = c.is_ascii_alphanumeric() || c.is_alphanumeric() && !has_char(&EMPTY, c) && !has_char(&BARS, c);
        end += match c {
            '_' if text[end..].starts_with("_{") => underscored(&text[end..]).unwrap_or(1),
            _ if end == 0 || is_letter || c == '_' || is_prime(c) => c.len_utf8(),
            _ => break,
        };
    }
    end
}

/// BNF has no escapes, so there `"\"` is a backslash.
fn double_quoted(scanner: &mut Scanner) -> Result<Option<Kind>> {
    let start = scanner.at;
    let after = scanner.rest().strip_prefix(r#""\""#);
    let is_backslash = after.is_some_and(|after| after.is_empty() || after.starts_with([' ', '\n', '\r']));
    match scanner.quoted() {
        Err(_) if is_backslash => {
            scanner.at = start + 3;
            Ok(Some(Kind::Quoted("\\".into())))
        }
        token => Ok(token?.map(|token| Kind::Quoted(token.text))),
    }
}

/// What stands in the single quotes that `text` begins with, and their whole length. In `(a)' | (b)'` there are none.
pub fn single_quoted(text: &str) -> Option<(String, usize)> {
    let escapes = [(r"'\''", "'"), (r"'''", "'"), (r"'\\'", "\\"), (r"'\n'", "\n"), (r"'\t'", "\t"), (r"'\r'", "\r")];
    if let Some((written, meant)) = escapes.into_iter().find(|(written, _)| text.starts_with(written)) {
        return Some((meant.into(), written.len()));
    }
    let (open, close) = [('\'', '\''), ('‘', '’')].into_iter().find(|&(open, _)| text.starts_with(open))?;
    let rest = &text[open.len_utf8()..];
    let end = rest.find([open, close, '\n', '\r']).filter(|&end| rest[end..].starts_with(close))?;
    let inner = &rest[..end];
    let is_one_thing = inner.trim().is_empty()
        || inner.trim() == inner && !(inner.contains('|') && inner.contains(char::is_alphanumeric));
    is_one_thing.then(|| (inner.into(), open.len_utf8() + end + close.len_utf8()))
}

/// The members of a class that has a range, as `[a-z_]` has, and its length. `[E-T]` is a difference in brackets.
fn class(text: &str) -> Option<(Vec<char>, usize)> {
    let end = text[1..].find(|c: char| !c.is_ascii_graphic() || "[]<\"'|^".contains(c))?;
    let mut rest = text[1 + end..].starts_with(']').then(|| &text.as_bytes()[1..=end])?;
    let mut members = BTreeSet::new();
    let mut has_range = false;
    while let [first, after @ ..] = rest {
        rest = match (first, after) {
            (b'a'..=b'z', [b'-', last @ b'a'..=b'z', after @ ..])
            | (b'0'..=b'9', [b'-', last @ b'0'..=b'9', after @ ..])
            | (b'A', [b'-', last @ (b'F' | b'Z'), after @ ..])
                if first + 1 < *last || *first == b'0' && *last == b'1' =>
            {
                has_range = true;
                members.extend(*first..=*last);
                after
            }
            _ => {
                members.insert(*first);
                after
            }
        };
    }
    has_range.then(|| (members.into_iter().map(char::from).collect(), end + 2))
}
