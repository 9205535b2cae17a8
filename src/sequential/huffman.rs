//! A Huffman decoder: the code's tree as a state table.

use std::{cmp::Reverse, collections::BinaryHeap};

use super::design::{Class, Design};
use crate::{Error, Result, limits, prose::quote};

/// Symbols, each followed by its frequency, as in `a 45, b 13`.
fn read(text: &str) -> Result<Vec<(&str, f64)>> {
    let mut tokens = text.split(|c: char| c.is_whitespace() || ",;:=".contains(c)).filter(|token| !token.is_empty());
    let fault = |token: &str, cause: String| Error::syntax(cause).at_part(text, token);
    let mut symbols: Vec<(&str, f64)> = Vec::new();
    while let Some(symbol) = tokens.next() {
        let number = tokens.next();
        let frequency = number
            .and_then(|number| number.trim_end_matches('%').parse::<f64>().ok())
            .filter(|frequency| (0.0..1e15).contains(frequency));
        let frequency = frequency.ok_or_else(|| {
            fault(number.unwrap_or(symbol), format!("Expected a frequency for {}, from 0 up.", quote(symbol)))
        })?;
        if symbols.iter().any(|&(known, _)| known == symbol) {
            return Err(fault(symbol, format!("{} has two frequencies.", quote(symbol))));
        }
        symbols.push((symbol, frequency.abs()));
        limits::TABLE_STATES.check(2 * symbols.len() - 1)?;
    }
    if symbols.len() < 2 {
        Err(Error::syntax("Expected at least two symbols, as in “a 45, b 13”.").at(text, text.len()..text.len()))
    } else {
        Ok(symbols)
    }
}

/// Each word is one code, and the state that emits it is named after its symbol. The input spells the symbols in turn.
pub fn decoder(frequencies: &str) -> Result<Design> {
    let symbols = read(frequencies)?;
    // The leaves come first. Floats from 0 up are in the same order as their bits.
    let mut heap: BinaryHeap<_> =
        symbols.iter().enumerate().map(|(node, (_, weight))| Reverse((weight.to_bits(), node))).collect();
    let mut children = vec![None; symbols.len()];
    while let (Some(Reverse((a, zero))), Some(Reverse((b, one)))) = (heap.pop(), heap.pop()) {
        heap.push(Reverse(((f64::from_bits(a) + f64::from_bits(b)).to_bits(), children.len())));
        children.push(Some([zero, one]));
    }
    let root = children.len() - 1;
    let mut codes = vec![String::new(); children.len()];
    for node in (0..=root).rev() {
        for (child, bit) in children[node].into_iter().flatten().zip(['0', '1']) {
            codes[child] = format!("{}{bit}", codes[node]);
        }
    }
    // States count down from the root. A leaf is left on the first bit of the next code.
    let row = |node: usize| {
        let ([zero, one], code) =
            children[node].map_or((children[root].unwrap_or_default(), 2), |own| (own, i64::from(node == root)));
        vec![[(root - zero) as i64, code], [(root - one) as i64, code], [(root - node) as i64, 0]]
    };
    let name =
        |node: usize| symbols.get(node).map_or_else(|| format!("{}…", codes[node]), |(symbol, _)| (*symbol).to_owned());
    Ok(Design {
        states: (0..=root).rev().map(name).collect(),
        classes: [("0", "0"), ("1", "1"), ("other", "")]
            .map(|(name, members)| Class { name: name.into(), members: members.into() })
            .into(),
        other: 2,
        table: (0..=root).rev().map(row).collect(),
        input: codes[..symbols.len()].concat(),
        ..Design::default()
    })
}
