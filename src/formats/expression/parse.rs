//! Reads either dialect, with a stack of open groups in place of recursion.

use super::{
    escape::{Escape, escape, octal, refuse},
    lints::{Letters, Lints, stands_alone},
    posix::posix_class,
};
use crate::{
    Error, Result,
    automata::regex::{Class, Dialect, Node, Regex},
    limits,
    model::symbol,
    prose::quote,
    scanner::Scanner,
    spellings::{
        CONCATENATION, EMPTY, EMPTY_ALONE, NOTHING, ONE_OR_MORE, STAR, SUPERSCRIPTS, UNION, has_char, leading,
    },
    warning::Warning,
};

/// What has been read since a bracket opened.
#[derive(Default)]
struct Group {
    opened_at: usize,
    /// The alternatives before this one.
    union: Option<usize>,
    /// This alternative's factors before the last.
    product: Option<usize>,
    /// The last factor, which a repeat may still take.
    last: Option<usize>,
}

struct Parser<'t> {
    text: &'t str,
    /// Where the token being read began, and how far it has got.
    start: usize,
    at: usize,
    regex: Regex,
    group: Group,
    outer: Vec<Group>,
    letters: Letters,
    /// Whether the text has an operator as LaTeX writes it.
    has_latex: bool,
    has_latex_set: bool,
}

/// The expression, with warnings of letters that look as though they were meant as something else.
pub fn parse(text: &str, dialect: Dialect) -> Result<(Regex, Vec<Warning>)> {
    let Parser { regex, letters, .. } = read(text, dialect)?;
    let lints = Lints { text, regex: &regex, letters: &letters };
    let is_textbook = || {
        let is_foreign = |&(c, _): &(char, _)| "|?.[{^\\".contains(c);
        read(text, Dialect::Textbook).is_ok_and(|other| !other.letters.iter().any(is_foreign)) && !text.contains('^')
    };
    let warnings = match dialect {
        Dialect::Textbook => lints.in_textbook(),
        Dialect::Programming => lints.in_programming(is_textbook).into_iter().collect(),
    };
    Ok((regex, warnings))
}

fn read(text: &str, dialect: Dialect) -> Result<Parser<'_>> {
    limits::INPUT_BYTES.check(text.len())?;
    let regex = Regex { nodes: Vec::new(), dialect };
    let mut operators =
        UNION.iter().chain(&CONCATENATION).chain(&STAR).filter(|sign| sign.len() > 1 && sign.is_ascii());
    let has_latex = operators.any(|sign| text.contains(sign));
    let has_latex_set = text
        .split_once("\\{")
        .and_then(|(_, rest)| rest.split_once("\\}"))
        .is_some_and(|(inside, _)| inside.contains(','));
    let mut parser = Parser {
        text,
        start: 0,
        at: 0,
        regex,
        group: Group::default(),
        outer: Vec::new(),
        letters: Vec::new(),
        has_latex,
        has_latex_set,
    };
    while let Some(c) = parser.next() {
        let token = if dialect == Dialect::Textbook { parser.textbook(c) } else { parser.programming(c) };
        let checked = token.and_then(|()| limits::EXPRESSION_SIZE.check(parser.regex.nodes.len()));
        checked.map_err(|error| parser.place(error))?;
        parser.start = parser.at;
    }
    if !parser.outer.is_empty() {
        let opened_at = parser.group.opened_at;
        return Err(Error::syntax("This bracket is never closed.").at(text, opened_at..opened_at + 1));
    }
    parser.end_alternative().map_err(|error| parser.place(error))?;
    Ok(parser)
}

/// Whether the text is a formula of LaTeX, with its dollars.
fn is_latex(text: &str) -> bool {
    text.starts_with('$')
        && text.ends_with('$')
        && ["\\cup", "\\cdot", "^*", "^+", "^{"].iter().any(|sign| text.contains(sign))
}

impl<'t> Parser<'t> {
    fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    fn next(&mut self) -> Option<char> {
        self.rest().chars().next().inspect(|c| self.at += c.len_utf8())
    }

    fn take(&mut self, sign: &str) -> bool {
        let found = self.rest().starts_with(sign);
        self.at += if found { sign.len() } else { 0 };
        found
    }

    fn place(&self, error: Error) -> Error {
        if error.span().is_some() { error } else { error.at(self.text, self.start..self.at) }
    }

    fn push(&mut self, node: Node) -> usize {
        self.regex.nodes.push(node);
        self.regex.root()
    }

    /// Joins the last factor to those before it, once no repeat can follow.
    fn end_factor(&mut self) {
        if let Some(last) = self.group.last.take() {
            self.group.product =
                Some(self.group.product.map_or(last, |product| self.push(Node::Concatenation(product, last))));
        }
    }

    fn atom(&mut self, node: Node) -> Result<()> {
        self.end_factor();
        self.group.last = Some(self.push(node));
        Ok(())
    }

    fn letter(&mut self, c: char) -> Result<()> {
        self.letters.push((c, self.start..self.at));
        self.atom(Node::Symbol(symbol(c)))
    }

    /// Whether the token being read is one of `spellings`. If so, it takes all of that.
    fn is_spelt(&mut self, spellings: &[&str]) -> bool {
        let before = &self.text[..self.start];
        let is_whole = |spelling: &&str| {
            !(spelling.starts_with(|c: char| c.is_ascii_alphabetic())
                && before.ends_with(|c: char| c.is_ascii_alphabetic()))
        };
        let found = leading(spellings, &self.text[self.start..]).filter(is_whole);
        found.map(|spelling| self.at = self.start + spelling.len()).is_some()
    }

    /// The exponent of `a³`, `a^3` or `a^{12}`, if the token being read is one.
    fn exponent(&mut self) -> Option<usize> {
        let rest = &self.text[self.start..];
        let raised = |c: char| SUPERSCRIPTS.chars().position(|digit| digit == c);
        let (digits, length): (String, usize) = match rest.strip_prefix('^') {
            Some(after) if let Some(inner) = after.strip_prefix('{') => {
                let digits = inner.split(|c: char| !c.is_ascii_digit()).next()?;
                inner[digits.len()..].starts_with('}').then(|| (digits.into(), digits.len() + 3))?
            }
            // A second digit would be a letter to some and part of the number to others.
            Some(after) if !after.get(1..)?.starts_with(|c: char| c.is_ascii_digit()) => (after[..1].into(), 2),
            Some(_) => return None,
            None => {
                let raised_part = rest.split(|c| raised(c).is_none()).next()?;
                (raised_part.chars().filter_map(raised).map(|digit| digit.to_string()).collect(), raised_part.len())
            }
        };
        let exponent = digits.parse().ok()?;
        self.at = self.start + length;
        Some(exponent)
    }

    fn end_alternative(&mut self) -> Result<()> {
        self.end_factor();
        let alternative = match self.group.product.take() {
            Some(product) => product,
            None if self.regex.dialect == Dialect::Programming => self.push(Node::Empty),
            None => {
                return Err(Error::syntax(
                    "Expected an expression. In this dialect “+” is union, and the empty word is “ε”.",
                ));
            }
        };
        self.group.union =
            Some(self.group.union.map_or(alternative, |union| self.push(Node::Union(union, alternative))));
        Ok(())
    }

    fn open(&mut self) -> Result<()> {
        self.end_factor();
        self.outer.push(std::mem::replace(&mut self.group, Group { opened_at: self.start, ..Group::default() }));
        limits::EXPRESSION_NESTING.check(self.outer.len())
    }

    fn close(&mut self) -> Result<()> {
        let outer = self.outer.pop().ok_or_else(|| Error::syntax("This bracket closes nothing."))?;
        self.end_alternative()?;
        self.group = Group { last: self.group.union, ..outer };
        Ok(())
    }

    fn repeat(&mut self, min: usize, max: Option<usize>) -> Result<()> {
        let nothing =
            || Error::syntax(format!("Expected something for {} to repeat.", quote(&self.text[self.start..self.at])));
        let inner = self.group.last.ok_or_else(nothing)?;
        self.group.last = Some(self.push(Node::Repeat { inner, min, max }));
        if self.regex.dialect == Dialect::Programming {
            if self.take("+") {
                return Err(refuse("A possessive repeat"));
            }
            // A lazy repeat matches the same words.
            self.take("?");
        }
        Ok(())
    }

    fn textbook(&mut self, c: char) -> Result<()> {
        // With nothing to repeat, `^` is Cohen's empty word, and `^+` is that and a union.
        let may_repeat = self.group.last.is_some() || c != '^';
        let is_outer_dollar = c == '$' && (self.start == 0 || self.rest().is_empty()) && is_latex(self.text);
        match c {
            '(' => self.open(),
            ')' => self.close(),
            '0'..='9' | 'a'..='d' => self.letter(c),
            '!' => self.atom(Node::Empty),
            _ if c.is_whitespace() || self.is_spelt(&CONCATENATION) || self.is_spelt(&["\\left", "\\right"]) => Ok(()),
            _ if self.is_spelt(&UNION) => self.end_alternative(),
            _ if may_repeat && self.is_spelt(&STAR) => self.repeat(0, None),
            _ if may_repeat && self.is_spelt(&ONE_OR_MORE) => self.repeat(1, None),
            _ if may_repeat && let Some(count) = self.exponent() => {
                limits::STATES.check(count).and_then(|()| self.repeat(count, Some(count)))
            }
            _ if self.is_spelt(&EMPTY) => self.atom(Node::Empty),
            _ if has_char(&EMPTY_ALONE, c) && stands_alone(self.text, &(self.start..self.at)) => self.atom(Node::Empty),
            _ if self.is_spelt(&NOTHING) => self.atom(Node::Nothing),
            _ if is_outer_dollar => Ok(()),
            '\\' if self.has_latex && self.is_spelt(&["\\,", "\\;", "\\!"]) => Ok(()),
            // LaTeX's set `\{a,b\}` gets the same warning as `{a,b}`.
            '\\' if self.has_latex_set && self.take("{") => self.letter('{'),
            '\\' if self.has_latex_set && self.take("}") => self.letter('}'),
            '\\' => {
                let name = self.rest().split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default();
                if name.starts_with(['d', 'w', 's', 'D', 'W', 'S']) || name.len() > 3 {
                    self.letters.push((c, self.start..self.at));
                }
                let c = self.next().ok_or_else(|| Error::syntax("Expected a character after the backslash."))?;
                self.atom(Node::Symbol(symbol(c)))
            }
            '"' | '“' => {
                let mut scanner = Scanner::new(self.text);
                scanner.at = self.start;
                let name = scanner.quoted()?.map(|token| token.text).unwrap_or_default();
                self.at = scanner.at;
                self.atom(if name.is_empty() { Node::Empty } else { Node::Symbol(name.into()) })
            }
            _ => self.letter(c),
        }
    }

    fn programming(&mut self, c: char) -> Result<()> {
        match c {
            '(' => self.group_prefix().and_then(|()| self.open()),
            ')' => self.close(),
            '|' => self.end_alternative(),
            '*' => self.repeat(0, None),
            '+' => self.repeat(1, None),
            '?' => self.repeat(0, Some(1)),
            '{' => self.counts().and_then(|(min, max)| self.repeat(min, max)),
            '.' => self.atom(Node::Class(Class::new(true, []))),
            '[' => self.class().and_then(|class| self.atom(class)),
            // The whole word is matched anyway, so anchors at its ends change nothing.
            '^' if self.outer.is_empty() && self.group.product.or(self.group.last).is_none() => Ok(()),
            '$' if self.outer.is_empty() && (self.rest().is_empty() || self.rest().starts_with('|')) => Ok(()),
            '^' | '$' => Err(refuse("An anchor inside the expression")),
            '\\' => match self.escape()? {
                Escape::Character(c) => self.atom(Node::Symbol(symbol(c))),
                Escape::Class(class) => self.atom(Node::Class(class)),
                Escape::Named(name) => self.atom(Node::Symbol(name)),
            },
            _ => self.letter(c),
        }
    }

    fn escape(&mut self) -> Result<Escape> {
        let (length, escape) = escape(self.rest());
        self.at += length;
        escape
    }

    /// Reads what may follow an opening bracket, such as `?:`.
    fn group_prefix(&mut self) -> Result<()> {
        if !self.take("?") || self.take(":") {
            return Ok(());
        }
        let refused = [
            ("=", "Look-ahead, a kind of look-around,"),
            ("!", "Negative look-ahead, a kind of look-around,"),
            ("<=", "Look-behind, a kind of look-around,"),
            ("<!", "Negative look-behind, a kind of look-around,"),
            ("P=", "A back-reference"),
            (">", "An atomic group"),
        ];
        if let Some((_, what)) = refused.into_iter().find(|(sign, _)| self.take(sign)) {
            return Err(refuse(what));
        }
        if !self.take("<") && !self.take("P<") {
            return Err(refuse("A flag or special group"));
        }
        self.at += self.rest().find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(self.rest().len());
        if self.take(">") { Ok(()) } else { Err(Error::syntax("Expected “>” after the group's name.")) }
    }

    fn counts(&mut self) -> Result<(usize, Option<usize>)> {
        let number = |parser: &mut Self| {
            let digits = parser.rest().split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default();
            let length = digits.len();
            let number = digits.parse().unwrap_or(usize::MAX);
            parser.at += length;
            (length > 0).then_some(number)
        };
        let min = number(self);
        let max = if self.take(",") { number(self) } else { min };
        if min.or(max).is_none() || !self.take("}") {
            return Err(Error::syntax(
                "Expected a count such as “{2}”, “{2,}” or “{2,5}”. For the character, write “\\{”.",
            ));
        }
        limits::STATES.check(min.max(max).unwrap_or(0))?;
        if max.is_some() && min > max {
            return Err(Error::syntax("The least count is more than the most."));
        }
        Ok((min.unwrap_or(0), max))
    }

    /// Reads a class, after its opening bracket. As in JavaScript, `[]` matches nothing.
    fn class(&mut self) -> Result<Node> {
        let negated = self.take("^");
        let mut ranges = Vec::new();
        if let Some((length, Ok(_))) = posix_class(&self.text[self.start..]) {
            self.at = self.start + length;
            let advice = format!("A POSIX class goes inside another, as in “[{}]”.", &self.text[self.start..self.at]);
            return Err(Error::syntax(advice));
        }
        while !self.take("]") {
            match self.class_member()? {
                Escape::Character(first) if !self.rest().starts_with("-]") && self.take("-") => {
                    match self.class_member()? {
                        Escape::Character(last) if first <= last => ranges.push((first, last)),
                        _ => {
                            return Err(Error::syntax(format!(
                                "The range from {} must end at a later character.",
                                quote(first)
                            )));
                        }
                    }
                }
                Escape::Character(c) => ranges.push((c, c)),
                Escape::Class(class) if !class.negated => ranges.extend(class.ranges),
                _ => return Err(Error::syntax("A class lists characters. Join this to it with “|”.")),
            }
        }
        let class = Class::new(negated, ranges);
        limits::SYMBOLS.check(class.ranges.iter().map(|&(first, last)| (first..=last).count()).sum())?;
        Ok(if class.ranges.is_empty() && !negated { Node::Nothing } else { Node::Class(class) })
    }

    fn class_member(&mut self) -> Result<Escape> {
        if let Some((length, class)) = posix_class(self.rest()) {
            self.at += length;
            return class.map(Escape::Class);
        } else if self.take("&&[") {
            return Err(refuse("An intersection of classes"));
        }
        match self.next() {
            // There are no back-references in a class.
            Some('\\') if let Some((length, c)) = octal(self.rest(), 1) => {
                self.at += length;
                Ok(Escape::Character(c))
            }
            Some('\\') => self.escape(),
            Some(c) => Ok(Escape::Character(c)),
            None => Err(Error::syntax("This class is never closed with “]”.")),
        }
    }
}
