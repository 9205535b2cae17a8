//! Rosenkrantz and Lewis's left-corner transformation, which removes left recursion and grows only polynomially.
//!
//! A new variable for A and B derives what is left of A once a B has been read at its start. The grammar must have no
//! unit rules, and no empty rule but that of a start which no rule makes.

use indexmap::IndexMap;

use super::{
    draft::Draft,
    edit::{Production, Reason},
};
use crate::{Result, grammar::rules::ItemId};

impl Draft<'_> {
    pub(super) fn by_left_corners(&mut self) -> Result<()> {
        let mut added = Vec::new();
        for goal in self.variables() {
            let mut rests: IndexMap<ItemId, ItemId> = IndexMap::from([(goal, self.fresh([], "X"))]);
            let mut done = 0;
            while let Some((&corner, &rest)) = rests.get_index(done) {
                for Production { body, .. } in self.rules_of(corner).collect::<Vec<_>>() {
                    let (head, body) = match body.first() {
                        Some(&first) if self.is_variable(first) => {
                            (*rests.entry(first).or_insert_with(|| self.fresh([], "X")), body[1..].to_vec())
                        }
                        _ => (goal, body),
                    };
                    self.spend(body.len())?;
                    added.extend((!body.is_empty()).then(|| Production { head, body: [&body[..], &[rest]].concat() }));
                    added.extend((corner == goal).then_some(Production { head, body }));
                }
                self.most_rules.check(added.len())?;
                done += 1;
            }
        }
        self.edit(Reason::LeftCorners, self.productions(), added)?;
        self.remove_useless()
    }
}
