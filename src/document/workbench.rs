//! The machines of one document, each in its tab.

use super::machine_tab::MachineTab;
use crate::{
    Error, Result,
    formats::text,
    limits,
    model::{Automaton, MachineKind},
    prose::quote,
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
        let mut bench = Self { tabs: Vec::new(), shown: 0, kinds };
        bench.add_tab();
        bench
    }

    /// Whether each of its machines is of this kind.
    pub fn has_only(&self, kind: MachineKind) -> bool {
        self.tabs.iter().all(|tab| tab.automaton.kind == kind)
    }

    /// The same, for a view that takes any kind of machine, and so must be told which each is.
    pub fn admitting_all(&self) -> Self {
        let headed = |tab: &MachineTab| match tab.lacks_heading {
            true => {
                let text = format!("{}\n{}", text::keyword(tab.automaton.kind), tab.text).into();
                MachineTab { text, lacks_heading: false, ..tab.clone() }
            }
            false => tab.clone(),
        };
        Self { tabs: self.tabs.iter().map(headed).collect(), shown: self.shown, kinds: &MachineKind::ALL }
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
        self.tabs.extend(name.map(|name| match *self.kinds {
            [only] => MachineTab::holding(&name, Automaton::of_kind(only)),
            _ => MachineTab::named(name),
        }));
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

    pub fn admit_kind(&self, kind: MachineKind) -> Result<()> {
        if !self.kinds.contains(&kind) {
            let home = match kind {
                MachineKind::Finite | MachineKind::Moore | MachineKind::Mealy => "Finite automata",
                MachineKind::Pushdown => "Pushdown automata",
                MachineKind::Turing => "Turing machines",
                _ => "The Eilenberg engine",
            };
            return Err(Error::invalid(format!(
                "A {} belongs under {}, in the Automata menu.",
                kind.noun(),
                quote(home)
            )));
        }
        Ok(())
    }

    fn admit(&self, automaton: Automaton) -> Result<Automaton> {
        self.admit_kind(automaton.kind)?;
        limits::EDITED.check(automaton.states.len(), automaton.edges.len()).map(|()| automaton)
    }

    /// Gives the tab on show new text. States that it still names stay where they are.
    pub fn type_text(&mut self, text: &str) {
        let mut read = text::read(text);
        let mut lacks_heading = false;
        if let [only] = *self.kinds
            && !read.as_ref().is_ok_and(|automaton| automaton.kind.needs_engine())
        {
            read = text::read_as(text, only);
            lacks_heading = read.is_ok();
        }
        let read = read.and_then(|automaton| self.admit(automaton));
        self.tab_mut().retype(text, read);
        self.tab_mut().lacks_heading = lacks_heading;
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
