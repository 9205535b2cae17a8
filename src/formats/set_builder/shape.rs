//! Reads the whole definition, and the shape of its words.

use super::{
    conditions::{PROPERTIES, RELATIONS, all, binary},
    reader::Reader,
};
use crate::{
    Error, Result,
    error::Span,
    limits,
    model::{Alphabet, Symbol, Word},
    prose::quote,
    pumping::{
        condition::{Condition, Operator, Term, Values},
        pattern::{Part, Pattern, WordVariable},
    },
};

/// The sets on either side of each `∪`.
pub fn read_union(text: &str) -> Result<Vec<Pattern>> {
    let cuts = Reader::new(text)?.tokens.into_iter().filter(|token| token.sign == "∪").map(|token| token.span);
    let mut start = 0;
    let set = |cut: Span| {
        let span = std::mem::replace(&mut start, cut.end)..cut.start;
        let moved = |own: Span| span.start + own.start..span.start + own.end;
        read(&text[span.clone()]).map_err(|error| match error.span() {
            Some(own) if span.start > 0 => Error::syntax(error.message()).at(text, moved(own)),
            _ => error,
        })
    };
    cuts.chain(std::iter::once(text.len()..text.len())).map(set).collect()
}

pub fn read(text: &str) -> Result<Pattern> {
    let mut reader = Reader::new(text)?;
    reader.find_word_names();
    reader.skip_name();
    let is_braced = reader.take(&["{"]);
    let mut conditions = Vec::new();
    let parts = if reader.is_just_conditions() {
        reader.word_names.insert("w".into());
        reader.words.insert("w".into(), None);
        conditions.push(reader.conditions()?);
        vec![Part::Word(0, false)]
    } else {
        let parts = reader.shape(false)?;
        if matches!(parts[..], [Part::Word(..)]) && reader.take(&["∈"]) {
            conditions.push(reader.range(&[0])?);
        }
        if [":", "|", ","].iter().any(|sign| reader.take(&[sign])) {
            conditions.push(reader.conditions()?);
        }
        parts
    };
    if is_braced {
        reader.need("}")?;
    }
    reader.take(&["."]);
    if !reader.peek(0).is_empty() {
        return Err(reader.expected(if conditions.is_empty() {
            "a letter, or a colon and a condition"
        } else {
            "“and”, “or” or the end"
        }));
    }
    let mut pattern = Pattern {
        parts,
        condition: all(conditions),
        numbers: reader.numbers,
        words: Vec::new(),
        largest: reader.largest,
    };
    let variable = |(name, letters): (String, Option<_>)| WordVariable { name, letters: letters.unwrap_or_default() };
    pattern.words = reader.words.into_iter().map(variable).collect();
    let usual = usual_letters(reader.counted.into_iter().collect(), &pattern);
    pattern.words.iter_mut().filter(|word| word.letters.is_empty()).for_each(|word| word.letters.clone_from(&usual));
    Ok(pattern)
}

/// For a word variable whose letters are not given: a and b or else 0 and 1, with any others that are counted.
fn usual_letters(counted: Vec<Symbol>, pattern: &Pattern) -> Vec<Symbol> {
    let is_binary = counted.iter().chain(&pattern.letters()).any(|letter| ["0", "1"].contains(&&**letter));
    let pair = if is_binary { ["0", "1"] } else { ["a", "b"] }.map(Symbol::from);
    let is_paired = counted.len() < 2 || counted.iter().any(|letter| pair.contains(letter));
    Alphabet::new(if is_paired { &pair } else { &[] }, &counted).iter().cloned().collect()
}

/// A word, in which `a^p` and `(ab)^{p+1}` stand for what they come to.
pub fn read_word(text: &str, p: usize, alphabet: &Alphabet) -> Result<Word> {
    let plain = alphabet.read(text);
    if plain.iter().all(|symbol| alphabet.index(symbol).is_some()) || alphabet.is_spaced() {
        return Ok(plain);
    }
    let mut reader = Reader::new(text)?;
    let parts = reader.shape(false)?;
    if !reader.peek(0).is_empty() {
        return Err(reader.expected("a letter"));
    } else if let Some(name) = reader.numbers.iter().find(|name| *name != "p") {
        reader.at = reader.tokens.iter().rposition(|token| token.sign == *name).unwrap_or(0);
        return Err(reader.fault("Play one definite word. An exponent is a number, or is made from “p”."));
    }
    let pattern = Pattern {
        parts,
        condition: Condition::All(Vec::new()),
        numbers: reader.numbers,
        words: Vec::new(),
        largest: 0,
    };
    let values = Values { numbers: vec![Some(p as i64)], words: Vec::new(), whole: &[] };
    let refusal = || {
        limits::PUMPING_WORD.refusal().adding(if text.contains('-') {
            "Or else an exponent is negative."
        } else {
            "Pick a shorter one."
        })
    };
    pattern.spell(&values, limits::PUMPING_WORD.most).ok_or_else(refusal)
}

impl Reader<'_> {
    /// `w` stands for a word, and so does any name that is reversed, measured, or said to be in a set of words.
    fn find_word_names(&mut self) {
        for at in 0..self.tokens.len() {
            self.at = at;
            let is_name =
                self.peek(0).starts_with(char::is_alphabetic) && (self.is_letter(0) || self.peek(0).contains('_'));
            let listed = (1..).step_by(2).find(|&ahead| self.peek(ahead) != ",").unwrap_or(1);
            let is_in_set = self.peek(listed) == "∈" && ["{", "(", "Σ"].contains(&self.peek(listed + 1));
            let before = at.checked_sub(1).map_or("", |before| &self.tokens[before].sign);
            let is_named_so = self.peek(0).starts_with('w') || self.peek(0).contains('_');
            let is_listed = is_in_set && (listed == 1 || [":", "|", ",", "and"].contains(&before));
            let is_reversed =
                self.peek(1) == "^" && (self.peek(2) == "R" || self.peek(2) == "{" && self.peek(3) == "R");
            if is_name && (is_named_so || is_listed || is_reversed || before == "|" && self.peek(1) == "|") {
                self.word_names.insert(self.peek(0).into());
            }
        }
        // Beside one word variable, these are more of them, unless a set of letters has them.
        let ranges = self.tokens.split(|token| token.sign == "∈").skip(1);
        let letters: Vec<_> =
            ranges.flat_map(|range| range.iter().take_while(|token| !["}", "*"].contains(&&*token.sign))).collect();
        if !self.word_names.is_empty() {
            let usual =
                ["u", "v", "x", "y", "z"].into_iter().filter(|name| letters.iter().all(|token| token.sign != *name));
            self.word_names.extend(usual.map(String::from));
        }
        self.at = 0;
    }

    /// As in `L = …` and `A₁ = { … }`.
    fn skip_name(&mut self) {
        let is_capital = self.peek(0).starts_with(char::is_uppercase);
        let sign = (1..4)
            .find(|&ahead| self.peek(ahead) == "=")
            .filter(|&ahead| self.peek(0) == "L" || self.peek(ahead + 1) == "{");
        self.at = sign.filter(|_| is_capital).map_or(0, |ahead| ahead + 1);
    }

    /// Whether something is said before any shape ends, as in `#a = #b`.
    fn is_just_conditions(&self) -> bool {
        let is_said = |sign: &str| {
            sign == "is" || RELATIONS.iter().any(|own| own.0 == sign) || PROPERTIES.iter().any(|own| own.0 == sign)
        };
        let mut signs = self.tokens[self.at..].iter().map(|token| token.sign.as_str());
        let is_measure = |ahead| self.peek(ahead) == "|" && self.is_word(ahead + 1) && self.peek(ahead + 2) == "|";
        is_measure(0)
            || self.is_digit(0) && is_measure(1)
            || signs.by_ref().take_while(|sign| ![":", "|", ",", "∈"].contains(sign)).any(is_said)
    }

    fn shape(&mut self, is_inner: bool) -> Result<Vec<Part>> {
        let mut parts = Vec::new();
        let start = self.at;
        loop {
            let stars = self.numbers.iter().filter(|name| name.is_empty()).count();
            let base = if self.take(&["("]) {
                let inner = self.shape(true)?;
                self.need(")").map(|()| inner)?
            } else if self.is_word(0) {
                vec![self.word_part()]
            } else if self.is_letter(0) {
                vec![Part::Letter(self.next().into())]
            } else if self.take(&["ε"]) {
                Vec::new()
            } else if self.at > start && (self.peek(0) != "+" || is_inner) {
                return Ok(parts);
            } else if self.at > start {
                return Err(
                    self.fault("Put a sum in an exponent in brackets, as in “a^(n+1)”. For a union, write “∪”.")
                );
            } else {
                return Err(self.expected("a letter, as in “a^n b^n”"));
            };
            let has_star = self.numbers.iter().filter(|name| name.is_empty()).count() > stars;
            let sign = self.at;
            let Some(exponent) = self.exponent()? else {
                parts.extend(base);
                continue;
            };
            if has_star || has_word(&base) && !matches!(exponent, Term::Number(1..)) {
                self.at = sign;
                let what = if has_star {
                    "A part with a star cannot be repeated"
                } else {
                    "A word variable can have only a number for its exponent"
                };
                return Err(self.fault(format!("{what} here. Give a grammar or an expression instead.")));
            }
            parts.push(Part::Power(base, exponent));
        }
    }

    fn word_part(&mut self) -> Part {
        let name = self.next();
        let is_new = !self.words.contains_key(&name);
        let (word, _) = self.words.insert_full(name, None);
        let is_reversed = self.take_reversal();
        if is_new && is_reversed {
            self.turned.insert(word);
        }
        Part::Word(word, is_reversed != self.turned.contains(&word))
    }

    /// Without brackets it is short, since the next letter may follow at once: `a^nb^n`, `0^n1^n`, `a^2n b^n`, `a^n^2`.
    fn exponent(&mut self) -> Result<Option<Term>> {
        if [&["*"][..], &["^", "*"], &["^", "{", "*", "}"]].iter().any(|signs| self.take(signs)) {
            return Ok(Some(self.variable(String::new())));
        } else if [&["^", "+"][..], &["^", "{", "+", "}"], &["^", "(", "+", ")"]].iter().any(|signs| self.take(signs)) {
            return Ok(Some(binary(Operator::Plus, self.variable(String::new()), Term::Number(1))));
        } else if !self.take(&["^"]) {
            return Ok(None);
        } else if self.peek(0) == "R" {
            return Err(self.fault(format!("Only a word variable such as {} can be reversed.", quote("w"))));
        }
        let digits = (0..).take_while(|&ahead| self.is_digit(ahead)).count();
        let mut exponent = if self.is_number_name(0) {
            let name = self.next();
            self.variable(name)
        } else if digits > 1 && self.peek(digits) == "^" {
            // In `0^21^n`, the 1 is the next letter.
            return self.number(digits - 1).map(|number| Some(Term::Number(number)));
        } else {
            self.power()?
        };
        let is_factor =
            self.is_joined() && self.peek(0).starts_with(['i', 'j', 'k', 'l', 'm', 'n', 'p']) && self.peek(1) != "^";
        if matches!(exponent, Term::Number(_))
            && is_factor
            && self.is_number_name(0)
            && !self.tokens[self.at - 1].sign.ends_with([')', '}'])
        {
            let name = self.next();
            exponent = binary(Operator::Times, exponent, self.variable(name));
        } else if self.take(&["!"]) {
            exponent = Term::Factorial(exponent.into());
        } else if self.take(&["^"]) {
            exponent = binary(Operator::Power, exponent, self.power()?);
        }
        Ok(Some(exponent))
    }
}

fn has_word(parts: &[Part]) -> bool {
    parts.iter().any(|part| match part {
        Part::Letter(_) => false,
        Part::Word(..) => true,
        Part::Power(base, _) => has_word(base),
    })
}
