//! Reads the labels of machines with tapes, stacks and counters. Each kind's label becomes operations of the general
//! machine.

use indexmap::IndexSet;

use super::{
    pieces::{self, expect, slash, word},
    tape::{self, comma_and_direction, is_label_end, pattern, tape_symbol},
};
use crate::{
    Error, Result, limits,
    model::{Counting, Direction, Label, MachineKind, Operation, Stores, Symbol, TapeAction, Word, cut_string},
    prose::{list, quote},
    scanner::{Scanner, bare},
    spellings::{EMPTY, EMPTY_ALONE, STAY},
};

type Operations = Vec<Operation<Symbol>>;

/// In characters. The search for a closing bracket must not go through a long line for each label on it.
const LONGEST_BRACKETED: usize = 200;

/// Alternatives, with semicolons between them.
pub fn labels(scanner: &mut Scanner, kind: MachineKind, stores: &Stores) -> Result<Vec<Label>> {
    let read: fn(&mut Scanner, &Stores) -> Result<Label> = match kind {
        MachineKind::TwoWay => |scanner, _| as_typed(scanner, two_way),
        MachineKind::Counter => |scanner, stores| as_typed(scanner, |scanner| counter(scanner, stores)),
        MachineKind::Pushdown => pushdown,
        MachineKind::Turing => turing,
        MachineKind::General => |scanner, stores| as_typed(scanner, |scanner| general(scanner, stores)),
        _ => {
            let labels = pieces::labels(scanner)?.into_iter().map(|label| label.of_kind(kind));
            return Ok(labels.collect::<IndexSet<_>>().into_iter().collect());
        }
    };
    let mut labels = IndexSet::new();
    while labels.is_empty() || scanner.take(";") {
        labels.insert(read(scanner, stores).map_err(|error| error.adding(advice(kind)))?);
    }
    Ok(labels.into_iter().collect())
}

/// A label that keeps the text that `read` takes.
fn as_typed(scanner: &mut Scanner, read: impl FnOnce(&mut Scanner) -> Result<Operations>) -> Result<Label> {
    let start = scanner.next_place();
    let operations = read(scanner)?;
    limits::OPERATIONS.check(operations.len()).map_err(|error| scanner.place(error, start..scanner.at))?;
    Ok(Label::performing(operations, scanner.text()[start..scanner.at].trim_end().into()))
}

fn empty_word(scanner: &mut Scanner) -> bool {
    scanner.take_spelling(&EMPTY) || scanner.take_spelling(&EMPTY_ALONE)
}

/// `a, Z / A Z`. In JFLAP's `a, Z; AZ` and Linz's `a, Z, AZ` each character is a symbol, so those are written anew.
fn pushdown(scanner: &mut Scanner, stores: &Stores) -> Result<Label> {
    let start = scanner.next_place();
    let Some(end) = bracketed(scanner.rest()) else { return bare_pushdown(scanner, stores) };
    let label = scanner.within(start + 1..start + end, "“)”", |scanner| bare_pushdown(scanner, stores))?;
    scanner.at = start + end + 1;
    Ok(label)
}

/// Where the bracket closes, if `text` begins with a label such as `(a, Z / A Z)`. In `(, Z / ( Z` it is a symbol.
fn bracketed(text: &str) -> Option<usize> {
    let first = bare(text, false);
    let opens = first.len() > 1 && first.starts_with('(') && !first.contains(')');
    let mut label =
        text.char_indices().take(LONGEST_BRACKETED).take_while(|&(_, c)| opens && !matches!(c, '\n' | '\r'));
    label.find(|&(at, c)| c == ')' && is_label_end(&mut Scanner::new(&text[at + 1..]))).map(|(at, _)| at)
}

fn bare_pushdown(scanner: &mut Scanner, stores: &Stores) -> Result<Label> {
    let start = scanner.next_place();
    let read = word(scanner)?;
    expect(scanner, ",", "a comma, and then what to pop")?;
    let pop = word(scanner)?;
    let before = scanner.next_place();
    if slash(scanner) {
        let operations = vec![Operation::Read(read), Operation::Pop(0, pop), Operation::Push(0, word(scanner)?)];
        return Ok(Label::performing(operations, scanner.text()[start..scanner.at].trim_end().into()));
    }
    let push = scanner.take_any(&[";", ","]).then(|| word(scanner).ok()).flatten().filter(|_| is_label_end(scanner));
    let Some(push) = push else {
        scanner.at = before;
        return Err(scanner.expected("an arrow or “/”, and then what to push"));
    };
    let known: Word = stores.bottom.iter().cloned().chain(["Z0".into(), "z0".into()]).collect();
    let has_quotes = scanner.text()[start..scanner.at].contains(['"', '“']);
    let cut = |word: Word| match &word[..] {
        [string] if !has_quotes => cut_string(string, known.iter()),
        _ => word,
    };
    Ok(Label::pushdown(cut(read), cut(pop), cut(push)))
}

fn counter(scanner: &mut Scanner, stores: &Stores) -> Result<Operations> {
    let signs = [
        ("+1", Counting::Up),
        ("-1", Counting::Down),
        ("−1", Counting::Down),
        ("=0", Counting::Zero),
        (">0", Counting::Positive),
    ];
    let mut operations = vec![Operation::Read(word(scanner)?)];
    for (counter, name) in stores.counters.iter().enumerate() {
        expect(scanner, ",", &format!("a comma, and then what to do with {}", quote(name)))?;
        let before = operations.len();
        while let Some(&(_, counting)) = signs.iter().find(|(sign, _)| scanner.take(sign)) {
            operations.push(Operation::Count(counter, counting));
        }
        if operations.len() == before && !scanner.take("0") && !empty_word(scanner) {
            return Err(scanner.expected("“+1”, “-1”, “=0”, “>0” or “eps”"));
        }
    }
    Ok(operations)
}

fn two_way(scanner: &mut Scanner) -> Result<Operations> {
    let look = pattern(scanner, MachineKind::TwoWay)?;
    Ok(TapeAction::operations(&[TapeAction { direction: comma_and_direction(scanner)?, ..look }]))
}

/// Our own form has the first try. A label keeps its text, unless a semicolon in it would seem to end it.
fn turing(scanner: &mut Scanner, stores: &Stores) -> Result<Label> {
    let tapes = stores.tapes.len();
    let start = scanner.next_place();
    let own = tape::actions(scanner, tapes);
    let end = scanner.at;
    let typed = scanner.text()[start..end].trim_end();
    let label = |actions: &[TapeAction], text: String| Label::performing(TapeAction::operations(actions), text);
    let only_looks =
        tapes == 1 && own.as_ref().is_ok_and(|actions| actions[0].direction == Direction::Stay && !has_stay(typed));
    // `1 ; 0 , R` and `1 0 R` would pass for labels that only look.
    let may_move =
        only_looks && (scanner.rest().starts_with(';') || [" L", " R", " S"].iter().any(|way| typed.ends_with(way)));
    if let (Ok(actions), false, true) = (&own, may_move, is_label_end(scanner)) {
        return Ok(label(actions, if only_looks { format!("{typed}, S") } else { typed.into() }));
    }
    scanner.at = start;
    if let Some(actions) = tape::textbook_actions(scanner, tapes) {
        let typed = scanner.text()[start..scanner.at].trim_end();
        return Ok(if typed.contains(';') { Label::turing(&actions) } else { label(&actions, typed.into()) });
    }
    scanner.at = end;
    own?;
    Err(if may_move {
        scanner.place(
            Error::syntax("Write a move as “1 -> 0, R”. To only look, write “1, S”."),
            start..start + typed.len(),
        )
    } else {
        scanner.expected("a semicolon or the end of the label")
    })
}

fn has_stay(label: &str) -> bool {
    label.rsplit_once(',').is_some_and(|(_, last)| STAY.contains(&last.trim()))
}

fn general(scanner: &mut Scanner, stores: &Stores) -> Result<Operations> {
    let mut operations = Vec::new();
    if empty_word(scanner) {
        return Ok(operations);
    }
    while operations.is_empty() || scanner.take(",") {
        operations.push(operation(scanner, stores)?);
    }
    Ok(operations)
}

fn operation(
    scanner: &mut Scanner,
    Stores { tapes, stacks, counters, word_on_tape, .. }: &Stores,
) -> Result<Operation<Symbol>> {
    let store = |scanner: &mut Scanner, names: &[String], sort: &str| {
        let start = scanner.next_place();
        scanner.token(false)?.and_then(|token| names.iter().position(|name| *name == token.text)).ok_or_else(|| {
            scanner.at = start;
            let known = if names.is_empty() {
                format!("which a line “{sort}s:” declares")
            } else {
                list(names.iter().map(quote), "or")
            };
            scanner.expected(&format!("a {sort}, {known}"))
        })
    };
    let start = scanner.next_place();
    let verb = scanner.token(false)?.map(|token| token.text).unwrap_or_default();
    let counting = ["inc", "dec", "zero", "positive"].iter().position(|known| *known == verb);
    Ok(match (verb.as_str(), counting) {
        (_, Some(which)) => Operation::Count(
            store(scanner, counters, "counter")?,
            [Counting::Up, Counting::Down, Counting::Zero, Counting::Positive][which],
        ),
        ("read", _) if *word_on_tape => {
            return Err(scanner.place(Error::invalid("The word is on a tape, so “see” it there."), start..scanner.at));
        }
        ("read", _) => Operation::Read(word(scanner)?),
        ("write", _) => Operation::Write(word(scanner)?),
        ("pop", _) => Operation::Pop(store(scanner, stacks, "stack")?, word(scanner)?),
        ("push", _) => Operation::Push(store(scanner, stacks, "stack")?, word(scanner)?),
        ("empty", _) => Operation::Empty(store(scanner, stacks, "stack")?),
        ("see", _) => {
            let tape = store(scanner, tapes, "tape")?;
            let TapeAction { seen, except, .. } = pattern(scanner, MachineKind::General)?;
            Operation::See { tape, symbols: seen, except }
        }
        ("put", _) => Operation::Put(store(scanner, tapes, "tape")?, tape_symbol(scanner, MachineKind::General)?),
        ("left", _) => Operation::Move(store(scanner, tapes, "tape")?, Direction::Left),
        ("right", _) => Operation::Move(store(scanner, tapes, "tape")?, Direction::Right),
        _ => {
            scanner.at = start;
            return Err(
                scanner.expected("read, write, pop, push, empty, see, put, left, right, inc, dec, zero or positive")
            );
        }
    })
}

/// How the labels of a machine of this kind are written.
pub fn advice(kind: MachineKind) -> &'static str {
    match kind {
        MachineKind::Finite | MachineKind::Moore | MachineKind::Mealy => {
            "A label is a list “a, b”, a range “0-9”, a sequence “a b”, a named symbol “coin”, or “eps” for an empty \
             move."
        }
        MachineKind::Transducer | MachineKind::Segmenter => {
            "“a / x y” reads a, and writes x and then y. “eps” is nothing."
        }
        MachineKind::TwoWay => "“a, R” sees a and moves right, or L for left. “<” and “>” are the ends.",
        MachineKind::Counter => "“a, +1” reads a and counts up. Also “-1”, “=0” and “>0”; “eps” is nothing.",
        MachineKind::Pushdown => "“a, Z -> A Z” reads a, pops Z, and pushes A Z, with A on top. “eps” is nothing.",
        MachineKind::Turing => {
            "“a -> b, R” reads a, writes b and moves right. “_” is the blank, and “|” separates tapes."
        }
        MachineKind::General => "Operations, with commas between: “read a, push s X, right t, inc c”.",
    }
}
