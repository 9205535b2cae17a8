//! The busy beaver challenge's standard text, such as `1RB1LB_1LA1RZ`: a row for each state, and three characters for each
//! symbol.

use super::turing::Builder;
use crate::{
    Error, Result,
    formats::content::Parsed,
    model::{Direction, TapeAction, symbol},
};

/// Its shape is judged loosely, so that a slip gets this format's error.
pub fn is_standard_text(text: &str) -> bool {
    let text = text.trim();
    let begins = matches!(text.as_bytes(), [b'0'..=b'9', b'L' | b'R', b'A'..=b'Z', _, ..] | [b'-', b'-', b'-', _, ..]);
    begins && text.bytes().all(|c| c.is_ascii_alphanumeric() || c == b'_' || c == b'-')
}

/// `text` must pass `is_standard_text`, and so be ASCII.
pub fn read(text: &str) -> Result<Parsed> {
    let rows: Vec<&str> = text.trim().split('_').collect();
    let symbols = rows[0].len().div_ceil(3);
    let fault = |cause: String, part| Err(Error::syntax(cause).at_part(text, part));
    if rows.len() > 26 || symbols > 10 {
        return fault("The standard text has at most 26 states and 10 symbols.".into(), text.trim());
    }
    let mut machine = Builder::new("0");
    ('A'..).take(rows.len()).for_each(|name| _ = machine.state(&name.to_string()));
    machine.start("A");
    for (from, row) in rows.into_iter().enumerate() {
        if row.len() != 3 * symbols {
            return fault(format!("Expected {} characters in this row: three for each symbol.", 3 * symbols), row);
        }
        for (place, seen) in ('0'..).take(symbols).enumerate() {
            let entry = &row[3 * place..3 * place + 3];
            let direction = match entry.as_bytes() {
                b"---" => continue,
                [b'0'..=b'9', b'L', b'A'..=b'Z'] => Direction::Left,
                [b'0'..=b'9', b'R', b'A'..=b'Z'] => Direction::Right,
                _ => return fault("Expected a digit, L or R, and a state, as in “1RB”; or “---”.".into(), entry),
            };
            let to = machine.state(&entry[2..]);
            machine.edge(from, to, &[TapeAction::plain(symbol(seen), entry[..1].into(), direction)])?;
        }
    }
    Ok(machine.finish_accepting_by_name("The standard text"))
}
