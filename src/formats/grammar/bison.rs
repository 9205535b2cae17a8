//! The rules of a Bison or Yacc file. Its code is skipped, and so is precedence, which only settles a parser's conflicts.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    alternative::{Alternative, Placed},
    pieces::single_quoted,
};
use crate::{Error, Result, error::Span, grammar::Item, limits, prose::quote, scanner::Scanner};

/// The directives whose names are terminals.
const DECLARATIONS: [&str; 6] = ["%token", "%term", "%left", "%right", "%nonassoc", "%precedence"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Name,
    Literal,
    Directive,
    Sign,
}

struct Token {
    kind: Kind,
    /// A literal's is without its quotes.
    text: String,
    span: Span,
}

pub fn is_bison(text: &str) -> bool {
    let lines = || text.split(['\n', '\r']).map(str::trim);
    let is_marker = |line: &str| line.split_whitespace().next().is_some_and(|word| word == "%%" || word == "%token");
    let has_action = |line: &str| line.contains("$$ =") && line.contains('{');
    lines().any(|line| is_marker(line) && !line.contains("->") && !line.contains('→'))
        || lines().any(has_action) && !text.contains("::=") && lines().any(|line| line.starts_with(['|', ':', ';']))
}

/// The rules, and where the start is named if it is.
pub fn read(text: &str, start: usize) -> Result<(Vec<Alternative>, Option<Span>)> {
    let tokens = tokens(text, start)?;
    let is_head = |index: usize| {
        tokens[index].kind == Kind::Name
            && tokens.get(index + 1).is_some_and(|next| next.kind == Kind::Sign && next.text == ":")
    };
    let first = tokens.iter().position(|token| token.kind == Kind::Directive && token.text == "%%").unwrap_or(0);
    let first = (first..tokens.len()).find(|&index| is_head(index)).unwrap_or(tokens.len());
    let Declared { terminals, aliases, start } = declared(&tokens);
    let heads: BTreeSet<&str> =
        (first..tokens.len()).filter(|&index| is_head(index)).map(|index| &*tokens[index].text).collect();
    let item = |token: &Token| match (token.kind, token.text.as_str()) {
        (Kind::Literal, literal) => {
            let alias = aliases.get(literal).filter(|_| text[token.span.start..].starts_with('"'));
            Item::Terminal((*alias.unwrap_or(&literal)).into())
        }
        (_, name) if heads.contains(name) => Item::Variable(name.into()),
        (_, name) if terminals.contains(name) || name == "error" || !name.contains(char::is_lowercase) => {
            Item::Terminal(name.into())
        }
        (_, name) => Item::Variable(name.into()),
    };

    let mut rules: Vec<Alternative> = Vec::new();
    let mut is_in_rule = false;
    let mut index = first;
    while let Some(token) = tokens.get(index) {
        let after = token.span.end..token.span.end;
        match (token.kind, token.text.as_str(), rules.last_mut()) {
            _ if is_head(index) => {
                rules.push(Alternative { left: vec![item(token)], right: Vec::new(), span: after });
                is_in_rule = true;
                index += 1;
            }
            (Kind::Sign, "|", Some(last)) => {
                let left = last.left.clone();
                rules.push(Alternative { left, right: Vec::new(), span: after });
            }
            (Kind::Sign, ";", _) | (Kind::Directive, "%empty", _) | (Kind::Literal, "", _) => {}
            (Kind::Directive, "%prec" | "%dprec" | "%expect" | "%expect-rr", _) => index += 1,
            (Kind::Directive, "%merge", _) => {}
            // A declaration may stand between rules.
            (Kind::Directive, ..) => is_in_rule = false,
            _ if !is_in_rule => {}
            (Kind::Name | Kind::Literal, _, Some(last)) => {
                last.span = last.right.first().map_or(token.span.start, |first| first.span.start)..token.span.end;
                last.right.push(Placed { item: item(token), span: token.span.clone(), is_bare: false });
            }
            _ => {
                let message =
                    format!("Expected a name, a quoted terminal, “|” or “;”, but found {}.", quote(&token.text));
                return Err(Error::syntax(message).at(text, token.span.clone()));
            }
        }
        limits::EDITED_TRANSITIONS.check(rules.len())?;
        index += 1;
    }
    Ok((rules, start))
}

#[derive(Default)]
struct Declared<'t> {
    terminals: BTreeSet<&'t str>,
    /// After `%token LE "<="`, the string is another way to write the name.
    aliases: BTreeMap<&'t str, &'t str>,
    start: Option<Span>,
}

fn declared(tokens: &[Token]) -> Declared<'_> {
    let mut declared = Declared::default();
    let mut directive = "";
    let mut name = None;
    for token in tokens {
        match token.kind {
            Kind::Directive => directive = &token.text,
            Kind::Sign if token.text == ":" || token.text == ";" => directive = "",
            Kind::Name if directive == "%start" => _ = declared.start.get_or_insert(token.span.clone()),
            Kind::Name
                if DECLARATIONS.contains(&directive) && token.text.parse::<u32>().is_err() && token.text != "_" =>
            {
                declared.terminals.insert(&token.text);
                name = Some(token.text.as_str());
            }
            Kind::Literal if directive == "%token" => {
                declared.aliases.extend(name.take().map(|name| (&*token.text, name)))
            }
            _ => {}
        }
    }
    declared
}

/// Up to the second `%%`, without comments, code, `<types>` and `[labels]`.
fn tokens(text: &str, start: usize) -> Result<Vec<Token>> {
    let is_part = |c: char| c.is_alphanumeric() || "_.-".contains(c);
    let mut tokens: Vec<Token> = Vec::new();
    let mut has_rules = false;
    let mut rest = text[start..].trim_start();
    while let Some(c) = rest.chars().next() {
        let at = text.len() - rest.len();
        let unclosed = || Error::syntax("This is never closed.").at(text, at..at + c.len_utf8());
        let through = |closing: &str| rest[1..].find(closing).map(|end| 1 + end + closing.len()).ok_or_else(unclosed);
        let word = |from: usize| from + rest[from..].find(|c| !is_part(c)).unwrap_or(rest.len() - from);
        let mut literal = None;
        let (kind, length) = match c {
            '%' if rest.starts_with("%%") && std::mem::replace(&mut has_rules, true) => break,
            '%' if rest.starts_with("%%") => (Some(Kind::Directive), 2),
            '%' if rest.starts_with("%{") => (None, through("%}")?),
            '%' if rest.starts_with("%?") => (None, 2),
            '%' => (Some(Kind::Directive), word(1)),
            '/' if let Some(length) = comment(rest) => (None, length),
            '{' => (None, code(rest).ok_or_else(unclosed)?),
            '<' => (None, tag(rest).ok_or_else(unclosed)?),
            '[' => (None, through("]")?),
            '"' | '\'' => {
                let length = string(rest).ok_or_else(unclosed)?;
                let unescaped = Scanner::new(&rest[..length]).quoted().ok().flatten().map(|token| token.text);
                let single = || single_quoted(&rest[..length]).map(|(inner, _)| inner);
                literal = Some(unescaped.or_else(single).unwrap_or_else(|| rest[1..length - 1].into()));
                (Some(Kind::Literal), length)
            }
            _ if is_part(c) => (Some(Kind::Name), word(0)),
            _ => (Some(Kind::Sign), c.len_utf8()),
        };
        tokens.extend(kind.map(|kind| Token {
            kind,
            text: literal.unwrap_or_else(|| rest[..length].into()),
            span: at..at + length,
        }));
        limits::GRAMMAR_SIZE.check(tokens.len())?;
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

/// The length of the comment that `text` begins with. The three below are alike.
fn comment(text: &str) -> Option<usize> {
    if text.starts_with("//") {
        return Some(text.find(['\n', '\r']).unwrap_or(text.len()));
    }
    Some(text.strip_prefix("/*")?.find("*/").map_or(text.len(), |end| end + 4))
}

fn string(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut at = 1;
    while *bytes.get(at).filter(|&&byte| byte != b'\n')? != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

fn tag(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |c: char| {
        depth += i32::from(c == '<') - i32::from(c == '>');
        depth == 0
    };
    text.find(closes).map(|end| end + 1)
}

/// Braces in its strings and comments do not count.
fn code(text: &str) -> Option<usize> {
    let mut depth = 0;
    let mut at = 0;
    loop {
        let rest = &text[at..];
        let c = rest.chars().next()?;
        depth += i32::from(c == '{') - i32::from(c == '}');
        // A lone apostrophe, as in Rust's `'a` or C++'s `1'000`, opens nothing.
        let is_character = || rest[1..].chars().take(6).any(|c| c == '\'');
        at += match c {
            '/' => comment(rest).unwrap_or(1),
            '"' => string(rest).unwrap_or_else(|| rest.find('\n').unwrap_or(rest.len())),
            '\'' if is_character() => string(rest).unwrap_or(1),
            _ => c.len_utf8(),
        };
        if depth == 0 {
            return Some(at);
        }
    }
}
