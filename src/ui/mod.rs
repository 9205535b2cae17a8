//! The Yew front end: the shell, what it asks of a view, the parts that every view shares, and a folder for each view.
//!
//! A view's state is plain Rust with one `apply`, tested without a browser. Components only draw it.

mod automata;
mod compose;
mod eilenberg;
mod engine;
mod exercises;
mod grammar;
mod jobs;
mod narration;
mod parts;
mod piano;
mod polish;
mod pumping;
mod pushdown;
mod sequential;
mod shell;
mod turing;
mod view;

pub use self::{
    jobs::Job,
    parts::job::set_job_starter,
    shell::{Attributes, Page, PageProps, Widget, WidgetMessage, WidgetProps},
};
use self::{
    parts::props::{Shared, send},
    view::Change,
};
