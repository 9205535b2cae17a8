//! A machine on the workbench: its text, its drawing, and what the user keeps beside it.

use std::{
    collections::{HashMap, HashSet},
    rc::Rc,
};

use crate::{
    Error, Result,
    automata::{
        regex::{Dialect, Regex},
        thompson::editable_nfa,
    },
    diagram::{Item, Layout},
    formats::{Test, expression, text},
    limits,
    model::{Acceptance, Automaton, Edit, EmptySign, Label, MachineKind, Reference, StateId, Symbol, references},
};

/// Large parts are shared, because undo keeps many tabs that differ in little.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct MachineTab {
    pub name: String,

    /// As typed, or as written after an edit elsewhere.
    pub text: Rc<str>,
    /// `text` leaves out the line that names its kind, because its view has only one.
    pub lacks_heading: bool,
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

impl MachineTab {
    pub fn named(name: String) -> Self {
        Self { name, ..Self::default() }
    }

    /// With the text written for it, and no places for its states yet.
    pub fn holding(name: &str, automaton: Automaton) -> Self {
        let mut tab = Self::named(name.into());
        tab.replace(automaton, None);
        tab
    }

    pub fn is_just_expression(&self) -> bool {
        self.automaton.states.is_empty() && !self.expression.is_empty()
    }

    pub fn is_just_grammar(&self) -> bool {
        self.automaton.states.is_empty() && !self.grammar.is_empty()
    }

    /// Whether it is blank, but for any grammar and its words.
    pub fn has_no_machine(&self) -> bool {
        let is_begun = !self.automaton.states.is_empty() || self.automaton.kind != MachineKind::Finite;
        !is_begun && self.fault.is_none() && self.expression.is_empty() && self.lexicon.is_empty()
    }

    /// Just its word and its tests, with these rules.
    pub fn with_only_grammar(&self, grammar: String) -> Self {
        Self { grammar, word: self.word.clone(), tests: self.tests.clone(), ..Self::named(self.name.clone()) }
    }

    /// What is run and transformed: the machine, or the NFA of the expression if there is only that.
    pub fn machine(&self) -> Result<Rc<Automaton>> {
        if self.is_just_expression() { self.expression_nfa().map(Rc::new) } else { Ok(self.automaton.clone()) }
    }

    pub fn expression_nfa(&self) -> Result<Automaton> {
        let (regex, symbols) = self.read_expression()?;
        Ok(Automaton { empty_sign: self.automaton.empty_sign, ..editable_nfa(&regex, &symbols)? })
    }

    /// With the symbols that it takes from the machine: all of them if it has a wildcard, and otherwise those declared.
    pub fn read_expression(&self) -> Result<(Regex, Vec<Symbol>)> {
        let (regex, _) = expression::parse(&self.expression, self.dialect)?;
        let all = || self.automaton.alphabet().iter().cloned().collect();
        let symbols = if regex.is_open() { all() } else { self.automaton.declared.clone() };
        Ok((regex, symbols))
    }

    /// Whether its machine has little or nothing in common with the one that `earlier` had.
    pub fn has_replaced(&self, earlier: &Self) -> bool {
        fn edges(machine: &Automaton) -> impl Iterator<Item = (&str, &str, &Label)> {
            machine
                .edges
                .iter()
                .map(|edge| (&*machine.states[edge.from].name, &*machine.states[edge.to].name, &edge.label))
        }
        if earlier.is_just_expression() && self.automaton.states.is_empty() {
            let [new, old] = [&self.expression, &earlier.expression].map(String::as_bytes);
            let is_same = |(a, b): &(&u8, &u8)| a == b;
            let ends = new.iter().rev().zip(old.iter().rev()).take_while(is_same).count();
            return 2 * (new.iter().zip(old).take_while(is_same).count() + ends) < old.len();
        }
        let own: HashSet<_> = edges(&self.automaton).collect();
        2 * edges(&earlier.automaton).filter(|edge| own.contains(edge)).count() < earlier.automaton.edges.len()
    }

    /// Whether it has anything that version 3 of the saved format lacks.
    pub(super) fn needs_version_4(&self) -> bool {
        let Automaton { stores, notes, empty_sign, .. } = &*self.automaton;
        !self.layout.bends.is_empty()
            || !notes.is_empty()
            || *empty_sign != EmptySign::default()
            || stores.ends_on_left
            || stores.acceptance == Acceptance::Halting
            || self.automaton.parts().flat_map(|part| &part.states).any(|state| state.rejecting)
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

    /// Takes new text, with what it was read as.
    pub(super) fn retype(&mut self, text: &str, read: Result<Automaton>) {
        self.text = text.into();
        self.lacks_heading = false;
        self.fault = read.map(|automaton| self.adopt(self.same_states(&automaton), automaton)).err();
    }

    pub(super) fn replace(&mut self, mut automaton: Automaton, typed: Option<&str>) {
        if typed.is_none() {
            automaton.tidy_edges();
        }
        self.adopt(vec![None; automaton.states.len()], automaton);
        self.text = typed.map_or_else(|| text::write(&self.automaton).into(), Rc::from);
        self.lacks_heading = false;
        self.fault = None;
    }

    /// Makes an edit from the diagram or the table, and writes the text anew.
    pub fn edit(&mut self, edit: Edit) -> Result<()> {
        if self.fault.is_some() {
            return Err(Error::invalid("The text has a fault. Mend it first, or this edit would write over it."));
        }
        let is_kept = |&state: &StateId| !matches!(&edit, Edit::Remove(items) if items.contains(&Item::State(state)));
        let mut sources: Vec<Option<StateId>> = (0..self.automaton.states.len()).filter(is_kept).map(Some).collect();
        let mut automaton = (*self.automaton).clone();
        automaton.apply(edit.clone())?;
        limits::EDITED.check(automaton.states.len(), automaton.edges.len())?;
        match edit {
            // Once there is a way back as well, both edges should bow.
            Edit::SetLabels((from, to), _) if !self.layout.routes.contains_key(&(from, to)) => {
                Rc::make_mut(&mut self.layout).routes.remove(&(to, from));
            }
            // A note belongs beside the states as they now lie.
            Edit::SetNote(..) if self.arrangement == Arrangement::Automatic => self.arrangement = Arrangement::ByHand,
            _ => {}
        }
        sources.resize(automaton.states.len(), None);
        self.adopt(sources, automaton);
        self.text = text::write(&self.automaton).into();
        self.lacks_heading = false;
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
        let bundles = automaton.bundles();
        layout.bends.retain(|ends, _| bundles.contains_key(ends));
        let same_shape = sources.iter().all(Option::is_some) && bundles.keys().eq(self.automaton.bundles().keys());
        self.arrangement = match self.arrangement {
            _ if placed => Arrangement::ByHand,
            _ if sources.is_empty() => Arrangement::Automatic,
            Arrangement::ByHand if sources.iter().any(Option::is_some) => Arrangement::ByHand,
            Arrangement::Automatic if same_shape => Arrangement::Automatic,
            _ => Arrangement::Pending,
        };
        self.automaton = Rc::new(automaton);
        self.layout = Rc::new(layout);
    }
}
