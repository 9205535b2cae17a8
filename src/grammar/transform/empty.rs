//! Removes empty rules: each rule is copied with its nullable variables left out in every way.

use indexmap::IndexSet;

use super::{
    draft::{Body, Draft},
    edit::{Production, Reason},
};
use crate::{Result, grammar::rules::ItemId};

/// A rule with n nullable variables has up to 2ⁿ copies. One with more than this is first cut into pairs.
const MOST_OPTIONAL: usize = 6;

impl Draft<'_> {
    pub(super) fn remove_empty(&mut self) -> Result<()> {
        let is_made = |draft: &Self| !draft.rules_where(|rule| rule.body.contains(&draft.start)).is_empty();
        if self.rules_where(|rule| rule.body.is_empty()).iter().all(|rule| rule.head == self.start && !is_made(self)) {
            return Ok(());
        }
        let nullable = self.grammar().nullable();
        let optional = |rule: &Production| rule.body.iter().filter(|&&item| nullable[item as usize]).count();
        self.split(self.rules_where(|rule| optional(rule) > MOST_OPTIONAL))?;

        let nullable = self.grammar().nullable();
        let is_nullable = |item: ItemId| nullable.get(item as usize) != Some(&false);
        self.note(Reason::Nullable(self.variables().into_iter().filter(|&variable| is_nullable(variable)).collect()));
        if is_nullable(self.start) && is_made(self) {
            let name = self.item(self.start).name().to_owned();
            let head = self.fresh([format!("{name}0")], &name);
            let body = vec![std::mem::replace(&mut self.start, head)];
            self.edit(Reason::NewStart, Vec::new(), vec![Production { head, body }])?;
        }
        for rule in self.rules_where(|rule| rule.body.iter().any(|&item| is_nullable(item))) {
            let head = rule.head;
            let is_wanted = |body: &Body| *body != [head] && (!body.is_empty() || head == self.start);
            let added = copies(&rule.body, is_nullable).into_iter().filter(is_wanted);
            let added = added.map(|body| Production { head, body }).collect();
            self.edit(Reason::LeaveOut(rule), Vec::new(), added)?;
        }
        let removed = self.rules_where(|rule| rule.body.is_empty() && rule.head != self.start);
        self.edit(Reason::DropEmpty, removed, Vec::new())?;
        self.remove_dangling()
    }
}

fn copies(body: &[ItemId], is_nullable: impl Fn(ItemId) -> bool) -> IndexSet<Body> {
    let mut copies = vec![Body::new()];
    for &item in body {
        let without = if is_nullable(item) { copies.clone() } else { Vec::new() };
        copies.iter_mut().for_each(|copy| copy.push(item));
        copies.extend(without);
    }
    copies.into_iter().collect()
}
