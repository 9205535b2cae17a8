//! A machine on the workbench: its text, its drawing, and what the user keeps beside it.

use std::{collections::HashMap, rc::Rc};

use super::{
    Automaton, StateId,
    edit::Edit,
    regex::Dialect,
    text::{self, Reference, references},
};
use crate::{Error, Result, diagram::Layout, limits};

/// The machines of one document.
#[derive(Clone, Debug, PartialEq)]
pub struct Workbench {
    /// Never empty.
    pub sheets: Vec<Sheet>,
    pub shown: usize,
}

impl Default for Workbench {
    fn default() -> Self {
        Self { sheets: vec![Sheet::named("A".into())], shown: 0 }
    }
}

impl Workbench {
    /// One for the Eilenberg view.
    pub fn on_engine() -> Self {
        Self { sheets: vec![Sheet { on_engine: true, ..Sheet::named("A".into()) }], shown: 0 }
    }

    /// Removes the sheet on show, or clears it if it is the only one.
    pub fn remove_sheet(&mut self) {
        let gone = self.sheets.remove(self.shown);
        self.shown = self.shown.saturating_sub(1);
        if self.sheets.is_empty() {
            self.sheets.push(Sheet { on_engine: gone.on_engine, ..Sheet::named("A".into()) });
        }
    }

    pub fn sheet(&self) -> &Sheet {
        &self.sheets[self.shown]
    }

    /// Adds an empty sheet under the first free letter, and shows it.
    pub fn add_sheet(&mut self) {
        let mut names = ('A'..='Z').map(String::from).chain((27..).map(|number| format!("M{number}")));
        let name = names.find(|name| self.sheets.iter().all(|sheet| sheet.name != *name));
        self.sheets.push(Sheet { on_engine: self.sheet().on_engine, ..Sheet::named(name.unwrap_or_default()) });
        self.shown = self.sheets.len() - 1;
    }
}

/// Large parts are shared, because undo keeps many sheets that differ in little.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet {
    pub name: String,
    /// It belongs to the Eilenberg view, and so may have tapes, stacks and counters.
    pub on_engine: bool,
    /// As typed, or as written after an edit elsewhere.
    pub text: Rc<str>,
    /// Why `text` cannot be read, if it cannot.
    pub fault: Option<Error>,
    /// The last that could be read. Its states have no positions: `layout` holds those.
    pub automaton: Rc<Automaton>,
    pub layout: Rc<Layout>,
    pub arrangement: Arrangement,
    pub word: String,
    pub tests: Rc<Vec<Test>>,
    pub expression: String,
    pub dialect: Dialect,
    pub grammar: String,
    pub lexicon: String,
}

/// Who placed the states, and so who places new ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Arrangement {
    /// The user, whose work is left alone.
    ByHand,
    /// Graphviz, which does it again after each change to the text or table.
    #[default]
    Automatic,
    /// Graphviz has yet to.
    Pending,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Test {
    pub word: String,
    pub accept: bool,
    /// What a Moore or Mealy machine should write.
    pub output: String,
}

pub fn read(text: &str) -> Result<Automaton> {
    text::read(text, [limits::EDITED_STATES, limits::EDITED_TRANSITIONS])
}

impl Sheet {
    pub fn named(name: String) -> Self {
        Self { name, ..Self::default() }
    }

    fn read(&self, text: &str) -> Result<Automaton> {
        let automaton = read(text)?;
        match automaton.preset().filter(|_| !self.on_engine) {
            Some(preset) => {
                Err(Error::invalid(format!("A {} belongs in the Eilenberg view.", preset.name().to_lowercase())))
            }
            None => Ok(automaton),
        }
    }

    pub fn is_just_expression(&self) -> bool {
        self.automaton.states.is_empty() && !self.expression.is_empty()
    }

    pub fn is_just_grammar(&self) -> bool {
        self.automaton.states.is_empty() && !self.grammar.is_empty()
    }

    /// The machine with its states' positions.
    pub fn positioned(&self) -> Automaton {
        let mut automaton = (*self.automaton).clone();
        if self.arrangement != Arrangement::Pending {
            automaton
                .states
                .iter_mut()
                .zip(&self.layout.centres)
                .for_each(|(state, &centre)| state.position = Some(centre));
        }
        automaton
    }

    /// Takes new text. States that it still names stay where they are.
    pub fn type_text(&mut self, text: &str) {
        self.text = text.into();
        self.fault = self.read(text).map(|automaton| self.adopt(self.same_states(&automaton), automaton)).err();
    }

    /// Takes a new machine that has nothing to do with the old.
    pub fn replace(&mut self, text: &str) -> Result<()> {
        let automaton = self.read(text)?;
        (self.text, self.fault) = (text.into(), None);
        self.adopt(vec![None; automaton.states.len()], automaton);
        Ok(())
    }

    /// Makes an edit from the diagram or the table, and writes the text anew.
    pub fn edit(&mut self, edit: Edit) -> Result<()> {
        if self.fault.is_some() {
            return Err(Error::invalid("The text has a fault. Mend it first, or this edit would write over it."));
        }
        let mut sources: Vec<Option<StateId>> = (0..self.automaton.states.len()).map(Some).collect();
        match edit {
            Edit::RemoveState(state) => _ = sources.remove(state),
            // Once there is a way back as well, both edges should bow.
            Edit::SetLabels((from, to), _) if !self.layout.routes.contains_key(&(from, to)) => {
                Rc::make_mut(&mut self.layout).routes.remove(&(to, from));
            }
            _ => {}
        }
        let mut automaton = (*self.automaton).clone();
        automaton.apply(edit);
        limits::EDITED_STATES.check(automaton.states.len())?;
        limits::EDITED_TRANSITIONS.check(automaton.edges.len())?;
        sources.resize(automaton.states.len(), None);
        self.adopt(sources, automaton);
        self.text = text::write(&self.automaton).into();
        Ok(())
    }

    /// For each state of `automaton`, the old state with its name or, if it seems to be being renamed, its place.
    fn same_states(&self, automaton: &Automaton) -> Vec<Option<StateId>> {
        let mut old: HashMap<Reference, StateId> = references(&self.automaton.states).into_iter().zip(0..).collect();
        let by_name: Vec<Option<StateId>> = references(&automaton.states).iter().map(|name| old.remove(name)).collect();
        let renamed = |place| old.len() == 1 && old.values().any(|&state| state == place);
        by_name.iter().enumerate().map(|(place, source)| source.or(renamed(place).then_some(place))).collect()
    }

    fn adopt(&mut self, sources: Vec<Option<StateId>>, mut automaton: Automaton) {
        let mut layout = self.layout.carried_over(&sources);
        let mut placed = false;
        for (index, state) in automaton.states.iter_mut().enumerate() {
            if let Some(position) = state.position.take() {
                layout.move_node(index, position);
                placed = true;
            }
        }
        let same_shape =
            sources.iter().all(Option::is_some) && automaton.bundles().keys().eq(self.automaton.bundles().keys());
        self.arrangement = match self.arrangement {
            _ if placed => Arrangement::ByHand,
            _ if sources.is_empty() => Arrangement::Automatic,
            Arrangement::ByHand if sources.iter().any(Option::is_some) => Arrangement::ByHand,
            Arrangement::Automatic if same_shape => Arrangement::Automatic,
            _ => Arrangement::Pending,
        };
        (self.automaton, self.layout) = (Rc::new(automaton), Rc::new(layout));
    }
}
