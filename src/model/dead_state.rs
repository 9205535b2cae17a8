//! Making a machine complete, with a state that every missing move leads to.

use std::collections::BTreeSet;

use super::{
    automaton::{Automaton, Edge, State, StateId},
    kind::MachineKind,
    label::Label,
    operation::Direction,
    stores::Acceptance,
    tape_action::TapeAction,
};
use crate::{Error, Result, limits};

impl Automaton {
    /// Whether it lacks a move, and a dead state would leave its verdicts as they are.
    pub fn could_use_dead_state(&self) -> bool {
        self.missing_moves().next().is_some()
    }

    /// A Turing machine's dead state is a rejecting one, and it may have one already.
    pub(super) fn add_dead_state(&mut self) -> Result<()> {
        let missing: Vec<_> = self.missing_moves().take(limits::EDITED_TRANSITIONS.most + 1).collect();
        if missing.is_empty() {
            return Err(Error::invalid("No move is missing, so a dead state would never be reached."));
        }
        let rejecting = self.kind == MachineKind::Turing;
        let to = self.states.iter().position(|state| state.rejecting).unwrap_or(self.states.len());
        if to == self.states.len() {
            let name = self.unused_name_like(if rejecting { "reject" } else { "dead" });
            self.states.push(State { rejecting, ..State::named(name) });
        }
        self.edges.extend(missing.into_iter().map(|(from, label)| Edge { from, to, label }));
        let loops: Vec<_> = self.missing_moves().map(|(from, label)| Edge { from, to, label }).collect();
        self.edges.extend(loops);
        Ok(())
    }

    fn missing_moves(&self) -> Box<dyn Iterator<Item = (StateId, Label)> + '_> {
        let halts_to_reject = self.stores.acceptance == Acceptance::FinalState;
        match self.kind {
            MachineKind::Finite => Box::new(self.missing_reads()),
            MachineKind::Turing if self.stores.tapes.len() == 1 && halts_to_reject && self.can_accept() => {
                Box::new(self.missing_looks())
            }
            _ => Box::new(std::iter::empty()),
        }
    }

    fn missing_reads(&self) -> impl Iterator<Item = (StateId, Label)> {
        let alphabet = self.alphabet();
        self.outgoing().into_iter().enumerate().flat_map(move |(state, edges)| {
            let read: BTreeSet<_> = edges.iter().filter_map(|&edge| self.edges[edge].label.read.first()).collect();
            let missing = alphabet.iter().filter(|symbol| !read.contains(symbol));
            missing.map(|symbol| (state, Label::reading(vec![symbol.clone()]))).collect::<Vec<_>>()
        })
    }

    fn missing_looks(&self) -> impl Iterator<Item = (StateId, Label)> {
        // What a variable stands for is known only during a run.
        let symbols = if self.variables().is_empty() { self.tape_alphabet() } else { Vec::new() };
        let goes_on = |(state, _): &(StateId, _)| !self.states[*state].accepting && !self.states[*state].rejecting;
        self.outgoing().into_iter().enumerate().filter(goes_on).flat_map(move |(state, edges)| {
            let looks: Vec<_> = edges.iter().map(|&edge| self.actions(&self.edges[edge].label).remove(0)).collect();
            let missing =
                symbols.iter().filter(|symbol| looks.iter().all(|look| look.seen.contains(symbol) == look.except));
            let action = missing.map(|symbol| TapeAction::plain(symbol.clone(), symbol.clone(), Direction::Right));
            action.map(|action| (state, Label::turing(&[action]))).collect::<Vec<_>>()
        })
    }
}
