//! Takes away what a textbook prints around the rules: `G = (V, Σ, R, S)`, the sets that it names, a label such as
//! `P:`, the braces of a set of rules, and a number after each rule.

use super::pieces::{Kind, Line, Piece};
use crate::{error::Span, spellings::DEFINES};

/// What the set of rules is called.
const LABELS: [&str; 5] = ["p", "r", "rules", "productions", "grammar"];

/// The words that begin a list of symbols. The rules show which symbols those are.
const LISTS: [&str; 4] = ["variables", "terminals", "nonterminals", "non"];

/// The lines that hold rules, and where the definition names the start.
pub fn rules_of(text: &str, lines: Vec<Line>) -> (Vec<Line>, Option<Span>) {
    let (mut lines, start) = unframed(text, &lines).unwrap_or((lines, None));
    drop_numbers(text, &mut lines);
    (lines, start)
}

/// `None` if the arrow may be a terminal, as it is in `Type = Name -> Type`.
fn unframed(text: &str, lines: &[Line]) -> Option<(Vec<Line>, Option<Span>)> {
    let first = lines.iter().position(|line| arrow(line).is_some())?;
    let last = lines.iter().rposition(|line| arrow(line).is_some())?;
    let place = arrow(&lines[first])?;
    if written(text, &lines[first][place]) == DEFINES[0] {
        return None;
    }
    let is_framing = |(index, line): &(usize, &Line)| match *index {
        index if index < first => is_member(text, line) || is_title(text, line),
        index => index > last && is_member(text, line),
    };
    let (frame, rules): (Vec<_>, Vec<_>) = lines.iter().enumerate().partition(is_framing);
    let head = rules.iter().position(|&(index, _)| index == first)?;
    let mut rules: Vec<Line> = rules.into_iter().map(|(_, line)| line.clone()).collect();

    let before = &lines[first][..place.saturating_sub(1)];
    let is_numeral = |piece| written(text, piece).chars().all(|c| c.is_ascii_digit() || "().:[]".contains(c));
    let opening =
        if before.iter().all(is_numeral) { &[] } else { is_opening(text, before, lines).then_some(before)? };
    rules[head].drain(..opening.len());
    let above = frame.iter().find(|(index, _)| index + 1 == first).and_then(|(_, line)| line.last());
    if opening.last().or(above).is_some_and(|piece| piece.kind == Kind::Sign('{')) {
        close_set(&mut rules)?;
    }

    let mut framing = frame.iter().map(|(_, line)| &line[..]).chain([opening]);
    let start = framing.clone().find_map(|line| stated_start(text, line));
    let tuple = framing.find(|line| is_tuple(text, line));
    let start = start.or_else(|| tuple_start(text, tuple?[2].span.start, &rules));
    Some((rules, start))
}

fn written<'t>(text: &'t str, piece: &Piece) -> &'t str {
    &text[piece.span.clone()]
}

fn arrow(line: &[Piece]) -> Option<usize> {
    line.iter().position(|piece| piece.kind == Kind::Arrow)
}

/// Whether the piece at `place` is one of these signs.
fn has_sign(line: &[Piece], place: usize, signs: &str) -> bool {
    line.get(place).is_some_and(|piece| matches!(piece.kind, Kind::Sign(sign) if signs.contains(sign)))
}

/// `G`, `G₁`, `P′`, `Rules` and the like.
fn is_label(text: &str, piece: &Piece) -> bool {
    let name = written(text, piece).trim_end_matches(|c: char| !c.is_alphabetic());
    name == "G" || name.starts_with(char::is_uppercase) && LABELS.contains(&name.to_lowercase().as_str())
}

fn is_tuple(text: &str, line: &[Piece]) -> bool {
    has_sign(line, 1, "=")
        && is_label(text, &line[0])
        && line.get(2).is_some_and(|piece| written(text, piece).starts_with(['(', '<', '⟨', '〈']))
}

/// The tuple, one of its sets, or the line that names its start.
fn is_member(text: &str, line: &[Piece]) -> bool {
    let name = written(text, &line[0]);
    let is_set = name.starts_with(char::is_uppercase) && has_sign(line, 1, "=") && has_sign(line, 2, "{");
    let is_list = LISTS.contains(&name.to_lowercase().as_str()) && (1..4).any(|place| has_sign(line, place, ":="));
    is_set || is_list || is_tuple(text, line) || stated_start(text, line).is_some()
}

/// A line that only says that the rules follow. One word and a colon could be a rule, as Yacc lays it out.
fn is_title(text: &str, line: &[Piece]) -> bool {
    let words = line.iter().take_while(|piece| piece.kind == Kind::Run).count();
    let is_named = words > 0 && is_label(text, &line[0]);
    match line.len() - words {
        0 => is_named && written(text, &line[0]).len() > 4,
        1 if words == 0 => has_sign(line, 0, "{"),
        1 => has_sign(line, words, ":") && (is_named || words > 1),
        _ => false,
    }
}

/// What stands before the first rule on its line: `P:`, `P = {`, `{`, or a tuple as far as its set of rules.
fn is_opening(text: &str, before: &[Piece], lines: &[Line]) -> bool {
    let Some(label) = before.first() else { return false };
    let is_used = || {
        let mut pieces = lines.iter().flatten().filter(|piece| piece.span.start > label.span.start);
        pieces.any(|piece| written(text, piece) == written(text, label))
    };
    match before.len() {
        1 => has_sign(before, 0, "{"),
        // In `P : Q -> P` it is a variable, and the arrow is a terminal.
        2 => is_label(text, label) && has_sign(before, 1, ":") && !is_used(),
        3 => is_label(text, label) && has_sign(before, 1, ":=") && has_sign(before, 2, "{"),
        length => is_tuple(text, before) && has_sign(before, length - 1, "{"),
    }
}

/// Takes off the closing brace with what follows it, and the commas between lines. `None` if there is no brace.
fn close_set(rules: &mut Vec<Line>) -> Option<()> {
    let last = rules.last_mut()?;
    last.truncate(last.iter().rposition(|piece| piece.kind == Kind::Sign('}'))?);
    for line in rules.iter_mut() {
        line.pop_if(|piece| piece.kind == Kind::Sign(','));
    }
    rules.retain(|line| !line.is_empty());
    Some(())
}

/// In `Start symbol: S`.
fn stated_start(text: &str, line: &[Piece]) -> Option<Span> {
    let [start, what, _, name] = line else { return None };
    let is_stated = written(text, start).eq_ignore_ascii_case("start")
        && ["symbol", "variable"].contains(&written(text, what).to_lowercase().as_str())
        && has_sign(line, 2, ":=");
    is_stated.then(|| name.span.clone())
}

/// Books put the start third or fourth. It is the one that has a rule, and is not also the rules' own name.
fn tuple_start(text: &str, bracket: usize, rules: &[Line]) -> Option<Span> {
    let mut depth = 0_usize;
    let commas = text[bracket..].char_indices().filter(|&(_, c)| {
        depth = (depth + usize::from(c == '{')).saturating_sub(usize::from(c == '}'));
        c == ',' && depth == 0
    });
    let members = commas.skip(1).take(2).map(|(at, _)| text[bracket + at + 1..].trim_start());
    let lefts = || rules.iter().flat_map(|line| line.windows(2)).filter(|pair| pair[1].kind == Kind::Arrow);
    let left_named = |member: &str| {
        lefts().map(|pair| &pair[0]).find(|left| {
            let rest = member.strip_prefix(written(text, left));
            rest.is_some_and(|rest| rest.trim_start().starts_with([',', ')', '>', '⟩', '〉']))
        })
    };
    members.filter_map(left_named).min_by_key(|left| is_label(text, left)).map(|left| left.span.clone())
}

/// If several rules end in `(1)`, `(2)` and so on, each after a space, those are their numbers.
fn drop_numbers(text: &str, lines: &mut [Line]) {
    let number = |line: &Line| {
        let [_, .., before, open, digits, close] = &line[..] else { return None };
        let is_apart = before.span.end < open.span.start;
        let is_bracketed = open.kind == Kind::Sign('(') && close.kind == Kind::Sign(')');
        written(text, digits).parse::<usize>().ok().filter(|_| is_apart && is_bracketed)
    };
    let mut rules: Vec<&mut Line> =
        lines.iter_mut().filter(|line| arrow(line).is_some() || line[0].kind == Kind::Bar).collect();
    let counts_from = |first: usize| rules.iter().zip(first..).all(|(line, own)| number(line) == Some(own));
    if rules.len() > 1 && (counts_from(0) || counts_from(1)) {
        rules.iter_mut().for_each(|line| line.truncate(line.len() - 3));
    }
}
