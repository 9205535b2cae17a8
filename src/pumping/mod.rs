//! The pumping lemmas as a game, on any language that can say which words it has.

mod candidates;
pub mod condition;
pub mod game;
pub mod language;
mod matching;
pub mod pattern;
pub mod split;
mod strategy;
