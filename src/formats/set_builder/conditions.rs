//! Reads arithmetic and conditions.

use super::reader::Reader;
use crate::{
    Result, limits,
    model::Symbol,
    prose::quote,
    pumping::condition::{Condition, Operator, Property, Relation, Term},
};

pub const RELATIONS: [(&str, Relation); 6] = [
    ("=", Relation::Equal),
    ("≠", Relation::Unequal),
    ("<", Relation::Less),
    ("≤", Relation::AtMost),
    (">", Relation::Greater),
    ("≥", Relation::AtLeast),
];

pub const PROPERTIES: [(&str, Property); 4] =
    [("even", Property::Even), ("odd", Property::Odd), ("prime", Property::Prime), ("square", Property::Square)];

pub fn binary(operator: Operator, a: Term, b: Term) -> Term {
    Term::Binary(operator, Box::new([a, b]))
}

/// One of them stands for itself, and so does a list within a list of its kind.
pub fn all(parts: Vec<Condition>) -> Condition {
    let flat = parts.into_iter().flat_map(|part| if let Condition::All(own) = part { own } else { vec![part] });
    <[Condition; 1]>::try_from(flat.collect::<Vec<_>>()).map_or_else(Condition::All, |[only]| only)
}

impl Reader<'_> {
    /// A comma is a looser "and", so `i, j ≥ 0, i = j or j = k` means what a book means.
    pub fn conditions(&mut self) -> Result<Condition> {
        let mut parts = vec![self.alternatives()?];
        while self.take(&[","]) || self.take(&[";"]) {
            if self.take(&["or"]) {
                let last = parts.pop().into_iter().chain([self.alternatives()?]).collect();
                parts.push(Condition::Any(last));
            } else {
                self.take(&["and"]);
                parts.push(self.alternatives()?);
            }
        }
        Ok(all(parts))
    }

    fn alternatives(&mut self) -> Result<Condition> {
        let mut options = Vec::new();
        while options.is_empty() || self.take(&["or"]) {
            let mut parts = vec![self.statement()?];
            while self.take(&["and"]) {
                parts.push(self.statement()?);
            }
            options.push(all(parts));
        }
        Ok(<[Condition; 1]>::try_from(options).map_or_else(Condition::Any, |[only]| only))
    }

    fn statement(&mut self) -> Result<Condition> {
        let start = self.at;
        if self.take(&["not"]) {
            return Ok(Condition::Not(self.statement()?.into()));
        } else if self.take(&["if"]) {
            let premise = Condition::Not(self.alternatives()?.into());
            self.take(&[","]);
            self.need("then")?;
            return Ok(Condition::Any(vec![premise, self.alternatives()?]));
        } else if self.is_word(0) {
            return self.about_words();
        } else if self.take(&["("]) {
            match self.conditions() {
                Ok(inner) if self.take(&[")"]) => return Ok(inner),
                _ => self.at = start,
            }
        }
        let mut terms = vec![self.term()?];
        while self.take(&[","]) || self.take(&["and"]) {
            terms.push(self.term()?);
        }
        let is_just_named = start > 0 && self.is_for_some(start - 1) && ["", "}"].contains(&self.peek(0));
        if is_just_named || self.take(&["∈", "ℕ"]) || self.take(&["∈", "N"]) {
            return Ok(Condition::All(Vec::new()));
        }
        let is_said = self.take(&["is"]);
        let is_denied = self.take(&["not"]);
        if let Some(&(_, property)) = PROPERTIES.iter().find(|(word, _)| self.take(&[word])) {
            let each = terms.into_iter().map(|term| Condition::Is(term, property));
            return Ok(all(each.map(|own| if is_denied { Condition::Not(own.into()) } else { own }).collect()));
        } else if is_said || is_denied {
            return Err(self.expected("“even”, “odd”, “prime” or “a square”"));
        }
        let mut parts = Vec::new();
        while let Some(&(_, relation)) = RELATIONS.iter().find(|(sign, _)| self.take(&[sign])) {
            let mut right = vec![self.term()?];
            // In `0 ≤ i, j`, j is bounded too. In `i < j, k = 2`, k begins a condition of its own.
            while self.peek(0) == ","
                && !self.is_for_some(self.at)
                && self.is_number_name(1)
                && ["", "}", "and"].contains(&self.peek(2))
            {
                self.at += 1;
                right.push(self.term()?);
            }
            parts.extend(
                terms.iter().flat_map(|a| right.iter().map(|b| Condition::Compare(a.clone(), relation, b.clone()))),
            );
            terms = right;
        }
        if parts.is_empty() { Err(self.expected("a comparison such as “=” or “<”")) } else { Ok(all(parts)) }
    }

    /// `u, v ∈ {a, b}*`, or `w = w^R`.
    fn about_words(&mut self) -> Result<Condition> {
        let mut words = vec![self.word()?];
        while self.take(&[","]) {
            words.push(self.word()?);
        }
        if self.take(&["∈"]) {
            return self.range(&words);
        }
        if let ([word], true) = (&words[..], self.peek(0) == "is") {
            let is_denied = self.take(&["is", "not"]) || !self.take(&["is"]);
            let same = Condition::Same(*word, *word, true);
            return self.need("palindrome").map(|()| if is_denied { Condition::Not(same.into()) } else { same });
        }
        let is_turned = |reader: &mut Self, word| reader.take_reversal() != reader.turned.contains(&word);
        let first = is_turned(self, words[0]);
        let is_equal = self.take(&["="]);
        if words.len() > 1 || !is_equal && !self.take(&["≠"]) {
            return Err(self
                .expected("“∈”, “=” or “≠” after a word")
                .adding("Write counts of letters as in “#0 = #1”."));
        }
        let other = self.word()?;
        let same = Condition::Same(words[0], other, first != is_turned(self, other));
        Ok(if is_equal { same } else { Condition::Not(same.into()) })
    }

    pub fn take_reversal(&mut self) -> bool {
        ["R", "r"].iter().any(|sign| self.take(&["^", sign]) || self.take(&["^", "{", sign, "}"]))
            || self.is_joined() && self.take(&["R"])
    }

    /// What follows `∈`. The condition is that the words are not empty, after a plus.
    pub fn range(&mut self, words: &[usize]) -> Result<Condition> {
        let mut letters = Vec::new();
        if !self.take(&["Σ"]) {
            let close = if self.take(&["("]) { ")" } else { self.need("{").map(|()| "}")? };
            while letters.is_empty() || [",", "+", "|"].iter().any(|sign| self.take(&[sign])) {
                letters.push(self.letter()?);
            }
            self.need(close)?;
        }
        let is_any = [&["*"][..], &["^", "*"], &["^", "{", "*", "}"]].iter().any(|signs| self.take(signs));
        if !is_any
            && ![&["+"][..], &["^", "+"], &["^", "{", "+", "}"], &["^", "(", "+", ")"]]
                .iter()
                .any(|signs| self.take(signs))
        {
            return Err(self.expected("“*” or “+” after the letters"));
        }
        words.iter().filter(|_| !letters.is_empty()).for_each(|&word| self.words[word] = Some(letters.clone()));
        let has_letters = |&word| Condition::Compare(Term::Count(None, Some(word)), Relation::AtLeast, Term::Number(1));
        Ok(all(words.iter().filter(|_| !is_any).map(has_letters).collect()))
    }

    fn letter(&mut self) -> Result<Symbol> {
        if self.is_letter(0) { Ok(self.next().into()) } else { Err(self.expected("a letter")) }
    }

    fn word(&mut self) -> Result<usize> {
        let Some(word) = self.words.get_index_of(self.peek(0)) else {
            let stray = || self.fault(format!("{} is not in the shape before the colon.", quote(self.peek(0))));
            return Err(if self.is_word(0) { stray() } else { self.expected("a word such as “w”") });
        };
        self.at += 1;
        Ok(word)
    }

    pub fn term(&mut self) -> Result<Term> {
        let mut term = self.sum()?;
        while self.take(&["mod"]) {
            term = binary(Operator::Modulo, term, self.sum()?);
        }
        Ok(term)
    }

    fn sum(&mut self) -> Result<Term> {
        let mut sum = self.product()?;
        while let Some(&(_, operator)) =
            [("+", Operator::Plus), ("-", Operator::Minus)].iter().find(|(sign, _)| self.take(&[sign]))
        {
            sum = binary(operator, sum, self.product()?);
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Term> {
        let mut product = self.power()?;
        loop {
            let is_factor = self.is_number_name(0) || ["(", "#", "|"].contains(&self.peek(0));
            if !(is_factor && (self.is_joined() || matches!(product, Term::Number(_))) || self.take(&["*"])) {
                return Ok(product);
            }
            product = binary(Operator::Times, product, self.power()?);
        }
    }

    pub fn power(&mut self) -> Result<Term> {
        let mut base = self.atom()?;
        if self.take(&["!"]) {
            base = Term::Factorial(base.into());
        }
        Ok(if self.take(&["^"]) { binary(Operator::Power, base, self.power()?) } else { base })
    }

    fn atom(&mut self) -> Result<Term> {
        if let Some((_, close)) = [("(", ")"), ("{", "}")].into_iter().find(|(open, _)| self.take(&[open])) {
            let inner = self.term()?;
            return self.need(close).map(|()| inner);
        }
        let is_count =
            ["n", "N"].contains(&self.peek(0)) && (self.peek(1) == "_" || self.peek(2) == "(" && self.is_word(3));
        if is_count || self.peek(0) == "#" {
            self.at += 1;
            self.take(&["_"]);
            let letter = self.counted_letter()?;
            let word = self.take(&["("]).then(|| self.word().and_then(|word| self.need(")").map(|()| word)));
            return Ok(Term::Count(Some(letter), word.transpose()?));
        } else if self.take(&["|"]) {
            let word = self.word()?;
            self.need("|")?;
            return Ok(Term::Count(self.take(&["_"]).then(|| self.counted_letter()).transpose()?, Some(word)));
        } else if self.is_number_name(0) {
            let name = self.next();
            return Ok(self.variable(name));
        }
        self.number(usize::MAX).map(Term::Number)
    }

    fn counted_letter(&mut self) -> Result<Symbol> {
        let is_braced = self.take(&["{"]);
        let letter = self.letter()?;
        self.counted.insert(letter.clone());
        if is_braced { self.need("}").map(|()| letter) } else { Ok(letter) }
    }

    /// With no name, it is a new one.
    pub fn variable(&mut self, name: String) -> Term {
        let known = self.numbers.iter().position(|own| *own == name && !name.is_empty());
        Term::Variable(known.unwrap_or_else(|| {
            self.numbers.push(name);
            self.numbers.len() - 1
        }))
    }

    pub fn number(&mut self, most_digits: usize) -> Result<i64> {
        if !self.is_digit(0) {
            return Err(self.expected("a number, a variable such as “n”, or a count such as “#a”"));
        }
        let mut digits = self.next();
        while self.is_digit(0) && self.is_joined() && digits.len() < most_digits {
            digits += &self.next();
        }
        let number = digits.parse().unwrap_or(usize::MAX);
        limits::PATTERN_NUMBER.check(number)?;
        self.largest = self.largest.max(number);
        Ok(number as i64)
    }
}
