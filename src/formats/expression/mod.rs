//! Regular expressions as text, in both dialects.

mod doubts;
mod escape;
mod parse;
mod posix;
mod print;

pub use parse::parse;
