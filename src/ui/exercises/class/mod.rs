//! Marking a class: its files go to a worker, and come back as a table.

mod card;
mod gradebook;
mod marked;
mod review;
mod summary;
mod table;

pub use card::ClassCard;
