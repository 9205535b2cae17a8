//! Names in an infix formula that were probably meant as more than one variable.

use super::definitions::RESERVED;
use crate::{formula::tree::Formula, prose::quote};

pub fn name_warnings(formula: &Formula) -> Vec<String> {
    let is_variable = |letter: &char| formula.variables.iter().any(|name| name.parse() == Ok(*letter));
    let advice = |name: &String| {
        let letters: Vec<char> = name.chars().collect();
        let capitals = letters.iter().filter(|letter| letter.is_ascii_uppercase()).count();
        let joined =
            |sign: &str, step| quote(letters.iter().step_by(step).map(char::to_string).collect::<Vec<_>>().join(sign));
        Some(match letters[..] {
            [p, 'v', q] if p != q && (is_variable(&p) || is_variable(&q) || (p >= 'p' && q >= 'p')) => {
                format!("For “or”, write {}.", joined(" v ", 2))
            }
            [first, _, _, ..] if formula.len() == 1 && RESERVED.contains(&first) && name.contains(['p', 'q']) => {
                "It looks like Polish notation.".into()
            }
            [_, _, ..] if capitals == letters.len() && letters.iter().any(is_variable) => {
                format!("For “and”, write {}.", joined(" & ", 1))
            }
            ['F'] if formula.variables.iter().all(|other| other == name || !other.starts_with(char::is_uppercase)) => {
                "The constant is “false” or “0”.".into()
            }
            _ => return None,
        })
    };
    let warnings = formula
        .variables
        .iter()
        .take(100)
        .filter_map(|name| Some(format!("{} is one variable. {}", quote(name), advice(name)?)));
    warnings.take(2).collect()
}
