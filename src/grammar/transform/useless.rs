//! Removes useless symbols: first those that derive no word, and then those that the start does not reach.

use indexmap::IndexSet;

use super::{
    draft::Draft,
    edit::{Production, Reason},
};
use crate::{Result, grammar::rules::ItemId};

impl Draft<'_> {
    pub(super) fn remove_useless(&mut self) -> Result<()> {
        let grammar = self.grammar();
        self.keep_only(&grammar.generating(), Reason::NotGenerating)?;
        self.keep_only(&grammar.useful_from(self.start), Reason::Unreachable)
    }

    /// Removes the rules that name a variable which an edit has left with none of its own.
    pub(super) fn remove_dangling(&mut self) -> Result<()> {
        loop {
            let grammar = self.grammar();
            self.spend(grammar.size())?;
            let is_kept = |item| !self.is_variable(item) || self.bodies(item).next().is_some();
            let is_kept: Vec<bool> = (0..grammar.end()).map(is_kept).collect();
            if grammar.rules.iter().flat_map(|[_, right]| right).all(|&item| is_kept[item as usize]) {
                return Ok(());
            }
            self.keep_only(&is_kept, Reason::NoRules)?;
        }
    }

    fn keep_only(&mut self, is_kept: &[bool], reason: fn(Vec<ItemId>) -> Reason) -> Result<()> {
        let lost = |rule: &Production| {
            let items = [rule.head].into_iter().chain(rule.body.iter().copied());
            items.filter(|&item| !is_kept[item as usize] && self.is_variable(item)).collect::<Vec<_>>()
        };
        let removed = self.rules_where(|rule| !lost(rule).is_empty());
        let variables: IndexSet<ItemId> = removed.iter().flat_map(lost).collect();
        self.edit(reason(variables.into_iter().collect()), removed, Vec::new())
    }

    /// The first rule names the start, so the empty language needs one too. S → aS is in every form but Chomsky's.
    pub(super) fn keep_start(&mut self, wants_pair: bool) -> Result<()> {
        let head = self.start;
        if self.bodies(head).next().is_some() {
            return Ok(());
        }
        let body = vec![if wants_pair { head } else { self.some_terminal() }, head];
        self.edit(Reason::EmptyLanguage, self.productions(), vec![Production { head, body }])
    }
}
