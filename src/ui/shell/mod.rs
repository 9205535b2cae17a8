//! What stands around a view: the site's page, or a widget in someone else's.

mod autosave;
mod baton;
mod command;
mod desk;
mod examples;
mod files;
mod help;
mod history;
mod masthead;
mod page;
mod present;
mod qr;
mod recent;
mod routes;
mod set;
mod share;
mod storage;
mod view;
mod widget;
mod workspace;

pub use page::{Page, PageProps};
pub use widget::{Attributes, Order, Widget, WidgetProps};
