//! Which symbols may change places in a word, and which may be repeated, without changing any verdict.

use serde::{Deserialize, Serialize};

use super::Dfa;
use crate::{Result, limits, model::Symbol};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Commutation {
    pub symbols: Vec<Symbol>,
    /// Whether `ab` always does what `ba` does or, on the diagonal, `aa` what `a` does.
    pub table: Vec<Vec<bool>>,
}

impl Commutation {
    /// `dfa` must be minimal, so that different states do mean a different verdict on some word.
    pub fn of(dfa: &Dfa) -> Result<Self> {
        let symbols = dfa.alphabet.len();
        limits::COMMUTING_SYMBOLS.check(symbols)?;
        let holds = |a, b| {
            let other_way = |state| if a == b { dfa.next(state, a) } else { dfa.next(dfa.next(state, b), a) };
            (0..dfa.len()).all(|state| dfa.next(dfa.next(state, a), b) == other_way(state))
        };
        let table = (0..symbols).map(|a| (0..symbols).map(|b| holds(a, b)).collect()).collect();
        Ok(Self { symbols: dfa.alphabet.iter().cloned().collect(), table })
    }
}
