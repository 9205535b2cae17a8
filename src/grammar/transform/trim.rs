//! Makes the grammar of a pushdown automaton fit to read: variables that only pass on are written out, and the rest
//! get letters for names.

use rustc_hash::FxHashMap;

use super::{
    draft::Draft,
    edit::{Production, Reason, Rewriting},
};
use crate::{
    Result,
    grammar::rules::{Grammar, ItemId},
    limits::Meter,
};

/// Writing a variable out looks at every rule, so a larger grammar keeps them all.
const MOST_RULES: usize = 1_500;

impl Grammar {
    pub fn trim(&self, meter: &Meter) -> Result<Rewriting> {
        let mut draft = Draft::new(self, meter);
        draft.remove_useless()?;
        if self.rule_count() <= MOST_RULES {
            draft.variables().into_iter().skip(1).rev().try_for_each(|variable| draft.inline(variable))?;
        }
        draft.rename()?;
        draft.keep_start(false)?;
        draft.finish()
    }
}

impl Draft<'_> {
    /// Only if that makes the grammar no larger.
    fn inline(&mut self, variable: ItemId) -> Result<()> {
        let own: Vec<Production> = self.rules_of(variable).collect();
        let users = self.rules_where(|rule| rule.body.contains(&variable));
        let uses = users.iter().flat_map(|rule| &rule.body).filter(|&&item| item == variable).count();
        let is_worthwhile = match (&own[..], &users[..]) {
            ([only], _) => uses == 1 || only.body.len() <= 1,
            (_, [user]) => user.body.len() == 1,
            _ => false,
        };
        if !is_worthwhile || users.iter().any(|rule| rule.head == variable) {
            return Ok(());
        }
        let written = |user: &Production, own: &Production| {
            let parts: Vec<&[ItemId]> = user.body.split(|&item| item == variable).collect();
            Production { head: user.head, body: parts.join(&own.body[..]) }
        };
        let added = users.iter().flat_map(|user| own.iter().map(move |own| written(user, own)));
        let added = added.filter(|rule| rule.body != [rule.head]).collect();
        self.edit(Reason::Inline(variable), [users, own].concat(), added)
    }

    fn rename(&mut self) -> Result<()> {
        let mut letters = ('A'..='Z').map(String::from);
        let variables = self.variables().into_iter().skip(1);
        let names: FxHashMap<ItemId, ItemId> = variables.map(|old| (old, self.fresh(&mut letters, "X"))).collect();
        let renamed = |item: ItemId| names.get(&item).copied().unwrap_or(item);
        let rule = |Production { head, body }| Production {
            head: renamed(head),
            body: body.into_iter().map(renamed).collect(),
        };
        self.edit(Reason::Rename, self.productions(), self.productions().into_iter().map(rule).collect())
    }
}
