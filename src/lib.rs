//! Logic machines and automata: the core of the Logical Piano playground.
//!
//! - [`piano`]: Jevons' logical piano.
//!
//! The feature `web` adds the JavaScript interface and the Yew front end. `docs/architecture.md` maps the rest.

// Much of the core is private to the crate and serves only the page.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

pub mod piano;

mod diagram;
mod document;
mod error;
mod limits;
mod prose;
#[cfg(test)]
mod testing;
mod timeline;

#[cfg(feature = "web")]
mod api;
#[cfg(feature = "web")]
mod ui;

pub use error::{Error, ErrorKind, Result};
