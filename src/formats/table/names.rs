//! Finds the states that a cell names.

use rustc_hash::FxHashMap;

use super::marks::{Marked, marked};
use crate::{
    model::StateId,
    spellings::{is_no_state, without_subscripts},
};

#[derive(Default)]
pub struct Names {
    exact: FxHashMap<String, StateId>,
    loose: FxHashMap<String, StateId>,
}

/// One state that a cell leads to.
pub struct Target<'c> {
    pub state: StateId,
    /// The cell repeats its star.
    pub accepting: bool,
    /// What follows a slash.
    pub output: Option<&'c str>,
}

/// The items of `{p, q}`, `p,q` or `p q`.
pub fn members(cell: &str) -> impl Iterator<Item = &str> {
    let inside =
        [('{', '}'), ('[', ']')].iter().find_map(|&(open, close)| cell.strip_prefix(open)?.strip_suffix(close));
    inside.unwrap_or(cell).split([',', ';', ' ', '\n', '\r', '\u{a0}']).filter(|member| !member.is_empty())
}

/// The same for `q₀`, `q_{0}` and `q0`, and for `{p,q}` and `{q, p}`.
fn loosely(name: &str) -> String {
    if !name.starts_with(['{', '[']) {
        return without_subscripts(name);
    }
    let mut sorted: Vec<String> = members(name).map(|member| without_subscripts(marked(member).name)).collect();
    sorted.sort();
    format!("{{{}}}", sorted.join(","))
}

impl Names {
    /// Whether the name is new. The first of a name keeps it.
    pub fn insert(&mut self, name: &str, state: StateId) -> bool {
        self.loose.entry(loosely(name)).or_insert(state);
        *self.exact.entry(name.into()).or_insert(state) == state
    }

    pub fn get(&self, name: &str) -> Option<StateId> {
        self.exact.get(name).or_else(|| self.loose.get(&loosely(name))).copied()
    }

    fn one<'c>(&self, text: &'c str, output: Option<&'c str>) -> Option<Target<'c>> {
        let Marked { accepting, name, .. } = marked(text);
        self.get(name).map(|state| Target { state, accepting, output })
    }

    /// The error is the name that has no row.
    pub fn targets<'c>(&self, cell: &'c str) -> Result<Vec<Target<'c>>, &'c str> {
        let writing = |text: &'c str| {
            let (name, output) = text.split_once('/')?;
            self.one(name, Some(output.trim())).filter(|_| !output.contains(['/', ',']))
        };
        if let Some(only) = self.one(cell, None).or_else(|| writing(cell)) {
            return Ok(vec![only]);
        } else if is_no_state(marked(cell).name) && !marked(cell).is_bare() {
            return Ok(Vec::new());
        }
        let listed = members(cell).filter(|member| self.get(member).is_some() || !is_no_state(member));
        listed.map(|member| self.one(member, None).or_else(|| writing(member)).ok_or(member)).collect()
    }

    /// Whether `cell` names states, and nothing else.
    pub fn is_move(&self, cell: &str) -> bool {
        self.targets(cell).is_ok_and(|targets| !targets.is_empty())
    }
}
