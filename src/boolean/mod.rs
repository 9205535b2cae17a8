//! Sets of rows of a truth table, and short sums of products that cover them.

mod cover;
mod rows;

pub use self::{
    cover::{cover, cover_within},
    rows::{Product, Row, Rows},
};
