//! Decides from all the rules whether symbols are letters or words, and cuts each side into variables and terminals.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    alternative::Placed,
    layout::Production,
    names::{is_keyword, is_marked_capital, is_subscript, is_usual_letter, is_wordlike, key, marked_letter, tidy},
    pieces::{Kind, Piece},
    settings::Symbols,
};
use crate::{error::Span, grammar::Item, model::is_named};

/// Among words, each of these is one terminal if spaces stand round it.
const OPERATORS: [&str; 18] =
    [":=", "==", "!=", "<=", ">=", "<>", "&&", "++", "--", "**", "<<", ">>", "+=", "-=", "=>", "::", "<->", "<=>"];

/// How many characters or pieces of a name are compared.
const LONGEST_NAME: usize = 40;

#[derive(Clone, Debug)]
pub enum Token {
    Item(Placed),
    Class(Vec<char>, Span),
    Bar(Span),
    Empty(Span),
}

pub struct Vocabulary<'t> {
    text: &'t str,
    pub symbols: Symbols,
    /// The text has no line `symbols:`, so that a run such as `aSb` may be cut up even among words.
    is_guessed: bool,
    /// The variables that need no brackets, by their keys.
    variables: BTreeMap<String, String>,
    /// Some variable has a name of several letters and no brackets.
    pub has_long_names: bool,
    /// Every variable is in angle brackets, so a capital is nothing special.
    is_bracketed: bool,
    /// Whether any terminal reads as a word.
    has_words: bool,
    /// The terminals that stand alone somewhere.
    letters: BTreeSet<&'t str>,
}

fn whole<'t>(text: &'t str, pieces: &[Piece]) -> &'t str {
    &text[pieces[0].span.start..pieces[pieces.len() - 1].span.end]
}

/// The left side, if it could be one name: `Expr`, `if-stmt`, `[qXp]`, or `unsigned integer` at the head of the text.
fn long_name<'t>(text: &'t str, left: &[Piece], allows_spaces: bool) -> Option<&'t str> {
    let name = whole(text, left);
    let is_word = |piece: &Piece| matches!(piece.kind, Kind::Run | Kind::Sign('-' | '.'));
    let is_triple = name.starts_with('[') && name.ends_with(']') && !name.contains(['<', '>', '|', '"']);
    let is_plain = left.iter().all(is_word) && name.starts_with(|c: char| c.is_alphabetic() || c == '_');
    (marked_letter(name) != name && (is_triple || is_plain && (allows_spaces || !name.contains(char::is_whitespace))))
        .then_some(name)
}

impl<'t> Vocabulary<'t> {
    /// With `has_phrases`, a left side of several words is one name.
    pub fn new(text: &'t str, productions: &[Production], chosen: Option<Symbols>, has_phrases: bool) -> Self {
        let lefts = || productions.iter().map(|production| &production.left[..]);
        let mut vocabulary = Self {
            text,
            symbols: Symbols::Letters,
            is_guessed: chosen.is_none(),
            variables: BTreeMap::new(),
            has_long_names: false,
            is_bracketed: lefts().all(|left| matches!(left, [Piece { kind: Kind::Named(_), .. }])),
            has_words: false,
            letters: BTreeSet::new(),
        };
        for left in lefts() {
            match (&left[0].kind, whole(text, left)) {
                (Kind::Named(name), _) if is_marked_capital(name) => vocabulary.define(name),
                (Kind::Run, name) if marked_letter(name) == name => vocabulary.define(name),
                _ => {}
            }
        }
        let names: BTreeSet<&str> = lefts().filter_map(|left| long_name(text, left, has_phrases)).collect();
        let runs = vocabulary.runs(productions);
        let is_spaced = productions
            .iter()
            .flat_map(|production| production.body.windows(2))
            .any(|pair| pair[0].span.end < pair[1].span.start && pair.iter().all(|piece| piece.kind != Kind::Bar));
        let begins_long = lefts().next().is_some_and(|left| long_name(text, left, has_phrases).is_some());
        vocabulary.has_long_names = !names.is_empty()
            && chosen.map_or_else(
                || begins_long || vocabulary.are_names(&names, &runs, is_spaced),
                |chosen| chosen == Symbols::Words,
            );
        for left in lefts() {
            match long_name(text, left, has_phrases).filter(|_| vocabulary.has_long_names) {
                Some(name) => vocabulary.define(name),
                // `A1b -> …` shows that `A1` is a variable.
                None if left[0].kind == Kind::Run && is_marked_capital(marked_letter(whole(text, &left[..1]))) => {
                    vocabulary.define(marked_letter(whole(text, &left[..1])))
                }
                None => {}
            }
        }
        let has_words = vocabulary.weigh_terminals(&runs, is_spaced);
        let guess = if vocabulary.has_long_names || has_words { Symbols::Words } else { Symbols::Letters };
        Self { symbols: chosen.unwrap_or(guess), ..vocabulary }
    }

    fn define(&mut self, name: &str) {
        self.variables.entry(key(name)).or_insert_with(|| tidy(name));
    }

    pub fn variable(&self, name: &str) -> Option<Item> {
        self.variables.get(&key(name)).cloned().map(Item::Variable)
    }

    fn runs(&self, productions: &[Production]) -> BTreeSet<&'t str> {
        let pieces = productions.iter().flat_map(|production| &production.body);
        pieces.filter(|piece| piece.kind == Kind::Run).map(|piece| &self.text[piece.span.clone()]).collect()
    }

    /// Whether left sides such as `NP` are names, and not several symbols as in `CB -> BC`. A name is used whole.
    fn are_names(&self, names: &BTreeSet<&'t str>, runs: &BTreeSet<&str>, is_spaced: bool) -> bool {
        let sorted = |run: &str| run.chars().collect::<BTreeSet<char>>();
        let shapes: BTreeSet<_> = names.iter().map(|name| sorted(name)).collect();
        let is_shuffled = |run: &&str| !names.contains(run) && run.len() <= 3 && shapes.contains(&sorted(run));
        // `aSb` has the look of a word, but it is a variable between two letters.
        let is_form = |name: &'t str| {
            let is_plain = |(span, variable): &(Span, Option<Item>)| {
                variable.is_some() || name[span.clone()].chars().all(is_usual_letter)
            };
            self.glued(name).is_some_and(|parts| parts.iter().all(is_plain))
        };
        let is_lexical = |name: &'t str| {
            name.starts_with('[') || is_wordlike(name) && name.contains(char::is_lowercase) && !is_form(name)
        };
        let is_used = |name: &str| runs.contains(name) || name.contains(['[', '-']);
        let used = names.iter().filter(|name| is_used(name) && (is_spaced || is_lexical(name))).count();
        let is_small_word = |name: &&str| is_wordlike(name) && !name.contains(char::is_uppercase);
        names.iter().any(is_small_word) || 2 * used >= names.len() && !runs.iter().any(is_shuffled)
    }

    /// Whether more runs of terminals read as words than as strings of letters.
    fn weigh_terminals(&mut self, runs: &BTreeSet<&'t str>, is_spaced: bool) -> bool {
        let unknown: Vec<&str> = runs.iter().copied().filter(|run| self.variable(run).is_none()).collect();
        self.letters = unknown.iter().copied().filter(|run| !is_named(run)).collect();
        let mut words = 0;
        let mut strings = 0;
        for run in unknown.into_iter().filter(|run| is_named(run)) {
            match self.glued(run) {
                Some(parts) => strings += usize::from(parts.iter().any(|(_, variable)| variable.is_none())),
                None if self.is_spelt_by_letters(run) => strings += 1,
                None if is_keyword(run) || (is_spaced || self.has_long_names) && is_wordlike(run) => words += 1,
                None => strings += usize::from(marked_letter(run) != run),
            }
        }
        self.has_words = words > 0;
        words > strings
    }

    fn is_spelt_by_letters(&self, run: &str) -> bool {
        run.split_inclusive(|_| true).all(|letter| self.letters.contains(letter))
    }

    /// The longest variable that `run` begins with, and its length.
    fn leading_variable(&self, run: &str) -> Option<(Item, usize)> {
        let longest = if self.has_long_names { run } else { marked_letter(run) };
        let ends: Vec<usize> = longest.char_indices().take(LONGEST_NAME).map(|(at, c)| at + c.len_utf8()).collect();
        ends.into_iter().rev().find_map(|end| Some((self.variable(&run[..end])?, end)))
    }

    /// The parts of a run such as `aSb` or `TE'`, whose capitals all belong to variables. `Sam` has none.
    fn glued(&self, run: &'t str) -> Option<Vec<(Span, Option<Item>)>> {
        let is_word = is_wordlike(run);
        let mut parts: Vec<(Span, Option<Item>)> = Vec::new();
        let mut at = 0;
        while let Some(c) = run[at..].chars().next() {
            let may_begin = c.is_uppercase() || !self.has_long_names && !is_word;
            match (may_begin.then(|| self.leading_variable(&run[at..])).flatten(), parts.last_mut()) {
                (Some((variable, length)), _) => parts.push((at..at + length, Some(variable))),
                _ if c.is_uppercase() || c == '_' => return None,
                (None, Some((span, None))) => span.end += c.len_utf8(),
                (None, _) => parts.push((at..at + c.len_utf8(), None)),
            }
            at = parts[parts.len() - 1].0.end;
        }
        match &parts[..] {
            [(_, None)] => None,
            [(_, Some(_)), (rest, None)] if !run[rest.clone()].chars().all(is_usual_letter) && is_word => None,
            _ => Some(parts),
        }
    }

    pub fn tokens(&self, pieces: &[Piece]) -> Vec<Token> {
        let mut tokens = Vec::new();
        let mut index = 0;
        while let Some(Piece { kind, span }) = pieces.get(index) {
            let span = span.clone();
            let placed = |item, is_bare| Token::Item(Placed { item, span: span.clone(), is_bare });
            if let Some((item, count)) =
                self.joined(&pieces[index..], index.checked_sub(1).map(|before| &pieces[before]))
            {
                let span = span.start..pieces[index + count - 1].span.end;
                tokens.push(Token::Item(Placed { item, span, is_bare: true }));
                index += count;
                continue;
            }
            match kind {
                Kind::Run if self.symbols == Symbols::Words => self.word(span, &mut tokens),
                Kind::Run => self.spell(span, &mut tokens),
                Kind::Sign(_) | Kind::Arrow => tokens.push(self.terminal(span)),
                Kind::Quoted(none) if none.is_empty() => tokens.push(Token::Empty(span)),
                Kind::Quoted(name) => tokens.push(placed(Item::Terminal(name.as_str().into()), false)),
                Kind::Named(name) => tokens.push(placed(Item::Variable(name.clone()), false)),
                Kind::Class(members) => tokens.push(Token::Class(members.clone(), span)),
                Kind::Bar => tokens.push(Token::Bar(span)),
                Kind::Empty => tokens.push(Token::Empty(span)),
            }
            index += 1;
        }
        tokens
    }

    /// One item that takes several pieces, and how many: a name such as `if-stmt`, or an operator such as `<=`.
    fn joined(&self, pieces: &[Piece], before: Option<&Piece>) -> Option<(Item, usize)> {
        let start = pieces[0].span.start;
        let stands_apart = |count: usize| {
            before.is_none_or(|before| before.span.end < start || before.kind == Kind::Bar)
                && pieces
                    .get(count)
                    .is_none_or(|next| next.span.start > pieces[count - 1].span.end || next.kind == Kind::Bar)
        };
        // Two bars in a row between operands are the operator "or", and not an empty alternative.
        let is_or = pieces.len() > 2 && before.is_some() && whole(self.text, &pieces[..2]) == "||";
        if is_or && stands_apart(2) {
            return Some((Item::Terminal("||".into()), 2));
        } else if self.symbols == Symbols::Letters {
            return None;
        }
        let may_be_name = self.has_long_names && matches!(pieces[0].kind, Kind::Run | Kind::Sign('['));
        let length =
            pieces.iter().take(if may_be_name { 12 } else { 3 }).take_while(|piece| piece.kind != Kind::Bar).count();
        (2..=length).rev().find_map(|count| {
            let written =
                Some(whole(self.text, &pieces[..count])).filter(|written| written.len() <= 4 * LONGEST_NAME)?;
            let operator =
                || (OPERATORS.contains(&written) && stands_apart(count)).then(|| Item::Terminal(written.into()));
            // A name's key leaves out the braces of a subscript, but these are EBNF's.
            let may_be_name =
                may_be_name && !pieces[..count].iter().any(|piece| matches!(piece.kind, Kind::Sign('{' | '}')));
            Some((may_be_name.then(|| self.variable(written)).flatten().or_else(operator)?, count))
        })
    }

    fn terminal(&self, span: Span) -> Token {
        Token::Item(Placed { item: Item::Terminal(self.text[span.clone()].into()), span, is_bare: true })
    }

    fn word(&self, span: Span, tokens: &mut Vec<Token>) {
        let run = &self.text[span.clone()];
        let placed = |item, span| Token::Item(Placed { item, span, is_bare: true });
        let has_capital_variables = !self.has_long_names && !self.is_bracketed;
        if let Some(variable) = self.variable(run) {
            tokens.push(placed(variable, span));
        } else if let Some(parts) = self.glued(run).filter(|_| self.is_guessed) {
            for (part, variable) in parts {
                let part = span.start + part.start..span.start + part.end;
                match variable {
                    Some(variable) => tokens.push(placed(variable, part)),
                    None => self.terminals(part, tokens),
                }
            }
        } else if has_capital_variables && is_marked_capital(run) {
            tokens.push(placed(Item::Variable(tidy(run)), span));
        } else {
            self.terminals(span, tokens);
        }
    }

    /// One terminal, unless the grammar works letter by letter here, as with `01` beside `0` and `1`.
    fn terminals(&self, span: Span, tokens: &mut Vec<Token>) {
        let run = &self.text[span.clone()];
        let is_string = !self.has_words && run.chars().all(|c| is_usual_letter(c) && !c.is_uppercase());
        if self.is_guessed && (is_string || self.is_spelt_by_letters(run)) {
            tokens.extend(
                run.char_indices().map(|(at, c)| self.terminal(span.start + at..span.start + at + c.len_utf8())),
            );
        } else {
            tokens.push(self.terminal(span));
        }
    }

    /// A run letter by letter. `A1` is a variable only if it has a rule. Otherwise it is `A` and then the symbol 1.
    fn spell(&self, span: Span, tokens: &mut Vec<Token>) {
        let mut at = span.start;
        while let Some(c) = self.text[at..span.end].chars().next() {
            let rest = &self.text[at..span.end];
            let is_capital = c.is_ascii_uppercase() && !self.is_bracketed;
            let marked = marked_letter(rest);
            let has_subscript = is_capital && (marked[1..].starts_with(is_subscript) || marked[1..].starts_with("_{"));
            let (item, length) = match self.leading_variable(rest) {
                Some((_, 1)) | None if has_subscript => (Item::Variable(tidy(marked)), marked.len()),
                Some(known) => known,
                None if is_capital => (Item::Variable(c.into()), 1),
                None => (Item::Terminal(rest[..c.len_utf8()].into()), c.len_utf8()),
            };
            tokens.push(Token::Item(Placed { item, span: at..at + length, is_bare: true }));
            at += length;
        }
    }
}
