//! Which of the five parse tables have no conflict.

use super::{
    ll::LlTable,
    lr::LrTable,
    table::{Class, ParseTable},
};
use crate::{
    Result,
    grammar::{analysis::FirstFollow, rules::Grammar},
    limits::Meter,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TableSize {
    /// Its variables, or its states.
    pub rows: usize,
    pub conflicts: usize,
}

impl Grammar {
    /// Whether its table of this class has no conflict. One that is too large to build shows nothing.
    pub fn is_in(&self, class: Class, meter: &Meter) -> bool {
        FirstFollow::new(self).is_ok_and(|sets| match class {
            Class::Ll1 => LlTable::new(self, &sets).conflicts().is_empty(),
            _ => LrTable::new(self, &sets, class, meter).is_ok_and(|table| table.conflicts().is_empty()),
        })
    }

    /// In the order of `Class::ALL`. A table may be refused for its size, while the smaller ones are not.
    pub fn tables(&self, sets: &FirstFollow, meter: &Meter) -> [Result<TableSize>; 5] {
        let first = LrTable::new(self, sets, Class::Lr0, meter);
        Class::ALL.map(|class| {
            if class == Class::Ll1 {
                return Ok(TableSize {
                    rows: self.variables().len(),
                    conflicts: LlTable::new(self, sets).conflicts().len(),
                });
            }
            let table = first.as_ref().map_err(Clone::clone)?.for_class(class, meter)?;
            Ok(TableSize { rows: table.state_count(), conflicts: table.conflicts().len() })
        })
    }
}
