//! FIRST and FOLLOW, each as the least solution of its inclusions. `steps` finds the same sets round by round.

use crate::{
    Result,
    grammar::{
        components::components,
        rules::{Grammar, ItemId},
        terminals::{Terminals, close},
    },
};

/// By item. No set holds the empty word: `nullable` says that.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FirstFollow {
    pub nullable: Vec<bool>,
    pub first: Vec<Terminals>,
    pub follow: Vec<Terminals>,
}

impl FirstFollow {
    pub fn new(grammar: &Grammar) -> Result<Self> {
        let mut sets = Self::initial(grammar)?;
        sets.nullable = grammar.nullable();
        let corners = grammar.left_corners();
        close(&mut sets.first, &corners, &components(&corners));

        sets.follow[0].insert(grammar.end());
        let mut ends = vec![Vec::new(); grammar.items.len()];
        for [left, right] in &grammar.rules {
            let mut rest = (Terminals::none(grammar), true);
            for &item in right.iter().rev() {
                if grammar.is_variable(item) {
                    sets.follow[item as usize].add(&rest.0);
                    ends[item as usize].extend(rest.1.then_some(left[0] as usize));
                }
                sets.prepend(item, &mut rest);
            }
        }
        close(&mut sets.follow, &ends, &components(&ends));
        Ok(sets)
    }

    /// All that is known before any rule is read: each terminal begins itself.
    pub fn initial(grammar: &Grammar) -> Result<Self> {
        Terminals::check_room(grammar, 2 * grammar.items.len() + grammar.size())?;
        let own = |item| Terminals::of(grammar, (!grammar.is_variable(item)).then_some(item));
        Ok(Self {
            nullable: vec![false; grammar.items.len()],
            first: (0..grammar.end()).map(own).collect(),
            follow: vec![Terminals::none(grammar); grammar.items.len()],
        })
    }

    /// FIRST of a form, and whether it is nullable.
    pub fn of_form(&self, grammar: &Grammar, form: &[ItemId]) -> (Terminals, bool) {
        let mut rest = (Terminals::none(grammar), true);
        form.iter().rev().for_each(|&item| self.prepend(item, &mut rest));
        rest
    }

    /// From what `of_form` gives for a form, to what it gives with `item` in front.
    pub fn prepend(&self, item: ItemId, (first, is_nullable): &mut (Terminals, bool)) {
        if self.nullable[item as usize] {
            first.add(&self.first[item as usize]);
        } else {
            first.clone_from(&self.first[item as usize]);
            *is_nullable = false;
        }
    }
}
