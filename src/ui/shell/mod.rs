//! What stands around a view: the site's page, or a widget in someone else's.

mod app_state;
mod autosave;
mod command;
mod examples;
mod files;
mod first_paint;
mod help;
mod history;
mod masthead;
mod notice;
mod page;
mod prelude;
mod present;
mod qr;
mod recent;
mod routes;
mod set;
mod share;
mod storage;
mod takeover;
mod views;
mod widget;
mod workspace;

pub use page::{Page, PageProps};
pub use widget::{Attributes, Widget, WidgetMessage, WidgetProps};
