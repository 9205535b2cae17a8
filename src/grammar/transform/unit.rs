//! Removes unit rules: a variable takes the other rules of every variable that its unit rules lead to.

use indexmap::IndexSet;

use super::{
    draft::{Body, Draft},
    edit::{Production, Reason},
};
use crate::Result;

impl Draft<'_> {
    pub(super) fn remove_units(&mut self) -> Result<()> {
        for head in self.variables() {
            let unit = |body: &Body| Some(*body.first()?).filter(|&only| body.len() == 1 && self.is_variable(only));
            let mut reached = IndexSet::from([head]);
            let mut added = Vec::new();
            let mut done = 0;
            while let Some(&variable) = reached.get_index(done) {
                for body in self.bodies(variable) {
                    match unit(body) {
                        Some(next) => _ = reached.insert(next),
                        None => added.push(Production { head, body: body.clone() }),
                    }
                }
                done += 1;
            }
            let removed = self.rules_of(head).filter(|rule| unit(&rule.body).is_some()).collect();
            self.spend(reached.len() + added.len())?;
            self.edit(Reason::Units(head, reached.into_iter().skip(1).collect()), removed, added)?;
        }
        self.remove_dangling()
    }
}
