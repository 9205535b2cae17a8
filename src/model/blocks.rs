//! The rules on a Turing machine's building blocks.

use indexmap::IndexMap;

use super::automaton::Automaton;
use crate::{Error, prose::quote};

/// A state that runs a block.
pub struct Use {
    /// The block that has the state, by its place; `None` for the main machine.
    pub within: Option<usize>,
    pub name: String,
}

pub fn uses(machine: &Automaton) -> Vec<Use> {
    let of_part = |(place, part): (usize, &Automaton)| {
        let running = part.states.iter().filter(|state| !state.block.is_empty());
        running.map(|state| Use { within: place.checked_sub(1), name: state.block.clone() }).collect::<Vec<_>>()
    };
    machine.parts().enumerate().flat_map(of_part).collect()
}

/// Each block that is used must exist, have one start state, and not be inside itself. An error comes with the place of
/// its use.
pub fn check(blocks: &IndexMap<String, Automaton>, uses: &[Use]) -> Result<(), (usize, Error)> {
    let mut links = Vec::new();
    for (place, used) in uses.iter().enumerate() {
        let name = quote(&used.name);
        let cause = match blocks.get_full(&used.name) {
            None => format!("No machine is called {name}. Begin one below, with a line “machine” and its name."),
            Some((.., block)) if block.starts().count() != 1 => {
                format!("As a block, {name} needs just one start state.")
            }
            Some((inner, ..)) => {
                links.extend(used.within.map(|outer| (outer, inner, place)));
                continue;
            }
        };
        return Err((place, Error::invalid(cause)));
    }
    // Drop the uses of blocks that use no others, until none is left or none can go.
    while let Some(&(.., place)) = links.first() {
        let before = links.len();
        let mut is_outer = vec![false; blocks.len()];
        links.iter().for_each(|&(outer, ..)| is_outer[outer] = true);
        links.retain(|&(_, inner, _)| is_outer[inner]);
        if links.len() == before {
            let cause = format!("Using {} here leads to a block that is inside itself.", quote(&uses[place].name));
            return Err((place, Error::invalid(cause)));
        }
    }
    Ok(())
}
