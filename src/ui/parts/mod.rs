//! The components that every view shares.

pub mod cell;
pub mod clipboard;
pub mod commutation;
pub mod context;
pub mod controls;
pub mod diagram;
pub mod dialog;
pub mod download;
pub mod export;
pub mod folder;
pub mod grammar_reading;
pub mod job;
pub mod keys;
pub mod layout;
pub mod listing;
pub mod picker;
pub mod props;
pub mod scroll;
pub mod size;
pub mod state_table;
pub mod table_file;
pub mod tests_card;
pub mod text_input;
pub mod timeline;
pub mod tree;
pub mod warnings;
