//! Chomsky normal form, in the textbooks' order: empty rules, unit rules, useless symbols, terminals, long rules.

use indexmap::IndexSet;
use rustc_hash::FxHashMap;

use super::{
    draft::Draft,
    edit::{Production, Reason},
};
use crate::{Result, grammar::rules::ItemId};

impl Draft<'_> {
    pub(super) fn make_chomsky(&mut self) -> Result<()> {
        self.simplify()?;
        self.name_terminals(0)?;
        self.split(self.rules_where(|rule| rule.body.len() > 2))
    }

    pub(super) fn simplify(&mut self) -> Result<()> {
        self.remove_empty()?;
        self.remove_units()?;
        self.remove_useless()
    }

    /// In each rule of several symbols, puts a variable for every terminal but in the first `spared` places.
    pub(super) fn name_terminals(&mut self, spared: usize) -> Result<()> {
        let named =
            |rule: &Production| rule.body[if rule.body.len() > 1 { spared } else { rule.body.len() }..].to_vec();
        let terminals: IndexSet<ItemId> =
            self.productions().iter().flat_map(named).filter(|&item| !self.is_variable(item)).collect();
        for terminal in terminals {
            let letter = self.item(terminal).name().chars().next().filter(char::is_ascii_alphabetic);
            let variable = self.fresh(letter.map(|letter| letter.to_ascii_uppercase().into()), "T");
            let rules = self.productions();
            self.spend(rules.len())?;
            let removed: Vec<Production> = rules.into_iter().filter(|rule| named(rule).contains(&terminal)).collect();
            let mut added = removed.clone();
            let items = added.iter_mut().flat_map(|rule| &mut rule.body[spared..]);
            items.filter(|item| **item == terminal).for_each(|item| *item = variable);
            added.push(Production { head: variable, body: vec![terminal] });
            self.edit(Reason::NameTerminal(terminal), removed, added)?;
        }
        Ok(())
    }

    /// Cuts each rule into pairs. Rules that end alike share their new variables.
    pub(super) fn split(&mut self, rules: Vec<Production>) -> Result<()> {
        let mut pairs: FxHashMap<[ItemId; 2], ItemId> = FxHashMap::default();
        for rule in rules {
            let [first, ref middle @ .., mut rest] = rule.body[..] else { continue };
            self.most_rules.check(middle.len())?;
            let mut added = Vec::new();
            for &item in middle.iter().rev() {
                let pair = [item, rest];
                rest = *pairs.entry(pair).or_insert_with(|| self.fresh([], "X"));
                added.push(Production { head: rest, body: pair.into() });
            }
            added.insert(0, Production { head: rule.head, body: vec![first, rest] });
            self.edit(Reason::Split(rule.clone()), vec![rule], added)?;
        }
        Ok(())
    }
}
