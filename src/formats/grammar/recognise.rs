//! Tells a grammar that has no heading from other texts, above all from a machine with a fault in it.

use super::{
    bison::is_bison,
    layout::{Production, group},
    pieces::{Kind, Piece, cut},
    read::{laid_out, reading},
};
use crate::spellings::{ARROWS_WHERE_DUE, DEFINES};

/// The words that begin lines of a machine's text, and no grammar's.
const MACHINE_WORDS: [&str; 8] = ["accept", "accepting", "final", "states", "initial", "alphabet", "blank", "bottom"];

/// One with a fault further down counts too, so that the fault is told in a grammar's terms.
pub fn is_grammar(text: &str) -> bool {
    if is_bison(text) {
        return true;
    }
    let is_declaration =
        |line: &str| line.split_once(':').is_some_and(|(word, _)| MACHINE_WORDS.contains(&word.trim()));
    if text.lines().any(is_declaration) {
        return false;
    }
    let opening = || {
        let end =
            text.match_indices('\n').map(|(at, _)| at).take(20).find(|&at| text[..at].contains(['>', '→', '=']))?;
        group(text, cut(&text[..end], 0).ok()?).ok()
    };
    let Some(layout) = laid_out(text).ok().map(|(layout, _)| layout).or_else(opening) else { return false };
    let Some(first) = layout.productions.first() else { return false };
    let pieces = || layout.productions.iter().flat_map(|production| &production.body);
    let has_marks = pieces().any(|piece| matches!(piece.kind, Kind::Bar | Kind::Quoted(_) | Kind::Empty));
    let left = &text[first.left[0].span.clone()];
    let is_edge = |production: &Production| {
        matches!(
            production.body[..],
            [Piece { kind: Kind::Run | Kind::Quoted(_), .. }, Piece { kind: Kind::Sign(':'), .. }, ..]
        ) && text[production.body[1].span.end..].trim_start_matches(' ').get(..1) != Some("=")
            && production.body[0].span.end == production.body[1].span.start
    };
    match layout.sign {
        Some(sign) if sign == DEFINES[0] => true,
        Some(sign) if !ARROWS_WHERE_DUE.contains(&sign) => reading(text).is_ok_and(|reading| {
            let lefts: std::collections::HashSet<_> = reading.alternatives.iter().map(|rule| &rule.left[0]).collect();
            let mut used = reading.alternatives.iter().flat_map(|rule| &rule.right);
            has_marks
                && (used.any(|placed| lefts.contains(&placed.item)) || sign != ":" || text.trim_end().ends_with(';'))
        }),
        _ => {
            let is_variable =
                !left.starts_with(char::is_lowercase) && matches!(first.left[0].kind, Kind::Run | Kind::Named(_));
            let is_long =
                left.chars().filter(|c| c.is_alphabetic()).count() > 2 && pieces().count() > layout.productions.len();
            !layout.productions.iter().any(is_edge)
                && (is_variable && !left.starts_with(char::is_numeric) || is_long || has_marks)
        }
    }
}
