//! Words of a grammar's language, made from its rules so that long and rare ones come up.

mod context_free;
mod rewriting;
mod sample;
