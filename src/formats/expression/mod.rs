//! Regular expressions as text, in both dialects.

mod escape;
mod lints;
mod parse;
mod posix;
mod print;

pub use parse::parse;
