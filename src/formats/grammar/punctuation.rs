//! Takes out of the rules what only closes them, and finds the signs that stand alone for the empty word.

use std::collections::BTreeSet;

use super::{
    layout::{Layout, Production},
    pieces::{Kind, Piece},
};
use crate::{
    prose::quote,
    spellings::{EMPTY, EMPTY_ALONE, is_empty_word},
    warning::{Warning, replaced},
};

fn closing(production: &Production) -> Option<char> {
    if let Kind::Sign(sign @ (';' | ',' | '.')) = production.body.last()?.kind { Some(sign) } else { None }
}

/// A semicolon always closes a rule. A dot or a comma does if every rule has one, or if it follows the empty word.
pub fn drop_closings(text: &str, layout: &mut Layout) -> Option<Warning> {
    let productions = &mut layout.productions;
    let closed: Vec<bool> = productions.iter().map(|production| closing(production).is_some()).collect();
    let commas = productions.iter().filter(|production| closing(production) == Some(',')).count();
    let is_habit = match closed[..] {
        [] => false,
        [only] => only && layout.sign == Some("="),
        [ref others @ .., last] => !others.contains(&false) && (last || commas > 1),
    };
    let starts: Vec<usize> = productions.iter().skip(1).map(|next| next.left[0].span.start).collect();
    for (index, production) in productions.iter_mut().enumerate() {
        let Some(sign) = closing(production) else { continue };
        let body = &production.body;
        let end = body[body.len() - 1].span.end;
        let shares_line = starts.get(index).is_some_and(|&next| !text[end..next].contains(['\n', '\r']));
        let follows_empty = body[..body.len() - 1].last().is_some_and(|piece| is_empty_word(&text[piece.span.clone()]));
        if sign == ';' || is_habit || shares_line || follows_empty {
            production.body.pop();
            production.wraps.clear();
        }
    }
    doubtful_closing(text, productions)
}

/// A dot that ends the last rule, or a comma that ends the first of two, where that sign is used nowhere else.
fn doubtful_closing(text: &str, productions: &[Production]) -> Option<Warning> {
    let (production, sign) = match productions {
        [first, _] if closing(first) == Some(',') => (first, ','),
        [.., last] if closing(last) == Some('.') => (last, '.'),
        _ => return None,
    };
    let uses =
        productions.iter().flat_map(|production| &production.body).filter(|piece| piece.kind == Kind::Sign(sign));
    let [.., before, last] = &production.body[..] else { return None };
    (uses.count() == 1 && (before.kind != Kind::Bar || productions.len() == 1)).then(|| {
        let message =
            format!("The {} at the end of a rule is read as a terminal. If it is one, quote it.", quote(sign));
        Warning::new(message).with_fix("Take it out", replaced(text, [(last.span.clone(), "")]))
    })
}

/// `eps` or `∈` as a whole alternative, unless it is a variable or the grammar has it for a letter.
pub fn mark_empty_words(text: &str, productions: &mut [Production]) {
    let written = |piece: &Piece| &text[piece.span.clone()];
    let mut taken: BTreeSet<&str> = productions.iter().flat_map(|production| &production.left).map(written).collect();
    for alternative in productions.iter().flat_map(|production| production.body.split(|piece| piece.kind == Kind::Bar))
    {
        for own in alternative.iter().map(written) {
            let kin: &[&str] = match own.chars().next() {
                Some('∉' | '⊂' | '⊆' | '∋') => &["∈", "∊"],
                Some('А'..='я') => &["є", "Є"],
                _ => &[],
            };
            taken.extend(kin);
            taken.extend(
                EMPTY_ALONE.iter().filter(|&&sign| own.contains(sign) && (alternative.len() > 1 || own != sign)),
            );
        }
    }
    for production in productions {
        for alternative in production.body.split_mut(|piece| piece.kind == Kind::Bar) {
            if let [only] = alternative
                && (is_empty_word(written(only)) || EMPTY.contains(&written(only).to_lowercase().as_str()))
                && !matches!(only.kind, Kind::Named(_))
                && !taken.contains(written(only))
            {
                only.kind = Kind::Empty;
            }
        }
    }
}
