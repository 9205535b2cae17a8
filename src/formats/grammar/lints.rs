//! What is legal in a grammar but perhaps not meant. Each warning needs a hint in the text, so that a plain grammar has none.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::{IndexMap, IndexSet};

use super::{
    alternative::{Alternative, Placed},
    layout::Layout,
    names::{is_near, is_prime, marked_letter},
    pieces::{Kind, Piece},
    settings::{Symbols, with_line},
};
use crate::{
    error::Span,
    grammar::Item,
    prose::{list, quote},
    scanner::enquote,
    spellings::{BARS, EMPTY, MAYBE_EMPTY, MAYBE_NOTHING, NOTHING},
    warning::{Warning, replaced},
};

/// Of one sort.
const MOST_WARNINGS: usize = 3;

fn putting(text: &str, spans: impl IntoIterator<Item = Span>, new: &str) -> String {
    replaced(text, spans.into_iter().map(|span| (span, new)))
}

fn all_placed(alternatives: &[Alternative]) -> impl Iterator<Item = &Placed> {
    alternatives.iter().flat_map(|alternative| &alternative.right)
}

fn by_left(alternatives: &[Alternative]) -> IndexMap<&[Item], Vec<&Alternative>> {
    let mut groups: IndexMap<&[Item], Vec<&Alternative>> = IndexMap::new();
    alternatives.iter().for_each(|alternative| groups.entry(&alternative.left).or_default().push(alternative));
    groups
}

pub fn may_be_ebnf(text: &str, span: Span) -> Warning {
    let message = format!(
        "{} is read as a terminal. If brackets and “*” are EBNF's operators here, add a line “notation: ebnf”.",
        quote(&text[span.start..span.start + text[span].chars().next().map_or(0, char::len_utf8)])
    );
    Warning::new(message).with_fix("Read as EBNF", with_line(text, "notation: ebnf"))
}

pub fn about_layout(text: &str, layout: &Layout, symbols: Symbols) -> Vec<Warning> {
    let productions = || layout.productions.iter();
    let wraps: Vec<Span> = productions().flat_map(|production| &production.wraps).map(|&at| at..at).collect();
    let wrapped = (!wraps.is_empty() && symbols == Symbols::Letters && layout.sign.is_none()).then(|| {
        Warning::new("A line with no arrow goes on with the alternative above it. Begin a new one with “|”.")
            .with_fix("Add the bar", putting(text, wraps, "| "))
    });

    let bar_below = productions().filter_map(|production| {
        let bar = production.body.first().filter(|first| first.kind == Kind::Bar && layout.sign != Some(":"))?;
        let gap = &text[production.arrow.end..bar.span.start];
        (gap.contains(['\n', '\r']) && gap.trim().is_empty()).then(|| bar.span.clone())
    });
    let bars: Vec<Span> = bar_below.collect();
    let leading_bar = (!bars.is_empty()).then(|| {
        Warning::new("Nothing stands before a rule's first “|”, so that alternative is the empty word.")
            .with_fix("Take out the bar", putting(text, bars, " "))
    });

    let is_tight_or = |four: &&[Piece]| {
        four.windows(2).all(|pair| pair[0].span.end == pair[1].span.start)
            && four.iter().map(|piece| piece.kind == Kind::Bar).eq([false, true, true, false])
    };
    let ors = productions().flat_map(|production| production.body.windows(4)).filter(is_tight_or);
    let ors: Vec<Span> = ors.map(|four| four[1].span.start..four[2].span.end).collect();
    let double_bar = (!ors.is_empty()).then(|| {
        Warning::new("“||” is two bars, with the empty word between them. If it is a terminal, quote it.")
            .with_fix("Make it a terminal", putting(text, ors, "\"||\""))
    });

    let alternatives = productions().flat_map(|production| production.body.split(|piece| piece.kind == Kind::Bar));
    let is_lambda =
        |piece: &&Piece| piece.kind == Kind::Empty && ["λ", "\\lambda"].contains(&&text[piece.span.clone()]);
    let binders = alternatives.filter_map(|alternative| alternative.split_last()).flat_map(|(_, others)| others);
    let lambdas: Vec<Span> = binders.filter(is_lambda).map(|piece| piece.span.clone()).collect();
    let lambda = (!lambdas.is_empty()).then(|| {
        Warning::new("“λ” is the empty word, even before other symbols. If it is a terminal, quote it.")
            .with_fix("Make it a terminal", putting(text, lambdas, "\"λ\""))
    });
    [wrapped, leading_bar, double_bar, lambda].into_iter().flatten().collect()
}

pub fn about_signs(text: &str, alternatives: &[Alternative]) -> Vec<Warning> {
    let groups = by_left(alternatives);
    let empty = MAYBE_EMPTY
        .iter()
        .chain(&NOTHING[..3])
        .chain(&MAYBE_NOTHING)
        .find_map(|sign| may_be_empty(text, alternatives, &groups, sign));
    empty.into_iter().chain(["/", ",", "\\"].iter().find_map(|sign| may_be_bar(text, &groups, sign))).collect()
}

/// A sign that only ever stands alone, beside longer alternatives, in a grammar that has no empty word.
fn may_be_empty(
    text: &str,
    alternatives: &[Alternative],
    groups: &IndexMap<&[Item], Vec<&Alternative>>,
    sign: &str,
) -> Option<Warning> {
    let written = |alternative: &Alternative| &text[alternative.span.clone()];
    let is_sign = |alternative: &&Alternative| {
        written(alternative) == sign && alternative.right.iter().all(|placed| placed.bare_terminal().is_some())
    };
    // `^` in a list of operators, `null` in one of constants, and `e` after `d` are what they seem.
    let is_kin = |other: &str| match sign.chars().next() {
        _ if sign.len() > 2 && sign.is_ascii() => other.len() > 2 && other.chars().all(char::is_alphabetic),
        Some('e') => other == "d" || other == "f",
        _ => other.chars().count() == 1 && !other.contains(char::is_alphanumeric),
    };
    let is_suspect = |own: &Vec<&Alternative>| {
        let others = || own.iter().filter(|other| !is_sign(other));
        let is_terminal = |other: &Alternative| other.right.iter().all(|placed| !placed.item.is_variable());
        own.iter().any(is_sign)
            && others().any(|other| {
                !is_terminal(other) || other.right.len() > 1 || written(other).starts_with(char::is_alphanumeric)
            })
            && !others().any(|other| is_terminal(other) && is_kin(written(other)))
    };
    if !groups.values().any(is_suspect) || alternatives.iter().any(|alternative| alternative.right.is_empty()) {
        return None;
    }
    let elsewhere = alternatives.iter().filter(|alternative| !is_sign(alternative)).flat_map(|other| &other.right);
    let mut terminals =
        elsewhere.map(|placed| &placed.item).chain(groups.keys().copied().flatten()).filter_map(Item::terminal);
    if terminals.any(|terminal| **terminal == *sign || sign == "e" && **terminal == *"d") {
        return None;
    }
    let spans = alternatives.iter().filter(is_sign).map(|alternative| alternative.span.clone());
    let message =
        format!("{} is read as a terminal. For the empty word write “ε”, and for the terminal quote it.", quote(sign));
    Some(Warning::new(message).with_fix("Make it the empty word", putting(text, spans, EMPTY[0])))
}

/// A sign in the middle of a variable's only alternative. A slash is suspect in any text with no bars. Others are only
/// if that alternative can never end.
fn may_be_bar(text: &str, groups: &IndexMap<&[Item], Vec<&Alternative>>, sign: &str) -> Option<Warning> {
    let has_choices = groups.values().any(|own| own.len() > 1);
    let only = groups.values().filter_map(|own| if let [only] = own[..] { Some(only) } else { None });
    let signs = |alternative: &Alternative| -> Vec<Span> {
        let inner = alternative.right.iter().filter(|placed| placed.bare_terminal() == Some(sign));
        let inner =
            inner.filter(|placed| alternative.span.start < placed.span.start && placed.span.end < alternative.span.end);
        inner.map(|placed| placed.span.clone()).collect()
    };
    let is_endless =
        |only: &Alternative| only.left.len() == 1 && only.right.iter().any(|placed| placed.item == only.left[0]);
    let is_suspect = |only: &&Alternative| !signs(only).is_empty() && (is_endless(only) || sign == "/" && !has_choices);
    only.clone().find(is_suspect)?;
    let message = format!("{} is read as a terminal. Between alternatives, write “|”.", quote(sign));
    Some(Warning::new(message).with_fix("Make it a bar", putting(text, only.flat_map(signs), BARS[0])))
}

pub fn about_variables(text: &str, alternatives: &[Alternative]) -> Vec<Warning> {
    let ruled: IndexSet<&Item> = alternatives.iter().flat_map(|alternative| &alternative.left).collect();
    let mut warnings = without_rules(text, alternatives, &ruled);
    warnings.extend(terminals_like_variables(text, alternatives, &ruled));
    warnings.extend(stray_mark(text, alternatives));
    warnings.extend(other_start(text, alternatives));
    warnings
}

fn without_rules(text: &str, alternatives: &[Alternative], ruled: &IndexSet<&Item>) -> Vec<Warning> {
    let lacking: Vec<&Placed> =
        all_placed(alternatives).filter(|placed| placed.item.is_variable() && !ruled.contains(&placed.item)).collect();
    let names: IndexSet<&str> = lacking.iter().map(|placed| &text[placed.span.clone()]).collect();
    let Some(first) = names.first() else { return Vec::new() };
    let spans = || lacking.iter().map(|placed| placed.span.clone());
    let quoted = spans().map(|span| (span.clone(), enquote(text[span].trim_matches(['<', '>']))));
    let (them, label) =
        if names.len() == 1 { ("it derives", "Make it a terminal") } else { ("they derive", "Make them terminals") };
    let warning =
        Warning::new(format!("There is no rule for {}, so {them} nothing.", list(names.iter().map(quote), "or")));
    let stands_alone = |alternative: &Alternative| {
        alternative.right.len() == 1 || alternative.right.iter().all(|placed| text[placed.span.clone()] != **first)
    };
    vec![if names.len() == 1 && MAYBE_EMPTY.contains(first) && alternatives.iter().all(stands_alone) {
        warning.with_fix("Make it the empty word", putting(text, spans(), EMPTY[0]))
    } else {
        warning.with_fix(label, replaced(text, quoted))
    }]
}

/// Whether it is in capitals, begins with one, or neither.
fn case(name: &str) -> (bool, bool) {
    (name.starts_with(char::is_uppercase), name.contains(char::is_lowercase))
}

/// Among words, a name with no rule is a terminal. That is suspect if it is spelt nearly as a variable is, or is written
/// as the variables are and stands among them.
fn terminals_like_variables(text: &str, alternatives: &[Alternative], ruled: &IndexSet<&Item>) -> Vec<Warning> {
    let bare_names: BTreeSet<&str> =
        all_placed(alternatives).filter(|placed| placed.is_bare).filter_map(|placed| placed.item.variable()).collect();
    let first = alternatives
        .first()
        .and_then(|first| first.left[0].variable())
        .filter(|name| !text.contains(&format!("<{name}>")));
    let names: Vec<&str> = bare_names
        .into_iter()
        .chain(first)
        .filter(|name| ruled.contains(&Item::Variable((*name).into())))
        .take(200)
        .collect();
    let cases: BTreeSet<_> = names
        .iter()
        .filter(|name| name.chars().filter(|c| c.is_alphabetic()).count() > 1)
        .map(|name| case(name))
        .collect();
    let quotes_words = all_placed(alternatives).any(|placed| {
        !placed.is_bare && placed.item.terminal().is_some_and(|name| name.starts_with(char::is_alphanumeric))
    });
    let mut uses: IndexMap<&str, (Vec<Span>, bool)> = IndexMap::new();
    for alternative in alternatives {
        let has_variable = alternative.right.iter().any(|placed| placed.item.is_variable());
        for placed in &alternative.right {
            if let Some(name) = placed.bare_terminal().filter(|name| name.starts_with(char::is_alphabetic)) {
                let (spans, is_among) = uses.entry(name).or_default();
                spans.push(placed.span.clone());
                *is_among |= has_variable;
            }
        }
    }
    let warning = |(name, (spans, is_among)): (&str, (Vec<Span>, bool))| {
        // A token `NUMBER` beside a variable `number`, and `digit` beside `digits`, are usual.
        let is_slip = |known: &&&str| {
            let is_plural =
                [(name, **known), (**known, name)].iter().any(|(long, short)| long.strip_suffix('s') == Some(short));
            known.len().min(name.len()) > 3
                && known.len() < 80
                && case(known) == case(name)
                && !is_plural
                && is_near(known, name)
        };
        let message = format!("There is no rule for {}, so it is read as a terminal.", quote(name));
        let is_alike = cases.contains(&case(name)) && (quotes_words && name.len() > 2 || is_among && case(name).0);
        match names.iter().find(is_slip) {
            Some(known) => Some(Warning::new(message).with_fix(format!("Write {known}"), putting(text, spans, known))),
            None => is_alike
                .then(|| Warning::new(message).with_fix("It is a terminal", putting(text, spans, &enquote(name)))),
        }
    };
    uses.into_iter().take(2_000).filter_map(warning).take(MOST_WARNINGS).collect()
}

/// `E'` with no rule is `E` and then an apostrophe, which only a rule such as `E -> E'` is likely to mean.
fn stray_mark(text: &str, alternatives: &[Alternative]) -> Option<Warning> {
    let pairs =
        alternatives.iter().flat_map(|alternative| alternative.right.windows(2).map(move |pair| (alternative, pair)));
    let (_, pair) = pairs.into_iter().find(|(alternative, pair)| {
        let is_mark = |mark: &str| {
            mark.starts_with(is_prime) || mark == "_" && text[pair[1].span.end..].starts_with(char::is_numeric)
        };
        pair[0].item.is_variable()
            && pair[0].is_bare
            && pair[0].span.end == pair[1].span.start
            && pair[1].bare_terminal().is_some_and(is_mark)
            && alternative.right.len() > 2
            && alternative.right[0].bare_terminal() != pair[1].bare_terminal()
    })?;
    let name = marked_letter(&text[pair[0].span.start..]);
    let [variable, mark] = [&pair[0], &pair[1]].map(|placed| quote(&text[placed.span.clone()]));
    Some(Warning::new(format!(
        "There is no rule for {}, so it is read as {variable} and the terminal {mark}.",
        quote(name)
    )))
}

/// A variable that no other uses, and that leads to all the others, the first rule's among them.
fn other_start(text: &str, alternatives: &[Alternative]) -> Option<Warning> {
    let mut uses: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for Alternative { left, right, .. } in alternatives {
        let [Item::Variable(name)] = &left[..] else { return None };
        uses.entry(name)
            .or_default()
            .extend(right.iter().filter_map(|placed| placed.item.variable()).filter(|used| used != name));
    }
    let start = &alternatives.first()?.left[0];
    let used: BTreeSet<&str> = uses.values().flatten().copied().collect();
    let [root] = uses.keys().copied().filter(|name| !used.contains(name)).collect::<Vec<_>>()[..] else { return None };
    let mut reached = IndexSet::from([root]);
    let mut index = 0;
    while let Some(name) = reached.get_index(index) {
        reached.extend(uses.get(name).into_iter().flatten());
        index += 1;
    }
    let is_named =
        text.lines().any(|line| ["start:", "Start:", "%start"].iter().any(|word| line.trim_start().starts_with(word)));
    if is_named || [root, "S"].contains(&start.variable()?) || uses.keys().any(|name| !reached.contains(name)) {
        return None;
    }
    let root = if text.contains(&format!("<{root}>")) { format!("<{root}>") } else { root.to_owned() };
    let line = format!("%start {root}");
    let message = format!(
        "The first rule makes {} the start, and it never leads to {}. To start there, add a line {}.",
        quote(start.variable()?),
        quote(&root),
        quote(&line)
    );
    Some(Warning::new(message).with_fix(format!("Start at {root}"), with_line(text, &line)))
}
