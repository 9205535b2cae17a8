//! Groups a grammar's lines into rules. The first rule shows which sign follows a left side.

use super::{
    definition,
    pieces::{Kind, Line, Piece},
    settings::{Settings, Symbols},
};
use crate::{
    Error, Result,
    error::Span,
    scanner::Scanner,
    spellings::{ARROWS_WHERE_DUE, DEFINES, leading},
};

/// A left side with all its alternatives.
pub struct Production {
    /// Never empty.
    pub left: Vec<Piece>,
    pub arrow: Span,
    pub body: Vec<Piece>,
    /// Where a further line goes on with an alternative, with no bar before it.
    pub wraps: Vec<usize>,
}

pub struct Layout {
    pub productions: Vec<Production>,
    pub settings: Settings,
    /// What follows the first left side, if it is no plain arrow: `::=`, `:`, `=`, `⇒` and the like.
    pub sign: Option<&'static str>,
}

struct Grouper<'t> {
    text: &'t str,
    layout: Layout,
    is_numbered: bool,
}

pub fn group(text: &str, lines: Vec<Line>) -> Result<Layout> {
    let mut settings = Settings::default();
    let lines = lines.into_iter().filter(|line| !read_setting(text, line, &mut settings)).collect();
    let (mut lines, start) = definition::rules_of(text, lines);
    settings.start = start;
    // Where colons define, `start: x` is a rule like any other.
    let is_start = |line: &Line| named_start(text, line).is_some();
    let sign = lines.iter().filter(|line| !is_start(line)).find_map(|line| first_sign(text, line)).unwrap_or(Some(":"));
    lines.retain(|line| {
        let start = named_start(text, line).filter(|_| sign != Some(":") || line[0].kind == Kind::Sign('%'));
        start.map(|span| settings.start = Some(span)).is_none()
    });
    let is_numbered = lines.first().is_some_and(|line| number_length(text, line) > 0);
    let mut grouper = Grouper { text, layout: Layout { productions: Vec::new(), settings, sign }, is_numbered };
    let mut lines = lines.into_iter().peekable();
    while let Some(mut line) = lines.next() {
        if is_name(&line) {
            // As Yacc is laid out: the name on a line of its own.
            line.extend(lines.next_if(|next| grouper.arrow_at(next, 0).is_some()).into_iter().flatten());
        }
        grouper.line(line)?;
    }
    let mut layout = grouper.layout;
    layout.productions.iter_mut().for_each(|production| part_listed_lines(text, production));
    Ok(layout)
}

fn words<'t>(text: &'t str, line: &[Piece]) -> Vec<&'t str> {
    line.iter().take(4).map(|piece| &text[piece.span.clone()]).collect()
}

fn read_setting(text: &str, line: &Line, settings: &mut Settings) -> bool {
    let span = line[0].span.start..line[line.len() - 1].span.end;
    match words(text, line)[..] {
        ["symbols", ":", "letters"] => settings.symbols = Some((Symbols::Letters, span)),
        ["symbols", ":", "words"] => settings.symbols = Some((Symbols::Words, span)),
        ["notation", ":", "ebnf" | "EBNF"] => settings.is_ebnf = Some(true),
        ["notation", ":", "plain"] => settings.is_ebnf = Some(false),
        _ => return false,
    }
    true
}

fn named_start(text: &str, line: &Line) -> Option<Span> {
    let is_start = matches!(words(text, line)[..], ["start" | "Start", ":", _, ..] | ["%", "start", _, ..]);
    (is_start && is_name(&line[2..])).then(|| line[2].span.start..line[line.len() - 1].span.end)
}

/// One name, perhaps with hyphens.
fn is_name(pieces: &[Piece]) -> bool {
    let is_joined = pieces.windows(2).all(|pair| pair[0].span.end == pair[1].span.start);
    matches!(pieces, [Piece { kind: Kind::Named(_), .. }])
        || is_joined
            && pieces.first().is_some_and(|first| first.kind == Kind::Run)
            && pieces.iter().all(|piece| matches!(piece.kind, Kind::Run | Kind::Sign('-')))
}

fn loose_sign(text: &str, piece: &Piece) -> Option<&'static str> {
    let rest = matches!(piece.kind, Kind::Sign(_) | Kind::Arrow).then(|| &text[piece.span.start..])?;
    leading(&ARROWS_WHERE_DUE, rest).or_else(|| leading(&DEFINES, rest))
}

/// `Some(None)` if it is a plain arrow.
fn first_sign(text: &str, line: &Line) -> Option<Option<&'static str>> {
    line.iter().find_map(|piece| loose_sign(text, piece).map(Some).or((piece.kind == Kind::Arrow).then_some(None)))
}

/// How many pieces number the rule: `1.`, `1)`, `(1)`, `[1]` or just `1`.
fn number_length(text: &str, line: &Line) -> usize {
    let is_number = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    match words(text, line)[..] {
        ["(", number, ")", _] | ["[", number, "]", _] if is_number(number) => 3,
        [number, "." | ")" | ":", _, ..] if is_number(number) => 2,
        [number, _, ..] if is_number(number) => 1,
        _ => 0,
    }
}

/// As language standards list them: nothing after the arrow, no bars, and an alternative on each line.
fn part_listed_lines(text: &str, production: &mut Production) {
    let Production { arrow, body, wraps, .. } = production;
    let begins_below = body.first().is_some_and(|first| text[arrow.end..first.span.start].contains(['\n', '\r']));
    let is_closed = body.last().is_some_and(|last| matches!(last.kind, Kind::Sign(';' | '.')));
    if begins_below && !is_closed && body.iter().all(|piece| piece.kind != Kind::Bar) {
        let parted = body.drain(..).flat_map(|piece| {
            let at = piece.span.start;
            wraps.binary_search(&at).ok().map(|_| Piece { kind: Kind::Bar, span: at..at }).into_iter().chain([piece])
        });
        *body = parted.collect();
        wraps.clear();
    }
}

impl Grouper<'_> {
    /// Whether left sides end in a plain arrow or `::=`, which a body cannot hold by chance.
    fn is_strict(&self) -> bool {
        self.layout.sign.is_none_or(|sign| sign == DEFINES[0])
    }

    /// The span of the arrow that begins at this piece, if one does.
    fn arrow_at(&self, line: &[Piece], index: usize) -> Option<Span> {
        let piece = line.get(index)?;
        let start = piece.span.start;
        match loose_sign(self.text, piece) {
            _ if piece.kind == Kind::Arrow && self.is_strict() => Some(piece.span.clone()),
            sign if sign == self.layout.sign => sign.map(|sign| start..start + sign.len()),
            _ => None,
        }
    }

    /// How many pieces the left side has, and its arrow, if `line` begins a rule.
    fn head(&self, line: &[Piece]) -> Option<(usize, Span)> {
        let before_bar = line.iter().take_while(|piece| piece.kind != Kind::Bar).count();
        let own = (0..before_bar).find_map(|index| Some((index, self.arrow_at(line, index)?)));
        let other = || {
            let start = line.get(1).filter(|_| is_name(&line[..1]))?.span.start;
            leading(&ARROWS_WHERE_DUE, &self.text[start..]).map(|arrow| (1, start..start + arrow.len()))
        };
        let (length, arrow) = own.or_else(other)?;
        let left = &line[..length];
        // ISO's names may have spaces.
        let is_phrase = self.layout.sign == Some("=") && left.iter().all(|piece| piece.kind == Kind::Run);
        let is_arrow = self.is_strict() || ARROWS_WHERE_DUE.contains(&&self.text[arrow.clone()]);
        (is_arrow || is_phrase || left.is_empty() || is_name(left)).then_some((length, arrow))
    }

    fn expected(&self, at: usize, what: &str) -> Error {
        let mut scanner = Scanner::new(self.text);
        scanner.at = at;
        scanner.expected(what)
    }

    fn line(&mut self, line: Line) -> Result<()> {
        let number = if self.is_numbered { number_length(self.text, &line) } else { 0 };
        let mut rest = &line[number..];
        while !rest.is_empty() {
            match self.head(rest) {
                Some((length, arrow)) => {
                    let after = rest.iter().take_while(|piece| piece.span.start < arrow.end).count();
                    self.begin(&rest[..length], arrow)?;
                    rest = &rest[after..];
                }
                None => self.go_on(rest)?,
            }
            let (body, next) = rest.split_at(self.body_length(rest)?);
            self.layout.productions.last_mut().into_iter().for_each(|last| last.body.extend_from_slice(body));
            rest = next;
        }
        Ok(())
    }

    /// An arrow with nothing before it gives the last rule another alternative.
    fn begin(&mut self, left: &[Piece], arrow: Span) -> Result<()> {
        match (left, self.layout.productions.last_mut()) {
            ([], Some(last)) => last.body.push(Piece { kind: Kind::Bar, span: arrow }),
            ([], None) => return Err(self.expected(arrow.start, "a rule such as “S -> aS | b”")),
            _ => {
                let production = Production { left: left.to_vec(), arrow, body: Vec::new(), wraps: Vec::new() };
                self.layout.productions.push(production);
            }
        }
        Ok(())
    }

    /// A line with no arrow belongs to the last rule, if a bar, a closing sign or its indentation says so.
    fn go_on(&mut self, line: &[Piece]) -> Result<()> {
        let text = self.text;
        let start = line[0].span.start;
        let column = |at: usize| text[..at].chars().rev().take(200).take_while(|c| !matches!(c, '\n' | '\r')).count();
        let closes = matches!(line[line.len() - 1].kind, Kind::Sign(';' | '.'));
        if let Some(last) = self.layout.productions.last_mut() {
            let before = last.body.last().map(|piece| &piece.kind);
            match (before, &line[0].kind) {
                (Some(Kind::Bar), Kind::Bar) if self.layout.sign != Some(":") => {
                    last.body.pop();
                    return Ok(());
                }
                (None | Some(Kind::Bar), _) | (_, Kind::Bar) => return Ok(()),
                (Some(Kind::Sign(';')), _) if column(start) == 0 => {}
                _ if closes && line.len() == 1 => return Ok(()),
                _ if closes && self.layout.sign.is_some() || column(start) > column(last.left[0].span.start) => {
                    last.wraps.push(start);
                    return Ok(());
                }
                _ => {}
            }
        }
        Err(match line[0].kind {
            Kind::Run | Kind::Named(_) => self.expected(line[0].span.end, "“->”, as in “S -> aS | b”"),
            _ => self.expected(start, "a rule such as “S -> aS | b”"),
        })
    }

    /// Up to the end of the line, or to the next rule in `S -> aA, A -> b`.
    fn body_length(&self, rest: &[Piece]) -> Result<usize> {
        let is_separator = |piece: &Piece| match piece.kind {
            Kind::Sign(',' | '.') => self.is_strict(),
            ref kind => *kind == Kind::Sign(';'),
        };
        for index in (0..rest.len()).filter(|&index| self.arrow_at(rest, index).is_some()) {
            let arrow = &self.text[rest[index].span.clone()];
            if index >= 2 && is_separator(&rest[index - 2]) && is_name(&rest[index - 1..index]) {
                return Ok(index - 1);
            } else if self.is_strict() && (self.layout.sign.is_none() || arrow == DEFINES[0]) {
                let error = self.expected(rest[index].span.start, "one rule to a line");
                return Err(error.adding("An arrow that is a terminal goes in quotes."));
            }
        }
        Ok(rest.len())
    }
}
