//! Reads a grammar's rules, whatever kind of grammar they make.

use indexmap::IndexSet;

use crate::{
    Result,
    error::Span,
    formats::content::Written,
    grammar::{Grammar, Item, Linearity, Rule},
    limits,
    model::symbol,
    scanner::Scanner,
    spellings::{ARROWS, EMPTY},
};

pub const BARS: [char; 4] = ['|', '∣', '│', '｜'];

fn arrow(text: &str) -> Option<&'static str> {
    ARROWS.into_iter().chain(["::="]).find(|arrow| text.starts_with(arrow))
}

fn take_bar(scanner: &mut Scanner) -> bool {
    scanner.rest().starts_with(BARS) && scanner.next_char().is_some()
}

pub const EMPTY_SIGNS: [char; 4] = ['ε', 'λ', 'ϵ', 'Λ'];

/// The variable that `text` begins with, if any: `<any name>`, or a capital with any digits and primes.
fn variable(text: &str) -> Option<&str> {
    let length = match text.chars().next()? {
        '<' => {
            text[1..].find(['>', '<', '|', '\n', '\r']).filter(|&end| end > 0 && text[1 + end..].starts_with('>'))? + 2
        }
        'A'..='Z' => 1 + text[1..].find(|c: char| !c.is_ascii_digit() && c != '\'').unwrap_or(text.len() - 1),
        _ => return None,
    };
    Some(&text[..length])
}

/// Where the rules begin, if the first line of `text` that is not a comment says `grammar`.
pub fn after_heading(text: &str) -> Option<usize> {
    let mut scanner = Scanner::new(text);
    while !scanner.rest().is_empty() && scanner.at_line_end() {
        scanner.end_line("").ok()?;
    }
    (scanner.take("grammar") && scanner.at_line_end()).then_some(scanner.at)
}

pub fn without_heading(text: &str) -> &str {
    text[after_heading(text).unwrap_or(0)..].trim_start()
}

pub fn read(text: &str) -> Result<Grammar> {
    read_from(text, 0, true).map(|(grammar, _)| grammar)
}

/// The rules of a file, which may have the heading. A fault is placed in the whole file.
pub fn read_file(text: &str) -> Written<Grammar> {
    let start = after_heading(text).unwrap_or(0);
    let value = read_from(text, start, true).map(|(grammar, _)| grammar);
    Written { text: without_heading(text).into(), value }
}

/// Refuses a grammar that is neither right-linear nor left-linear.
pub fn read_regular(text: &str) -> Result<(Grammar, Linearity)> {
    let (grammar, spans) = read_from(text, 0, false)?;
    let linearity = grammar.linearity().map_err(|(rule, error)| error.at(text, spans[rule].clone()))?;
    Ok((grammar, linearity))
}

/// The rules from `start` on, and where each one's right side stands. Unless `any_left`, each has just a variable on its
/// left.
fn read_from(text: &str, start: usize, any_left: bool) -> Result<(Grammar, Vec<Span>)> {
    limits::INPUT_BYTES.check(text.len())?;
    let defined: IndexSet<&str> = text.split(['\n', '\r']).filter_map(|line| variable(line.trim_start())).collect();
    let mut scanner = Scanner::new(text);
    let mut rules = Vec::<Rule>::new();
    let mut size = 0;
    let mut spans = Vec::new();
    scanner.at = start;
    while !scanner.rest().is_empty() {
        if !scanner.at_line_end() {
            let left = match rules.last() {
                Some(last) if take_bar(&mut scanner) => last.left.clone(),
                _ => left(&mut scanner, &defined, any_left)?,
            };
            loop {
                let (body, span) = side(&mut scanner, &defined)?;
                if arrow(scanner.rest()).is_some() {
                    return Err(scanner.expected("one rule to a line"));
                } else if span.is_empty() {
                    return Err(scanner.expected("symbols, a variable, or “ε”"));
                }
                size += left.len() + body.len();
                rules.push(Rule { left: left.clone(), right: body });
                spans.push(span);
                limits::EDITED_TRANSITIONS.check(rules.len()).and(limits::GRAMMAR_SIZE.check(size))?;
                if !take_bar(&mut scanner) {
                    break;
                }
            }
        }
        scanner.end_line("the end of the line")?;
    }
    let first = spans.first().cloned().unwrap_or(start..start);
    Ok((Grammar::new(rules).map_err(|error| error.at(text, first))?, spans))
}

/// A rule's left side, and its arrow.
fn left(scanner: &mut Scanner, defined: &IndexSet<&str>, any: bool) -> Result<Vec<Item>> {
    let (left, span) = side(scanner, defined)?;
    let fits = if any {
        left.iter().any(|item| matches!(item, Item::Variable(_)))
    } else {
        matches!(left[..], [Item::Variable(_)])
    };
    if fits && arrow(scanner.rest()).is_some_and(|arrow| scanner.take(arrow)) {
        return Ok(left);
    }
    scanner.at = span.start;
    Err(match variable(scanner.rest()) {
        Some(name) if scanner.take(name) => {
            scanner.expected("“->”. A variable is one capital, or a name such as “<word>”")
        }
        _ => scanner.expected("a rule such as “S -> aS | b”"),
    })
}

/// Items up to a bar, an arrow or the end of the line.
fn side(scanner: &mut Scanner, defined: &IndexSet<&str>) -> Result<(Vec<Item>, Span)> {
    let mut body = Vec::new();
    let start = scanner.next_place();
    let mut end = start;
    while !scanner.at_line_end() && !scanner.rest().starts_with(BARS) {
        let alternative =
            || scanner.rest().split(|c| BARS.contains(&c) || ";\n\r".contains(c)).next().unwrap_or_default().trim_end();
        if let Some(empty) = (end == start).then(alternative).filter(|alternative| EMPTY.contains(alternative)) {
            scanner.take(empty);
        } else if scanner.take(";") {
            if !scanner.at_line_end() {
                body.push(Item::Terminal(symbol(';')));
            }
        } else if let Some(longest) = variable(scanner.rest()) {
            // `A1` is a variable only if it has a rule. Otherwise it is `A` and then the symbol 1.
            let known = |&length: &usize| length == 1 || defined.contains(&longest[..length]);
            let length = if longest.starts_with('<') { None } else { (1..=longest.len().min(12)).rfind(known) };
            let name = &longest[..length.unwrap_or(longest.len())];
            scanner.take(name);
            body.push(Item::Variable(name.trim_matches(['<', '>']).to_owned()));
        } else if let Some(token) = scanner.quoted()? {
            body.extend((!token.text.is_empty()).then(|| Item::Terminal(token.text.into())));
        } else if arrow(scanner.rest()).is_some() {
            break;
        } else {
            body.extend(scanner.next_char().filter(|c| !EMPTY_SIGNS.contains(c)).map(|c| Item::Terminal(symbol(c))));
        }
        end = scanner.at;
    }
    Ok((body, start..end))
}
