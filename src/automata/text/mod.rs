//! The text form of a machine. `docs/automata.md` describes it.

mod blocks;
mod declarations;
mod operations;
mod pieces;
mod read;
pub mod scanner;
mod write;

pub use pieces::{Reference, read_labels, read_symbols, read_targets, read_word};
pub use read::read;
pub use write::{references, write, write_label, write_labels, write_symbol, write_symbols, write_word};

/// What may stand for the empty word in a label.
pub const EMPTY: [&str; 7] = ["ε", "λ", "ϵ", "Λ", "eps", "epsilon", "lambda"];

/// The ends of a range, if a bare `token` is written as one: `a-z` or `[a-z]`.
fn range(token: &str) -> Option<(char, char)> {
    let inner = token.strip_prefix('[').and_then(|token| token.strip_suffix(']')).unwrap_or(token);
    match inner.chars().take(4).collect::<Vec<_>>()[..] {
        [first, '-' | '–', last] => Some((first, last)),
        _ => None,
    }
}
