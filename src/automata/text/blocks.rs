//! Checks a Turing machine's building blocks once its whole text has been read.

use indexmap::IndexMap;

use super::scanner::Scanner;
use crate::{Error, Result, automata::Automaton, error::Span, prose::quote};

/// A line `block p: name`.
pub struct Use {
    /// The block that has the line, by its place; `None` for the main machine.
    pub within: Option<usize>,
    pub name: String,
    pub span: Span,
}

/// Each block that is used must exist, have one start state, and not be inside itself.
pub fn check(scanner: &Scanner, blocks: &IndexMap<String, Automaton>, uses: &[Use]) -> Result<()> {
    let fault = |used: &Use, cause: String| scanner.place(Error::invalid(cause), used.span.clone());
    let mut links = Vec::new();
    for used in uses {
        let name = quote(&used.name);
        match blocks.get_full(&used.name) {
            None => {
                return Err(fault(
                    used,
                    format!("No machine is called {name}. Begin one below, with a line “machine” and its name."),
                ));
            }
            Some((.., block)) if block.starts().count() != 1 => {
                return Err(fault(used, format!("As a block, {name} needs just one start state.")));
            }
            Some((inner, ..)) => links.extend(used.within.map(|outer| (outer, inner, used))),
        }
    }
    // Drop the uses of blocks that use no others, until none is left or none can go.
    while let Some(&(.., used)) = links.first() {
        let (before, mut is_outer) = (links.len(), vec![false; blocks.len()]);
        links.iter().for_each(|&(outer, ..)| is_outer[outer] = true);
        links.retain(|&(_, inner, _)| is_outer[inner]);
        if links.len() == before {
            return Err(fault(
                used,
                format!("Using {} here leads to a block that is inside itself.", quote(&used.name)),
            ));
        }
    }
    Ok(())
}
