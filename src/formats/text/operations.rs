//! Reads the labels of machines with tapes, stacks and counters. Each kind's label becomes operations of the general
//! machine.

use indexmap::IndexSet;

use super::pieces::{self, expand, word};
use crate::{
    Error, Result, limits,
    model::{BLANK, Counting, Direction, END_MARKS, Label, MachineKind, Operation, Stores, Symbol, TapeAction},
    prose::{count, list, quote},
    scanner::Scanner,
    spellings::{ARROWS, BLANKS, EMPTY, EMPTY_ALONE},
};

type Operations = Vec<Operation<Symbol>>;

/// Alternatives, with semicolons between them.
pub fn labels(scanner: &mut Scanner, kind: MachineKind, stores: &Stores) -> Result<Vec<Label>> {
    let read = match kind {
        MachineKind::TwoWay => two_way,
        MachineKind::Counter => counter,
        MachineKind::Pushdown => pushdown,
        MachineKind::Turing => turing,
        MachineKind::General => general,
        _ => {
            let labels = pieces::labels(scanner)?.into_iter().map(|label| label.of_kind(kind));
            return Ok(labels.collect::<IndexSet<_>>().into_iter().collect());
        }
    };
    let mut labels = IndexSet::new();
    while labels.is_empty() || scanner.take(";") {
        let rest = scanner.rest();
        let start = scanner.at;
        let operations = read(scanner, stores).map_err(|error| error.adding(advice(kind)))?;
        limits::OPERATIONS.check(operations.len()).map_err(|error| scanner.place(error, start..scanner.at))?;
        let mut text = rest[..scanner.at - start].trim_end().to_owned();
        if kind == MachineKind::Turing && stores.tapes.len() == 1 && !has_direction(&text) {
            // JFLAP shows `1 ; 0 , R`, and some books have `1 0 R`. Either would pass for labels that only look.
            if scanner.rest().starts_with(';') || [" L", " R", " S"].iter().any(|end| text.ends_with(end)) {
                let advice = "Write a move as “1 / 0, R”. To only look, write “1, S”.";
                return Err(scanner.place(Error::syntax(advice), start..start + text.len()));
            }
            text.push_str(", S");
        }
        labels.insert(Label::performing(operations, text));
    }
    Ok(labels.into_iter().collect())
}

fn has_direction(label: &str) -> bool {
    label.strip_suffix(['L', 'R', 'S', 'l', 'r', 's']).is_some_and(|before| before.trim_end().ends_with(','))
}

fn expect(scanner: &mut Scanner, sign: &str, what: &str) -> Result<()> {
    if scanner.take(sign) { Ok(()) } else { Err(scanner.expected(what)) }
}

fn empty_word(scanner: &mut Scanner) -> bool {
    scanner.take_spelling(&EMPTY) || scanner.take_spelling(&EMPTY_ALONE)
}

/// Textbooks have an arrow for the slash.
fn slash(scanner: &mut Scanner) -> bool {
    !scanner.at_line_end() && (scanner.take("/") || scanner.take_any(&ARROWS))
}

fn pushdown(scanner: &mut Scanner, _: &Stores) -> Result<Operations> {
    let read = word(scanner)?;
    expect(scanner, ",", "a comma, and then what to pop")?;
    let pop = word(scanner)?;
    if !slash(scanner) {
        return Err(scanner.expected("“/”, and then what to push"));
    }
    Ok(vec![Operation::Read(read), Operation::Pop(0, pop), Operation::Push(0, word(scanner)?)])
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

/// The next symbol of a tape, or range of them. A bare one ends at the signs that a Turing machine's label uses.
fn tape_symbols(scanner: &mut Scanner, kind: MachineKind) -> Result<Option<Vec<Symbol>>> {
    let Some(mut token) = scanner.token(false)? else { return Ok(None) };
    if let Some(end) = token.text.find(['}', '|']).filter(|_| !token.quoted) {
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

fn tape_symbol(scanner: &mut Scanner, kind: MachineKind) -> Result<Symbol> {
    let start = scanner.next_place();
    if let Some([symbol]) = tape_symbols(scanner, kind)?.as_deref() {
        return Ok(symbol.clone());
    }
    scanner.at = start;
    Err(scanner.expected("one symbol"))
}

/// `~` for anything, or else some symbols, with `!` before them for any but those.
fn pattern(scanner: &mut Scanner, kind: MachineKind) -> Result<TapeAction> {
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

fn direction(scanner: &mut Scanner) -> Result<Direction> {
    expect(scanner, ",", "a comma, and then L, R or S")?;
    let ways = [(["L", "l"], Direction::Left), (["R", "r"], Direction::Right), (["S", "s"], Direction::Stay)];
    let way = ways.into_iter().find(|(signs, _)| scanner.take_any(signs));
    way.map(|(_, direction)| direction).ok_or_else(|| scanner.expected("L, R or S"))
}

fn two_way(scanner: &mut Scanner, _: &Stores) -> Result<Operations> {
    let look = pattern(scanner, MachineKind::TwoWay)?;
    Ok(TapeAction::operations(&[TapeAction { direction: direction(scanner)?, ..look }]))
}

fn turing(scanner: &mut Scanner, stores: &Stores) -> Result<Operations> {
    let mut actions = Vec::new();
    for tape in 0..stores.tapes.len() {
        if tape > 0 {
            expect(scanner, "|", &format!("“|”, and a part for each of {}", count(stores.tapes.len(), "tape")))?;
        }
        let mut action = pattern(scanner, MachineKind::Turing)?;
        if scanner.take("}") {
            let start = scanner.at;
            let variable = Some(tape_symbol(scanner, MachineKind::Turing)?).filter(|name| **name != *BLANK);
            let blank = || scanner.place(Error::syntax("The blank cannot name another symbol."), start..scanner.at);
            action.name = Some(variable.ok_or_else(blank)?);
        }
        let writes = slash(scanner);
        if writes && !scanner.take("~") {
            action.put = Some(tape_symbol(scanner, MachineKind::Turing)?);
        }
        if writes || scanner.rest().starts_with(',') {
            action.direction = direction(scanner)?;
        }
        actions.push(action);
    }
    Ok(TapeAction::operations(&actions))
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
        MachineKind::Pushdown => "“a, Z / A Z” reads a, pops Z, and pushes Z and then A. “eps” is nothing.",
        MachineKind::Turing => "“a / b, R” sees a, puts b and moves right. “_” is the blank, and “|” parts tapes.",
        MachineKind::General => "Operations, with commas between: “read a, push s X, right t, inc c”.",
    }
}
