//! Equations of the transition function, such as `δ(p, a) = {p, q}`, `δ(p, a, Z) = (q, AZ)` and `δ(p, 1) = (q, 0, R)`.

use super::{
    pieces::{expect, reference, word},
    tape::{direction, moves, tape_symbol},
};
use crate::{
    Error, Result,
    error::Span,
    model::{Label, MachineKind, Reference, Stores, Symbol, TapeAction, Word},
    scanner::{Scanner, bare},
    spellings::{ARROWS, ARROWS_WHERE_DUE, DELTAS, is_no_state, leading},
};

/// In bytes. Each link of a chain of equations looks through the rest of it.
const LONGEST_CHAIN: usize = 2_000;

/// Where the parts of one equation stand.
pub struct Equation {
    arguments: Span,
    /// Without the braces of a set.
    value: Span,
    /// The states' names are sets or pairs themselves, as after a construction.
    has_compound_names: bool,
    pub end: usize,
}

/// What an equation says of each edge.
pub enum Move {
    Label(Label),
    /// What it reads, pops and pushes. A string to push can be cut into symbols only when all are known.
    Stack([Word; 3]),
}

/// `text` after any number such as `1.` or `(1)`.
fn unnumbered(text: &str) -> &str {
    let digits = text.strip_prefix('(').unwrap_or(text);
    let after = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    after
        .strip_prefix(['.', ')'])
        .filter(|_| after.len() < digits.len())
        .map_or(text, |rest| rest.trim_start_matches([' ', '\t']))
}

/// The length of `δ(`, `δ_1 (` or `2. $\delta(` at the start of `text`.
fn opening(text: &str) -> Option<usize> {
    let rest = unnumbered(text);
    let rest = rest.strip_prefix('$').unwrap_or(rest);
    let after = &rest[leading(&DELTAS, rest)?.len()..];
    let after = match after.strip_prefix('_') {
        Some(subscript) => subscript.trim_start_matches(char::is_alphanumeric),
        None => after.trim_start_matches(|c: char| c.is_numeric() || "'′’".contains(c)),
    };
    after.trim_start_matches(' ').strip_prefix('(').map(|rest| text.len() - rest.len())
}

/// A state may be called `d(1)`, but then an arrow and a colon follow.
pub fn is_equation(rest: &str) -> bool {
    let is_edge = || {
        let after = rest[bare(rest, true).len()..].trim_start_matches(' ');
        leading(&ARROWS, after).is_some() && after.split(['\n', '\r']).next().is_some_and(|line| line.contains(':'))
    };
    opening(rest).is_some() && !is_edge()
}

fn trimmed(text: &str, span: Span) -> Span {
    let part = &text[span.clone()];
    let start = span.end - part.trim_start().len();
    start..start + part.trim().len()
}

/// Finds the equation that `scanner` stands at. Brackets may be symbols, so they are not counted.
pub fn locate(scanner: &mut Scanner) -> Result<Equation> {
    let text = scanner.text();
    let start = scanner.next_place();
    let open = start + opening(&text[start..]).unwrap_or(0);
    let is_end = |&(at, c): &(usize, char)| {
        let rest = &text[open + at..];
        matches!(c, '\n' | '\r')
            || rest.starts_with("//")
            || matches!(c, ',' | ';') && opening(rest[1..].trim_start_matches(' ')).is_some_and(|length| length > 0)
    };
    let end = text[open..].char_indices().find(is_end).map_or(text.len(), |(at, _)| open + at);
    let sign = text[open..end].match_indices(')').find_map(|(at, _)| {
        let after = text[open + at + 1..end].trim_start();
        let after = after.strip_prefix('&').unwrap_or(after);
        let lists: [&[&str]; 3] = [&ARROWS, &ARROWS_WHERE_DUE, &["=", ":=", "∋", "⊇"]];
        let sign = lists.into_iter().find_map(|list| leading(list, after))?;
        Some((open + at, end - after.len() + sign.len()))
    });
    let expected = || Error::syntax("Expected an equation such as “δ(p, a) = q”.").at(text, start..end);
    let (close, after) = sign.ok_or_else(expected)?;
    // In `δ(p, a) = δ(p, b) = q` the value is the last equation's.
    let next = trimmed(text, after..end).start;
    let is_chained = end - next < LONGEST_CHAIN && opening(&text[next..end]).is_some() && text[next..end].contains('=');
    let last = if is_chained { text[..end].rfind('=').map_or(after, |at| at + 1) } else { after };
    let mut written = text[last..end].trim_end().trim_end_matches(r"\\").trim_end().trim_end_matches([',', ';', '.']);
    if text[start..open].contains('$') {
        written = written.strip_suffix('$').unwrap_or(written);
    }
    let value = trimmed(text, last..last + written.len());
    let has_compound_names = text[open..close].trim_start().starts_with(['{', '(', '∅']);
    let is_between =
        |(open, close): &(&str, &str)| text[value.clone()].strip_prefix(open).is_some_and(|rest| rest.ends_with(close));
    let brace = [("{", "}"), ("\\{", "\\}")].into_iter().find(is_between).map_or(0, |(open, _)| open.len());
    let is_set = brace > 0;
    let is_name = has_compound_names && text[open..close].trim_start().starts_with(['{', '∅']);
    let value = if is_set && !is_name { trimmed(text, value.start + brace..value.end - brace) } else { value };
    if value.is_empty() && !is_set {
        return Err(Error::syntax("Expected a state, or “∅” for none.").at(text, value));
    }
    let end = if is_chained { next } else { end + usize::from(text[end..].starts_with([',', ';'])) };
    Ok(Equation { arguments: open..close, value, has_compound_names, end })
}

impl Equation {
    /// The kind of machine that it must belong to, if that has a stack or a tape.
    pub fn kind(&self, text: &str) -> Option<MachineKind> {
        let tuple = self.tuples(text).ok()?.into_iter().next().filter(|_| !self.has_compound_names)?;
        let parts: Vec<&str> = text[tuple].split(',').collect();
        match (text[self.arguments.clone()].split(',').count(), &parts[..]) {
            (3, [_, _]) => Some(MachineKind::Pushdown),
            (2, [_, _, last]) if direction(&mut Scanner::new(last)).is_some() => Some(MachineKind::Turing),
            _ => None,
        }
    }

    /// The insides of `(p, A), (q, B)`.
    fn tuples(&self, text: &str) -> Result<Vec<Span>> {
        // Slides often have braces for the brackets of a single move.
        if text[self.value.clone()].contains(',') && !text[self.value.clone()].starts_with('(') {
            return Ok(vec![self.value.clone()]);
        }
        let mut tuples = Vec::new();
        let mut at = self.value.start;
        while at < self.value.end {
            let rest = &text[at..self.value.end];
            let closing = rest.match_indices(')').find_map(|(close, _)| {
                let after = rest[close + 1..].trim_start();
                let next = after.strip_prefix(',').map(str::trim_start).filter(|next| next.starts_with('('));
                next.or(after.is_empty().then_some(after)).map(|next| (close, next.len()))
            });
            let expected =
                || Error::syntax("Expected a state and what it does, in brackets.").at(text, at..self.value.end);
            let (close, left) = closing.filter(|_| rest.starts_with('(')).ok_or_else(expected)?;
            tuples.push(at + 1..at + close);
            at = self.value.end - left;
        }
        Ok(tuples)
    }

    /// The state that it leaves, and its edges. `kind` is `None` while nothing has shown it.
    pub fn read(
        &self,
        scanner: &mut Scanner,
        kind: Option<MachineKind>,
        stores: &Stores,
    ) -> Result<(Reference, Vec<(Reference, Move)>)> {
        let kind = kind.unwrap_or_default();
        let text = scanner.text();
        if matches!(kind, MachineKind::Counter | MachineKind::General) {
            let message = format!("A {} has no equations. Write its edges as “p -> q: …”.", kind.noun());
            return Err(scanner.place(Error::invalid(message), self.arguments.clone()));
        }
        let count = match kind {
            MachineKind::Pushdown => 2,
            MachineKind::Turing => stores.tapes.len(),
            _ => 1,
        };
        let (from, arguments) = scanner.within(self.arguments.clone(), "“)”", |scanner| {
            let from = reference(scanner)?;
            let argument = |_| {
                expect(
                    scanner,
                    ",",
                    if kind == MachineKind::Pushdown { "a state, what to read and what to pop" } else { "a comma" },
                )?;
                if stores.word_on_tape { tape_symbol(scanner, kind).map(|symbol| vec![symbol]) } else { word(scanner) }
            };
            Ok((from, (0..count).map(argument).collect::<Result<Vec<Word>>>()?))
        })?;

        let value = &text[self.value.clone()];
        let mut edges = Vec::new();
        if is_no_state(value) && !(self.has_compound_names && value == "∅") {
            return Ok((from, edges));
        }
        let is_finite = !kind.needs_engine() && kind != MachineKind::Mealy;
        if is_finite && (self.has_compound_names || !value.starts_with('(')) {
            scanner.within(self.value.clone(), "a comma", |scanner| {
                while !scanner.at_line_end() {
                    edges.push((reference(scanner)?, Move::Label(Label::reading(arguments[0].clone()))));
                    scanner.take(",");
                }
                Ok(())
            })?;
            return Ok((from, edges));
        }
        for tuple in self.tuples(text)? {
            edges.push(
                scanner.within(tuple, "“)”", |scanner| {
                    Ok((reference(scanner)?, action(scanner, kind, &arguments)?))
                })?,
            );
        }
        Ok((from, edges))
    }
}

/// What follows the state in a tuple.
fn action(scanner: &mut Scanner, kind: MachineKind, arguments: &[Word]) -> Result<Move> {
    let seen: Vec<Symbol> = arguments.concat();
    expect(scanner, ",", "a comma, and then what the move does")?;
    Ok(match kind {
        MachineKind::Pushdown => Move::Stack([arguments[0].clone(), arguments[1].clone(), word(scanner)?]),
        MachineKind::Turing => Move::Label(Label::turing(&moves(scanner, &seen)?)),
        MachineKind::TwoWay => {
            let direction = direction(scanner).ok_or_else(|| scanner.expected("L, R or S"))?;
            Move::Label(Label::two_way(&TapeAction { seen, except: false, direction, ..TapeAction::IDLE }))
        }
        _ => Move::Label(Label::writing(arguments[0].clone(), word(scanner)?)),
    })
}
