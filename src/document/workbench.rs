//! The machines of one document, each in its tab.

use super::machine_tab::MachineTab;
use crate::{
    Error, Result,
    formats::text,
    limits,
    model::{Automaton, MachineKind},
};

#[derive(Clone, Debug, PartialEq)]
pub struct Workbench {
    /// Never empty.
    pub tabs: Vec<MachineTab>,
    pub shown: usize,
    /// The kinds of machine that its view can run.
    pub kinds: &'static [MachineKind],
}

impl Default for Workbench {
    fn default() -> Self {
        Self::admitting(&MachineKind::FINITE)
    }
}

impl Workbench {
    /// One with a single empty tab.
    pub fn admitting(kinds: &'static [MachineKind]) -> Self {
        Self { tabs: vec![MachineTab::named("A".into())], shown: 0, kinds }
    }

    pub fn tab(&self) -> &MachineTab {
        &self.tabs[self.shown]
    }

    pub fn tab_mut(&mut self) -> &mut MachineTab {
        &mut self.tabs[self.shown]
    }

    /// Adds an empty tab under the first free letter, and shows it.
    pub fn add_tab(&mut self) {
        let mut names = ('A'..='Z').map(String::from).chain((27..).map(|number| format!("M{number}")));
        let name = names.find(|name| self.tabs.iter().all(|tab| tab.name != *name));
        self.tabs.extend(name.map(MachineTab::named));
        self.shown = self.tabs.len() - 1;
    }

    /// Removes the tab on show, or clears it if it is the only one.
    pub fn remove_tab(&mut self) {
        self.tabs.remove(self.shown);
        self.shown = self.shown.saturating_sub(1);
        if self.tabs.is_empty() {
            *self = Self::admitting(self.kinds);
        }
    }

    fn admit(&self, automaton: Automaton) -> Result<Automaton> {
        if !self.kinds.contains(&automaton.kind) {
            return Err(Error::invalid(format!("A {} belongs in the Eilenberg view.", automaton.kind.noun())));
        }
        limits::EDITED.check(automaton.states.len(), automaton.edges.len()).map(|()| automaton)
    }

    /// Gives the tab on show new text. States that it still names stay where they are.
    pub fn type_text(&mut self, text: &str) {
        let read = text::read(text).and_then(|automaton| self.admit(automaton));
        self.tab_mut().retype(text, read);
    }

    /// Gives the tab on show a machine that has nothing to do with its old one, and writes its text. Positions are left
    /// to the diagram.
    pub fn replace(&mut self, automaton: Automaton) -> Result<()> {
        let automaton = self.admit(automaton)?;
        self.tab_mut().replace(automaton, None);
        Ok(())
    }

    /// The same, for a machine that was read from `text`.
    pub fn replace_as_typed(&mut self, automaton: Automaton, text: &str) -> Result<()> {
        let automaton = self.admit(automaton)?;
        self.tab_mut().replace(automaton, Some(text));
        Ok(())
    }
}
