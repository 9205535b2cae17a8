//! Reads a grammar's rules, whatever kind of grammar they make and whichever notation they are in.

use super::{
    alternative::Alternative,
    bison,
    ebnf::{Body, Notation, expand},
    layout::{Layout, Production, group},
    lints,
    pieces::{Kind, cut},
    punctuation::{drop_closings, mark_empty_words},
    settings::{Symbols, after_heading, with_line, without_heading, without_line},
    symbols::{Token, Vocabulary},
};
use crate::{
    Error, Result,
    error::Span,
    formats::content::Written,
    grammar::{Grammar, Item, Linearity},
    limits,
    prose::quote,
    warning::Warning,
};

pub struct Reading {
    /// The start's come first. They need not make a grammar.
    pub alternatives: Vec<Alternative>,
    /// Those about signs that have two meanings.
    pub warnings: Vec<Warning>,
}

pub fn read(text: &str) -> Result<Grammar> {
    grammar(text, &reading(text)?.alternatives)
}

/// The rules of a file, which may have the heading. A fault is placed in the whole file.
pub fn read_file(text: &str) -> Written<Grammar> {
    Written { text: without_heading(text).into(), value: read(text) }
}

/// Refuses a grammar that is neither right-linear nor left-linear.
pub fn read_regular(text: &str) -> Result<(Grammar, Linearity)> {
    let Reading { alternatives, .. } = reading(text)?;
    let grammar = grammar(text, &alternatives)?;
    let linearity = grammar.linearity().map_err(|(rule, error)| error.at(text, alternatives[rule].span.clone()))?;
    Ok((grammar, linearity))
}

/// What is legal in the rules, but perhaps not meant. A text with a fault has that instead.
pub fn warnings(text: &str) -> Vec<Warning> {
    let Ok(Reading { alternatives, mut warnings }) = reading(text) else { return Vec::new() };
    warnings.extend(lints::about_variables(text, &alternatives));
    warnings
}

/// Which the text says or was taken to have. A Bison file leaves no choice.
pub fn symbols_of(text: &str) -> Option<Symbols> {
    let (layout, _) =
        laid_out(text).ok().filter(|(layout, _)| !layout.productions.is_empty() && !bison::is_bison(text))?;
    Some(vocabulary(text, &layout).symbols)
}

/// `text` so that it is read with these symbols. It gets a line that says so, unless they would be guessed.
pub fn with_symbols(text: &str, symbols: Symbols) -> String {
    let line = laid_out(text).ok().and_then(|(layout, _)| layout.settings.symbols);
    let bare = line.map_or_else(|| text.to_owned(), |(_, span)| without_line(text, span));
    if symbols_of(&bare) == Some(symbols) { bare } else { with_line(&bare, symbols.line()) }
}

fn grammar(text: &str, alternatives: &[Alternative]) -> Result<Grammar> {
    let first = alternatives.first().map_or(text.len()..text.len(), |first| first.span.clone());
    Grammar::new(alternatives.iter().map(Alternative::rule).collect()).map_err(|error| error.at(text, first))
}

pub fn laid_out(text: &str) -> Result<(Layout, Option<Warning>)> {
    limits::INPUT_BYTES.check(text.len())?;
    let mut layout = group(text, cut(text, after_heading(text).unwrap_or(0))?)?;
    let warning = drop_closings(text, &mut layout);
    mark_empty_words(text, &mut layout.productions);
    Ok((layout, warning))
}

fn vocabulary<'t>(text: &'t str, layout: &Layout) -> Vocabulary<'t> {
    let chosen = layout.settings.symbols.as_ref().map(|(symbols, _)| *symbols);
    Vocabulary::new(text, &layout.productions, chosen, layout.sign == Some("="))
}

pub fn reading(text: &str) -> Result<Reading> {
    if bison::is_bison(text) {
        limits::INPUT_BYTES.check(text.len())?;
        let (mut alternatives, start) = bison::read(text, after_heading(text).unwrap_or(0))?;
        if let Some(span) = start {
            put_first(text, &mut alternatives, Item::Variable(text[span.clone()].into()), span)?;
        }
        return Ok(Reading { alternatives, warnings: Vec::new() });
    }
    let (layout, closing) = laid_out(text)?;
    let vocabulary = vocabulary(text, &layout);
    let bodies: Vec<Body> =
        layout.productions.iter().map(|production| body(text, production, &vocabulary)).collect::<Result<_>>()?;
    let (mut alternatives, operators) = expanded(text, &layout, &bodies, vocabulary.has_long_names)?;
    let mut warnings: Vec<Warning> = closing.into_iter().chain(operators).collect();
    warnings.extend(lints::about_layout(text, &layout, vocabulary.symbols));
    warnings.extend(lints::about_signs(text, &alternatives));
    if let Some(span) = layout.settings.start {
        let name = &text[span.clone()];
        let bracketed = || Item::Variable(name.trim_matches(['<', '>', '⟨', '⟩']).trim().into());
        put_first(text, &mut alternatives, vocabulary.variable(name).unwrap_or_else(bracketed), span)?;
    }
    Ok(Reading { alternatives, warnings })
}

fn put_first(text: &str, alternatives: &mut [Alternative], start: Item, span: Span) -> Result<()> {
    let left = [start];
    alternatives.sort_by_key(|alternative| alternative.left != left);
    if alternatives.first().is_some_and(|first| first.left == left) {
        return Ok(());
    }
    Err(Error::invalid(format!("The start {} has no rule.", quote(&text[span.clone()]))).at(text, span))
}

fn body(text: &str, production: &Production, vocabulary: &Vocabulary) -> Result<Body> {
    let item = |token| if let Token::Item(placed) = token { Some(placed.item) } else { None };
    let left: Vec<Item> = vocabulary.tokens(&production.left).into_iter().filter_map(item).collect();
    if left.is_empty() {
        let span = production.left[0].span.start..production.arrow.start;
        return Err(Error::syntax("A left side cannot be empty.").at(text, span));
    }
    Ok(Body { left, at: production.arrow.end, tokens: vocabulary.tokens(&production.body) })
}

/// Brackets and stars are EBNF's operators in a grammar that quotes its terminals. Elsewhere they are terminals, with a
/// warning if they stand as operators would.
fn expanded(
    text: &str,
    layout: &Layout,
    bodies: &[Body],
    has_long_names: bool,
) -> Result<(Vec<Alternative>, Option<Warning>)> {
    let pieces = || layout.productions.iter().flat_map(|production| &production.body);
    let quoted = || pieces().filter_map(|piece| if let Kind::Quoted(name) = &piece.kind { Some(name) } else { None });
    let has_quotes = quoted().next().is_some();
    let is_iso = layout.sign == Some("=") && has_quotes;
    let notation = if is_iso { Notation::Iso } else { Notation::Extended };
    let read_as = |notation| expand(text, bodies, notation).map(|(alternatives, _)| alternatives);
    match layout.settings.is_ebnf.or(is_iso.then_some(true)) {
        Some(true) => return Ok((read_as(notation)?, None)),
        Some(false) => return Ok((read_as(Notation::Plain)?, None)),
        None => {}
    }
    // A name or a capital needs its quotes anyway, so those say nothing of the author's habit.
    let is_needless = |name: &String| {
        name.parse().is_ok_and(|c: char| c.is_ascii_graphic() && !c.is_uppercase() && !"|<>\"/:;".contains(c))
    };
    let has_classes = pieces().any(|piece| matches!(piece.kind, Kind::Class(_)));
    let quotes_all = quoted().any(is_needless) || has_classes || has_quotes && has_long_names;
    let (extended, evidence) = match expand(text, bodies, notation) {
        Ok(found) => found,
        Err(error) if quotes_all && text.contains("[^") => return Err(error),
        Err(_) => return Ok((read_as(Notation::Plain)?, None)),
    };
    let quotes_brackets = quoted().any(|name| name == "(");
    let is_sure = quotes_all || has_quotes && layout.sign.is_some() && evidence.telling.is_some();
    let fits = (evidence.has_operators || text.contains("#x")) && (!evidence.has_misfits || quotes_brackets);
    if fits && is_sure && !evidence.has_bare_terminals {
        return Ok((extended, None));
    }
    let telling = evidence.telling.filter(|_| !evidence.has_misfits || layout.sign.is_some() && has_quotes);
    let sign = telling.or_else(|| {
        let operator = pieces().find(|piece| matches!(piece.kind, Kind::Sign('*' | '+' | '?' | '[' | '{')));
        operator.filter(|_| fits && is_sure).map(|piece| piece.span.clone())
    });
    Ok((read_as(Notation::Plain)?, sign.map(|span| lints::may_be_ebnf(text, span))))
}
