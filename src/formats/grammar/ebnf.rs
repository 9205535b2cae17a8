//! Turns each body into plain alternatives. EBNF's groups, options and repeats become variables of their own.
//!
//! The same signs are terminals in most textbooks, so while it reads them as operators it notes how well that fits.

use std::collections::BTreeSet;

use super::{
    alternative::{Alternative, Placed},
    names::is_wordlike,
    symbols::Token,
};
use crate::{Error, Result, error::Span, grammar::Item, limits, model::symbol, prose::quote};

pub struct Body {
    pub left: Vec<Item>,
    /// Where it begins.
    pub at: usize,
    pub tokens: Vec<Token>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    Plain,
    /// `[x]`, `{x}`, `(x | y)`, `x*`, `x+` and `x?`.
    Extended,
    /// The same, with commas between items.
    Iso,
}

/// What was seen while signs were read as operators.
#[derive(Default)]
pub struct Evidence {
    pub has_operators: bool,
    /// An operator as few grammars would place a terminal: `"b"*`, `(a | b)`.
    pub telling: Option<Span>,
    /// A sign as few grammars would place an operator: `E + T`, `(E)`.
    pub has_misfits: bool,
    /// A letter or sign that is a terminal and has no quotes.
    pub has_bare_terminals: bool,
}

type Sequence = Vec<Placed>;

/// What has been read since a bracket opened.
#[derive(Default)]
struct Group {
    opening: Span,
    finished: Vec<(Sequence, Span)>,
    current: Sequence,
    /// Of `current`, with any signs for the empty word.
    span: Option<Span>,
    /// Where in `current` the last operand begins, which a repeat may still take.
    operand: Option<usize>,
}

struct Expander<'t> {
    text: &'t str,
    notation: Notation,
    names: BTreeSet<String>,
    left: Vec<Item>,
    group: Group,
    outer: Vec<Group>,
    /// The rules of the new variables, which come after all the others.
    added: Vec<Alternative>,
    evidence: Evidence,
}

pub fn expand(text: &str, bodies: &[Body], notation: Notation) -> Result<(Vec<Alternative>, Evidence)> {
    let used = bodies.iter().flat_map(|body| &body.tokens).filter_map(|token| match token {
        Token::Item(placed) => Some(&placed.item),
        _ => None,
    });
    let names = bodies.iter().flat_map(|body| &body.left).chain(used).filter_map(Item::variable).map(String::from);
    let mut expander = Expander {
        text,
        notation,
        names: names.collect(),
        left: Vec::new(),
        group: Group::default(),
        outer: Vec::new(),
        added: Vec::new(),
        evidence: Evidence::default(),
    };
    let mut alternatives = Vec::new();
    let mut size = 0;
    for body in bodies {
        for (right, span) in expander.body(body)? {
            size += body.left.len() + right.len();
            limits::EDITED_TRANSITIONS.check(alternatives.len() + 1).and(limits::GRAMMAR_SIZE.check(size))?;
            alternatives.push(Alternative { left: body.left.clone(), right, span });
        }
    }
    alternatives.append(&mut expander.added);
    Ok((alternatives, expander.evidence))
}

fn sign(token: Option<&Token>) -> Option<&str> {
    if let Token::Item(placed) = token? { placed.bare_terminal() } else { None }
}

fn span_of(token: &Token) -> Span {
    match token {
        Token::Item(Placed { span, .. }) | Token::Class(_, span) | Token::Bar(span) | Token::Empty(span) => {
            span.clone()
        }
    }
}

fn one_character(token: &Token) -> Option<char> {
    if let Token::Item(placed) = token { placed.item.terminal()?.parse().ok() } else { None }
}

/// The characters after the first of `0 | ... | 9` or `"a".."z"`, and how many tokens say so.
fn ellipsis(tokens: &[Token]) -> Option<(Vec<char>, usize)> {
    let first = one_character(tokens.first()?).filter(char::is_ascii_alphanumeric)?;
    let is_bar = |index: usize| matches!(tokens.get(index), Some(Token::Bar(_)));
    let from = 1 + usize::from(is_bar(1));
    let dots = tokens[from..].iter().take_while(|token| matches!(sign(Some(token)), Some("." | "…" | "⋯"))).count();
    let has_dots = dots > 1 || dots == 1 && sign(tokens.get(from)) != Some(".");
    let is_quoted = sign(tokens.first()).is_none();
    let to = from + dots + usize::from(is_bar(from + dots));
    let last = one_character(tokens.get(to).filter(|_| has_dots && (is_quoted || is_bar(1) && is_bar(from + dots)))?)?;
    let members: Vec<char> = (first..=last.min('z')).collect();
    (members.len() > 1 && last <= 'z' && members.iter().all(char::is_ascii_alphanumeric)).then_some((members, to + 1))
}

impl Expander<'_> {
    fn fault(&self, message: impl Into<String>, span: Span) -> Error {
        Error::syntax(message).at(self.text, span)
    }

    fn body(&mut self, body: &Body) -> Result<Vec<(Sequence, Span)>> {
        self.left.clone_from(&body.left);
        let mut rest = &body.tokens[..];
        let mut end = body.at;
        while let Some(token) = rest.first() {
            let count = self.step(rest)?;
            end = span_of(&rest[count - 1]).end;
            if !matches!(token, Token::Bar(_)) {
                self.group.span.get_or_insert(span_of(token)).end = end;
            }
            limits::EDITED_TRANSITIONS.check(self.added.len() + self.group.finished.len())?;
            rest = &rest[count..];
        }
        if !self.outer.is_empty() {
            return Err(
                self.fault("This bracket is never closed. A terminal goes in quotes.", self.group.opening.clone())
            );
        }
        self.end_alternative(end);
        Ok(std::mem::take(&mut self.group).finished)
    }

    /// Reads one operand or operator, and says how many tokens it has.
    fn step(&mut self, tokens: &[Token]) -> Result<usize> {
        let span = span_of(&tokens[0]);
        let listed = ellipsis(tokens).or_else(|| self.listed_class(tokens));
        match (&tokens[0], listed) {
            (_, Some((members, count))) => {
                self.class(&members, span.start..span_of(&tokens[count - 1]).end, tokens.get(count));
                return Ok(count);
            }
            (Token::Class(members, _), _) => self.class(members, span, tokens.get(1)),
            (Token::Bar(_), _) => self.end_alternative(span.start),
            (Token::Empty(_), _) => self.group.operand = Some(self.group.current.len()),
            (Token::Item(placed), _) if self.notation == Notation::Plain => self.operand(vec![placed.clone()]),
            (Token::Item(placed), _) => self.extended(placed, tokens.get(1))?,
        }
        Ok(1)
    }

    /// The W3C's `[eE]` and `#x20`.
    fn listed_class(&self, tokens: &[Token]) -> Option<(Vec<char>, usize)> {
        let start = span_of(&tokens[0]).start;
        let rest = &self.text[start..];
        let (members, length) = match sign(tokens.first()).filter(|_| self.notation == Notation::Extended)? {
            "#" => {
                let digits = rest.strip_prefix("#x")?.split(|c: char| !c.is_ascii_hexdigit()).next()?;
                (vec![char::from_u32(u32::from_str_radix(digits, 16).ok()?)?], digits.len() + 2)
            }
            "[" => {
                let end = 1 + rest[1..].find(|c: char| c.is_whitespace() || "[]^#\"'<|".contains(c))?;
                let inner = Some(&rest[1..end]).filter(|inner| rest[end..].starts_with(']') && !is_wordlike(inner))?;
                (inner.chars().collect(), end + 1)
            }
            _ => return None,
        };
        let own = tokens.iter().take_while(|token| span_of(token).end <= start + length);
        let count = own.clone().count();
        let is_whole = count > 1 && span_of(&tokens[count - 1]).end == start + length;
        (is_whole && !members.is_empty() && own.clone().all(|token| sign(Some(token)).is_some()))
            .then_some((members, count))
    }

    fn extended(&mut self, placed: &Placed, next: Option<&Token>) -> Result<()> {
        let span = placed.span.clone();
        let after = &self.text[span.end..];
        match placed.bare_terminal() {
            Some("[") if after.starts_with('^') => {
                return Err(self.fault("A class that begins “[^” is not supported. List the characters.", span));
            }
            Some("(" | "[" | "{") => {
                self.outer.push(std::mem::replace(&mut self.group, Group { opening: span, ..Group::default() }));
                limits::NESTING.check(self.outer.len())?;
            }
            Some(")" | "]" | "}") => self.close(span, next)?,
            Some(",") if self.notation == Notation::Iso => self.group.operand = None,
            Some("*" | "?" | "-")
                if self.notation == Notation::Iso && (self.group.operand.is_none() || self.follows_number()) =>
            {
                return Err(self.fault("EBNF's counts, special sequences and ABNF's repeats are not supported.", span));
            }
            Some("-") if self.notation == Notation::Iso => {
                return Err(self.fault("EBNF's exception “-” is not supported. List what is allowed.", span));
            }
            Some("*" | "+" | "?") if self.group.operand.is_some() && !self.is_infix(&span, next) => self.repeat(span),
            bare => {
                self.evidence.has_misfits |= matches!(bare, Some("*" | "+" | "?")) && self.group.operand.is_some();
                self.evidence.has_bare_terminals |= bare.is_some_and(|bare| bare.chars().nth(1).is_none());
                self.operand(vec![placed.clone()]);
            }
        }
        Ok(())
    }

    fn follows_number(&self) -> bool {
        self.group.current.last().and_then(Placed::bare_terminal).is_some_and(|last| last.parse::<usize>().is_ok())
    }

    /// `E + T` and `E+T`, but not `E+ T`, nor `"a"*"b"`.
    fn is_infix(&self, span: &Span, next: Option<&Token>) -> bool {
        let has_right = matches!(next, Some(Token::Item(_)))
            && !matches!(sign(next), Some(")" | "]" | "}" | "," | "*" | "+" | "?"));
        let before = &self.text[..span.start];
        let spaces = [before.ends_with(char::is_whitespace), self.text[span.end..].starts_with(char::is_whitespace)];
        has_right && (spaces[0] || !spaces[1] && !before.ends_with(['"', '\'', '”', '’', ')', ']']))
    }

    fn operand(&mut self, sequence: Sequence) {
        self.group.operand = Some(self.group.current.len());
        self.group.current.extend(sequence);
    }

    fn end_alternative(&mut self, at: usize) {
        let group = &mut self.group;
        group.finished.push((std::mem::take(&mut group.current), group.span.take().unwrap_or(at..at)));
        group.operand = None;
    }

    /// A class that is a whole alternative needs no variable.
    fn class(&mut self, members: &[char], span: Span, next: Option<&Token>) {
        let one = |&c: &char| vec![Placed { item: Item::Terminal(symbol(c)), span: span.clone(), is_bare: false }];
        let mut choices: Vec<Sequence> = members.iter().map(one).collect();
        if self.group.current.is_empty() && matches!(next, None | Some(Token::Bar(_))) {
            self.group.current = choices.pop().unwrap_or_default();
            self.group.finished.extend(choices.into_iter().map(|choice| (choice, span.clone())));
        } else {
            let variable = self.variable(choices, false, &span);
            self.operand(variable);
        }
        if matches!(sign(next), Some("*" | "+" | "?")) {
            self.evidence.telling.get_or_insert(span);
        }
    }

    fn close(&mut self, closing: Span, next: Option<&Token>) -> Result<()> {
        let pair = [&self.text[self.group.opening.clone()], &self.text[closing.clone()]].concat();
        let Some(outer) = self.outer.pop().filter(|_| ["()", "[]", "{}"].contains(&pair.as_str())) else {
            let message = format!("{} closes nothing. A terminal goes in quotes.", quote(&self.text[closing.clone()]));
            return Err(self.fault(message, closing));
        };
        self.end_alternative(closing.start);
        let Group { opening, finished, .. } = std::mem::replace(&mut self.group, outer);
        let mut choices: Vec<Sequence> = finished.into_iter().map(|(sequence, _)| sequence).collect();
        let is_repeated = matches!(sign(next), Some("*" | "+" | "?"));
        let is_idle = match &choices[..] {
            [_] if pair == "()" => !is_repeated && self.notation != Notation::Iso,
            [only] => only.iter().all(|placed| self.left.contains(&placed.item)) && self.group.current.is_empty(),
            _ => choices.iter().all(Vec::is_empty),
        };
        // As in `<term> {+ <term>}`: apart from what it follows, tight round its own, and round more than one item.
        let is_suffix = !self.group.current.is_empty()
            && self.text[..opening.start].ends_with(' ')
            && !self.text[opening.end..].starts_with(' ')
            && choices[0].len() > 1
            && self.left.iter().filter_map(Item::variable).any(is_wordlike);
        self.evidence.has_misfits |= is_idle;
        if !is_idle && (choices.len() > 1 || is_suffix && pair != "()") {
            self.evidence.telling.get_or_insert(opening.clone());
        }
        self.evidence.has_operators |= !is_idle;
        let span = opening.start..closing.end;
        let operand = match pair.as_str() {
            "()" if choices.len() == 1 => choices.remove(0),
            "()" => self.variable(choices, false, &span),
            "[]" => self.variable(choices.into_iter().chain([Vec::new()]).collect(), false, &span),
            _ => self.variable(choices, true, &span),
        };
        self.operand(operand);
        self.group.span.get_or_insert(span);
        Ok(())
    }

    fn repeat(&mut self, span: Span) {
        let inner = self.group.current.split_off(self.group.operand.unwrap_or(0));
        let is_own = inner.iter().all(|placed| self.left.contains(&placed.item));
        let is_letter = matches!(&inner[..], [only] if only.is_bare && only.span.len() < 3);
        self.evidence.has_operators = true;
        self.evidence.has_misfits |= is_own && self.group.current.is_empty();
        if !is_own && !is_letter && !self.text[..span.start].ends_with(' ') {
            self.evidence.telling.get_or_insert(span.clone());
        }
        let operand = match &self.text[span.clone()] {
            "?" => self.variable(vec![inner, Vec::new()], false, &span),
            "*" => self.variable(vec![inner], true, &span),
            _ => {
                // One variable for a long operand, so that repeats of repeats do not double it.
                let once = if inner.len() > 1 { self.variable(vec![inner], false, &span) } else { inner };
                [once.clone(), self.variable(vec![once], true, &span)].concat()
            }
        };
        self.operand(operand);
    }

    /// A new variable, named after the rule's own, that derives one of `choices` or, if `repeats`, any number of them.
    fn variable(&mut self, choices: Vec<Sequence>, repeats: bool, span: &Span) -> Sequence {
        let stem = self.left.iter().find_map(Item::variable).unwrap_or("X");
        let first = self
            .added
            .last()
            .and_then(|last| last.left[0].variable()?.strip_prefix(stem)?.strip_prefix('_')?.parse().ok());
        let mut names = (first.unwrap_or(1usize)..).map(|number| format!("{stem}_{number}"));
        let name = names.find(|name| !self.names.contains(name)).unwrap_or_default();
        self.names.insert(name.clone());
        let own = Placed { item: Item::Variable(name), span: span.clone(), is_bare: false };
        let again = repeats.then(|| own.clone());
        let rights = choices.into_iter().map(|choice| choice.into_iter().chain(again.clone()).collect());
        let rule = |right| Alternative { left: vec![own.item.clone()], right, span: span.clone() };
        self.added.extend(rights.chain(repeats.then(Vec::new)).map(rule));
        vec![own]
    }
}
