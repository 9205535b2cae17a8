//! From a grammar to an equivalent grammar or machine, and back.

mod from_pushdown;
mod pushdown;
mod regular;
