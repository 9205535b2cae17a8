//! Regular expressions as text, in both dialects.

mod escape;
mod parse;
mod print;

pub use parse::parse;
