//! A Turing machine as a transition table, and the edits that rewrite its labels.

use std::collections::BTreeSet;

use indexmap::IndexSet;

use super::{
    alphabet::{Alphabet, Symbol},
    automaton::{Automaton, Edge, StateId},
    label::Label,
    operation::{Direction, Operation},
    stores::{BLANK, Stores},
    tape_action::TapeAction,
};
use crate::{Error, Result, prose::quote};

/// With more ways than this for the heads to see symbols, the table has columns only for those that some edge names.
const MOST_COLUMNS: usize = 32;

/// What each head sees.
type Column = Vec<TapeAction>;

impl Automaton {
    /// What `label` does on each tape, with `BLANK` for the blank.
    pub fn actions(&self, label: &Label) -> Vec<TapeAction> {
        let operations: Vec<_> = label.operations().iter().map(|own| self.stores.with_usual_blank(own)).collect();
        TapeAction::all(&operations, self.stores.tapes.len())
    }

    fn tape_operations(&self) -> impl Iterator<Item = &Operation<Symbol>> {
        self.parts().flat_map(|part| &part.edges).flat_map(|edge| edge.label.operations())
    }

    pub(super) fn variables(&self) -> BTreeSet<&Symbol> {
        self.tape_operations().filter(|own| matches!(own, Operation::Name(..))).flat_map(Operation::symbols).collect()
    }

    /// Those that are declared, then digits, small letters and the rest, and the blank last.
    pub fn tape_alphabet(&self) -> Vec<Symbol> {
        let named = Alphabet::new(&[], self.tape_operations().flat_map(Operation::symbols));
        let mut named: Vec<&Symbol> = named.iter().collect();
        named.sort_by_key(|symbol| !symbol.starts_with(|c: char| c.is_numeric() || c.is_lowercase()));
        let all: IndexSet<&Symbol> = self.declared.iter().chain(named).collect();
        all.into_iter().filter(|symbol| !self.stores.is_blank(symbol)).cloned().chain([BLANK.into()]).collect()
    }

    /// With one tape, a label that lists symbols is a move for each.
    fn moves(&self, label: &Label) -> Vec<Vec<TapeAction>> {
        match &self.actions(label)[..] {
            [only] if !only.except && only.name.is_none() => {
                only.seen.iter().map(|symbol| vec![TapeAction { seen: vec![symbol.clone()], ..only.clone() }]).collect()
            }
            actions => vec![actions.into()],
        }
    }

    pub fn table_columns(&self) -> Vec<Column> {
        let symbols = self.tape_alphabet();
        let tapes = self.stores.tapes.len();
        let mut all = vec![Column::new()];
        for _ in 0..tapes {
            all = all
                .iter()
                .flat_map(|left| symbols.iter().map(|own| [&left[..], &[TapeAction::seeing(own)]].concat()))
                .collect();
            if tapes > 1 && all.len() > MOST_COLUMNS {
                all.clear();
            }
        }
        let used = self.edges.iter().flat_map(|edge| self.moves(&edge.label));
        let used = used.map(|actions| actions.iter().map(TapeAction::look).collect());
        all.into_iter().chain(used).collect::<IndexSet<Column>>().into_iter().collect()
    }

    /// Each move out of a state: its column, its target, and what it does.
    pub fn table_row(&self, from: StateId) -> Vec<(Column, StateId, Vec<TapeAction>)> {
        let entry = |to, actions: Vec<TapeAction>| {
            (actions.iter().map(TapeAction::look).collect(), to, TapeAction::spelt_out(&actions))
        };
        let edges = self.edges.iter().filter(|edge| edge.from == from);
        edges.flat_map(|edge| self.moves(&edge.label).into_iter().map(move |actions| entry(edge.to, actions))).collect()
    }

    /// Puts `new` in place of one cell of the table. A label that also serves other cells is split.
    pub(super) fn set_moves(&mut self, from: StateId, column: &[TapeAction], mut new: IndexSet<Edge>) {
        let is_in_cell = |actions: &Vec<TapeAction>| actions.iter().map(TapeAction::look).eq(column.iter().cloned());
        let mut edges = IndexSet::new();
        for edge in &self.edges {
            let moves = if edge.from == from { self.moves(&edge.label) } else { Vec::new() };
            if !moves.iter().any(is_in_cell) {
                edges.insert(edge.clone());
                continue;
            }
            let others = moves.iter().filter(|actions| !is_in_cell(actions));
            edges.extend(others.map(|actions| Edge { label: Label::turing(actions), ..*edge }));
            edges.append(&mut new);
        }
        edges.append(&mut new);
        self.edges = edges.into_iter().collect();
    }

    /// Writes each label anew, in the blocks too, from what `change` makes of its actions.
    pub fn rewrite_actions(&mut self, change: impl Fn(&mut Vec<TapeAction>)) {
        let old = self.emptied();
        let inner = self.blocks.values_mut().map(|block| &mut block.edges);
        for edges in inner.chain([&mut self.edges]) {
            let rewritten = |edge: &Edge| {
                let mut actions = old.actions(&edge.label);
                change(&mut actions);
                Edge { label: Label::turing(&actions), ..*edge }
            };
            *edges = edges.iter().map(rewritten).collect::<IndexSet<_>>().into_iter().collect();
        }
    }

    /// Whether it names `sign`, and does not mean the blank by it.
    pub fn uses_as_symbol(&self, sign: &Symbol) -> bool {
        let mut named = self.tape_operations().flat_map(Operation::symbols).chain(&self.declared);
        !self.stores.is_blank(sign) && named.any(|own| own == sign)
    }

    /// In a machine that never names its blank, a symbol may become the blank.
    pub(super) fn set_blank(&mut self, sign: &Symbol) -> Result<()> {
        let names =
            |is_meant: &dyn Fn(&Symbol) -> bool| self.tape_operations().flat_map(Operation::symbols).any(is_meant);
        if self.uses_as_symbol(sign) && names(&|own| self.stores.is_blank(own)) {
            return Err(Error::invalid(format!(
                "{} cannot be the blank: this machine uses it as a symbol.",
                quote(sign)
            )));
        }
        if let Some(old) = self.stores.declared_blank.clone() {
            if names(&|own| *own == old) {
                self.rewrite_actions(|_| {});
            }
            self.declared.retain(|own| *own != old);
        }
        self.stores.declare_blank(sign);
        Ok(())
    }

    /// Each edge leaves a new tape blank, and forgets one that has gone.
    pub(super) fn set_tapes(&mut self, tapes: usize) {
        let idle = TapeAction::plain(BLANK.into(), BLANK.into(), Direction::Stay);
        self.rewrite_actions(|actions| actions.resize(tapes, idle.clone()));
        self.stores.tapes = if tapes == 1 { Stores::of(self.kind).tapes } else { Stores::numbered("tape", tapes) };
    }
}
