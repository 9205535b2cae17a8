//! How a state is told from others of the same name.

use std::fmt;

use rustc_hash::FxHashMap;

use super::automaton::State;
use crate::scanner::{bare, enquote};

/// A state as a text names it. `q#2` is the second state called `q`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Reference {
    pub name: String,
    pub number: usize,
}

impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // With the comma, a name whose brackets stay open is found out.
        let plain = !self.name.is_empty() && bare(&format!("{},", self.name), true) == self.name;
        f.write_str(&if plain { self.name.clone() } else { enquote(&self.name) })?;
        if self.number == 1 { Ok(()) } else { write!(f, "#{}", self.number) }
    }
}

/// How a text refers to each state.
pub fn references(states: &[State]) -> Vec<Reference> {
    let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
    let mut refer =
        |name| Reference { name: String::from(name), number: *counts.entry(name).and_modify(|n| *n += 1).or_insert(1) };
    states.iter().map(|state| refer(&state.name)).collect()
}

/// What a name such as `{1,2}` lists.
pub fn members(name: &str) -> Option<impl Iterator<Item = &str>> {
    Some(name.strip_prefix('{')?.strip_suffix('}')?.split(',').filter(|member| !member.is_empty()))
}
