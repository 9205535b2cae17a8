//! The wasm exports. `static/js/logical-piano.ts` gives them their public names and types. The prelude has only `page`.

mod page;

#[cfg(feature = "web")]
mod arguments;
#[cfg(feature = "web")]
mod class;
#[cfg(feature = "web")]
mod exercise;
#[cfg(feature = "web")]
mod formula;
#[cfg(feature = "web")]
mod grammar;
#[cfg(feature = "web")]
mod handout;
#[cfg(feature = "web")]
mod lustre;
#[cfg(feature = "web")]
mod machine;
#[cfg(feature = "web")]
mod option_names;
#[cfg(feature = "web")]
mod piano;
#[cfg(feature = "web")]
mod sequential;
#[cfg(feature = "web")]
mod widget;
#[cfg(feature = "web")]
mod work;
