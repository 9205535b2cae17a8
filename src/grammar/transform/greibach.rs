//! Greibach normal form: with no left recursion, substituting for first variables ends with a terminal in front.

use indexmap::IndexSet;

use super::draft::Draft;
use crate::{
    Result,
    grammar::{components::components, rules::ItemId},
};

impl Draft<'_> {
    pub(super) fn make_greibach(&mut self) -> Result<()> {
        self.simplify()?;
        match self.attempt(|draft| draft.paull(false).and_then(|()| draft.bring_terminals_first())) {
            Some(done) => *self = done,
            None => {
                self.by_left_corners()?;
                self.bring_terminals_first()?;
            }
        }
        self.remove_useless()?;
        self.name_terminals(1)
    }

    /// Each variable is done after all those that can begin it.
    fn bring_terminals_first(&mut self) -> Result<()> {
        for variable in components(&self.grammar().left_corners()).into_iter().flatten() {
            let variable = variable as ItemId;
            let firsts = self.bodies(variable).filter_map(|body| body.first().copied());
            for first in firsts.filter(|&first| self.is_variable(first)).collect::<IndexSet<_>>() {
                self.substitute(variable, first)?;
            }
        }
        Ok(())
    }
}
