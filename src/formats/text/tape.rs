//! Reads what an edge does on its tapes, as we write it and as textbooks and JFLAP do.

use super::pieces::{expand, expect, slash};
use crate::{
    Error, Result, limits,
    model::{BLANK, Direction, END_MARKS, MachineKind, Symbol, TapeAction},
    prose::count,
    scanner::Scanner,
    spellings::{BLANKS, LEFT, RIGHT, STAY},
};

/// The next symbol of a tape, or range of them. A bare one ends at the signs that a Turing machine's label uses.
fn tape_symbols(scanner: &mut Scanner, kind: MachineKind) -> Result<Option<Vec<Symbol>>> {
    let Some(mut token) = scanner.token(false)? else { return Ok(None) };
    let before_arrow = token.text.strip_suffix('←').map(str::len).filter(|&end| end > 0);
    if let Some(end) = token.text.find(['}', '|']).or(before_arrow).filter(|_| !token.quoted) {
        token.text.truncate(end);
        token.span.end = token.span.start + end;
        scanner.at = token.span.start + end;
    }
    let symbols = match (token.text.as_str(), token.quoted) {
        ("", false) => return Ok(None),
        (blank, false) if BLANKS.contains(&blank) => vec![BLANK.into()],
        (end @ ("<" | ">"), false) if kind == MachineKind::TwoWay => vec![END_MARKS[usize::from(end == ">")].into()],
        _ => expand(scanner, &token)?,
    };
    if symbols.is_empty() {
        return Err(
            scanner.place(Error::syntax("A square of tape holds one symbol, or “_” for the blank."), token.span)
        );
    }
    Ok(Some(symbols))
}

pub fn tape_symbol(scanner: &mut Scanner, kind: MachineKind) -> Result<Symbol> {
    let start = scanner.next_place();
    if let Some([symbol]) = tape_symbols(scanner, kind)?.as_deref() {
        return Ok(symbol.clone());
    }
    scanner.at = start;
    Err(scanner.expected("one symbol"))
}

/// `~` for anything, or else some symbols, with `!` before them for any but those.
pub fn pattern(scanner: &mut Scanner, kind: MachineKind) -> Result<TapeAction> {
    let anything = scanner.take("~");
    let mut symbols = Vec::new();
    let except = anything || scanner.take("!");
    while let Some(more) = if anything { None } else { tape_symbols(scanner, kind)? } {
        symbols.extend(more);
        limits::SYMBOLS.check(symbols.len())?;
    }
    if symbols.is_empty() && !anything {
        return Err(scanner.expected("what the head sees"));
    }
    Ok(TapeAction { seen: symbols, except, ..TapeAction::IDLE })
}

pub fn direction(scanner: &mut Scanner) -> Option<Direction> {
    let ways: [(&[&str], _); 3] = [(&LEFT, Direction::Left), (&RIGHT, Direction::Right), (&STAY, Direction::Stay)];
    ways.into_iter().find(|(signs, _)| scanner.take_spelling(signs)).map(|(_, direction)| direction)
}

pub fn comma_and_direction(scanner: &mut Scanner) -> Result<Direction> {
    expect(scanner, ",", "a comma, and then L, R or S")?;
    direction(scanner).ok_or_else(|| scanner.expected("L, R or S"))
}

/// What the head sees, and any name that it gives to that.
fn look(scanner: &mut Scanner) -> Result<TapeAction> {
    let mut action = pattern(scanner, MachineKind::Turing)?;
    if scanner.take("}") {
        let start = scanner.at;
        let variable = Some(tape_symbol(scanner, MachineKind::Turing)?).filter(|name| **name != *BLANK);
        let blank = || scanner.place(Error::syntax("The blank cannot name another symbol."), start..scanner.at);
        action.name = Some(variable.ok_or_else(blank)?);
    }
    Ok(action)
}

/// `None` for `~`, which leaves the square as it is.
fn put(scanner: &mut Scanner) -> Result<Option<Symbol>> {
    if scanner.take("~") { Ok(None) } else { tape_symbol(scanner, MachineKind::Turing).map(Some) }
}

/// Our own form: `a / b, R`, with a part for each tape.
pub fn actions(scanner: &mut Scanner, tapes: usize) -> Result<Vec<TapeAction>> {
    let mut actions = Vec::new();
    for tape in 0..tapes {
        if tape > 0 {
            expect(scanner, "|", &format!("“|”, and a part for each of {}", count(tapes, "tape")))?;
        }
        let mut action = look(scanner)?;
        let writes = slash(scanner);
        if writes {
            action.put = put(scanner)?;
        }
        if writes || scanner.rest().starts_with(',') {
            action.direction = comma_and_direction(scanner)?;
        }
        actions.push(action);
    }
    Ok(actions)
}

/// What to put on each of the tapes that hold `seen`, and then each way to move, all with commas before them.
pub fn moves(scanner: &mut Scanner, seen: &[Symbol]) -> Result<Vec<TapeAction>> {
    doing(scanner, &seen.iter().map(TapeAction::seeing).collect::<Vec<_>>())
}

/// The same, after any `looks`.
pub fn doing(scanner: &mut Scanner, looks: &[TapeAction]) -> Result<Vec<TapeAction>> {
    let mut actions = Vec::new();
    for (tape, look) in looks.iter().enumerate() {
        if tape > 0 {
            expect(scanner, ",", "a comma, and then what to put on the next tape")?;
        }
        actions.push(TapeAction { put: put(scanner)?, ..look.clone() });
    }
    for action in &mut actions {
        action.direction = comma_and_direction(scanner)?;
    }
    Ok(actions)
}

type Form = fn(&mut Scanner) -> Option<TapeAction>;

/// Sipser's `0,1→R` and `0→x,R`, Hopcroft's `0/X→`, Linz's `0,x,R`, `0 x R`, and JFLAP's `0;x,R`. That comes last, since
/// it would also fit the two labels `0 R; 1, L`.
const FORMS: [Form; 6] = [
    |scanner| {
        let seen = listed(scanner)?;
        putting(scanner, seen)
    },
    |scanner| listed(scanner).zip(direction(scanner)).map(moving),
    |scanner| {
        let seen = one(scanner).filter(|_| scanner.take(","))?;
        putting(scanner, seen)
    },
    |scanner| {
        let seen = one(scanner)?;
        putting(scanner, seen)
    },
    |scanner| one(scanner).zip(direction(scanner)).map(moving),
    |scanner| {
        let seen = look(scanner).ok().filter(|_| scanner.take(";"))?;
        putting(scanner, seen)
    },
];

fn one(scanner: &mut Scanner) -> Option<TapeAction> {
    Some(TapeAction { seen: tape_symbols(scanner, MachineKind::Turing).ok()??, except: false, ..TapeAction::IDLE })
}

/// Symbols with commas between them, and the arrow after them.
fn listed(scanner: &mut Scanner) -> Option<TapeAction> {
    let mut action = look(scanner).ok()?;
    while scanner.take(",") {
        action.seen.extend(one(scanner)?.seen);
        limits::SYMBOLS.check(action.seen.len()).ok()?;
    }
    slash(scanner).then_some(action)
}

fn moving((action, direction): (TapeAction, Direction)) -> TapeAction {
    TapeAction { direction, ..action }
}

fn putting(scanner: &mut Scanner, seen: TapeAction) -> Option<TapeAction> {
    let put = put(scanner).ok()?;
    scanner.take(",");
    Some(TapeAction { put, direction: direction(scanner)?, ..seen })
}

pub fn is_label_end(scanner: &mut Scanner) -> bool {
    scanner.at_line_end() || scanner.rest().starts_with(';')
}

/// A whole label in one of `FORMS`, perhaps in brackets. For several tapes there is also Sipser's `a,b→x,y,R,L`.
pub fn textbook_actions(scanner: &mut Scanner, tapes: usize) -> Option<Vec<TapeAction>> {
    let start = scanner.at;
    let part = |scanner: &mut Scanner, is_last: bool| {
        let start = scanner.at;
        let mut tries = [false, true].into_iter().flat_map(|is_bracketed| FORMS.map(|form| (is_bracketed, form)));
        tries.find_map(|(is_bracketed, form)| {
            scanner.at = start;
            let action = (!is_bracketed || scanner.take("(")).then(|| form(scanner))??;
            let is_closed = !is_bracketed || scanner.take(")");
            (is_closed && if is_last { is_label_end(scanner) } else { scanner.take("|") }).then_some(action)
        })
    };
    let parts: Option<Vec<TapeAction>> = (1..=tapes).map(|tape| part(scanner, tape == tapes)).collect();
    parts.or_else(|| {
        scanner.at = start;
        let seen = listed(scanner).filter(|all| all.seen.len() == tapes && !all.except && all.name.is_none())?.seen;
        moves(scanner, &seen).ok().filter(|_| is_label_end(scanner))
    })
}
