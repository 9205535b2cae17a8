//! Decides from the whole text whether `AB` is one name or, as engineers write, A and B.

use std::collections::BTreeSet;

use super::{
    markup, names,
    parse::{Letters, Parsed, heading, parse},
    signs,
    warnings::warnings,
};
use crate::{
    Error, ErrorKind, Result,
    formula::{notation::definitions::Definitions, tree::Formula},
    spellings::{NOT_OVER, leading_length},
    warning::Warning,
};

pub fn read(source: &str, definitions: &Definitions) -> Result<(Formula, Vec<Warning>)> {
    let text = " ".repeat(definitions.end) + &markup::blank_out(&source[definitions.end..]);
    let style = Style::of(&text);
    let read_as = |letters| parse(source, &text, definitions, letters).map(|parsed| (parsed, letters));
    let (parsed, letters) = match read_as(Letters::Names) {
        Ok(named) if style.has_bar || style.has_prime && are_products(&named.0) => {
            read_as(Letters::Products).unwrap_or(named)
        }
        Err(error) if style.is_engineers() || heading(text.trim_start()).is_some() => {
            read_as(Letters::Products).map_err(|other| likelier(error, other))?
        }
        named => named?,
    };
    let warnings = warnings(source, &parsed, letters, style.is_engineers());
    Ok((parsed.formula, warnings))
}

/// Which of an engineer's signs a text has. Without any, `P(x)` and `p q` are mistakes and not products.
struct Style {
    has_sum: bool,
    has_prime: bool,
    has_bar: bool,
}

impl Style {
    fn of(text: &str) -> Self {
        let rests = || text.char_indices().filter(|(_, c)| !c.is_ascii_alphanumeric()).map(|(at, _)| &text[at..]);
        let has_sum = text.contains(['+', '＋', '⊕']) || text.contains(r"\oplus");
        // Some languages spell ordinary words with such letters.
        let is_barred = |word: &str| {
            let may_be_product = has_sum || word.chars().count() == 1 || !word.contains(char::is_lowercase);
            may_be_product && word.contains(|c| names::under_bar(c).is_some())
        };
        let has_barred_letter =
            text.contains(['\u{304}', '\u{305}']) || text.split(|c: char| !c.is_alphanumeric()).any(is_barred);
        Self {
            has_sum,
            has_prime: rests().any(|rest| signs::prime(rest).is_some()),
            has_bar: has_barred_letter || rests().any(|rest| leading_length(&NOT_OVER, rest).is_some()),
        }
    }

    fn is_engineers(&self) -> bool {
        self.has_sum || self.has_prime || self.has_bar
    }
}

/// Whether the names can hardly be anything but products. Their letters must be neighbours in the alphabet, and either
/// the usual ones, around `A` or `X`, or shared between names. `RD`, `WR` and `RST` are names.
fn are_products(parsed: &Parsed) -> bool {
    let variables = &parsed.formula.variables;
    let is_product = |name: &String| {
        let is_in_order = name.as_bytes().is_sorted_by(|a, b| a < b);
        name.bytes().all(|letter| letter.is_ascii_uppercase() || letter.is_ascii_lowercase() && is_in_order)
    };
    let letters = Vec::from_iter(variables.iter().flat_map(|name| name.chars()).collect::<BTreeSet<_>>());
    let are_usual = letters.iter().any(|letter| "AaXx".contains(*letter));
    let are_shared = letters.len() < variables.iter().map(String::len).sum();
    variables.iter().all(is_product)
        && names::spread(&letters) < letters.len() + usize::from(are_shared)
        && (are_usual || are_shared)
}

/// The fault of the reading that was more likely meant: as products, unless a long name stops that one early.
fn likelier(as_names: Error, as_products: Error) -> Error {
    let is_long_name = as_products.kind() == ErrorKind::Invalid;
    let start = |error: &Error| error.span().map(|span| span.start);
    if is_long_name && start(&as_products) <= start(&as_names) { as_names } else { as_products }
}
