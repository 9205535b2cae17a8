//! A machine's warnings, each with its remedy made in the text that the user typed.

use super::{declarations::keyword, delta::is_equation, headings, pieces::reference, read::read};
use crate::{
    error::Span,
    model::{Automaton, MachineWarning, Reference, Remedy, Symbol, write_symbol},
    scanner::Scanner,
    warning::{Warning, replaced},
};

/// `text` is what `automaton` was read from.
pub fn warnings(automaton: &Automaton, text: &str) -> Vec<Warning> {
    let warning = |MachineWarning { message, remedy }| {
        let may_merge = matches!(remedy, Some((_, Remedy::Rename(_))));
        let mended = remedy.map(|(label, remedy)| match remedy {
            Remedy::Respell(changes) => (label, respelt(text, &changes)),
            Remedy::Rename(changes) => (label, renamed(text, &changes)),
            Remedy::Bottom(symbol) => (label, declaring(automaton, text, "bottom", &write_symbol(&symbol))),
            Remedy::Blank(symbol) => (label, declaring(automaton, text, "blank", &write_symbol(&symbol))),
            Remedy::AcceptByEmptyStack => (label, declaring(automaton, text, "acceptance", "empty stack")),
            Remedy::Accept(name) => {
                (label, declaring(automaton, text, "accept", &Reference { name, number: 1 }.to_string()))
            }
            Remedy::Kind(kind) => (label, format!("{}\n{text}", keyword(kind))),
        });
        // A fix must change something, and no state unless it is about states.
        let is_sound = |mended: &str| {
            mended != text && read(mended).is_ok_and(|new| may_merge || new.states.len() == automaton.states.len())
        };
        match mended.filter(|(_, mended)| is_sound(mended)) {
            Some((label, mended)) => Warning::new(message).with_fix(label, mended),
            None => Warning::new(message),
        }
    };
    automaton.warnings_with_remedies().into_iter().map(warning).collect()
}

fn lines(text: &str) -> impl Iterator<Item = Span> {
    let mut start = 0;
    text.split(['\n', '\r']).map(move |line| {
        start += line.len() + 1;
        start - line.len() - 1..start - 1
    })
}

/// With the line `word: value` in place of the one that it has, or else under the line that names its kind.
fn declaring(automaton: &Automaton, text: &str, word: &str, value: &str) -> String {
    let kind = keyword(automaton.kind);
    let line = format!("{word}: {value}");
    let beginning = |word: &str| {
        lines(text)
            .filter(|span| {
                let line = &mut Scanner::new(&text[span.clone()]);
                reference(line).is_ok_and(|first| headings::keyword(line, &first.name) == word)
                    && !text[span.clone()].contains(['>', '→'])
            })
            .last()
    };
    match (beginning(word), beginning("tapes").or_else(|| beginning("stacks")).or_else(|| beginning(kind))) {
        (Some(old), _) => replaced(text, [(old, line)]),
        (None, Some(above)) => replaced(text, [(above.end..above.end, format!("\n{line}"))]),
        (None, None) => format!("{kind}\n{line}\n{text}"),
    }
}

/// With new names for states, wherever an old one stands by itself.
fn renamed(text: &str, changes: &[(String, String)]) -> String {
    let runs_on = |c: char| c.is_alphanumeric() || "_'′".contains(c);
    let places =
        changes.iter().flat_map(|(old, new)| text.match_indices(old).map(move |(at, _)| (at..at + old.len(), new)));
    replaced(
        text,
        places.filter(|(span, _)| !text[..span.start].ends_with(runs_on) && !text[span.end..].starts_with(runs_on)),
    )
}

/// With new spellings for symbols in its labels, equations and alphabet.
fn respelt(text: &str, changes: &[(Symbol, String)]) -> String {
    let mut edits = Vec::new();
    for span in lines(text) {
        let line = &text[span.clone()];
        let is_equation = is_equation(line.trim_start());
        let mut scanner = Scanner::new(line);
        let first = reference(&mut scanner).map(|first| first.name).unwrap_or_default();
        let is_edge = scanner.take_arrow() && reference(&mut scanner).is_ok();
        if !(is_equation || (is_edge || first == "alphabet") && scanner.take(":")) {
            continue;
        }
        while !scanner.at_line_end() {
            let Ok(Some(token)) = scanner.token(false) else {
                _ = scanner.take_arrow() || scanner.next_char().is_some();
                continue;
            };
            let name = if is_equation { token.text.split(')').next().unwrap_or_default() } else { &token.text };
            if let Some((_, new)) = changes.iter().find(|(old, _)| **old == *name) {
                let end = if token.quoted { token.span.end } else { token.span.start + name.len() };
                let start = if new == "," { line[..token.span.start].trim_end().len() } else { token.span.start };
                edits.push((span.start + start..span.start + end, new));
            }
        }
    }
    replaced(text, edits)
}
