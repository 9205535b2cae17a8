//! The lines of the text form that give a machine its kind, and its tapes, stacks and counters.

use indexmap::IndexSet;

use super::pieces::word;
use crate::{
    Error, Result,
    error::Span,
    limits,
    model::{Acceptance, MachineKind, Stores, write_symbol, write_word},
    prose::{list, quote},
    scanner::Scanner,
};

/// Each keyword, and a kind besides the general machine that takes it.
pub const KEYWORDS: [(&str, Option<MachineKind>); 9] = [
    ("tape", Some(MachineKind::Turing)),
    ("blank", Some(MachineKind::Turing)),
    ("tapes", Some(MachineKind::Turing)),
    ("stacks", None),
    ("counters", Some(MachineKind::Counter)),
    ("bottom", Some(MachineKind::Pushdown)),
    ("acceptance", Some(MachineKind::Pushdown)),
    ("acceptance", Some(MachineKind::Turing)),
    ("input", None),
];

/// One that begins with another comes before it.
const ACCEPTANCES: [(&str, Acceptance); 5] = [
    ("final state and empty stack", Acceptance::FinalStateAndEmptyStack),
    ("final state", Acceptance::FinalState),
    ("empty stack", Acceptance::EmptyStack),
    ("halting in final state", Acceptance::HaltingInFinalState),
    ("halting", Acceptance::Halting),
];
const LEFT_END: &str = "ends on the left";

/// Reads the rest of a line that begins with one of `KEYWORDS`, at `span`.
pub fn read(scanner: &mut Scanner, keyword: &str, span: Span, kind: MachineKind, stores: &mut Stores) -> Result<()> {
    if kind != MachineKind::General && !KEYWORDS.contains(&(keyword, Some(kind))) {
        let message = format!("A {} has no line {}. A general machine has.", kind.noun(), quote(keyword));
        return Err(scanner.place(Error::invalid(message), span));
    }
    match keyword {
        "acceptance" => stores.acceptance = choice(scanner, &ACCEPTANCES)?,
        "input" => stores.word_on_tape = choice(scanner, &[("read", false), ("tape", true)])?,
        "tape" => stores.ends_on_left = choice(scanner, &[(LEFT_END, true), ("endless", false)])?,
        "blank" => stores.declare_blank(&blank(scanner)?),
        "bottom" => stores.bottom = word(scanner)?,
        "tapes" => stores.tapes = names(scanner, "tape")?,
        "stacks" => stores.stacks = names(scanner, "stack")?,
        _ => stores.counters = names(scanner, "count")?,
    }
    let needs_stack = matches!(stores.acceptance, Acceptance::EmptyStack | Acceptance::FinalStateAndEmptyStack);
    let needs_tape = stores.word_on_tape || stores.ends_on_left || stores.declared_blank.is_some();
    let refusal = match kind {
        MachineKind::Turing if needs_stack => "A Turing machine has no stack. A general machine may have both.",
        _ if needs_stack && stores.stacks.is_empty() || needs_tape && stores.tapes.is_empty() => {
            "First declare the stack or tape that this needs."
        }
        MachineKind::Pushdown if matches!(stores.acceptance, Acceptance::HaltingInFinalState | Acceptance::Halting) => {
            "A pushdown automaton accepts by “final state”, by “empty stack”, or by “final state and empty stack”."
        }
        _ => return Ok(()),
    };
    Err(scanner.place(Error::invalid(refusal), span))
}

fn choice<T: Copy>(scanner: &mut Scanner, options: &[(&str, T)]) -> Result<T> {
    let chosen = options.iter().find(|(words, _)| scanner.take_phrase(words)).map(|&(_, value)| value);
    chosen.ok_or_else(|| scanner.expected(&list(options.iter().map(|(words, _)| quote(words)), "or")))
}

fn blank(scanner: &mut Scanner) -> Result<String> {
    let symbol = scanner.token(false)?.map(|token| token.text).filter(|symbol| !symbol.is_empty());
    symbol.ok_or_else(|| scanner.expected("the symbol that an empty square holds"))
}

/// Their names, or how many there are.
fn names(scanner: &mut Scanner, stem: &str) -> Result<Vec<String>> {
    let start = scanner.next_place();
    let mut names = IndexSet::new();
    scanner.list(false, |scanner| {
        let name = scanner.token(false)?.filter(|token| !token.text.is_empty());
        name.map(|token| _ = names.insert(token.text)).ok_or_else(|| scanner.expected("a name"))
    })?;
    let number = names.first().filter(|_| names.len() == 1).and_then(|only| only.parse::<usize>().ok());
    let fault = |error| scanner.place(error, start..scanner.at);
    match number.unwrap_or(names.len()) {
        0 => return Err(fault(Error::syntax("Expected names, or a number from 1."))),
        many => limits::STORES.check(many).map_err(fault)?,
    }
    Ok(number.map_or_else(|| names.into_iter().collect(), |number| Stores::numbered(stem, number)))
}

/// The line that names a kind of machine. These are stored, so they never change.
pub fn keyword(kind: MachineKind) -> &'static str {
    match kind {
        MachineKind::Finite => "automaton",
        MachineKind::Moore => "moore",
        MachineKind::Mealy => "mealy",
        MachineKind::Transducer => "transducer",
        MachineKind::Segmenter => "segmenter",
        MachineKind::TwoWay => "two-way",
        MachineKind::Counter => "counter",
        MachineKind::Pushdown => "pushdown",
        MachineKind::Turing => "turing",
        MachineKind::General => "general",
    }
}

/// The kind's line, and one for each way in which `stores` differ from the usual ones.
pub fn write(kind: MachineKind, stores: &Stores) -> Vec<String> {
    let usual = Stores::of(kind);
    let listed = |names: &[String]| names.iter().map(|name| write_symbol(name)).collect::<Vec<_>>().join(", ");
    let acceptance = ACCEPTANCES.iter().find(|(_, rule)| *rule == stores.acceptance).map_or("", |(words, _)| words);
    let lines = [
        (kind != MachineKind::Finite, keyword(kind).into()),
        (stores.tapes != usual.tapes, format!("tapes: {}", listed(&stores.tapes))),
        (stores.stacks != usual.stacks, format!("stacks: {}", listed(&stores.stacks))),
        (stores.counters != usual.counters, format!("counters: {}", listed(&stores.counters))),
        (stores.ends_on_left, format!("tape: {LEFT_END}")),
        (stores.bottom != usual.bottom, format!("bottom: {}", write_word(&stores.bottom))),
        (stores.declared_blank.is_some(), format!("blank: {}", write_symbol(stores.blank()))),
        (stores.acceptance != usual.acceptance, format!("acceptance: {acceptance}")),
        (stores.word_on_tape != usual.word_on_tape, "input: tape".into()),
    ];
    lines.into_iter().filter(|(differs, _)| *differs).map(|(_, line)| line).collect()
}
