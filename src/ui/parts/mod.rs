//! The components that every view shares.

pub mod controls;
pub mod diagram;
pub mod keys;
pub mod scroll;
pub mod text_input;
pub mod timeline;
