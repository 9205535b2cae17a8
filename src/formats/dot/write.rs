//! Writes a machine in DOT. What a drawing does not show goes in the graph's comment, where the reader finds it.

use crate::{
    diagram::export,
    formats::text,
    model::{Automaton, MachineKind, State},
};

pub const HEADING: &str = "Logical Piano: ";
pub const WITHOUT_BLOCKS: &str = "The machines that its building blocks run are left out.";

pub fn write(machine: &Automaton) -> String {
    let comment = match machine.kind {
        MachineKind::Finite => String::new(),
        _ if machine.blocks.is_empty() => {
            let rejecting = machine.states.iter().filter(|state| state.rejecting);
            let states = rejecting.map(|state| State { rejecting: true, ..State::named(&state.name) }).collect();
            format!("{HEADING}{}", text::write(&Automaton { states, ..machine.emptied() }))
        }
        _ => WITHOUT_BLOCKS.into(),
    };
    export::dot(&machine.graph(), &comment)
}
