//! Writes a pattern as it was understood, and a word with its runs as powers.

use super::{
    conditions::{PROPERTIES, RELATIONS},
    tokens::{LOWERED, RAISED},
};
use crate::{
    model::{Symbol, is_named, show},
    pumping::{
        condition::{Condition, Operator, Term},
        pattern::{Part, Pattern, WordVariable},
    },
};

pub fn write(pattern: &Pattern) -> String {
    let range = |WordVariable { name, letters }: &WordVariable| format!("{name} ∈ {{{}}}*", letters.join(", "));
    let conditions = match &pattern.condition {
        Condition::All(parts) => parts.iter().map(|part| condition(pattern, part, true)).collect(),
        only => vec![condition(pattern, only, !pattern.words.is_empty())],
    };
    let clauses: Vec<String> = pattern.words.iter().map(range).chain(conditions).collect();
    let colon = if clauses.is_empty() { "" } else { " : " };
    let text = format!("{{ {}{colon}{} }}", shape(pattern, &pattern.parts), clauses.join(" and "));
    LOWERED[0]
        .chars()
        .zip(LOWERED[1].chars())
        .fold(text, |text, (low, plain)| text.replace(&format!("_{plain}"), &low.to_string()))
}

/// As a superscript, if there are such signs for all of it.
pub fn raised(exponent: &str) -> String {
    let raise = |c: char| RAISED[0].chars().nth(RAISED[1].find(c)?);
    exponent
        .chars()
        .filter(|&c| c != ' ')
        .map(raise)
        .collect::<Option<String>>()
        .unwrap_or_else(|| format!("^({exponent})"))
}

fn shape(pattern: &Pattern, parts: &[Part]) -> String {
    let part = |part: &Part| match part {
        Part::Letter(letter) => letter.to_string(),
        Part::Word(word, is_reversed) => pattern.words[*word].name.clone() + if *is_reversed { "ᴿ" } else { "" },
        Part::Power(base, exponent) => {
            let inner = shape(pattern, base);
            let base = if matches!(base[..], [Part::Letter(_)]) { inner } else { format!("({inner})") };
            let exponent = term(pattern, exponent, None);
            base + &match exponent.as_str() {
                "" => "*".into(),
                " + 1" => "⁺".into(),
                _ => raised(&exponent),
            }
        }
    };
    if parts.is_empty() { "ε".into() } else { parts.iter().map(part).collect::<Vec<_>>().join(" ") }
}

/// It is bracketed if it would otherwise come apart `under` that operator.
fn term(pattern: &Pattern, own: &Term, under: Option<Operator>) -> String {
    let name = |word: &usize| &pattern.words[*word].name;
    match own {
        Term::Number(number) => number.to_string(),
        Term::Variable(variable) => pattern.numbers[*variable].clone(),
        Term::Count(Some(letter), word) => {
            format!("#{letter}{}", word.map(|word| format!("({})", name(&word))).unwrap_or_default())
        }
        Term::Count(None, word) => format!("|{}|", word.as_ref().map_or("w", |word| name(word))),
        Term::Factorial(inner) => {
            let inner = term(pattern, inner, Some(Operator::Power)) + "!";
            if under == Some(Operator::Power) { format!("({inner})") } else { inner }
        }
        Term::Binary(operator, terms) => {
            let (sign, left, right) = match operator {
                Operator::Modulo => (" mod ", Some(Operator::Minus), Operator::Minus),
                Operator::Plus => (" + ", Some(Operator::Modulo), Operator::Minus),
                Operator::Minus => (" - ", Some(Operator::Modulo), Operator::Minus),
                Operator::Times if matches!(**terms, [Term::Number(_), Term::Variable(_)]) => {
                    ("", None, Operator::Times)
                }
                Operator::Times => (" × ", Some(Operator::Minus), Operator::Times),
                Operator::Power => ("^", Some(Operator::Power), Operator::Power),
            };
            let text = term(pattern, &terms[0], left) + sign + &term(pattern, &terms[1], Some(right));
            if under.is_some_and(|under| *operator <= under) { format!("({text})") } else { text }
        }
    }
}

fn condition(pattern: &Pattern, own: &Condition, is_inner: bool) -> String {
    let number = |own| term(pattern, own, None);
    let list = |parts: &[Condition], word| {
        let text = parts.iter().map(|part| condition(pattern, part, true)).collect::<Vec<_>>().join(word);
        match parts {
            [] => "0 = 0".into(),
            _ if is_inner => format!("({text})"),
            _ => text,
        }
    };
    match own {
        Condition::Compare(a, relation, b) => {
            format!(
                "{} {} {}",
                number(a),
                RELATIONS.iter().find(|own| own.1 == *relation).map_or("", |own| own.0),
                number(b)
            )
        }
        Condition::Is(a, property) => {
            format!("{} is {}", number(a), PROPERTIES.iter().find(|own| own.1 == *property).map_or("", |own| own.0))
        }
        Condition::Same(a, b, is_reversed) => {
            format!("{} = {}{}", pattern.words[*a].name, pattern.words[*b].name, if *is_reversed { "ᴿ" } else { "" })
        }
        Condition::Not(inner) if matches!(**inner, Condition::Same(..)) => {
            condition(pattern, inner, false).replace('=', "≠")
        }
        Condition::Not(inner) => format!("not ({})", condition(pattern, inner, false)),
        Condition::All(parts) => list(parts, " and "),
        Condition::Any(parts) => list(parts, " or "),
    }
}

/// Such as `a⁴b⁴`. Short runs are written out, and so is a word that is mostly short runs.
pub fn with_powers(word: &[Symbol]) -> String {
    if word.chunk_by(|a, b| a == b).count() * 2 >= word.len() || word.iter().any(|symbol| is_named(symbol)) {
        return show(word);
    }
    let run = |run: &[Symbol]| {
        if run.len() > 2 { format!("{}{}", run[0], raised(&run.len().to_string())) } else { run.concat() }
    };
    word.chunk_by(|a, b| a == b).map(run).collect()
}
