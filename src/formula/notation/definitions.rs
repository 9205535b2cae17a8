//! Operators that the user defines before a formula, by their truth tables: `M := 00010111`.

use std::{collections::BTreeMap, sync::Arc};

use crate::{
    Error, Result,
    formula::{
        operator::{Definition, Operator},
        tree::Formula,
    },
    limits,
    prose::quote,
};

/// The capitals that are operators already, in one Polish dialect or the other.
pub const RESERVED: [char; 9] = ['N', 'K', 'A', 'C', 'D', 'E', 'J', 'B', 'X'];

pub struct Definitions {
    pub operators: BTreeMap<char, Operator>,
    /// Where the formula itself begins.
    pub end: usize,
}

impl Definitions {
    pub fn read(text: &str) -> Result<Self> {
        let mut operators = BTreeMap::new();
        let mut end = 0;
        loop {
            let rest = text[end..].trim_start();
            let line = rest.split(['\n', '\r', ';']).next().unwrap_or_default();
            let Some((name, column)) = line.split_once(":=") else { return Ok(Self { operators, end }) };
            let start = text.len() - rest.len();
            let fault = |error: Error| error.at(text, start..start + line.len());

            let letter = name
                .trim()
                .parse::<char>()
                .ok()
                .filter(|letter| letter.is_ascii_uppercase() && !RESERVED.contains(letter));
            let letter = letter.ok_or_else(|| {
                fault(Error::syntax("An operator's name is one capital, other than N K A C D E J B X."))
            })?;
            let digit = |c| ["0F", "1T"].iter().position(|digits| digits.contains(c)).map(|value| value == 1);
            let table: Option<Vec<bool>> = column.chars().filter(|c| !c.is_whitespace()).map(digit).collect();
            let needs = "Expected a column of 2, 4, 8, … digits, from the all-false row up, as in “M := 00010111”.";
            let table =
                table.filter(|table| table.len().is_power_of_two()).ok_or_else(|| fault(Error::syntax(needs)))?;
            limits::OPERATOR_DEGREE.check(table.len().ilog2() as usize).map_err(fault)?;
            if operators.insert(letter, Operator::Defined(Arc::new(Definition { letter, table }))).is_some() {
                return Err(fault(Error::invalid(format!("{} is defined twice.", quote(letter)))));
            }
            end = text.len().min(start + line.len() + 1);
        }
    }
}

pub fn write(formula: &Formula) -> String {
    let column = |table: &[bool]| table.iter().map(|&value| if value { '1' } else { '0' }).collect::<String>();
    formula
        .definitions()
        .iter()
        .map(|definition| format!("{} := {}\n", definition.letter, column(&definition.table)))
        .collect()
}
