//! The lines of the text form that give a machine its tapes, stacks and counters.

use indexmap::IndexSet;

use super::{pieces::word, scanner::Scanner, write_symbol, write_word};
use crate::{
    Error, Result,
    automata::apparatus::{Apparatus, Preset},
    error::Span,
    limits,
    prose::quote,
};

/// Each keyword, and the preset besides the general machine that takes it.
pub const KEYWORDS: [(&str, Option<Preset>); 6] = [
    ("tapes", Some(Preset::Turing)),
    ("stacks", None),
    ("counters", Some(Preset::Counter)),
    ("bottom", Some(Preset::Pushdown)),
    ("acceptance", Some(Preset::Pushdown)),
    ("input", None),
];

/// Reads the rest of a line that begins with one of `KEYWORDS`, at `span`.
pub fn read(scanner: &mut Scanner, keyword: &str, span: Span, apparatus: &mut Apparatus) -> Result<()> {
    if apparatus.preset != Preset::General && !KEYWORDS.contains(&(keyword, Some(apparatus.preset))) {
        let message = format!(
            "A {} has no line {}. A general machine has.",
            apparatus.preset.name().to_lowercase(),
            quote(keyword)
        );
        return Err(scanner.place(Error::invalid(message), span));
    }
    let mut either = |no: &str, yes: &str, possible: bool| match scanner.take(yes) {
        true if possible => Ok(true),
        true => Err(scanner.place(Error::invalid("First declare the stack or tape that this needs."), span.clone())),
        false if scanner.take(no) => Ok(false),
        false => Err(scanner.expected(&format!("{} or {}", quote(no), quote(yes)))),
    };
    match keyword {
        "acceptance" => apparatus.by_empty_stack = either("final state", "empty stack", !apparatus.stacks.is_empty())?,
        "input" => apparatus.word_on_tape = either("read", "tape", !apparatus.tapes.is_empty())?,
        "bottom" => apparatus.bottom = word(scanner)?,
        "tapes" => apparatus.tapes = names(scanner, "tape")?,
        "stacks" => apparatus.stacks = names(scanner, "stack")?,
        _ => apparatus.counters = names(scanner, "count")?,
    }
    Ok(())
}

/// Their names, or how many there are.
fn names(scanner: &mut Scanner, stem: &str) -> Result<Vec<String>> {
    let (_, start, mut names) = (scanner.rest(), scanner.at, IndexSet::new());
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
    Ok(number
        .map_or_else(|| names.into_iter().collect(), |number| (1..=number).map(|n| format!("{stem}{n}")).collect()))
}

/// The preset's line, and one for each way in which `apparatus` differs from it.
pub fn write(apparatus: &Apparatus) -> Vec<String> {
    let usual = Apparatus::of(apparatus.preset);
    let listed = |names: &[String]| names.iter().map(|name| write_symbol(name)).collect::<Vec<_>>().join(", ");
    let lines = [
        (true, apparatus.preset.keyword().into()),
        (apparatus.tapes != usual.tapes, format!("tapes: {}", listed(&apparatus.tapes))),
        (apparatus.stacks != usual.stacks, format!("stacks: {}", listed(&apparatus.stacks))),
        (apparatus.counters != usual.counters, format!("counters: {}", listed(&apparatus.counters))),
        (apparatus.bottom != usual.bottom, format!("bottom: {}", write_word(&apparatus.bottom))),
        (apparatus.by_empty_stack, "acceptance: empty stack".into()),
        (apparatus.word_on_tape != usual.word_on_tape, "input: tape".into()),
    ];
    lines.into_iter().filter(|(differs, _)| *differs).map(|(_, line)| line).collect()
}
