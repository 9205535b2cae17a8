//! Reads one line of an edge's label, in each dialect.

use serde_json::Value;

use super::dialect::Dialect;
use crate::{
    Error, Result,
    formats::text,
    model::{Automaton, Label, MachineKind, Word, is_named, range, write_symbol},
    scanner::enquote,
    spellings::is_empty_word,
};

pub fn labels(line: &str, dialect: Dialect, machine: &Automaton) -> Result<Vec<Label>> {
    match (dialect, machine.kind) {
        (Dialect::Own, _) => text::read_labels(line, machine),
        _ if line.is_empty() => text::read_labels(line, machine),
        (Dialect::Pyformlang, MachineKind::Pushdown | MachineKind::Transducer) => {
            from_json(line).map(|label| vec![label]).ok_or_else(|| Error::syntax("Expected pyformlang's JSON."))
        }
        (Dialect::Pyformlang, _) => Ok(vec![Label::reading(one_symbol(line))]),
        (Dialect::OpenFst, kind) => Ok(vec![match without_weight(line).split_once(':') {
            Some((read, write)) if kind.edges_write() => Label::writing(one_symbol(read), one_symbol(write)),
            _ => Label::reading(one_symbol(without_weight(line))),
        }]),
        (_, MachineKind::Pushdown | MachineKind::Turing) => text::read_labels(line, machine),
        _ if !is_named(line) && !machine.kind.edges_write() => Ok(vec![Label::reading(one_symbol(line))]),
        (Dialect::Learned, _) => text::read_labels(&learned(line, machine.kind), machine),
        (Dialect::Typed, _) => text::read_labels(&with_brackets_quoted(line), machine),
    }
}

/// What a Moore machine's state writes.
pub fn output(text: &str, dialect: Dialect) -> Result<Word> {
    match dialect {
        Dialect::Own => text::read_word(text),
        _ => text::read_word(&phrase(text)),
    }
}

fn one_symbol(text: &str) -> Word {
    let text = text.trim();
    Word::from_iter((!text.is_empty() && !is_empty_word(text)).then(|| text.into()))
}

pub fn without_weight(label: &str) -> &str {
    let is_weight = |weight: &str| weight.split(',').all(|part| part.trim().parse::<f64>().is_ok());
    label
        .rsplit_once('/')
        .filter(|(rest, weight)| !rest.is_empty() && is_weight(weight))
        .map_or(label, |(rest, _)| rest)
}

/// `"a" -> "Z" / ["A", "Z"]`, or `"a" -> ["x"]`.
fn from_json(line: &str) -> Option<Label> {
    let word = |json: &str| {
        let symbol = |value: &Value| value.as_str().map_or_else(|| one_symbol(&value.to_string()), one_symbol);
        serde_json::from_str(json).ok().map(|value| match value {
            Value::Array(items) => items.iter().flat_map(symbol).collect(),
            _ => symbol(&value),
        })
    };
    let (read, rest) = line.split_once(" -> ")?;
    Some(match rest.split_once(" / ").filter(|_| !rest.starts_with('[')) {
        Some((pop, push)) => Label::pushdown(word(read)?, word(pop)?, word(push)?),
        None => Label::writing(word(read)?, word(rest)?),
    })
}

/// `text` cut at each of `signs` that is outside brackets and quotes, with the signs kept. A bracket that stands by
/// itself in a list is a symbol, as in `(, )`.
fn pieces<'t>(text: &'t str, signs: &[char]) -> Vec<&'t str> {
    let mut open: Vec<(usize, usize)> = Vec::new();
    let mut cuts: Vec<usize> = Vec::new();
    let mut is_quoted = false;
    let is_apart = |c: char| ",;/".contains(c);
    for (at, c) in text.char_indices() {
        match c {
            '"' => is_quoted = !is_quoted && text[at + 1..].contains('"'),
            _ if is_quoted => {}
            '(' | '[' | '{' => open.push((at + 1, cuts.len())),
            ')' | ']' | '}' => {
                let holds = |&(start, _): &(usize, usize)| {
                    let inside = text[start..at].trim();
                    !inside.starts_with(is_apart) && !inside.ends_with(is_apart)
                };
                cuts.truncate(open.pop().filter(holds).map_or(cuts.len(), |(_, before)| before));
            }
            _ if signs.contains(&c) => cuts.push(at),
            _ => {}
        }
    }
    let ends = cuts.into_iter().flat_map(|at| [at, at + 1]).chain([text.len()]);
    ends.scan(0, |start, end| Some(&text[std::mem::replace(start, end)..end])).collect()
}

/// In the text form, `SYN(V,W)` needs quotes.
fn with_brackets_quoted(line: &str) -> String {
    let written = |piece: &str| {
        let needs_quotes =
            piece.len() > 1 && piece.contains([',', ';', '/', ' ', ':']) && piece.contains(['(', '[', '{']);
        if needs_quotes && !piece.contains('"') { enquote(piece) } else { piece.into() }
    };
    pieces(line, &[',', ';', '/', ' ']).into_iter().map(written).collect()
}

/// In the text form, one symbol however many words it has. Letters in a row, a range and quotes keep their meaning.
fn phrase(text: &str) -> String {
    let text = text.trim();
    let is_letters = text.split(' ').all(|part| !is_named(part) && !part.contains([',', ';', ':', '/', '"']));
    let is_quoted = text.len() > 1 && text.starts_with('"') && text.ends_with('"');
    match text {
        "" => "ε".into(),
        _ if is_letters || is_quoted || is_empty_word(text) || range(text).is_some() => text.into(),
        _ => write_symbol(text),
    }
}

fn items(list: &str) -> impl Iterator<Item = &str> {
    pieces(list, &[',', ';']).into_iter().step_by(2)
}

/// In the text form. An output runs to the end of the line, unless the line is a list of pairs, as `0/1, 1/0` is.
fn learned(line: &str, kind: MachineKind) -> String {
    let inputs = |text: &str| {
        let is_list = items(text).all(|item| !item.trim().is_empty());
        if is_list { items(text).map(phrase).collect::<Vec<_>>().join(", ") } else { phrase(text) }
    };
    let pair = |text: &str| {
        let (read, rest) = text.split_at(text.find(" / ").map_or_else(|| pieces(text, &['/'])[0].len(), |at| at + 1));
        format!("{} / {}", inputs(read), phrase(rest.strip_prefix('/').unwrap_or(rest)))
    };
    if !kind.edges_write() {
        inputs(line)
    } else if items(line).all(|item| item.matches('/').count() == 1) {
        items(line).map(pair).collect::<Vec<_>>().join("; ")
    } else {
        pair(line)
    }
}
