//! What the page's own buttons and shortcuts ask of it.

use yew::KeyboardEvent;

use crate::ui::parts::keys::{Focus, is_plain};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Command {
    Present(bool),
    TogglePredict,
    Open(Option<Overlay>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Overlay {
    Help,
    QrCode,
    Exercise,
}

/// None of these letters plays the piano.
pub fn shortcut(event: &KeyboardEvent, focus: Focus, presenting: bool, letters: bool) -> Option<Command> {
    match event.key().to_lowercase().as_str() {
        _ if focus != Focus::Page || !is_plain(event) || event.repeat() => None,
        "escape" if presenting => Some(Command::Present(false)),
        _ if !letters => None,
        "?" => Some(Command::Open(Some(Overlay::Help))),
        "f" => Some(Command::Present(!presenting)),
        "v" if presenting => Some(Command::TogglePredict),
        "c" if presenting => Some(Command::Open(Some(Overlay::QrCode))),
        _ => None,
    }
}
