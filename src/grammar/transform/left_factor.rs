//! Left factoring: A → αβ | αγ becomes A → αA' and A' → β | γ.

use std::collections::VecDeque;

use indexmap::IndexMap;

use super::{
    draft::Draft,
    edit::{Production, Reason},
};
use crate::{Result, grammar::rules::ItemId};

impl Draft<'_> {
    pub(super) fn left_factor(&mut self) -> Result<()> {
        let mut waiting: VecDeque<ItemId> = self.variables().into();
        while let Some(head) = waiting.pop_front() {
            let mut groups: IndexMap<Option<ItemId>, Vec<Production>> = IndexMap::new();
            self.rules_of(head).for_each(|rule| groups.entry(rule.body.first().copied()).or_default().push(rule));
            for group in groups.into_values().filter(|group| group.len() > 1) {
                let model = &group[0].body;
                let is_shared = |&place: &usize| group.iter().all(|rule| rule.body.get(place) == model.get(place));
                let prefix = model[..(0..model.len()).take_while(is_shared).count()].to_vec();
                let primed = self.primed(head);
                let tails =
                    group.iter().map(|rule| Production { head: primed, body: rule.body[prefix.len()..].into() });
                let added =
                    [Production { head, body: [&prefix[..], &[primed]].concat() }].into_iter().chain(tails).collect();
                self.edit(Reason::Factor(head, prefix), group, added)?;
                waiting.push_back(primed);
            }
        }
        Ok(())
    }
}
