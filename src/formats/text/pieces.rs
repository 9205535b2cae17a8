//! The pieces of the text form: names, symbols and labels.

use indexmap::IndexSet;

use crate::{
    Error, Result, limits,
    model::{Label, Reference, Symbol, Word, range, symbol},
    prose::quote,
    scanner::{Scanner, Token},
    spellings::{EMPTY, EMPTY_ALONE},
};

pub fn expect(scanner: &mut Scanner, sign: &str, what: &str) -> Result<()> {
    if scanner.take(sign) { Ok(()) } else { Err(scanner.expected(what)) }
}

/// Textbooks have an arrow for the slash.
pub fn slash(scanner: &mut Scanner) -> bool {
    !scanner.at_line_end() && (scanner.take("/") || scanner.take_arrow())
}

pub fn reference(scanner: &mut Scanner) -> Result<Reference> {
    let name = scanner.token(true)?.ok_or_else(|| scanner.expected("a state's name"))?.text;
    if !scanner.take("#") {
        return Ok(Reference { name, number: 1 });
    }
    let digits = scanner.rest().split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default();
    let number = digits.parse().map_err(|_| scanner.expected("a number after “#”. A comment begins with “//”"))?;
    scanner.at += digits.len();
    Ok(Reference { name, number })
}

fn is_range(token: &Token) -> bool {
    !token.quoted && range(&token.text).is_some()
}

/// The symbols that a token stands for: one, a range of them, or none for the empty word.
pub fn expand(scanner: &Scanner, token: &Token) -> Result<Vec<Symbol>> {
    let fault = |error| scanner.place(error, token.span.clone());
    match range(&token.text).filter(|_| !token.quoted) {
        Some((first, last)) if first > last => {
            Err(fault(Error::syntax(format!("The range {} runs backwards.", quote(&token.text)))))
        }
        Some((first, last)) => {
            limits::SYMBOLS.check((first..=last).count()).map_err(fault)?;
            Ok((first..=last).map(symbol).collect())
        }
        None if token.text.is_empty() || !token.quoted && EMPTY.contains(&token.text.as_str()) => Ok(Vec::new()),
        None => Ok(vec![token.text.as_str().into()]),
    }
}

pub fn symbols(scanner: &mut Scanner) -> Result<Vec<Symbol>> {
    let mut symbols = IndexSet::new();
    scanner.list(false, |scanner| {
        let token = scanner.token(false)?.ok_or_else(|| scanner.expected("a symbol. Punctuation goes in quotes"))?;
        symbols.extend(expand(scanner, &token)?);
        limits::SYMBOLS.check(symbols.len()).map_err(|error| scanner.place(error, token.span))
    })?;
    Ok(symbols.into_iter().collect())
}

/// Symbols with spaces between them.
pub fn word(scanner: &mut Scanner) -> Result<Word> {
    let mut word = Word::new();
    let mut is_empty = false;
    let start = scanner.next_place();
    while let Some(token) = scanner.token(false)? {
        if is_range(&token) {
            return Err(scanner.place(Error::syntax("A range stands alone, and only where an edge reads."), token.span));
        }
        word.extend(expand(scanner, &token)?);
        let sign = token.text.as_str();
        is_empty = token.span.start == start
            && !token.quoted
            && EMPTY_ALONE.contains(&sign)
            && !scanner.letters.contains(&sign);
    }
    if is_empty {
        word.clear();
    }
    if scanner.at == start {
        Err(scanner.expected("a symbol, or “ε” for none. Punctuation goes in quotes"))
    } else {
        Ok(word)
    }
}

/// One alternative: a word, or a range of words of one symbol.
fn reads(scanner: &mut Scanner) -> Result<Vec<Word>> {
    let start = scanner.at;
    match scanner.token(false)?.filter(is_range) {
        Some(range) if scanner.token(false)?.is_none() => {
            Ok(expand(scanner, &range)?.into_iter().map(|symbol| vec![symbol]).collect())
        }
        _ => {
            scanner.at = start;
            Ok(vec![word(scanner)?])
        }
    }
}

/// What follows a slash, if one is next.
pub fn output(scanner: &mut Scanner) -> Result<Option<Word>> {
    if slash(scanner) { word(scanner).map(Some) } else { Ok(None) }
}

/// Alternatives, with commas or semicolons between them. An output serves all those since the last semicolon or output.
pub fn labels(scanner: &mut Scanner) -> Result<Vec<Label>> {
    let mut labels = IndexSet::new();
    let mut waiting = Vec::new();
    let start = scanner.at;
    loop {
        waiting.extend(reads(scanner)?);
        limits::SYMBOLS.check(labels.len() + waiting.len()).map_err(|error| scanner.place(error, start..scanner.at))?;
        let write = output(scanner)?;
        let comma = scanner.take(",");
        if write.is_some() || !comma {
            labels.extend(waiting.drain(..).map(|read| Label { read, write: write.clone(), instruction: None }));
        }
        if !comma && !scanner.take(";") {
            return Ok(labels.into_iter().collect());
        }
    }
}
