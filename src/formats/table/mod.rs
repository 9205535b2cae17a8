//! Transition tables: a column for each symbol, and a row for each state, marked `→` or `*`.
//!
//! `rows` and `aligned` cut a text into cells in every way that it might be laid out. In each, `frame` finds the states
//! among whatever else is on the sheet, `columns` says what each column holds, and `read` builds the machine.

mod aligned;
mod columns;
mod frame;
mod marks;
mod names;
mod read;
mod row;
mod rows;
#[cfg(test)]
mod tests;

pub use self::read::{has_mark_for_first_arrow, is_table, read};
