//! From a grammar to an equivalent grammar or machine, and back. A transformation is a list of edits to a `Draft`.

mod chomsky;
mod draft;
mod edit;
mod empty;
mod from_pushdown;
mod greibach;
mod left_corner;
mod left_factor;
mod left_recursion;
mod pushdown;
mod regular;
mod transformation;
mod trim;
mod unit;
mod useless;

pub use self::{
    edit::{Edit, Production, Reason, Rewriting},
    from_pushdown::Triple,
    pushdown::{Direction, Purpose},
    transformation::Transformation,
};
