//! The LR(0), SLR(1), LALR(1) and LR(1) tables. `items` builds the automaton that they share, `lookaheads` decides
//! when each reduces, and `table` parses with the result.

mod items;
mod lookaheads;
mod prefix;
mod table;

pub use self::{items::Dotted, table::LrTable};
