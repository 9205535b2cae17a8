//! What an infix formula says, but its author may not have meant. Each warning offers the other reading.

use std::collections::BTreeMap;

use super::{
    names,
    parse::{Letters, Parsed},
    signs,
};
use crate::{
    error::Span,
    formula::{notation::definitions::RESERVED, operator::Operator},
    latex::greek_letter,
    prose::{list, quote},
    spellings::unstyled,
    warning::{Warning, replaced},
};

/// Only so many variables are looked at, and only so many warnings are given about them.
const MOST_VARIABLES: usize = 100;
const MOST_WARNINGS: usize = 3;

/// Signs that other books use for another operator: each with its reading here, the other, and how to write that.
const AMBIGUOUS: [(&str, &str, &str, &str); 2] =
    [("^", "and", "exclusive or", "xor"), ("<>", "exclusive or", "“if and only if”", "<->")];

struct Checker<'r> {
    source: &'r str,
    parsed: &'r Parsed,
    variables: &'r [String],
}

pub fn warnings(source: &str, parsed: &Parsed, letters: Letters, is_engineers: bool) -> Vec<Warning> {
    let variables = &parsed.formula.variables;
    let checker = Checker { source, parsed, variables: &variables[..variables.len().min(MOST_VARIABLES)] };
    let mut warnings: Vec<Warning> = AMBIGUOUS.iter().filter_map(|sign| checker.ambiguous_sign(sign)).collect();
    match checker.function_name().filter(|_| is_engineers) {
        Some(warning) => warnings.push(warning),
        None => warnings.extend(checker.variables.iter().filter_map(|name| checker.constant(name))),
    }
    if letters == Letters::Names {
        warnings.extend(checker.variables.iter().filter_map(|name| checker.hidden_formula(name)).take(MOST_WARNINGS));
        warnings.extend(checker.products(is_engineers));
    }
    warnings.extend(checker.look_alikes());
    warnings
}

impl Checker<'_> {
    /// The text, with each of `places` replaced by what `new` gives for what stands there.
    fn rewritten(&self, places: &[Span], new: impl Fn(&str) -> Option<String>) -> String {
        let edits = places.iter().filter_map(|place| Some((place.clone(), new(&self.source[place.clone()])?)));
        replaced(self.source, edits)
    }

    fn renamed(&self, old: &str, new: &str) -> String {
        self.rewritten(&self.parsed.names, |word| (names::variable(word)? == old).then(|| new.to_owned()))
    }

    fn is_variable(&self, name: &str) -> bool {
        self.variables.iter().any(|variable| variable == name)
    }

    fn ambiguous_sign(&self, &(sign, reading, other, spelling): &(&str, &str, &str, &str)) -> Option<Warning> {
        let operators = &self.parsed.operators;
        operators.iter().find(|&place| &self.source[place.clone()] == sign)?;
        let message = format!("{} is read as {reading}. For {other}, write {}.", quote(sign), quote(spelling));
        let spaced = self.rewritten(operators, |own| (own == sign).then(|| format!(" {spelling} ")));
        let text = spaced.replace(&format!("  {spelling}  "), &format!(" {spelling} "));
        Some(Warning::new(message).with_fix(format!("Write {spelling}"), text))
    }

    /// The `F` of `F = AB + C`, which names the result.
    fn function_name(&self) -> Option<Warning> {
        let (name, others) = self.parsed.names.split_first()?;
        let equals = self.parsed.operators.first()?;
        let word = &self.source[name.clone()];
        let is_heading = self.source[..equals.end].trim().strip_prefix(word)?.trim() == "=";
        let is_used = || others.iter().any(|other| names::factors(&self.source[other.clone()]).contains(&word));
        (is_heading && self.is_variable(word) && !is_used()).then(|| {
            let message = format!("{} is read as a variable, and “=” as “if and only if”.", quote(word));
            Warning::new(message).with_fix("Keep just the right side", self.source[equals.end..].trim_start().into())
        })
    }

    fn constant(&self, name: &str) -> Option<Warning> {
        let is_only_capital = || {
            self.variables.iter().all(|other| matches!(&**other, "F" | "T") || !other.starts_with(char::is_uppercase))
        };
        let (message, constant) = match name {
            "T" => ("“T” is read as a variable. The constants are “true” and “false”, or 1 and 0.", "true"),
            "F" if is_only_capital() => ("“F” is one variable. The constant is “false” or “0”.", "false"),
            _ => return None,
        };
        Some(Warning::new(message).with_fix(format!("Write {constant}"), self.renamed(name, constant)))
    }

    /// A name that looks like a formula, such as `pvq` or `CpNq`.
    fn hidden_formula(&self, name: &str) -> Option<Warning> {
        let warning = |advice: &str| Warning::new(format!("{} is one variable. {advice}", quote(name)));
        if let Some((meaning, spaced)) = self.joined_by_letter(name) {
            let advice = format!("For {}, write {}.", quote(meaning), quote(&spaced));
            return Some(warning(&advice).with_fix(format!("Write {spaced}"), self.renamed(name, &spaced)));
        }
        let is_polish = name.len() > 2 && name.starts_with(RESERVED) && name.contains(['p', 'q']);
        (self.parsed.formula.len() == 1 && is_polish).then(|| warning("It looks like Polish notation."))
    }

    /// For a name whose every second letter looks like an operator: what that one means, and the name spaced out.
    fn joined_by_letter(&self, name: &str) -> Option<(&'static str, String)> {
        let letters: Vec<char> = name.chars().collect();
        let &[p, sign, q, ..] = &letters[..] else { return None };
        let alternates =
            letters.len() % 2 == 1 && letters[1..].iter().step_by(2).all(|&c| signs::look_alike(c).is_some());
        let is_usual = |letter: char| letter.to_ascii_lowercase() >= 'p';
        let is_known = |letter: char| self.is_variable(letter.encode_utf8(&mut [0; 4]));
        let is_likely = !sign.is_ascii() || p != q && (is_known(p) || is_known(q) || is_usual(p) && is_usual(q));
        let meaning = if signs::look_alike(sign)? == Operator::Or { "or" } else { "and" };
        let spaced = letters.iter().map(char::to_string).collect::<Vec<_>>().join(" ");
        (alternates && is_likely).then_some((meaning, spaced))
    }

    /// Names such as `AB`. If any is likely to be a product, the fix splits all that can be.
    fn products(&self, is_engineers: bool) -> Option<Warning> {
        let may_be_product = |word: &str| {
            let factors = names::factors(word);
            factors.len() > 1
                && names::is_product(&factors)
                && greek_letter(word).is_none()
                && self.joined_by_letter(word).is_none()
        };
        let is_likely = |name: &&String| {
            let factors = names::factors(name);
            let letters: Vec<char> = name.chars().collect();
            let are_neighbours = letters.is_sorted_by(|&a, &b| a as u32 + 1 == b as u32) && name.to_lowercase() != "no";
            let are_capitals = !name.contains(char::is_lowercase);
            let is_in_another = |factor: &&str| {
                self.variables.iter().any(|other| other != *name && names::factors(other).contains(factor))
            };
            let has_variable = are_capitals && factors.iter().any(|factor| self.is_variable(factor));
            let is_shared = are_capitals && factors.len() == 2 && factors.iter().any(is_in_another);
            factors.len() > 1 && has_variable || may_be_product(name) && (is_engineers || are_neighbours || is_shared)
        };
        let likely: Vec<&String> = self.variables.iter().filter(is_likely).collect();
        let example = names::factors(likely.first()?).join(" & ");
        let are = if likely.len() == 1 { "is" } else { "are each" };
        let message = format!(
            "{} {are} one variable. For “and”, write {}.",
            list(likely.iter().map(quote), "and"),
            quote(example)
        );
        let text = self.rewritten(&self.parsed.names, |word| {
            let is_product = likely.iter().any(|name| *name == word) || may_be_product(word);
            is_product.then(|| names::factors(word).join("·"))
        });
        Some(Warning::new(message).with_fix("Read letters as products", text))
    }

    /// Two variables that a reader would take for one, such as `x1` and `x₁`, or a Latin and a Cyrillic `p`.
    fn look_alikes(&self) -> Option<Warning> {
        let mut seen = BTreeMap::new();
        let (first, second) =
            self.variables.iter().find_map(|name| Some((seen.insert(appearance(name), name)?, name)))?;
        let message = format!("{} and {} look alike, but are two variables.", quote(first), quote(second));
        let text = self.renamed(second, first);
        let warning = Warning::new(message);
        Some(if text == self.source { warning } else { warning.with_fix("Make them one", text) })
    }
}

fn appearance(name: &str) -> String {
    const OTHERS: &str = "АВСЕНКМОРТХасеорхуΑΒΕΖΗΙΚΜΝΟΡΤΥΧο₀₁₂₃₄₅₆₇₈₉";
    const PLAIN: &str = "ABCEHKMOPTXaceopxyABEZHIKMNOPTYXo0123456789";
    let plain = |c: char| {
        OTHERS.chars().zip(PLAIN.chars()).find(|&(other, _)| other == c).map_or(unstyled(c), |(_, plain)| plain)
    };
    name.chars().filter(|&c| c != '_').map(plain).collect()
}
