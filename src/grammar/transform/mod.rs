//! From a grammar to an equivalent grammar or machine, and back.

mod pushdown;
mod regular;
